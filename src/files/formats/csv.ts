import { CsvError, parse } from 'csv-parse/sync';
import { sumBy } from '../../lists.js';
import { FileError, tooLarge } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import {
  type Doubt,
  MAX_CELLS,
  MAX_ROWS,
  rowsOf,
  type Sheet,
  type SheetRow,
} from '../table/sheet.js';

/** The comma is last, and loses a tie, since decimal commas can be as regular as delimiters. */
const DELIMITERS = ['\t', ';', '|', ','];
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?[;,\t ]*(?:\r\n|\n|\r)/i;
const LINES_SAMPLED = 50;
/** The semicolons of a recurrence rule part no cells. */
const RULE_PARTS = /(?<==[\w,+-]{1,40});(?=[A-Z]{4,10}=)/g;
/** What a careful writer, ours too, puts before text that a spreadsheet would take as a formula. */
const FORMULA_GUARD = /^'(?='*[=+\-@\t\r])/;

export function readCsv(text: string): Sheet {
  // A spreadsheet hides this line, so rows are counted without it.
  const declared = SEPARATOR_LINE.exec(text);
  const body = text.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? likeliestDelimiter(body);
  checkExtent(body, delimiter);
  const grid = parseGrid(body, delimiter);
  const unguarded = body.includes("'")
    ? grid.map((cells) => cells.map((cell) => cell.replace(FORMULA_GUARD, '')))
    : grid;
  const rows = rowsOf(unguarded);
  return { delimiter, rows, doubts: body.includes('"') ? swallowedRows(rows, delimiter) : [] };
}

/** Two ditto marks make one quoted cell of all that lies between them. */
function swallowedRows(rows: SheetRow[], delimiter: string): Doubt[] {
  return rows.flatMap(({ number: row, cells }) => {
    const isRow = (line: string): boolean =>
      occurrences(line, delimiter) >= Math.max(2, cells.length - 2);
    const count = sumBy(
      cells,
      (cell) =>
        cell
          .split(/[\r\n]+/)
          .slice(1)
          .filter(isRow).length,
    );
    return count > 0 ? { row, ...tableReasons.CELL_HOLDS_ROWS({ row, count }) } : [];
  });
}

/** The one that most lines hold equally often, outside quotes. */
function likeliestDelimiter(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/(?<=^|[\t;|,\r\n])"(?:[^"]|"")*"/g, 'quoted')
    .replace(RULE_PARTS, '')
    .split(/[\r\n]+/, LINES_SAMPLED);
  const scores = DELIMITERS.map((delimiter) => {
    const linesByCount = new Map<number, number>();
    for (const line of lines) {
      const count = occurrences(line, delimiter);
      if (count > 0) linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
    }
    const holding = [...linesByCount.values()];
    return Math.max(0, ...holding) + holding.reduce((sum, count) => sum + count, 0);
  });
  const best = Math.max(...scores);
  return DELIMITERS[scores.indexOf(best)];
}

function checkExtent(text: string, delimiter: string): void {
  const rows = Math.max(occurrences(text, '\n'), occurrences(text, '\r'));
  if (rows > MAX_ROWS) throw tooLarge(tableReasons.TOO_MANY_ROWS({ most: MAX_ROWS }));
  if (rows + occurrences(text, delimiter) > MAX_CELLS) {
    throw tooLarge(tableReasons.TOO_MANY_CELLS({ most: MAX_CELLS }));
  }
}

function occurrences(text: string, sought: string): number {
  let count = 0;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) count++;
  return count;
}

function parseGrid(text: string, delimiter: string): string[][] {
  // The parser builds an error for each row of another length, which is slow, and most need none.
  if (!text.includes('"')) return text.split(/\r\n|\n|\r/).map((line) => line.split(delimiter));
  const parseWith = (isLenient: boolean): string[][] | CsvError => {
    try {
      return parse(text, {
        delimiter,
        record_delimiter: ['\r\n', '\n', '\r'],
        relax_column_count: true,
        relax_quotes: isLenient,
        ltrim: delimiter !== '\t',
      });
    } catch (error) {
      if (error instanceof CsvError) return error;
      throw error;
    }
  };
  const strict = parseWith(false);
  if (Array.isArray(strict)) return strict;
  // A typed `The "Fox" Inn` is harmless, but a mark that was never closed swallows the next rows.
  const lenient = parseWith(true);
  const botched = Array.isArray(lenient)
    ? lenient.findIndex((cells) => cells.some((cell) => /^"[^\r\n]*[\r\n]/.test(cell)))
    : Number(lenient.records);
  if (botched < 0) return lenient as string[][];
  const reason = tableReasons.QUOTE_NOT_CLOSED();
  throw new FileError([{ ...reason, row: botched + 1 }]);
}
