// How PostgreSQL tells a worker that has stalled inside a transaction from one that is busy.
import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';

/** A worker that stalls inside a transaction holds its solve's lock, but for no longer than this. */
export const STALL_SECONDS = 10;

/** Far fewer than even a slow machine converts. */
const TRAVEL_TIMES_A_SECOND = 500_000;
const PING_EVERY_MS = 1000;

/** A merge converts and hashes every travel time, and sends no statement meanwhile. */
export async function allowForMerge(transaction: Transaction, { places }: Problem): Promise<void> {
  const seconds = Math.round(STALL_SECONDS + places.length ** 2 / TRAVEL_TIMES_A_SECOND);
  await transaction.$executeRaw`
    select set_config('idle_in_transaction_session_timeout', ${`${seconds}s`}, true)`;
}

/** Keeps a transaction from seeming stalled while it waits for work on another thread. */
export function keepingAlive<Result>(
  transaction: Transaction,
  work: Promise<Result>,
): Promise<Result> {
  // If the connection is lost, the work's own next statement says so.
  const ping = (): void => void transaction.$executeRaw`select 1`.catch(() => {});
  const timer = setInterval(ping, PING_EVERY_MS);
  return work.finally(() => clearInterval(timer));
}
