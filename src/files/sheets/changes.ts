import { showMinute } from '../../clock.js';
import type { DocumentChange } from '../document/change.js';
import type { AnyEntry, Kind, PinnedDay } from '../document/document.js';
import { fieldsOf } from '../document/entities.js';
import { field, type Field } from '../document/field.js';
import { textOf } from '../formats/write.js';
import { RULES } from './other-sheets.js';
import { cellOf } from './write-workbook.js';

/** The values are as a sheet in English shows them. Null: empty. */
export interface FieldChange {
  field: string;
  before: string | null;
  after: string | null;
}

export interface EntryChange {
  of: Kind | 'rules';
  kind: 'ADDED' | 'CHANGED' | 'REMOVED';
  key: string;
  name: string | null;
  /** Where the file has it. */
  sheet?: string;
  row?: number;
  fields: FieldChange[];
}

const showDay = ({ start, end, stops, hotel }: PinnedDay): string =>
  [
    `${showMinute(start)}–${showMinute(end)}`,
    ...stops.map(
      ({ lender, start: minute, breakAfter, breakStart }) =>
        `${lender} ${showMinute(minute)}${breakAfter ? ' and break' : ''}` +
        (breakStart === null ? '' : ` at ${showMinute(breakStart)}`),
    ),
    ...(hotel === null ? [] : [`night at ${hotel}`]),
  ].join(', ');

const PINNED_DAYS = field(
  'Days|Dager',
  (): PinnedDay[] => [],
  (days) => days.map(showDay).join('; '),
);

/** A change as a preview lists it. What a sheet would show as the same does not count. */
export function listChanges(
  { before, after, entries }: DocumentChange,
  originOf: (entry: AnyEntry) => Pick<EntryChange, 'sheet' | 'row'>,
): EntryChange[] {
  const rules = differences(RULES.fields, { ...before.rules }, { ...after.rules });
  const changes: EntryChange[] =
    rules.length > 0
      ? [{ of: 'rules', kind: 'CHANGED', key: 'rules', name: null, fields: rules }]
      : [];
  for (const { of, key, before: was, after: now } of entries) {
    const shown = { ...fieldsOf(of), ...(of === 'pins' && { days: PINNED_DAYS }) };
    const fields = differences(shown, was, now);
    if (was && now && fields.length === 0) continue;
    const kind = was ? (now ? 'CHANGED' : 'REMOVED') : 'ADDED';
    changes.push({
      of,
      kind,
      key,
      name: (now ?? was)?.name ?? null,
      ...(now && originOf(now)),
      fields,
    });
  }
  return changes;
}

type Values = Record<string, unknown> | undefined;

function differences(fields: Record<string, Field>, was: Values, now: Values): FieldChange[] {
  return Object.entries(fields).flatMap(([name, own]) => {
    const [before, after] = [was, now].map(
      (each) => textOf(cellOf(own, each?.[name], 'en')) || null,
    );
    return before === after || name === 'key' ? [] : { field: name, before, after };
  });
}
