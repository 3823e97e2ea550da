import { grouped } from '../../lists.js';
import { isKeyedByContent, withContentKeys } from '../document/content-keys.js';
import {
  aKind,
  type AnyEntry,
  byKey,
  entriesOf,
  type Kind,
  theKind,
} from '../document/document.js';
import { fieldsOf } from '../document/entities.js';
import { readText } from '../table/cells.js';
import type { Table } from '../table/table.js';
import type { Draft } from './draft.js';
import { detailOf, keysFor } from './identity.js';
import { assumeForNew } from './lender-extras.js';
import { isSited, readLines, type Line } from './read-lines.js';
import { sheetReasons } from './reasons.js';
import { matchRoadEnds } from './road-ends.js';
import { placeSites, spotOf } from './sites.js';

/** Lays a table over the draft's entries of one kind. A field with no column stays as it is. */
export function readEntries(draft: Draft, kind: Kind, table: Table<string>): void {
  const lines = readLines(draft, kind, table);
  if (kind === 'roads') matchRoadEnds(draft, lines);
  const stored = byKey(entriesOf(draft.document, kind));
  const keys = isKeyedByContent(kind)
    ? withContentKeys(
        kind,
        lines.map(({ values }) => values),
      ).map(({ key }) => key)
    : keysOf(draft, kind, lines);

  const entries = lines.map((line, index) =>
    entryOf(draft, kind, line, keys[index], stored.get(keys[index])),
  );
  if (isSited(kind)) {
    const sites = lines.map((line, index) => ({
      ...line,
      name: entries[index].name ?? keys[index],
      current: entries[index].place as string | undefined,
    }));
    placeSites(draft, sites).forEach((place, index) => (entries[index].place = place));
  }
  table.throwIfFaulty();

  entries.forEach((entry, index) => draft.origins.set(entry, lines[index].row));
  draft.put(kind, entries);
  for (const key of keys) stored.delete(key);
  draft.missing.set(kind, new Set(stored.keys()));
}

function entryOf(draft: Draft, kind: Kind, line: Line, key: string, stored?: AnyEntry): AnyEntry {
  const entry: AnyEntry = { ...stored, key };
  for (const [column, field] of Object.entries(fieldsOf(kind))) {
    const [was, value] = [stored?.[column], line.values[column]];
    const isRespaced =
      field.isText && typeof was === 'string' && readText(was).trim() === (value ?? '');
    // A spreadsheet saves 15 digits of a number, and a position may have 17.
    const isRounded =
      typeof was === 'number' && typeof value === 'number' && Math.abs(was - value) < 1e-11;
    if (value !== undefined && !isRespaced && !isRounded) entry[column] = value;
    else if (!stored && 'blank' in field) entry[column] = field.blank;
    else if (!stored && !['key', 'place', 'durationMinutes'].includes(column)) {
      line.row.table.require(column);
    }
  }
  if (kind === 'lenders' && !stored) assumeForNew(draft, line.row, entry);
  if (kind === 'pins') entry.days ??= [];
  return entry;
}

function keysOf(draft: Draft, kind: Kind, lines: Line[]): string[] {
  const keyed = grouped(
    lines.filter(({ values }) => values.key),
    ({ values }) => values.key ?? '',
  );
  for (const [key, [first, ...repeats]] of keyed) {
    const reason = sheetReasons.KEY_IN_TWO_ROWS({ row: first.row.number, key });
    for (const { row } of repeats) row.fault('key', reason);
  }

  const keyless = lines.filter(({ values }) => !values.key);
  for (const { row, values } of keyless) {
    const column = ['name', 'key', 'place', 'community'].find(row.table.has);
    if (values.name || (column && row.text(column))) continue;
    row.fault(column, sheetReasons.ROW_UNNAMED({ kind: theKind(kind) }));
  }
  const places = byKey(draft.document.places);
  const spoken = Object.keys(fieldsOf(kind)).filter(
    (column) => column !== 'name' && keyless.some(({ values }) => column in values),
  );
  const placeSpot = (key: unknown): string => spotOf(places.get(key as string)) || String(key);
  const rows = keyless.map(({ values, position, label }) => ({
    name: values.name ?? '',
    spot: spotOf(position) || (label ? placeSpot(draft.find('places', label)[0]) : ''),
    detail: detailOf(values, spoken),
  }));
  const hasSpots = rows.some(({ spot }) => spot);
  const entries = entriesOf(draft.document, kind);
  const unclaimed = entries.filter(({ key }) => !keyed.has(key));
  const stored = unclaimed.map((entry) => ({
    key: entry.key,
    name: entry.name ?? entry.key,
    spot: !hasSpots ? '' : isSited(kind) ? placeSpot(entry.place) : spotOf(entry as object),
    detail: detailOf(entry, spoken),
  }));
  noteRepeats(draft, kind, keyless);

  const made = keysFor(rows, stored, [...keyed.keys(), ...entries.map(({ key }) => key)]).reverse();
  return lines.map(({ values }) => values.key ?? (made.pop() as string));
}

function noteRepeats(draft: Draft, kind: Kind, lines: Line[]): void {
  const twins = grouped(lines, ({ values, position }) => `${values.name} ${spotOf(position)}`);
  const repeated = [...twins.values()].filter(({ length }) => length > 1);
  if (repeated.length === 0) return;
  const [first, second] = repeated[0];
  draft.note(
    sheetReasons.TWIN_ROWS({
      first: first.row.number,
      second: second.row.number,
      kind: aKind(kind),
    }),
  );
}
