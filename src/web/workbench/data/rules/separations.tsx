import { CalendarRange } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Loaded } from '../../../ui/loaded';
import { useScenario } from '../../shell/scenario';
import { useRights } from '../../shell/service';
import { wholeNumber } from '../controls/lines';
import { SEPARATIONS, type Separation } from '../operations/separations';
import { columnOf } from '../rows/common';
import type { FormField, Kind, Named } from '../rows/kind';
import { RowList } from '../rows/row-list';
import { useRows } from '../rows/source';
import { useWords } from '../words';
import { twoLenders } from './pairs';

const useTexts = translated({
  en: {
    title: 'Days apart',
    add: 'Keep two apart',
    none: 'No lenders are kept apart',
    about: 'Two visits a week to one school are two lenders, some days apart.',
    lenders: 'Lenders',
    days: 'Least days between',
    daysHint: 'From Monday to Thursday is 3.',
    same: 'Choose two different lenders.',
    taken: 'These two are kept apart already.',
  },
  nb: {
    title: 'Dager mellom besøk',
    add: 'Hold to fra hverandre',
    none: 'Ingen lånere holdes fra hverandre',
    about: 'To besøk i uken på én skole er to lånere, med noen dager mellom.',
    lenders: 'Lånere',
    days: 'Minst dager mellom',
    daysHint: 'Fra mandag til torsdag er 3.',
    same: 'Velg to forskjellige lånere.',
    taken: 'Disse to holdes fra hverandre allerede.',
  },
});

type Row = Separation & Named;

export function Separations(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { plans } = useRights();
  const { weeks } = useScenario();
  const answer = useRows(SEPARATIONS);
  const named = (pair: Separation): Row => ({
    ...pair,
    key: pair.id,
    name: words.formats.list(pair.lenders.map(({ name }) => name)),
  });
  const lenders: FormField<Row> = {
    name: 'lenderIds',
    label: texts.lenders,
    control: twoLenders(texts.same, texts.taken),
    of: (pair) => pair.lenders,
  };
  const days: FormField<Row> = {
    name: 'days',
    label: texts.days,
    hint: texts.daysHint,
    // The cycle repeats, so no two days are further apart than half of it.
    control: wholeNumber(1, Math.floor((7 * weeks) / 2)),
    width: 'half',
  };
  const kind: Kind<Row> = {
    operations: SEPARATIONS,
    title: texts.title,
    newTitle: texts.add,
    sections: [{ fields: [lenders, days] }],
    columns: [{ ...columnOf(days, 11, words), isNumber: true }],
    mayAdd: plans,
    mayChange: () => plans,
  };
  const empty = { icon: CalendarRange, title: texts.none, about: texts.about };
  return (
    <Loaded from={answer}>
      {(pairs) => <RowList isOneOfSeveral kind={kind} rows={pairs.map(named)} empty={empty} />}
    </Loaded>
  );
}
