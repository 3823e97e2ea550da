import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, translated } from '../../../language/language';
import { Loaded } from '../../../ui/loaded';
import { useRights } from '../../shell/service';
import { oneOf } from '../controls/choices';
import { wholeNumber } from '../controls/lines';
import { several } from '../rows/several';
import { GROUPS, type Group } from '../operations/groups';
import { LENDERS } from '../operations/lenders';
import { PLACES } from '../operations/places';
import { idsOf, nameAndKey } from '../rows/common';
import { optionsAmong } from '../rows/filters';
import type { FormField, Kind } from '../rows/kind';
import { RowList } from '../rows/row-list';
import { allOf, useRows } from '../rows/source';
import { useWords } from '../words';

const MOST_LENDERS = 1_000_000;

const useTexts = translated({
  en: {
    title: 'Groups',
    add: 'New group',
    none: 'No groups',
    about:
      'A group says “at least three stops in Flå”. For “fortnightly, or else four-weekly”, tick lenders under Lenders.',
    municipality: 'Every lender in',
    municipalityHint: 'Also those that are added there later.',
    noMunicipality: 'No municipality',
    lenders: 'And these lenders',
    listed: (count: number) => counted(count, 'lender', 'lenders'),
    atLeast: 'Serve at least',
    atMost: 'Serve at most',
    served: 'Served',
    least: (count: number) => `At least ${count}`,
    most: (count: number) => `At most ${count}`,
    exactly: (count: number) => `Exactly ${count}`,
    of: 'of',
    in: 'in',
  },
  nb: {
    title: 'Grupper',
    add: 'Ny gruppe',
    none: 'Ingen grupper',
    about:
      'En gruppe sier «minst tre stopp i Flå». For «annenhver uke, eller ellers hver fjerde» krysser du av for lånere under Lånere.',
    municipality: 'Alle lånere i',
    municipalityHint: 'Også de som legges til der senere.',
    noMunicipality: 'Ingen kommune',
    lenders: 'Og disse lånerne',
    listed: (count) => counted(count, 'låner', 'lånere'),
    atLeast: 'Besøk minst',
    atMost: 'Besøk høyst',
    served: 'Får besøk',
    least: (count) => `Minst ${count}`,
    most: (count) => `Høyst ${count}`,
    exactly: (count) => `Nøyaktig ${count}`,
    of: 'av',
    in: 'i',
  },
});

export function Groups(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const { plans } = useRights();
  const answer = allOf({ groups: useRows(GROUPS), places: useRows(PLACES) });
  const { groups = [], places = [] } = answer.data ?? {};
  const municipalities = optionsAmong(
    [...places, ...groups].map(({ municipality }) => municipality),
    words,
  );
  const [name, key] = nameAndKey(groups, words);
  const limits = (['atLeast', 'atMost'] as const).map((limit): FormField<Group> => ({
    name: limit,
    label: texts[limit],
    control: wholeNumber(0, MOST_LENDERS, { whenEmpty: words.noLimit }),
    width: 'half',
  }));
  const members: FormField<Group>[] = [
    {
      name: 'municipality',
      label: texts.municipality,
      hint: texts.municipalityHint,
      control: oneOf<string | null>([
        { value: null, label: texts.noMunicipality },
        ...municipalities,
      ]),
    },
    {
      name: 'lenderIds',
      label: texts.lenders,
      control: several({ source: LENDERS, by: 'id', counted: texts.listed }),
      of: (group) => idsOf(group.lenders),
    },
  ];
  const ruleOf = ({ atLeast, atMost, size, municipality }: Group): string => {
    const limit =
      atLeast === null
        ? texts.most(atMost ?? size)
        : atMost === null
          ? texts.least(atLeast)
          : atLeast === atMost
            ? texts.exactly(atLeast)
            : `${atLeast}–${atMost}`;
    return `${limit} ${texts.of} ${size}${municipality === null ? '' : ` ${texts.in} ${municipality}`}`;
  };
  const kind: Kind<Group> = {
    operations: GROUPS,
    title: texts.title,
    newTitle: texts.add,
    sections: [
      { fields: [...members, ...limits] },
      { fields: [{ ...name, suggest: ({ municipality }) => municipality ?? '' }, key] },
    ],
    columns: [{ id: 'served', label: texts.served, text: ruleOf, width: 18 }],
    mayAdd: plans,
    mayChange: () => plans,
  };
  const empty = { icon: Users, title: texts.none, about: texts.about };
  return (
    <Loaded from={answer}>
      {() => <RowList isOneOfSeveral kind={kind} rows={groups} empty={empty} />}
    </Loaded>
  );
}
