import { readSheets } from '../../src/files/formats/read.js';
import { writeWorkbook } from '../../src/files/formats/write.js';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { FileError } from '../../src/files/table/fault.js';

export const upload = (content, name = 'stops.csv') => ({ name, bytes: Buffer.from(content) });

/** The faults that a reader throws. */
export async function faultsOf(read) {
  try {
    await read();
  } catch (error) {
    if (error instanceof FileError) return error.faults;
    throw error;
  }
  throw new Error('The file was accepted.');
}

/** A workbook with the XML of one of its parts changed. */
export function withPart(workbook, part, change) {
  const parts = unzipSync(workbook);
  return Buffer.from(zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) }));
}

/** A workbook after someone has changed its cells, given by sheet. */
export async function edited(file, change) {
  const sheets = Object.fromEntries(
    (await readSheets(file)).map(({ name, rows }) => [name, rows.map(({ cells }) => cells)]),
  );
  change(sheets);
  return upload(
    await writeWorkbook(Object.entries(sheets).map(([name, rows]) => ({ name, rows }))),
    'a.xlsx',
  );
}
