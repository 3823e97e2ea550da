import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql } from '../../api/graphql';
import { useData } from '../../api/use-data';
import { useFormats } from '../../language/formats';
import { translated } from '../../language/language';
import { Worded } from '../../reasons/worded';
import { buttonClass } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { useScenario } from '../shell/scenario';
import { PrintedButtons } from './printed';

const useTexts = translated({
  en: {
    saves: (time: string) => `${time} less a cycle than today's timetable`,
    costs: (time: string) => `${time} more a cycle than today's timetable`,
    unknown: "It cannot fairly be compared with today's timetable",
    today: (retimed: string, own: string) =>
      `Today's days take ${retimed} from depot to depot, on the same travel times. ` +
      `The timetable itself shows ${own}, from first stop to last.`,
    invalid: "Today's plan breaks a rule of this scenario.",
    view: "Today's plan",
    compare: 'Compare',
    fewer: 'Move fewer',
  },
  nb: {
    saves: (time) => `${time} mindre per syklus enn dagens ruteplan`,
    costs: (time) => `${time} mer per syklus enn dagens ruteplan`,
    unknown: 'Den kan ikke sammenlignes rettferdig med dagens ruteplan',
    today: (retimed, own) =>
      `Dagens turer tar ${retimed} fra base til base, med de samme kjøretidene. ` +
      `Ruteplanen selv viser ${own}, fra første til siste stopp.`,
    invalid: 'Dagens plan bryter en regel i dette scenarioet.',
    view: 'Dagens plan',
    compare: 'Sammenlign',
    fewer: 'Flytt færre',
  },
});

const SAVING = graphql(`
  query SavingOfPlan($scenarioId: ID!, $planId: ID!) {
    scenario(id: $scenarioId) {
      baseline {
        plan {
          id
        }
      }
    }
    plan(id: $planId) {
      saving {
        minutes
        retimedMinutes
        timetableMinutes
        baselineIsValid
        lendersOnNewDay
        details {
          reason
          values
          message
        }
        reason
        values
        message
      }
    }
  }
`);

/** How many hours a plan would save, in a scenario that came from a timetable. */
export function Saving({ planId }: { planId: string }): ReactNode {
  const texts = useTexts();
  const { duration } = useFormats();
  const { data } = useData(SAVING, { scenarioId: useScenario().id, planId }, { keepsLast: true });
  const [saving, todayId] = [data?.plan?.saving, data?.scenario?.baseline?.plan.id];
  if (!saving || todayId === undefined) return null;
  const { minutes } = saving;
  const title =
    minutes === null
      ? texts.unknown
      : texts[minutes < 0 ? 'costs' : 'saves'](duration(Math.abs(minutes)));
  const actions = (
    <>
      <Link href={`/history/${todayId}`} className={buttonClass()}>
        {texts.view}
      </Link>
      <Link href={`/compare/${todayId}/${planId}`} className={buttonClass()}>
        {texts.compare}
      </Link>
      {saving.lendersOnNewDay > 0 && (
        <Link href="/options" className={buttonClass()}>
          {texts.fewer}
        </Link>
      )}
      <PrintedButtons />
    </>
  );
  return (
    <Notice
      tone={minutes !== null && minutes > 0 ? 'good' : 'info'}
      title={title}
      actions={actions}
    >
      {minutes === null && (
        <p>
          <Worded cause={saving} />
        </p>
      )}
      <p>
        <strong>
          <Worded cause={saving.details} />
        </strong>
      </p>
      <p>
        {texts.today(duration(saving.retimedMinutes), duration(saving.timetableMinutes))}{' '}
        {!saving.baselineIsValid && texts.invalid}
      </p>
    </Notice>
  );
}
