import { useState, type ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Choice, Field } from '../../../ui/field';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { useAddress } from '../../address';
import { useScenario } from '../../shell/scenario';
import { useRights, useService } from '../../shell/service';
import type { Cycle } from '../cycle';
import { DateInput } from '../date-input';
import { addDays, asDate, mondayOf, todayIn, weekNumberOf } from '../dates';
import { Confirmation, type Order } from './confirmation';
import type { Approval } from './sign-offs';

const useTexts = translated({
  en: {
    title: 'Start date',
    monday: 'First Monday',
    repeats: (date: string, week: number, weeks: number) =>
      `${date}, week ${week}. The cycle is ${counted(weeks, 'week', 'weeks')} long, and repeats until another takes over.`,
    notMonday: (mondays: string[]) => `Choose a Monday, such as ${mondays.join(' or ')}.`,
    past: 'This date is past. Only an administrator may use it.',
    history: 'This date is past, so the cycle becomes part of the record for days that are over.',
    replace: (dates: string) => `Replace what is already published from ${dates}`,
    lacking: (depots: string) => `Waiting for the sign-off of ${depots}.`,
    notReady: 'The plan must be valid and up to date first.',
    publish: 'Publish…',
  },
  nb: {
    title: 'Startdato',
    monday: 'Første mandag',
    repeats: (date, week, weeks) =>
      `${date}, uke ${week}. Syklusen varer i ${counted(weeks, 'uke', 'uker')} og gjentas til en annen tar over.`,
    notMonday: (mondays) => `Velg en mandag, for eksempel ${mondays.join(' eller ')}.`,
    past: 'Denne datoen er passert. Bare en administrator kan bruke den.',
    history:
      'Denne datoen er passert, så syklusen blir stående som historikk for dager som er over.',
    replace: (dates) => `Erstatt det som allerede er publisert fra ${dates}`,
    lacking: (depots) => `Venter på godkjenning fra ${depots}.`,
    notReady: 'Planen må først være gyldig og oppdatert.',
    publish: 'Publiser …',
  },
});

/** @param cycles The standing ones. */
export function Publication({
  plan,
  depots,
  isReady,
  cycles,
}: Approval & { cycles: Cycle[] }): ReactNode {
  const texts = useTexts();
  const formats = useFormats();
  const { weeks } = useScenario();
  const { plans, administers } = useRights();
  const today = todayIn(useService().timeZone);
  const { choices, set: choose } = useAddress();
  const [order, setOrder] = useState<Order>();
  if (!plans) return null;

  const latest = cycles.at(0);
  const taken = latest && latest.startsOn > today ? latest.startsOn : today;
  const startsOn = asDate(choices.startsOn) ?? addDays(mondayOf(taken), 7);
  const monday = mondayOf(startsOn);
  const isPast = startsOn < today;
  const fault =
    startsOn === monday
      ? isPast && !administers && texts.past
      : texts.notMonday([monday, addDays(monday, 7)].map((date) => formats.date(date)));
  const replaced = cycles.filter((cycle) => cycle.startsOn >= startsOn).reverse();
  const unsigned = depots
    .filter(({ key }) => !plan.signOffs.some(({ depotKey }) => depotKey === key))
    .map(({ name }) => name);
  const obstacle = isReady
    ? unsigned.length > 0 && !administers && texts.lacking(formats.list(unsigned))
    : texts.notReady;

  return (
    <Card title={texts.title}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          const follows = cycles.find((cycle) => cycle.startsOn < startsOn);
          setOrder({ plan, startsOn, replaced, follows, unsigned });
        }}
      >
        <Field
          label={texts.monday}
          hint={texts.repeats(formats.date(startsOn), weekNumberOf(startsOn), weeks)}
          error={fault}
        >
          {/* The first date that it takes is a Monday, so the picker offers only those. */}
          <DateInput
            value={startsOn}
            onChange={(date) => choose({ startsOn: date })}
            step={7}
            required
          />
        </Field>
        {isPast && !fault && <Notice tone="warning">{texts.history}</Notice>}
        {replaced.length > 0 && !fault && (
          <Choice key={latest?.id} required>
            {texts.replace(formats.list(replaced.map((cycle) => formats.date(cycle.startsOn))))}
          </Choice>
        )}
        <div className="row">
          <Button type="submit" look="primary" disabled={Boolean(fault || obstacle)}>
            {texts.publish}
          </Button>
          <p className="muted">{obstacle}</p>
        </div>
      </form>
      {order && <Confirmation order={order} onClose={() => setOrder(undefined)} />}
    </Card>
  );
}
