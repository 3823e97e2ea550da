import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { graphql, USER_ERROR } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction } from '../../../api/use-action';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import type { Cause } from '../../../reasons/compose';
import { Worded } from '../../../reasons/worded';
import { Button, buttonClass } from '../../../ui/button';
import { Notice, Problems } from '../../../ui/notice';
import { Card, Figures } from '../../../ui/page';
import { toast } from '../../../ui/toast';
import { PlanDownloads } from '../../downloads/downloads';
import { figuresOf, useMeasures } from '../../plan/model/measures';
import { isValid, StatusBadge } from '../../plan/model/status';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import type { Cycle } from '../cycle';
import type { Candidate, CandidatePlan } from './candidate';
import { Warnings } from './warnings';

const MAX_MESSAGES = 5;

const useTexts = translated({
  en: {
    title: 'The working plan',
    printed: 'Today’s timetable, as it is printed',
    breaches: 'Its times break these rules',
    version: 'Version',
    status: 'Status',
    time: 'Time in a cycle',
    public: 'Public lenders',
    of: (part: string, whole: string) => `${part} of ${whole}`,
    invalid: 'Only a valid plan can be signed off and published',
    toPlan: 'Go to the plan',
    outdated: 'The scenario has changed since this plan was made',
    check: 'Check it again',
    checked: 'The plan is checked against the scenario as it is now.',
    more: (count: number) => `And ${count} more.`,
    private: 'The public page would be empty',
    privateAbout: 'Every lender is private. Mark the stops that anyone may see as public.',
    toLenders: 'Go to the lenders',
    published: (date: string) => `This version is published, from ${date}.`,
  },
  nb: {
    title: 'Arbeidsplanen',
    printed: 'Dagens ruteplan, slik den er trykt',
    breaches: 'Tidene bryter disse reglene',
    version: 'Versjon',
    status: 'Status',
    time: 'Tid per syklus',
    public: 'Offentlige lånere',
    of: (part, whole) => `${part} av ${whole}`,
    invalid: 'Bare en gyldig plan kan godkjennes og publiseres',
    toPlan: 'Gå til planen',
    outdated: 'Scenarioet er endret etter at denne planen ble laget',
    check: 'Kontroller den på nytt',
    checked: 'Planen er kontrollert mot scenarioet slik det er nå.',
    more: (count) => `Og ${count} til.`,
    private: 'Den offentlige siden ville blitt tom',
    privateAbout: 'Alle lånerne er private. Merk stoppene som alle kan se, som offentlige.',
    toLenders: 'Gå til lånerne',
    published: (date) => `Denne versjonen er publisert, fra ${date}.`,
  },
});

const CHECK_AGAIN = graphql(
  `
    mutation CheckBeforePublishing($scenarioId: ID!, $version: Int!) {
      workingPlanEdit(input: { scenarioId: $scenarioId, expectedVersion: $version, edits: [] }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

interface Props {
  candidate: Candidate;
  plan: CandidatePlan;
  cycles: Cycle[];
  /** Whether an administrator may publish it with the rules that it breaks. */
  isAcceptable: boolean;
}

/** What stands in the way of publishing, and what should be known first. */
export function Readiness({ candidate, plan, cycles, isAcceptable }: Props): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const measures = useMeasures(plan.travelIsEstimated);
  const counts = [candidate.publicLenders, candidate.lenders].map(({ totalCount }) => totalCount);
  const published = cycles.find((cycle) => cycle.plan.id === plan.id);
  const link = (href: string, text: string): ReactNode => (
    <Link href={href} className={buttonClass()}>
      {text}
    </Link>
  );
  return (
    <Card
      title={plan.origin === 'PRINTED' ? texts.printed : texts.title}
      actions={<PlanDownloads planId={plan.id} />}
    >
      <Figures
        figures={[
          [texts.version, plan.version],
          [texts.status, <StatusBadge status={plan.status} />],
          [texts.time, formats.duration(plan.elapsedMinutes)],
          ...figuresOf(measures, plan),
          [texts.public, texts.of(formats.number(counts[0]), formats.number(counts[1]))],
        ]}
      />
      {published && (
        <Notice tone="good">{texts.published(formats.date(published.startsOn))}</Notice>
      )}
      {!plan.isCurrent && <Outdated plan={plan} />}
      {!isValid(plan.status) && isAcceptable && (
        <Notice tone="warning" title={texts.breaches}>
          <Messages items={plan.violations} />
        </Notice>
      )}
      {!isValid(plan.status) && !isAcceptable && (
        <Notice tone="danger" title={texts.invalid} actions={link('/', texts.toPlan)}>
          <Messages items={plan.violations} />
        </Notice>
      )}
      {counts[0] === 0 && (
        <Notice tone="warning" title={texts.private} actions={link('/lenders', texts.toLenders)}>
          <p>{texts.privateAbout}</p>
        </Notice>
      )}
      <Warnings warnings={plan.publishWarnings} travelIsEstimated={plan.travelIsEstimated} />
    </Card>
  );
}

function Outdated({ plan: { version, changesSince } }: { plan: CandidatePlan }): ReactNode {
  const texts = useTexts();
  const scenarioId = useScenario().id;
  const action = useAction();
  const check = async (): Promise<void> => {
    const isDone = await action.run(
      async () => (await send(CHECK_AGAIN, { scenarioId, version })).workingPlanEdit,
    );
    if (isDone) toast(texts.checked);
  };
  const button = useRights().plans && (
    <Button isBusy={action.isBusy} onClick={() => void check()}>
      {texts.check}
    </Button>
  );
  return (
    <>
      <Notice tone="danger" title={texts.outdated} actions={button}>
        <Messages items={changesSince} />
      </Notice>
      <Problems problems={action.problems} />
    </>
  );
}

function Messages({ items }: { items: Cause[] }): ReactNode {
  const texts = useTexts();
  return (
    <ul className="bare">
      {items.slice(0, MAX_MESSAGES).map((item, index) => (
        <li key={index}>
          <Worded cause={item} />
        </li>
      ))}
      {items.length > MAX_MESSAGES && <li>{texts.more(items.length - MAX_MESSAGES)}</li>}
    </ul>
  );
}
