import { useState, type ReactNode } from 'react';
import type { Loadable } from '../../../api/use-data';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { useWording } from '../../../reasons/wording';
import { Button } from '../../../ui/button';
import { Choice, Field } from '../../../ui/field';
import { Loaded } from '../../../ui/loaded';
import { Notice, Problems } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights, useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import { DateInput } from '../date-input';
import { todayIn, weekNumberOf } from '../dates';
import { Confirmation, type Order } from './confirmation';
import type { Approval } from './sign-offs';
import type { PreviewOutcome, Start } from './start';
import { Warnings } from './warnings';

const useTexts = translated({
  en: {
    title: 'Start date',
    monday: 'First Monday',
    date: 'First date',
    week: (date: string, week: number) => `${date}, week ${week}.`,
    repeats: (weeks: number) =>
      `The cycle is ${counted(weeks, 'week', 'weeks')} long, and repeats until another takes over.`,
    monthly: 'The cycle repeats every month until another takes over.',
    weeks: 'The count of weeks',
    continue: 'Carry on the timetable: keep its weeks, cancellations and moves',
    afresh: 'Start afresh, with week 1 on this date',
    history: 'This date is past, so the cycle becomes part of the record for days that are over.',
    replace: (dates: string) => `Replace what is already published from ${dates}`,
    lacking: (depots: string) => `Waiting for the sign-off of ${depots}.`,
    notReady: 'The plan must be valid and up to date first.',
    breaches: 'Only an administrator may publish a plan that breaks rules.',
    publish: 'Publish…',
  },
  nb: {
    title: 'Startdato',
    monday: 'Første mandag',
    date: 'Første dato',
    week: (date, week) => `${date}, uke ${week}.`,
    repeats: (weeks) =>
      `Syklusen varer i ${counted(weeks, 'uke', 'uker')} og gjentas til en annen tar over.`,
    monthly: 'Syklusen gjentas hver måned til en annen tar over.',
    weeks: 'Tellingen av uker',
    continue: 'Fortsett ruteplanen: behold ukene og det som er innstilt eller flyttet',
    afresh: 'Begynn på nytt, med uke 1 på denne datoen',
    history:
      'Denne datoen er passert, så syklusen blir stående som historikk for dager som er over.',
    replace: (dates) => `Erstatt det som allerede er publisert fra ${dates}`,
    lacking: (depots) => `Venter på godkjenning fra ${depots}.`,
    notReady: 'Planen må først være gyldig og oppdatert.',
    breaches: 'Bare en administrator kan publisere en plan som bryter regler.',
    publish: 'Publiser …',
  },
});

interface Props extends Approval {
  start: Start;
  outcome: Loadable<PreviewOutcome>;
}

export function Publication({ plan, depots, isReady, start, outcome }: Props): ReactNode {
  const [texts, formats, word] = [useTexts(), useFormats(), useWording()];
  const { administers } = useRights();
  const [order, setOrder] = useState<Order>();
  const preview = outcome.isLoading ? undefined : outcome.data?.publishPreview;
  const refusals = (isReady && !outcome.isLoading && outcome.data?.userErrors) || [];
  const unsigned = depots
    .filter(({ key }) => !plan.signOffs.some(({ depotKey }) => depotKey === key))
    .map(({ name }) => name);
  const obstacle = [
    !isReady && texts.notReady,
    !administers && plan.violations.length > 0 && texts.breaches,
    !administers && unsigned.length > 0 && texts.lacking(formats.list(unsigned)),
  ].find(Boolean);
  const isOfDate = ({ reason }: { reason: string }): boolean =>
    !plan.publishWarnings.some((warning) => warning.reason === reason);

  return (
    <Card title={texts.title}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (preview) setOrder({ plan, start, unsigned, warnings: preview.warnings });
        }}
      >
        <StartFields start={start} />
        <Problems problems={refusals.map((refusal) => ({ message: word(refusal) }))} />
        {outcome.failure && <Loaded from={outcome}>{() => null}</Loaded>}
        <Warnings warnings={preview?.warnings.filter(isOfDate) ?? []} />
        <div className="row">
          <Button type="submit" look="primary" disabled={!preview || Boolean(obstacle)}>
            {texts.publish}
          </Button>
          <p className="muted">{obstacle}</p>
        </div>
      </form>
      {order && <Confirmation order={order} onClose={() => setOrder(undefined)} />}
    </Card>
  );
}

function StartFields({ start: { input, inForce, later, replaced } }: { start: Start }): ReactNode {
  const [texts, formats] = [useTexts(), useFormats()];
  const { weeks, monthly } = useScenario();
  const { administers } = useRights();
  const today = todayIn(useService().timeZone);
  const { set: choose } = useAddress();
  const { startsOn } = input;
  const continues = input.continuesCycleId !== undefined;
  const replace = (cycles: Cycle[]): string =>
    texts.replace(formats.list(cycles.map((cycle) => formats.date(cycle.startsOn))));
  const hint = `${texts.week(formats.date(startsOn), weekNumberOf(startsOn))} ${monthly ? texts.monthly : texts.repeats(weeks)}`;
  return (
    <>
      <Field label={inForce && continues ? texts.date : texts.monday} hint={hint}>
        <DateInput value={startsOn} onChange={(date) => choose({ startsOn: date })} required />
      </Field>
      {inForce && (
        <fieldset>
          <legend>{texts.weeks}</legend>
          <Choice
            type="radio"
            name="weeks"
            checked={continues}
            onChange={() => choose({ afresh: undefined })}
          >
            {texts.continue}
          </Choice>
          <Choice
            type="radio"
            name="weeks"
            checked={!continues}
            onChange={() => choose({ afresh: 'yes' })}
          >
            {texts.afresh}
          </Choice>
        </fieldset>
      )}
      {startsOn < today && administers && <Notice tone="warning">{texts.history}</Notice>}
      {continues && later.length > 0 && (
        <Choice
          checked={input.supersedesCycleId !== undefined}
          onChange={({ target }) =>
            choose({ replace: target.checked ? later.at(-1)?.id : undefined })
          }
        >
          {replace(later)}
        </Choice>
      )}
      {!continues && replaced.length > 0 && (
        <Choice key={input.supersedesCycleId} required>
          {replace(replaced)}
        </Choice>
      )}
    </>
  );
}
