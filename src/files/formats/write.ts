import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import { columnOf, showDay } from '../../dates.js';

/** Text is always text, whatever it starts with. `minute` is a time of day, `day` a `Day`. */
export type OutCell = string | number | null | undefined | { minute: number } | { day: number };

export interface OutSheet {
  name: string;
  /** The first is the header, which is bold and stays in view. */
  rows: OutCell[][];
  /** How many columns stay in view too. */
  frozenColumns?: number;
}

export function textOf(cell: OutCell): string {
  if (typeof cell !== 'object' || cell === null) return String(cell ?? '');
  if ('day' in cell) return showDay(cell.day);
  return showMinute(cell.minute);
}

/**
 * UTF-8 CSV, with the byte-order mark without which Excel misreads æ, ø and å. Text that a
 * spreadsheet would run as a formula gets an apostrophe before it, which `readSheets` takes off.
 */
export function writeCsv(rows: OutCell[][], { bom = true } = {}): Buffer {
  const write = (cell: OutCell): string => {
    const isFormula = typeof cell === 'string' && /^'*[=+\-@\t\r]/.test(cell);
    const text = (isFormula ? "'" : '') + textOf(cell);
    return /[",;\t\r\n]|^\s/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = rows.map((cells) => `${cells.map(write).join(',')}\r\n`);
  return Buffer.from((bom ? '\ufeff' : '') + lines.join(''));
}

export async function writeWorkbook(sheets: OutSheet[]): Promise<Buffer> {
  const names = sheetNames(sheets.map(({ name }) => name));
  const contents = sheets.map(({ rows, frozenColumns }, index) => ({
    sheet: names[index],
    data: rows.map((cells, line) => cells.map((cell) => xlsxCell(cell, line === 0))),
    columns: widthsOf(rows).map((width) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: frozenColumns,
  }));
  return writeXlsxFile(contents).toBuffer();
}

function xlsxCell(cell: OutCell, isHeader: boolean): Cell {
  if (cell === null || cell === undefined || cell === '') return null;
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'string') {
    // The text format keeps a formula's text from running when someone edits the cell.
    const format = /^[=+\-@\d]/.test(cell) && cell.length < 256 ? '@' : undefined;
    return { type: String, value: escaped(cell), format, ...(isHeader && { fontWeight: 'bold' }) };
  }
  return 'day' in cell
    ? { type: Date, value: columnOf(cell.day), format: 'yyyy-mm-dd' }
    : { type: Number, value: cell.minute / MINUTES_A_DAY, format: '[hh]:mm' };
}

/** XML cannot hold control characters, so xlsx spells them `_x000D_`, and escapes that spelling. */
const escaped = (text: string): string =>
  text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Noncharacter_Code_Point}]/giu, (found) =>
    found.split('').map(spelt).join(''),
  );

const spelt = (unit: string): string =>
  `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

function widthsOf(rows: OutCell[][]): number[] {
  const widths: number[] = [];
  for (const cells of rows.slice(0, 200)) {
    cells.forEach((cell, index) => {
      widths[index] = Math.min(50, Math.max(widths[index] ?? 8, textOf(cell).length + 2));
    });
  }
  return widths;
}

/** The names that sheets get: Excel allows 31 characters, not `[]:*?/\`, and no two alike. */
export function sheetNames(wanted: string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((name) => {
    const stem = name.replace(/[[\]:*?/\\'\p{Cc}]/gu, ' ').trim() || 'Sheet';
    for (let turn = 1; ; turn++) {
      const suffix = turn === 1 ? '' : ` ${turn}`;
      const cut = stem.slice(0, 31 - suffix.length).replace(/\p{Cs}$/u, '');
      const unique = cut.trimEnd() + suffix;
      if (taken.has(unique.toLowerCase())) continue;
      taken.add(unique.toLowerCase());
      return unique;
    }
  });
}
