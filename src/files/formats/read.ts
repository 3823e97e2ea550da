import type { Reason } from '../../reasons.js';
import { readCsv } from './csv.js';
import { decodeText } from './encoding.js';
import { FileError, fileError, tooLarge } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import { MAX_FILE_BYTES, type Sheet, type Upload } from '../table/sheet.js';
import { unzip } from './unzip.js';

/** By how their bytes begin, since a name's ending is often wrong. */
const OTHER_FORMATS: [RegExp, () => Reason][] = [
  [/^\xd0\xcf.\xe0/, tableReasons.FILE_IS_XLS],
  [/^%PDF-/, tableReasons.FILE_IS_PDF],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, tableReasons.FILE_IS_PICTURE],
  [/^([^ -\xff]\x8b|7z\xbc\xaf|Rar!)/, tableReasons.FILE_IS_ARCHIVE],
  [/^\{\\rtf/, tableReasons.FILE_IS_DOCUMENT],
];

/** Reads CSV, xlsx or a map file, however it was saved. Gives at least one sheet that has a row. */
export async function readSheets(upload: Upload): Promise<Sheet[]> {
  checkFileSize(upload.bytes.length);
  const { buffer, byteOffset, length } = upload.bytes;
  const bytes = Buffer.from(buffer, byteOffset, length);
  const start = bytes.toString('latin1', 0, 200);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw fileError(other[1]());

  const sheets = isZip(bytes) ? await readZip(bytes) : [await readPlain(decodeText(bytes))];
  if (sheets.some(({ rows }) => rows.length > 0)) return sheets;
  throw new FileError([{ ...tableReasons.EMPTY_FILE() }]);
}

async function readZip(bytes: Buffer): Promise<Sheet[]> {
  const files = unzip(bytes, (name) => /^mimetype$|\.(xml|rels|kml)$/i.test(name));
  const [, kml] = [...files].find(([name]) => /\.kml$/i.test(name)) ?? [];
  return kml ? [await readPlain(decodeText(kml))] : (await import('./xlsx.js')).readXlsx(files);
}

async function readPlain(text: string): Promise<Sheet> {
  const start = text.slice(0, 2000).trimStart();
  if (/^BEGIN:VCALENDAR/i.test(start)) throw fileError(tableReasons.FILE_IS_CALENDAR());
  if (/^(\{\s*"|\[\s*[[{])/.test(start)) return (await import('./geojson.js')).readMapJson(text);
  if (start.startsWith('<') && /<(\w+:)?kml\b/.test(start)) {
    return (await import('./kml.js')).readKml(text);
  }
  if (/^<(\?xml|!doctype|html|table)/i.test(start)) throw fileError(tableReasons.FILE_IS_MARKUP());
  return readCsv(text);
}

export const isZip = ([first, second, third]: Uint8Array): boolean =>
  first === 0x50 && second === 0x4b && third < 8;

function checkFileSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const megabytes = Math.ceil(byteCount / 1e6);
  throw tooLarge(tableReasons.FILE_TOO_LARGE({ megabytes, most: MAX_FILE_BYTES / 1e6 }));
}
