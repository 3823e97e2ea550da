// An extract is a row of blocks, each with a length, a header and a body: wiki.openstreetmap.org/wiki/PBF_Format.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { inflateSync } from 'node:zlib';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';

export interface MapExtract {
  path: string;
  /** SHA-256 of the file. */
  digest: string;
  /** Absent if the file does not state them. */
  bounds?: Record<'south' | 'north' | 'west' | 'east', number>;
}

/** The format's own limits. */
const [MOST_HEADER_BYTES, MOST_BODY_BYTES] = [64 * 1024, 32 * 1024 * 1024];

/** @throws RoutingError if the file is no extract, or is cut short. */
export async function readExtract(path: string): Promise<MapExtract> {
  const file = await open(path);
  try {
    const bounds = await checkBlocks(file);
    const hash = createHash('sha256');
    await pipeline(createReadStream(path), hash);
    return { path, digest: hash.digest('hex'), bounds };
  } finally {
    await file.close();
  }
}

async function checkBlocks(file: FileHandle): Promise<MapExtract['bounds']> {
  const { size } = await file.stat();
  const notAnExtract = new RoutingError(travelReasons.NOT_AN_EXTRACT());
  const cutShort = new RoutingError(travelReasons.EXTRACT_CUT_SHORT());
  const bytesAt = async (position: number, length: number, most: number): Promise<Buffer> => {
    if (length > most || position + length > size) throw new RangeError('Past the end.');
    return (await file.read(Buffer.alloc(length), 0, length, position)).buffer;
  };

  let bounds: MapExtract['bounds'];
  let isExtract = false;
  try {
    for (let at = 0; at < size || !isExtract;) {
      const headerLength = (await bytesAt(at, 4, 4)).readUInt32BE();
      const header = fieldsOf(await bytesAt(at + 4, headerLength, MOST_HEADER_BYTES));
      const [body, bodyLength] = [at + 4 + headerLength, Number(header.get(3))];
      if (!isExtract && header.get(1)?.toString() !== 'OSMHeader') throw notAnExtract;
      const isFirst: boolean = !isExtract;
      isExtract = true;
      if (isFirst) bounds = boundsIn(await bytesAt(body, bodyLength, MOST_BODY_BYTES));
      at = body + bodyLength;
      if (!(at <= size)) throw cutShort;
    }
  } catch {
    throw isExtract ? cutShort : notAnExtract;
  }
  return bounds;
}

function boundsIn(body: Buffer): MapExtract['bounds'] {
  const blob = fieldsOf(body);
  const zipped = blob.get(3) as Buffer | undefined;
  const block = zipped ? inflateSync(zipped, { maxOutputLength: MOST_BODY_BYTES }) : blob.get(1);
  const box = block && fieldsOf(block as Buffer).get(1);
  if (!box) return undefined;
  const sides = fieldsOf(box as Buffer);
  // Nanodegrees, with the sign in the lowest bit.
  const [west, east, north, south] = [1, 2, 3, 4].map((side) => {
    const coded = Number(sides.get(side));
    return (coded % 2 === 0 ? coded / 2 : -(coded + 1) / 2) / 1e9;
  });
  return { south, north, west, east };
}

/** The numbers and the strings of bytes in a protocol buffer, by their fields. */
function fieldsOf(bytes: Buffer): Map<number, number | Buffer> {
  let at = 0;
  const readNumber = (): number => {
    for (let value = 0, weight = 1; ; weight *= 128) {
      const byte = bytes.readUInt8(at++);
      value += (byte % 128) * weight;
      if (byte < 128) return value;
    }
  };
  const fields = new Map<number, number | Buffer>();
  while (at < bytes.length) {
    const [tag, value] = [readNumber(), readNumber()];
    fields.set(tag >> 3, tag % 8 === 2 ? bytes.subarray(at, (at += value)) : value);
  }
  return fields;
}
