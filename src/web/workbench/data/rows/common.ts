// Fields and columns that most kinds of row have.
import { oneOf } from '../controls/choices';
import type { Values } from '../controls/control';
import { freeKey, optionalText } from '../controls/lines';
import { suggestKey } from '../controls/parse';
import type { Words } from '../words';
import type { Column, FormField, Named } from './kind';

/** @param stemOf What to suggest a key from while there is no name. */
export const nameAndKey = (
  rows: Named[],
  words: Words,
  stemOf: (values: Values) => string = () => '',
): FormField<Named>[] => [
  { name: 'name', label: words.name, control: optionalText, width: 'half' },
  {
    name: 'key',
    label: words.key,
    hint: words.keyHint,
    control: freeKey(rows),
    suggest: (values) => suggestKey((values.name as string) || stemOf(values), rows),
    isFixed: true,
    width: 'half',
  },
];

export const priorityField = (words: Words): FormField<{ optional: boolean }> => ({
  name: 'optional',
  label: words.priority,
  control: oneOf([
    { value: false, label: words.compulsory },
    { value: true, label: words.optional },
  ]),
  initial: false,
});

export const idsOf = (rows: { id: string }[] | null): string[] | null =>
  rows && rows.map(({ id }) => id);

export const keyColumn = (words: Words): Column<Named> => ({
  id: 'key',
  label: words.key,
  text: ({ key }) => key,
  isMuted: () => true,
  width: 13,
});

/** A column that says what a field of the form says. */
export function columnOf<Row>(field: FormField<Row>, width: number, words: Words): Column<Row> {
  const { name, label, control, of = (row) => (row as Values)[name] } = field;
  return {
    id: name,
    label,
    text: (row) => control.show(control.typedOf(of(row), words), words),
    isMuted: (row) => of(row) === null,
    width,
  };
}
