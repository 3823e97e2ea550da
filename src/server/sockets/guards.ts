// What keeps one socket from filling the memory, below the level of GraphQL.
import type { Socket } from 'node:net';
import type { ServerOptions, WebSocket } from 'ws';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { log } from '../../log.js';
import type { Gate } from '../access/gate.js';
import { FOREIGN_MESSAGE } from '../http/errors.js';

/** Until a socket has signed in, it counts among its address's. Calling this ends that. */
const anonymousSockets = new WeakMap<Socket, () => void>();

export function admitSockets({ callerOf, clients }: Gate): ServerOptions['verifyClient'] {
  return ({ req: request }, admit) => {
    const caller = callerOf(request);
    // CORS does not cover sockets.
    if (caller.isForeign) return admit(false, 403, FOREIGN_MESSAGE);
    try {
      const client = clients.of(caller);
      client.countRequest();
      const release = client.open('socketsPerClient');
      anonymousSockets.set(request.socket.once('close', release), release);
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

export function markSignedIn(tcp: Socket): void {
  anonymousSockets.get(tcp)?.();
  anonymousSockets.delete(tcp);
}

export function guardSocket(socket: WebSocket, tcp: Socket, { limits }: Gate): void {
  // Such as a message past the limit, for which ws closes it. graphql-ws would print a stack trace.
  socket.removeAllListeners('error').on('error', (error) => log.debug(error, 'A socket failed'));

  let anonymousBytes = 0;
  tcp.on('data', ({ length }: Buffer) => {
    if (anonymousSockets.has(tcp) && (anonymousBytes += length) > limits.anonymousBodyBytes) {
      socket.close(1009, new LimitError('anonymousBodyBytes', limits).message);
      tcp.destroySoon();
    } else if (tcp.writableNeedDrain && !socket.isPaused) {
      // Each message may get an answer, so a client that does not read is not listened to either.
      socket.pause();
      tcp.once('drain', () => socket.resume());
    }
  });
}
