import { fold } from './cells.js';
import type { FileFault } from './fault.js';
import { tableReasons } from './reasons.js';
import { columnIndex, columnLetter, type Sheet, type SheetRow } from './sheet.js';

export interface ColumnSpec {
  /** Its English header, its Bokmål one, and others, the likeliest first. Case, spacing and accents do not count. */
  names: readonly string[];
  required?: boolean;
}

export type ColumnSpecs<Field extends string> = Record<Field, ColumnSpec>;

export interface HeaderOptions {
  /** For a field, its column's header or letter; null to leave it unread. */
  mapping?: Record<string, string | null>;
  /** 0 if the file has no header. Absent: it is looked for. */
  headerRow?: number;
  /** The columns that their contents tell, by index. Null: the header that names it misleads. */
  inferred?: Record<string, number | null>;
}

export interface Header<Field extends string> {
  /** Absent if the file has none. */
  row?: SheetRow;
  indexOf: Map<Field, number>;
  faults: FileFault[];
}

const ROWS_SEARCHED = 50;
/** A note in brackets is passed over, unless it changes what the numbers mean. */
const NOTE = /[([](?!\s*(h|hrs?|hours?|t|timer?|s|secs?|sek|seconds|sekunder)\s*[)\]]).*[)\]]/i;

const looksLikeData = (cell: string): boolean => /^\s*[-+]?\d[\d\s.,:/-]*$/.test(cell);

/** Finds the header below any title, and which column holds each field. */
export function findHeader<Field extends string>(
  sheet: Sheet,
  specs: ColumnSpecs<Field>,
  { mapping = {}, headerRow, inferred }: HeaderOptions,
): Header<Field> {
  const row =
    headerRow === undefined
      ? likeliestHeader(sheet.rows.slice(0, ROWS_SEARCHED), specs, mapping)
      : sheet.rows.find(({ number }) => number === headerRow);
  const header = matchColumns(row, specs, mapping, inferred);
  if (headerRow && !row) header.faults.push({ row: headerRow, ...tableReasons.EMPTY_HEADER() });
  const isGuess =
    headerRow === undefined &&
    header.indexOf.size > 0 &&
    matchColumns(undefined, specs, mapping).indexOf.size === header.indexOf.size &&
    matchColumns(row, specs, {}).indexOf.size === 0 &&
    !sheet.rows.slice(0, ROWS_SEARCHED).some(({ cells }) => cells.some(looksLikeData));
  if (row && isGuess) {
    const reason = tableReasons.HEADER_OR_DATA();
    header.faults.push({ row: row.number, ...reason });
  }
  return header;
}

function likeliestHeader<Field extends string>(
  rows: SheetRow[],
  specs: ColumnSpecs<Field>,
  mapping: Record<string, string | null>,
): SheetRow | undefined {
  const mapped = Object.values(mapping).filter((column) => column !== null);
  const names = Object.values<ColumnSpec>(specs).flatMap((spec) => spec.names);
  const known = new Set([...names, ...mapped].map(fold));
  const scores = rows.map(({ cells }) => {
    const { size } = new Set(cells.flatMap(spellingsOf).filter((name) => known.has(name)));
    // "School", "x" and "Y" are values as well as headers.
    return size > cells.filter(looksLikeData).length ? size : 0;
  });
  const best = Math.max(0, ...scores);
  if (best >= 2) return rows[scores.indexOf(best)];
  const widths = rows.map(({ cells }) => cells.filter((cell) => cell.trim()).length);
  const first = rows[widths.findIndex((width) => 2 * width > Math.max(...widths))];
  return first?.cells.some(looksLikeData) ? undefined : first;
}

const spellingsOf = (header: string): string[] =>
  header.length > 200 ? [] : [...new Set([fold(header), fold(header.replace(NOTE, ''))])];

function matchColumns<Field extends string>(
  row: SheetRow | undefined,
  specs: ColumnSpecs<Field>,
  mapping: Record<string, string | null>,
  inferred: HeaderOptions['inferred'] = {},
): Header<Field> {
  const spellings = (row?.cells ?? []).map(spellingsOf);
  const indexOf = new Map<Field, number>();
  const faults: FileFault[] = [];
  const headed = (name: string): number[] => {
    const sought = fold(name);
    return spellings.flatMap((each, index) => (sought && each.includes(sought) ? index : []));
  };
  const take = (field: Field, [index, rival]: number[]): void => {
    indexOf.set(field, index);
    if (rival === undefined) return;
    const reason = tableReasons.HEADER_TWICE({ column: columnLetter(index) });
    faults.push({ ...reason, row: row?.number, column: columnLetter(rival) });
  };

  const fields = Object.keys(specs) as Field[];
  for (const [field, column] of Object.entries(mapping) as [Field, string | null][]) {
    if (!fields.includes(field)) {
      faults.push({ ...tableReasons.UNKNOWN_COLUMN_FIELD({ field, fields }) });
    } else if (column !== null) {
      const found = headed(column);
      if (found.length > 0) take(field, found);
      else if (/^[a-z]{1,2}$/i.test(column)) take(field, [columnIndex(column)]);
      else faults.push({ ...tableReasons.UNKNOWN_HEADER({ column }), row: row?.number });
    }
  }
  for (const [field, index] of Object.entries(inferred)) {
    if (index !== null) indexOf.set(field as Field, index);
  }

  // Each field's likeliest name comes before any field's less likely one.
  const candidates = fields
    .filter((field) => !Object.hasOwn(mapping, field) && !Object.hasOwn(inferred, field))
    .flatMap((field) => specs[field].names.map((name, rank) => ({ field, name, rank })))
    .sort((one, other) => one.rank - other.rank);
  for (const { field, name } of candidates) {
    const taken = [...indexOf.values()];
    const free = headed(name).filter((index) => !taken.includes(index));
    if (free.length > 0 && !indexOf.has(field)) take(field, free);
  }
  return { row, indexOf, faults };
}
