import { crc32, inflateRawSync } from 'node:zlib';
import { FileError, tooLarge } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import { MAX_UNPACKED_BYTES } from '../table/sheet.js';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const IS_IN_ZIP64_FIELD = 0xffffffff;
/** A real workbook unpacks to 5 to 30 times its size. */
const MOST_GROWTH = 100;
const ALWAYS_ALLOWED_BYTES = 20_000_000;

interface Entry {
  name: string;
  isDeflated: boolean;
  checksum: number;
  packed: Buffer;
}

export const damaged = (): FileError => new FileError([{ ...tableReasons.WORKBOOK_DAMAGED() }]);

/**
 * The wanted files of a zip archive. Unzipping libraries trust the sizes that an archive claims;
 * this counts the bytes as they come, and stops at the limit.
 */
export function unzip(archive: Buffer, isWanted: (name: string) => boolean): Map<string, Buffer> {
  const allowed = Math.max(ALWAYS_ALLOWED_BYTES, MOST_GROWTH * archive.length);
  const limit = Math.min(MAX_UNPACKED_BYTES, allowed);
  const overflow = tooLarge(tableReasons.WORKBOOK_TOO_LARGE({ most: Math.floor(limit / 1e6) }));
  const files = new Map<string, Buffer>();
  let left = limit;
  try {
    for (const { name, isDeflated, checksum, packed } of entriesOf(archive)) {
      if (!isWanted(name)) continue;
      const content = isDeflated ? inflateRawSync(packed, { maxOutputLength: left + 1 }) : packed;
      // Entries may overlap, so the work of reading one counts even if it gives nothing.
      left -= Math.max(content.length, packed.length);
      if (left < 0) throw overflow;
      if (crc32(content) !== checksum) throw damaged();
      files.set(name, content);
    }
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? overflow : damaged();
  }
  return files;
}

/** The offsets are those of the central directory in PKWARE's APPNOTE, section 4.3.12. */
function* entriesOf(archive: Buffer): Generator<Entry> {
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  let at = archive.readUInt32LE(end + 16);
  if (at === IS_IN_ZIP64_FIELD) {
    at = archive.readUInt32LE(archive.readUInt32LE(end - 12) + 48);
  }
  while (archive.toString('latin1', at, at + 4) === 'PK\x01\x02') {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) =>
      archive.readUInt16LE(at + offset),
    );
    const extraStart = at + 46 + nameLength;
    let wide = extraStart + 4;
    const [, packedSize, header] = [24, 20, 42].map((offset) => {
      const value = archive.readUInt32LE(at + offset);
      return value === IS_IN_ZIP64_FIELD ? archive.readUInt32LE((wide += 8) - 8) : value;
    });
    const skipped = 30 + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
    yield {
      name: archive.toString('utf8', at + 46, extraStart),
      isDeflated: archive.readUInt16LE(at + 10) !== 0,
      checksum: archive.readUInt32LE(at + 16),
      packed: archive.subarray(header + skipped, header + skipped + packedSize),
    };
    at = extraStart + extraLength + commentLength;
  }
}
