// An extract is a row of blocks, each with a length, a header and a body: wiki.openstreetmap.org/wiki/PBF_Format.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { inflateSync } from 'node:zlib';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';

export type Bounds = Record<'south' | 'north' | 'west' | 'east', number>;

export interface MapExtract {
  path: string;
  /** SHA-256 of the file. */
  digest: string;
  /** Absent if the file does not state them. */
  bounds?: Bounds;
}

/** Gives a block's contents, unpacked. */
export type Block = () => Promise<Buffer>;

export const MAP_CREDIT = 'Map data © OpenStreetMap contributors, ODbL.';

/** The format's own limits. */
const [MOST_HEADER_BYTES, MOST_BODY_BYTES] = [64 * 1024, 32 * 1024 * 1024];

/** @throws RoutingError if the file is no extract, or is cut short. */
export async function readExtract(path: string): Promise<MapExtract> {
  const file = await open(path);
  try {
    const [header] = await blocksOf(file);
    const bounds = await header()
      .then(boundsIn)
      .catch(() => Promise.reject(new RoutingError(travelReasons.EXTRACT_CUT_SHORT())));
    const hash = createHash('sha256');
    await pipeline(createReadStream(path), hash);
    return { path, digest: hash.digest('hex'), bounds };
  } finally {
    await file.close();
  }
}

/**
 * The first is the extract's header.
 * @throws RoutingError if the file is no extract, or is cut short.
 */
export async function blocksOf(file: FileHandle): Promise<Block[]> {
  const { size } = await file.stat();
  const bytesAt = async (position: number, length: number, most: number): Promise<Buffer> => {
    if (length > most || position + length > size) throw new RangeError('Past the end.');
    return (await file.read(Buffer.alloc(length), 0, length, position)).buffer;
  };

  const blocks: Block[] = [];
  try {
    for (let at = 0; at < size || blocks.length === 0;) {
      const headerLength = (await bytesAt(at, 4, 4)).readUInt32BE();
      const header = fieldsOf(await bytesAt(at + 4, headerLength, MOST_HEADER_BYTES));
      const [body, bodyLength] = [at + 4 + headerLength, Number(header.get(3))];
      if (at === 0 && header.get(1)?.toString() !== 'OSMHeader') throw new Error('No header.');
      blocks.push(() => bytesAt(body, bodyLength, MOST_BODY_BYTES).then(unpacked));
      at = body + bodyLength;
      if (!(at <= size)) throw new RangeError('Past the end.');
    }
  } catch {
    const { EXTRACT_CUT_SHORT, NOT_AN_EXTRACT } = travelReasons;
    throw new RoutingError(blocks.length > 0 ? EXTRACT_CUT_SHORT() : NOT_AN_EXTRACT());
  }
  return blocks;
}

function unpacked(body: Buffer): Buffer {
  const blob = fieldsOf(body);
  const [raw, zipped] = [blob.get(1), blob.get(3)] as (Buffer | undefined)[];
  if (zipped) return inflateSync(zipped, { maxOutputLength: MOST_BODY_BYTES });
  if (!raw) throw new Error('A block is packed in another way than with zlib');
  return raw;
}

function boundsIn(header: Buffer): Bounds | undefined {
  const box = fieldsOf(header).get(1);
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
