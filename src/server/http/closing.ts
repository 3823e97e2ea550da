import { setMaxListeners } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const closings = new WeakMap<Socket, AbortSignal>();

/** Aborted when the connection closes. Its requests share the signal, which is slow to make. */
export function closingOf(socket: Socket): AbortSignal {
  const known = closings.get(socket);
  if (known) return known;
  if (socket.destroyed) return AbortSignal.abort();
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  socket.once('close', () => closing.abort(null));
  closings.set(socket, closing.signal);
  return closing.signal;
}

/** Until an answer has been sent or given up. */
export const untilClosed = (response: ServerResponse): Promise<void> =>
  new Promise((resolve) => (response.destroyed ? resolve() : response.once('close', resolve)));
