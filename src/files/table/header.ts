import { fold } from './cells.js';
import { quote, type FileFault } from './fault.js';
import { columnIndex, columnLetter, type Sheet, type SheetRow } from './sheet.js';

export interface ColumnSpec {
  /** Its headers in any language, the likeliest first. Case, spacing and accents do not count. */
  names: readonly string[];
  required?: boolean;
}

export type ColumnSpecs<Field extends string> = Record<Field, ColumnSpec>;

export interface HeaderOptions {
  /** For a field, its column's header or letter; null to leave it unread. */
  mapping?: Record<string, string | null>;
  /** 0 if the file has no header. Absent: it is looked for. */
  headerRow?: number;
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
  { mapping = {}, headerRow }: HeaderOptions,
): Header<Field> {
  const row =
    headerRow === undefined
      ? likeliestHeader(sheet.rows.slice(0, ROWS_SEARCHED), specs, mapping)
      : sheet.rows.find(({ number }) => number === headerRow);
  const header = matchColumns(row, specs, mapping);
  if (headerRow && !row) header.faults.push({ row: headerRow, message: 'The header is empty.' });
  const isGuess =
    headerRow === undefined &&
    header.indexOf.size > 0 &&
    matchColumns(undefined, specs, mapping).indexOf.size === header.indexOf.size &&
    matchColumns(row, specs, {}).indexOf.size === 0 &&
    !sheet.rows.slice(0, ROWS_SEARCHED).some(({ cells }) => cells.some(looksLikeData));
  if (row && isGuess) {
    const message = `This row may be a header or data. Set the header row to ${row.number}, or to 0 for none.`;
    header.faults.push({ row: row.number, message });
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
    const message =
      `Column ${columnLetter(index)} has this header too. ` +
      `Rename one, or map ${field} to the letter of the right one.`;
    faults.push({ message, row: row?.number, column: columnLetter(rival) });
  };

  const fields = Object.keys(specs) as Field[];
  for (const [field, column] of Object.entries(mapping) as [Field, string | null][]) {
    if (!fields.includes(field)) {
      faults.push({ message: `${quote(field)} is no field. Map any of: ${fields.join(', ')}.` });
    } else if (column !== null) {
      const found = headed(column);
      if (found.length > 0) take(field, found);
      else if (/^[a-z]{1,2}$/i.test(column)) take(field, [columnIndex(column)]);
      else faults.push({ message: `No column has the header ${quote(column)}.`, row: row?.number });
    }
  }
  // Each field's likeliest name comes before any field's less likely one.
  const candidates = fields
    .filter((field) => !Object.hasOwn(mapping, field))
    .flatMap((field) => specs[field].names.map((name, rank) => ({ field, name, rank })))
    .sort((one, other) => one.rank - other.rank);
  for (const { field, name } of candidates) {
    const taken = [...indexOf.values()];
    const free = headed(name).filter((index) => !taken.includes(index));
    if (free.length > 0 && !indexOf.has(field)) take(field, free);
  }
  return { row, indexOf, faults };
}
