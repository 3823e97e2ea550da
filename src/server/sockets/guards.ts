// What keeps one socket from filling the memory, below the level of GraphQL.
import type { Socket } from 'node:net';
import type { ServerOptions, WebSocket } from 'ws';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { log } from '../../log.js';
import { sessionCookie } from '../access/credentials.js';
import type { Gate } from '../access/gate.js';
import { FOREIGN_MESSAGE } from '../http/errors.js';

const MINUTE_MS = 60_000;
/** The header of a short frame from a client. */
const FRAME_BYTES = 6;

/** Until a socket has said who it is, it counts among its address's. Calling this ends that. */
const newSockets = new WeakMap<Socket, () => void>();
const signedInSockets = new WeakSet<Socket>();

export function admitSockets({ callerOf, clients }: Gate): ServerOptions['verifyClient'] {
  return ({ req: request }, admit) => {
    const caller = callerOf(request);
    // CORS does not cover sockets. Anyone's page may open one for what is public, but not as a user.
    if (caller.isForeign && sessionCookie(request, caller))
      return admit(false, 403, FOREIGN_MESSAGE);
    try {
      const client = clients.of(caller);
      client.countRequest();
      const release = client.open('socketsPerClient');
      newSockets.set(request.socket.once('close', release), release);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return admit(false, error.status, JSON.stringify({ errors: [error] }), {
        'Content-Type': 'application/json',
        'Retry-After': error.retryAfterSeconds ?? 1,
      });
    }
    admit(true);
  };
}

export function markConnected(tcp: Socket, { isSignedIn }: { isSignedIn: boolean }): void {
  newSockets.get(tcp)?.();
  newSockets.delete(tcp);
  if (isSignedIn) signedInSockets.add(tcp);
}

export function guardSocket(socket: WebSocket, tcp: Socket, { limits }: Gate): void {
  // Such as a message past the limit, for which ws closes it. graphql-ws would print a stack trace.
  socket.removeAllListeners('error').on('error', (error) => log.debug(error, 'A socket failed'));

  let [anonymousBytes, countedFrom] = [0, performance.now()];
  // The count starts anew only between messages, so that none can grow past the limit.
  socket.on('message', () => {
    if (performance.now() - countedFrom > MINUTE_MS)
      [anonymousBytes, countedFrom] = [0, performance.now()];
  });
  // A page may stay open for weeks, and send nothing but answers to our pings.
  socket.on('pong', () => (anonymousBytes -= FRAME_BYTES));
  tcp.on('data', ({ length }: Buffer) => {
    if (!signedInSockets.has(tcp) && (anonymousBytes += length) > limits.anonymousBodyBytes) {
      socket.close(1009, new LimitError('anonymousBodyBytes', limits).message);
      tcp.destroySoon();
    } else if (tcp.writableNeedDrain && !socket.isPaused) {
      // Each message may get an answer, so a client that does not read is not listened to either.
      socket.pause();
      tcp.once('drain', () => socket.resume());
    }
  });
}
