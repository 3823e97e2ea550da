import { showMinute } from '../../clock.js';
import { textOf } from '../table/write.js';
import {
  byKey,
  entriesOf,
  KINDS,
  type AnyEntry,
  type Book,
  type Kind,
  type PinnedDay,
} from './book.js';
import { field, type Field } from './fields.js';
import { fieldsOf } from './layout.js';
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
      (stop) => `${stop.lender} ${showMinute(stop.start)}${stop.breakAfter ? ' and break' : ''}`,
    ),
    ...(hotel === null ? [] : [`night at ${hotel}`]),
  ].join(', ');

const PINNED_DAYS = field(
  'Days|Dager',
  (): PinnedDay[] => [],
  (days) => days.map(showDay).join('; '),
);

export function changesBetween(
  before: Book,
  after: Book,
  originOf: (entry: AnyEntry) => Pick<EntryChange, 'sheet' | 'row'>,
): EntryChange[] {
  const rules = differences(RULES.fields, { ...before.rules }, { ...after.rules });
  const changes: EntryChange[] =
    rules.length > 0
      ? [{ of: 'rules', kind: 'CHANGED', key: 'rules', name: null, fields: rules }]
      : [];

  for (const of of KINDS) {
    const fields = { ...fieldsOf(of), ...(of === 'pins' && { days: PINNED_DAYS }) };
    const stored = byKey(entriesOf(before, of));
    for (const entry of entriesOf(after, of)) {
      const { key, name = null } = entry;
      const was = stored.get(key);
      stored.delete(key);
      const changed = was === entry ? [] : differences(fields, was, entry);
      if (was && changed.length === 0) continue;
      changes.push({
        of,
        kind: was ? 'CHANGED' : 'ADDED',
        key,
        name,
        ...originOf(entry),
        fields: changed,
      });
    }
    for (const was of stored.values()) {
      const { key, name = null } = was;
      changes.push({ of, kind: 'REMOVED', key, name, fields: differences(fields, was, undefined) });
    }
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
