import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../log.js';
import type { Transaction } from './client.js';

const ANSWER_WITHIN_MS = 3000;
const ASK_EVERY_MS = 250;
/** Work that fails this often, with the database answering in between, has a fault of its own. */
const MAX_TRIES = 4;

/** Prisma's, the network's, and PostgreSQL's for a lost connection, too many, and a restart. */
const OUTAGE_CODE =
  /^(P10(01|02|08|17)|P2037|E(CONN(REFUSED|RESET)|PIPE|TIMEDOUT|(HOST|NET)UNREACH|AI_AGAIN)|0800\d|53300|57P0[123])$/;
/** The pg driver gives these no code. */
const OUTAGE_MESSAGE = /^(Connection terminated|Client has encountered a connection error)/;

interface Failure {
  code?: string;
  originalCode?: string;
  severity?: string;
  message?: string;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Whether work failed because the database is away, and not by a fault of its own. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, severity, message = '', cause, meta } = error as Failure;
  return (
    severity === 'FATAL' ||
    OUTAGE_CODE.test(originalCode ?? code ?? '') ||
    OUTAGE_MESSAGE.test(message) ||
    isOutage(cause ?? meta?.driverAdapterError)
  );
}

export function isReachable(db: Transaction): Promise<boolean> {
  return new Promise((resolve) => {
    const giveUp = setTimeout(resolve, ANSWER_WITHIN_MS, false);
    void db.$queryRaw`select 1`
      .then(Boolean, () => false)
      .then(resolve)
      .finally(() => clearTimeout(giveUp));
  });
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
export async function outlast<Result>(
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
