import { setTimeout as sleep } from 'node:timers/promises';
import type { Disposable } from 'graphql-ws';
import type { WebSocket, WebSocketServer } from 'ws';
import { DRAIN_MS, SWEEP_EVERY_MS } from '../http/listen.js';

/** A client connects again after this close code. */
const GOING_AWAY = 1001;
/** ws would wait 30 s for a client that is asleep, which is longer than a server has to stop. */
const CLOSE_WITHIN_MS = 2000;

/** Closes each socket as soon as it is owed no answer, and in the end all of them. */
export async function drainSockets(
  { clients }: WebSocketServer,
  served: Disposable,
  isOwedAnswer: (socket: WebSocket) => boolean,
): Promise<void> {
  const deadline = performance.now() + DRAIN_MS;
  while ([...clients].some(isOwedAnswer) && performance.now() < deadline) {
    for (const socket of clients) if (!isOwedAnswer(socket)) socket.close(GOING_AWAY, 'Going away');
    await sleep(SWEEP_EVERY_MS);
  }
  const hurry = setTimeout(() => clients.forEach((socket) => socket.terminate()), CLOSE_WITHIN_MS);
  await served.dispose();
  clearTimeout(hurry);
}
