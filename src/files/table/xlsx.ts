import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { FileError, tooLarge } from './fault.js';
import { columnIndex, columnLetter, MAX_CELLS, MAX_ROWS, rowsOf, type Sheet } from './sheet.js';
import { damaged, unzip } from './unzip.js';

const SECONDS_A_DAY = 86_400;
/** Where Excel's two calendars begin. A time of day alone is a moment on that first day. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)].map((ms) => ms / 1000);

/** As a program that does no sums saves it. Excel saves an empty result as text. */
const UNWORKED_FORMULA =
  /<c (r="\w+")(?: s="\d+")?(?: t="n")?><f[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

export async function readXlsx(bytes: Buffer): Promise<Sheet[]> {
  const files = unzip(bytes, (name) => /^mimetype$|\.(xml|rels)$/.test(name));
  if (!files.has('xl/workbook.xml')) throw notAWorkbook(files);
  const parts = [...files].map(([name, xml]) => [name, xml.toString('latin1')] as const);
  checkExtent(parts.map(([, xml]) => xml));
  // Packed again, so that the library reads only what has been measured.
  const mended = parts.map(([name, xml]) => [name, Buffer.from(mend(xml), 'latin1')] as const);
  const measured = Buffer.from(zipSync(Object.fromEntries(mended), { level: 0 }).buffer);
  const sheets = await readXlsxFile(measured, { trim: false }).catch(() => {
    throw damaged();
  });
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: rowsOf(data.map((cells) => cells.map(textOf))),
  }));
}

function notAWorkbook(files: Map<string, Buffer>): FileError {
  const message = files.has('mimetype')
    ? 'The file is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.'
    : 'The file is a zip archive or a document, but no .xlsx workbook. Save the table as .xlsx or CSV.';
  return new FileError([{ message }]);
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
      throw tooLarge(
        `A sheet reaches to cell ${columnLetter(Math.max(0, columns - 1))}${rows || lastRow}, and a workbook may span ` +
          `${MAX_CELLS.toLocaleString('en-GB')} cells. Delete the rows and columns beyond the table.`,
      );
    }
  }
}

/** The library takes a formula that failed, or has no value, for an empty cell, and misses one spelling of 1904. */
const mend = (xml: string): string =>
  xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(UNWORKED_FORMULA, '<c $1 t="str"><v>#N/A</v></c>')
    .replace('date1904="true"', 'date1904="1"');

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

function textOfTime(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (seconds % 60 > 0) parts.push(seconds % 60);
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
