import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Loaded } from '../../../ui/loaded';
import { useRights } from '../../shell/service';
import { mistake, together, type Control, type ControlProps } from '../controls/control';
import { Group } from '../controls/group';
import { Picker, pickedOf, readPicked, type Picked } from '../controls/picker';
import { ALTERNATIONS, type Alternation } from '../operations/alternations';
import { LENDERS } from '../operations/lenders';
import type { Kind, Named } from '../rows/kind';
import { RowList } from '../rows/row-list';
import { useRows } from '../rows/source';
import { useWords } from '../words';

const useTexts = translated({
  en: {
    title: 'Alternating pairs',
    add: 'New pair',
    none: 'No alternating pairs',
    about: 'The two lenders of a pair are never visited in the same week.',
    lenders: 'Lenders',
    pickers: ['One lender', 'The other lender'],
    same: 'Choose two different lenders.',
    taken: 'These two alternate already.',
  },
  nb: {
    title: 'Vekslende par',
    add: 'Nytt par',
    none: 'Ingen vekslende par',
    about: 'De to lånerne i et par får aldri besøk i samme uke.',
    lenders: 'Lånere',
    pickers: ['Den ene låneren', 'Den andre låneren'],
    same: 'Velg to forskjellige lånere.',
    taken: 'Disse to veksler allerede.',
  },
});

export const twoLenders = (same: string, taken: string): Control<Picked[], Picked[]> => ({
  typedOf: (lenders) => [0, 1].map((index) => pickedOf(lenders?.[index])),
  read([one, other], words) {
    const isTwice = one.id !== null && one.id === other.id;
    return together([readPicked(one, words), isTwice ? mistake(same) : readPicked(other, words)]);
  },
  show: (typed, { formats }) => formats.list(typed.map(({ name }) => name)),
  render: (props) => <TwoPickers {...props} taken={taken} />,
});

function TwoPickers({
  label,
  hint,
  typed,
  onChange,
  errorAt,
  taken,
}: ControlProps<Picked[]> & { taken: string }): ReactNode {
  const texts = useTexts();
  const lenders = useRows(LENDERS);
  const errors = typed.map((_, index) => errorAt(String(index)));
  // All that is held against a pair as a whole is that it is there already.
  const isTaken = !errors.some(Boolean) && errorAt() !== undefined;
  return (
    <Group label={label} hint={hint} error={isTaken ? taken : undefined}>
      {typed.map((picked, index) => (
        <Picker
          key={index}
          label={texts.pickers[index]}
          error={errors[index]}
          among={lenders}
          picked={picked}
          onChange={(next) => onChange(typed.with(index, next))}
        />
      ))}
    </Group>
  );
}

export function Pairs(): ReactNode {
  const texts = useTexts();
  const { formats } = useWords();
  const { plans } = useRights();
  const answer = useRows(ALTERNATIONS);
  const named = (pair: Alternation): Alternation & Named => ({
    ...pair,
    key: pair.id,
    name: formats.list(pair.lenders.map(({ name }) => name)),
  });
  const kind: Kind<Alternation & Named> = {
    operations: ALTERNATIONS,
    title: texts.title,
    newTitle: texts.add,
    sections: [
      {
        fields: [
          {
            name: 'lenderIds',
            label: texts.lenders,
            hint: texts.about,
            control: twoLenders(texts.same, texts.taken),
            of: (pair) => pair.lenders,
          },
        ],
      },
    ],
    columns: [],
    mayAdd: plans,
    mayChange: () => plans,
  };
  const empty = { icon: ArrowLeftRight, title: texts.none, about: texts.about };
  return (
    <Loaded from={answer}>
      {(pairs) => <RowList isOneOfSeveral kind={kind} rows={pairs.map(named)} empty={empty} />}
    </Loaded>
  );
}
