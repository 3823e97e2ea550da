import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Button } from '../../../ui/button';
import { Card } from '../../../ui/page';
import { useAddress } from '../../shell/address';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { oneOf } from '../controls/choices';
import { clockTime, requiredText, wholeNumber } from '../controls/lines';
import { MINUTES_A_DAY } from '../controls/parse';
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
  },
});

export function RulesCard(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const address = useAddress();
  const scenario = useScenario();
  const { plansEveryDepot } = useRights();
  const rules: FormField<Rules>[] = [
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
    {
      name: 'breakMinutes',
      label: texts.breakMinutes,
      control: wholeNumber(0, MINUTES_A_DAY, { whenEmpty: texts.noBreak }),
    },
    {
      name: 'breakToleranceMinutes',
      label: texts.tolerance,
      hint: texts.toleranceHint,
      control: wholeNumber(0, MINUTES_A_DAY, { whenEmpty: '0' }),
      isShown: ({ breakMinutes }) => (breakMinutes as string).trim() !== '',
    },
  ];
  const fields: FormField<Rules>[] = [
    { name: 'name', label: words.name, control: requiredText },
    ...rules.map((field) => ({ ...field, width: 'half' as const })),
  ];
  const edit = (
    <Button icon={Pencil} onClick={() => address.set({ edit: 'rules' })}>
      {texts.edit}
    </Button>
  );
  return (
    <>
      <Card title={texts.title} actions={plansEveryDepot ? edit : undefined}>
        <RowFacts fields={fields} row={scenario} />
      </Card>
      {plansEveryDepot && address.get('edit') === 'rules' && (
        <RowEditor<Rules>
          form={{ operations: { ...SCENARIOS, remove: undefined }, sections: [{ fields }] }}
          rowKey="rules"
          title={texts.title}
          row={scenario}
          onClose={() => address.set({ edit: '' })}
        />
      )}
    </>
  );
}
