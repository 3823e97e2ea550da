import { once, setMaxListeners } from 'node:events';
import type { Writable } from 'node:stream';

const closings = new WeakMap<Writable, AbortSignal>();

/** Aborted when a connection closes, or an answer has been sent or given up. */
export function closingOf(stream: Writable): AbortSignal {
  const known = closings.get(stream);
  if (known) return known;
  if (stream.destroyed) return AbortSignal.abort();
  const closing = new AbortController();
  // All the operations of a socket may wait on it.
  setMaxListeners(0, closing.signal);
  stream.once('close', () => closing.abort(null));
  closings.set(stream, closing.signal);
  return closing.signal;
}

export async function untilClosed(stream: Writable): Promise<void> {
  const closing = closingOf(stream);
  if (!closing.aborted) await once(closing, 'abort');
}
