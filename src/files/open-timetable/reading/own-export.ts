import { withPart } from '../../keys.js';
import type { Table } from '../../table/table.js';
import type { Field } from './fields.js';

const OWN_FREQUENCY =
  /^FREQ=(WEEKLY;(INTERVAL=\d+|COUNT=1)|MONTHLY;(INTERVAL=1;)?BYDAY=[1-4A-Z,]+)$/;

/** The format has no room for a mark, so this goes by how our writer fills in every row. */
export const isOwnExport = ({ rows, has }: Table<Field>): boolean =>
  has('postcode') &&
  rows.every(
    (row) =>
      row.text('postcode') === '' &&
      row.text('address') === withPart(row.text('stop'), row.text('community')) &&
      OWN_FREQUENCY.test(row.text('frequency')),
  );

/** The format gives a route one frequency, so ours are split, and named for it. */
export const withFrequency = (route: string, frequency: string): string =>
  `${route} (${frequency})`;

export const withoutFrequency = (route: string): string =>
  route.replace(/ \((every .*|weeks? [\d, ]+|moved)\)$/, '');

/** The format wants a community. Of "Village Hall, Culford" it is "Culford". */
export const villageIn = (name: string): string | undefined => /, ([^,]+)$/.exec(name)?.[1];
