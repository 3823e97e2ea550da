import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Card } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { oneOf } from '../controls/choices';
import type { Values } from '../controls/control';
import { clockTime, hoursUpTo, line, money, requiredText, wholeNumber } from '../controls/lines';
import { MINUTES_A_DAY } from '../controls/parse';
import { several } from '../rows/several';
import { isBlankSpan, timeSpan } from '../controls/time-span';
import type { Window } from '../controls/windows';
import { PLACES } from '../operations/places';
import { SCENARIOS, type Rules } from '../operations/scenario';
import type { FormField } from '../rows/kind';
import { RowEditor } from '../rows/row-editor';
import { RowFacts } from '../rows/row-fields';
import { useWords } from '../words';

const MOST_WEEKS = 52;

const useTexts = translated({
  en: {
    title: 'The cycle and the day',
    edit: 'Change',
    weeks: 'Weeks in the cycle',
    repeats: 'The cycle repeats',
    byWeeks: 'Week after week',
    byMonth: 'Each month',
    repeatsHint:
      'Each month: Tuesday of week 2 is the second Tuesday of the month. It needs 4 weeks, and runs of one day.',
    period: 'Time step (minutes)',
    periodHint: 'Visits and drives are rounded up to it.',
    dayStart: 'Earliest start of a day',
    dayEnd: 'Latest end of a day',
    breakMinutes: 'Break (minutes)',
    noBreak: 'No break',
    tolerance: 'Leeway (minutes)',
    toleranceHint: 'How far the break may lie from the middle of its day.',
    breakWindow: 'The break starts',
    breakWindowHint: 'By the clock, such as 11:30 to 13:00. Empty: near the middle of each day.',
    midday: 'Near the middle of the day',
    ifLongerThan: 'Break only on days over',
    everyDay: 'Every day',
    breakPlaces: 'Places for the break',
    breakPlacesHint: 'Such as those with a canteen. With none, any stop will do.',
    places: (count: number) => (count === 0 ? 'Any stop' : counted(count, 'place', 'places')),
    currency: 'Currency',
    currencyHint: 'Three letters, such as NOK or GBP.',
    budget: 'Budget a cycle',
    budgetHint: 'For hours, kilometres, days and nights, as priced under Fleet.',
  },
  nb: {
    title: 'Syklusen og dagen',
    edit: 'Endre',
    weeks: 'Uker i syklusen',
    repeats: 'Syklusen gjentas',
    byWeeks: 'Uke etter uke',
    byMonth: 'Hver måned',
    repeatsHint:
      'Hver måned: tirsdag i uke 2 er andre tirsdag i måneden. Det krever 4 uker og turer på én dag.',
    period: 'Tidssteg (minutter)',
    periodHint: 'Besøk og kjøring rundes opp til dette.',
    dayStart: 'Tidligste start på dagen',
    dayEnd: 'Seneste slutt på dagen',
    breakMinutes: 'Pause (minutter)',
    noBreak: 'Ingen pause',
    tolerance: 'Slingringsmonn (minutter)',
    toleranceHint: 'Hvor langt pausen kan ligge fra midten av dagen.',
    breakWindow: 'Pausen starter',
    breakWindowHint: 'Etter klokken, for eksempel 11:30 til 13:00. Tomt: nær midten av hver dag.',
    midday: 'Nær midten av dagen',
    ifLongerThan: 'Pause bare på dager over',
    everyDay: 'Alle dager',
    breakPlaces: 'Pausesteder',
    breakPlacesHint: 'For eksempel de som har kantine. Uten noen holder alle stopp.',
    places: (count) => (count === 0 ? 'Alle stopp' : counted(count, 'sted', 'steder')),
    currency: 'Valuta',
    currencyHint: 'Tre bokstaver, som NOK eller GBP.',
    budget: 'Budsjett per syklus',
    budgetHint: 'Til timer, kilometer, dager og netter, med prisene under Busser og baser.',
  },
});

const hasBreak = ({ breakMinutes }: Values): boolean => (breakMinutes as string).trim() !== '';

export function RulesCard(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const address = useAddress();
  const scenario = useScenario();
  const { plansEveryDepot } = useRights();
  const cycle: FormField<Rules>[] = [
    { name: 'weeks', label: texts.weeks, control: wholeNumber(1, MOST_WEEKS) },
    {
      name: 'monthly',
      label: texts.repeats,
      hint: texts.repeatsHint,
      control: oneOf([
        { value: false, label: texts.byWeeks },
        { value: true, label: texts.byMonth },
      ]),
    },
    {
      name: 'periodMinutes',
      label: texts.period,
      hint: texts.periodHint,
      control: wholeNumber(1, MINUTES_A_DAY),
    },
    { name: 'dayStart', label: texts.dayStart, control: clockTime },
    { name: 'dayEnd', label: texts.dayEnd, control: clockTime },
  ];
  const lunch: FormField<Rules>[] = [
    {
      name: 'breakMinutes',
      label: texts.breakMinutes,
      control: wholeNumber(0, MINUTES_A_DAY, { whenEmpty: texts.noBreak }),
    },
    {
      name: 'breakWindow',
      label: texts.breakWindow,
      hint: texts.breakWindowHint,
      control: timeSpan(texts.midday),
      isShown: hasBreak,
    },
    {
      name: 'breakToleranceMinutes',
      label: texts.tolerance,
      hint: texts.toleranceHint,
      control: wholeNumber(0, MINUTES_A_DAY, { whenEmpty: '0' }),
      isShown: (values) => hasBreak(values) && isBlankSpan(values.breakWindow as Window),
    },
    {
      name: 'breakIfLongerThanMinutes',
      label: texts.ifLongerThan,
      control: hoursUpTo(MINUTES_A_DAY, texts.everyDay),
      isShown: hasBreak,
    },
    {
      name: 'breakPlaceKeys',
      label: texts.breakPlaces,
      hint: texts.breakPlacesHint,
      control: several({ source: PLACES, by: 'key', counted: texts.places }),
      isShown: hasBreak,
    },
  ];
  const budget: FormField<Rules>[] = [
    {
      name: 'currency',
      label: texts.currency,
      hint: texts.currencyHint,
      control: line({ whenEmpty: '' }, (code) => code.toUpperCase()),
    },
    {
      name: 'maxCost',
      label: texts.budget,
      hint: texts.budgetHint,
      control: money(scenario.currency, words.noLimit),
    },
  ];
  const sections = [cycle, lunch, budget].map((fields) => ({
    fields: fields.map((field): FormField<Rules> => ({ ...field, width: 'half' })),
  }));
  sections[0].fields.unshift({
    name: 'name',
    label: words.name,
    control: requiredText,
    width: 'half',
  });
  const edit = (
    <Button icon={Pencil} onClick={() => address.set({ edit: 'rules' })}>
      {texts.edit}
    </Button>
  );
  return (
    <>
      <Card title={texts.title} actions={plansEveryDepot ? edit : undefined}>
        <RowFacts fields={sections.flatMap(({ fields }) => fields)} row={scenario} />
      </Card>
      {plansEveryDepot && address.get('edit') === 'rules' && (
        <RowEditor<Rules>
          form={{ operations: { ...SCENARIOS, remove: undefined }, sections }}
          rowKey="rules"
          title={texts.title}
          row={scenario}
          onClose={() => address.set({ edit: '' })}
        />
      )}
    </>
  );
}
