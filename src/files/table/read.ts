import { readCsv } from './csv.js';
import { decodeText } from './encoding.js';
import { FileError, tooLarge } from './fault.js';
import { MAX_FILE_BYTES, type Sheet, type Upload } from './sheet.js';

const SAVE_AS = 'Open it in a spreadsheet program and save it as .xlsx or CSV.';
const GIVE_A_TABLE = 'Give the table itself, as .xlsx or CSV.';

/** By how their bytes begin, since a name's ending is often wrong. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, `an old .xls workbook, or one with a password. ${SAVE_AS}`],
  [/^%PDF-/, `a PDF. ${GIVE_A_TABLE}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, `a picture. ${GIVE_A_TABLE}`],
  [/^(.\x8b|7z\xbc\xaf|Rar!)/, 'a compressed archive. Unpack it first.'],
  [/^\{\\rtf/, `a text document. ${GIVE_A_TABLE}`],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, `a web page or XML. ${SAVE_AS}`],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[[{])/, `JSON. ${GIVE_A_TABLE}`],
];

/** Reads CSV or xlsx, however it was saved. Gives at least one sheet that has a row. */
export async function readSheets(upload: Upload): Promise<Sheet[]> {
  checkFileSize(upload.bytes.length);
  const { buffer, byteOffset, length } = upload.bytes;
  const bytes = Buffer.from(buffer, byteOffset, length);
  const start = bytes.toString('latin1', 0, 200);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw new FileError([{ message: `The file is ${other[1]}` }]);

  const sheets = isZip(bytes)
    ? await (await import('./xlsx.js')).readXlsx(bytes)
    : [readCsv(decodeText(bytes))];
  if (sheets.some(({ rows }) => rows.length > 0)) return sheets;
  throw new FileError([{ message: 'The file is empty.' }]);
}

export const isZip = ([first, second, third]: Uint8Array): boolean =>
  first === 0x50 && second === 0x4b && third < 8;

function checkFileSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const megabytes = Math.ceil(byteCount / 1e6);
  throw tooLarge(`The file is ${megabytes} MB, and the limit is ${MAX_FILE_BYTES / 1e6} MB.`);
}
