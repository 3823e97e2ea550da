import { promisify } from 'node:util';
import express, { type Request, type Response } from 'express';
import { LimitError } from '../../graphql/cost/limit-error.js';
import type { Limits } from '../../limits.js';
import { Semaphore } from '../../semaphore.js';
import { closingOf, untilClosed } from '../http/closing.js';

const [QUOTE, BACKSLASH, OPEN_LIST, OPEN_OBJECT] = Buffer.from('"\\[{');

/** Sets `request.body`. It throws a `LimitError`, or Express's own error for what is not JSON. */
export type ReadBody = (request: Request, response: Response) => Promise<void>;

export function bodyReader(limits: Limits, limit: 'bodyBytes' | 'anonymousBodyBytes'): ReadBody {
  const takeSlot = slotsFor(limits.largeBodiesAtOnce);
  const parse = promisify(
    express.json({
      limit: limits[limit],
      verify(_request, _response, bytes) {
        if (hasMoreObjects(bytes, limits.bodyObjects)) throw new Error('Too many objects');
      },
    }),
  );

  /** A body that turns out large waits for a slot, unread, so that many cannot fill the memory. */
  function holdIfLarge(request: Request, response: Response): void {
    let received = 0;
    request.on('data', function count({ length }: Buffer) {
      received += length;
      if (received <= limits.largeBodyBytes) return;
      request.off('data', count).pause();
      void takeSlot(response).then(() => request.resume());
    });
  }

  return async (request, response) => {
    // Express would first read it all.
    const length = Number(request.headers['content-length']);
    if (length > limits[limit]) throw new LimitError(limit, limits);

    const mayBeLarge = limits[limit] > limits.largeBodyBytes;
    const isCompressed = (request.headers['content-encoding'] ?? 'identity') !== 'identity';
    if (mayBeLarge && isCompressed) await takeSlot(response);
    else if (mayBeLarge && !(length <= limits.largeBodyBytes)) holdIfLarge(request, response);

    const parsed = parse(request, response);
    await (isCompressed ? Promise.race([parsed, failOnClose(response)]) : parsed).catch(
      (error: { type?: string }) => {
        if (error.type === 'entity.too.large') throw new LimitError(limit, limits);
        if (error.type === 'entity.verify.failed') throw new LimitError('bodyObjects', limits);
        throw error as Error;
      },
    );
    if (Array.isArray(request.body)) throw new LimitError('operationsPerRequest', limits);
    // Express leaves a body that is not JSON undefined, which Apollo takes for our mistake.
    request.body ??= {};
  };
}

/** A stream that unpacks a body is not told that the sender has gone, and would never end. */
async function failOnClose(response: Response): Promise<never> {
  await untilClosed(response);
  throw Object.assign(new Error('The request was given up.'), { status: 400 });
}

/** A slot is held until its request is answered or given up. */
function slotsFor(atOnce: number): (response: Response) => Promise<void> {
  const slots = new Semaphore(atOnce);
  return (response) =>
    new Promise((start) => {
      const hold = (): Promise<void> => {
        start();
        return untilClosed(response);
      };
      void slots.run(closingOf(response.req.socket), hold).then(start);
    });
}

/** Brackets inside text, such as a file's, do not count. */
function hasMoreObjects(json: Buffer, most: number): boolean {
  let objects = 0;
  let isInText = false;
  for (let at = 0; at < json.length && objects <= most; at++) {
    const byte = json[at];
    if (byte === QUOTE) isInText = !isInText;
    else if (byte === BACKSLASH) at++;
    else if (!isInText && (byte === OPEN_LIST || byte === OPEN_OBJECT)) objects++;
  }
  return objects > most;
}
