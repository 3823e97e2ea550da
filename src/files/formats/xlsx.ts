import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { FileError, fileError, tooLarge } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import {
  columnIndex,
  columnLetter,
  MAX_CELLS,
  MAX_ROWS,
  rowsOf,
  type Sheet,
} from '../table/sheet.js';
import { damaged } from './unzip.js';
import { fillMerged, mend, mergesBySheet, textOfTime } from './xlsx-mending.js';

const SECONDS_A_DAY = 86_400;
/** Where Excel's two calendars begin. A time of day alone is a moment on that first day. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)].map((ms) => ms / 1000);

/** @param files Those of its zip archive. */
export async function readXlsx(files: Map<string, Buffer>): Promise<Sheet[]> {
  if (!files.has('xl/workbook.xml')) throw notAWorkbook(files);
  const parts = [...files].map(([name, xml]) => [name, mend(xml.toString('latin1'))] as const);
  checkExtent(parts.map(([, xml]) => xml));

  // Packed again, so that the library reads only what has been measured.
  const mended = parts.map(([name, xml]) => [name, Buffer.from(xml, 'latin1')] as const);
  const measured = Buffer.from(zipSync(Object.fromEntries(mended), { level: 0 }).buffer);
  const sheets = await readXlsxFile(measured, { trim: false }).catch(() => {
    throw damaged();
  });
  const merges = mergesBySheet(new Map(parts));
  return sheets.map(({ sheet, data }, index) => {
    const grid = data.map((cells) => cells.map(textOf));
    fillMerged(grid, merges[index] ?? []);
    return { name: sheet, rows: rowsOf(grid) };
  });
}

function notAWorkbook(files: Map<string, Buffer>): FileError {
  return fileError(
    files.has('mimetype') ? tableReasons.FILE_IS_OPEN_DOCUMENT() : tableReasons.FILE_IS_OTHER_ZIP(),
  );
}

/** The library fills in every cell up to the last, so one stray value far out would fill memory. */
function checkExtent(parts: string[]): void {
  let cells = 0;
  for (const xml of parts) {
    let [rows, columns, lastRow] = [0, 0, 0];
    for (const [tag, name] of xml.matchAll(/<(?:[^\s<>:]+:)?(c|row)\s[^<]*/g)) {
      const address = /\sr\s*=\s*["']([^"']*)/.exec(tag)?.[1] ?? '';
      const [, letters, digits] = /^([A-Z]{0,3})(\d*)$/.exec(address) ?? [];
      if (digits === undefined || Number(digits) > MAX_ROWS) throw damaged();
      lastRow = Math.max(lastRow, Number(digits));
      // A cell with only a format is not filled in.
      if (name === 'row' || tag.trimEnd().endsWith('/>')) continue;
      rows = Math.max(rows, Number(digits));
      columns = Math.max(columns, columnIndex(letters) + 1);
    }
    cells += rows * columns + (lastRow - rows);
    if (cells > MAX_CELLS) {
      const cell = `${columnLetter(Math.max(0, columns - 1))}${rows || lastRow}`;
      throw tooLarge(tableReasons.SHEET_TOO_LARGE({ cell, most: MAX_CELLS }));
    }
  }
}

function textOf(cell: unknown): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return String(cell);
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  return cell ? textOfMoment(Math.round((cell as Date).getTime() / 1000)) : '';
}

function textOfMoment(second: number): string {
  const epoch = EPOCHS.find((start) => start <= second && second < start + 7 * SECONDS_A_DAY);
  if (epoch !== undefined) return textOfTime(second - epoch);
  if (Number.isNaN(second)) return '#NUM!';
  const [date] = new Date(second * 1000).toISOString().split('T');
  const time = ((second % SECONDS_A_DAY) + SECONDS_A_DAY) % SECONDS_A_DAY;
  return time === 0 ? date : `${date} ${textOfTime(time)}`;
}
