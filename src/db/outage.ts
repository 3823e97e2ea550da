import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../log.js';
import type { Transaction } from './client.js';

const ANSWER_WITHIN_MS = 3000;
const ASK_EVERY_MS = 250;
/** Work that fails this often, with the database answering in between, has a fault of its own. */
const MAX_TRIES = 4;

export function answersInTime(statement: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const giveUp = setTimeout(resolve, ANSWER_WITHIN_MS, false);
    void statement
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(giveUp));
  });
}

const probes = new WeakMap<Transaction, Promise<boolean>>();

/** Those who ask at the same time share one statement, since thousands of subscribers may wait. */
export function isReachable(db: Transaction): Promise<boolean> {
  const probe =
    probes.get(db) ?? answersInTime(db.$queryRaw`select 1`).finally(() => probes.delete(db));
  probes.set(db, probe);
  return probe;
}

/** Waits a moment, and then until the database answers or the signal is aborted. */
export async function untilReachable(db: Transaction, signal: AbortSignal): Promise<void> {
  do await pause(ASK_EVERY_MS, signal);
  while (!signal.aborted && !(await isReachable(db)));
}

/**
 * Tries work again when the database is back, however long it was away. The work must be safe to
 * repeat, because a commit may have gone through although its answer was lost.
 */
export async function retryAfterOutage<Result>(
  db: Transaction,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await work();
    } catch (error) {
      if (tries === MAX_TRIES || signal.aborted) throw error;
      log.warn(error, 'Waiting for the database, to try again');
      await untilReachable(db, signal);
    }
  }
}

/** Ends early, and quietly, when the signal is aborted. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  // All the subscriptions of a socket may wait on one signal.
  setMaxListeners(0, signal);
  return sleep(milliseconds, undefined, { signal }).catch(() => {});
}
