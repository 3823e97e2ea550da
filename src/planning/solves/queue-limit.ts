import type { Transaction } from '../../db/client.js';
import { queueForLock } from '../../db/locks.js';
import type { Limits } from '../../limits.js';
import { refusal } from '../refusal.js';
import { solveReasons } from './reasons.js';

/** In a transaction, it makes the service's other new solves wait until that ends. */
export async function requireRoomInQueue(
  db: Transaction,
  serviceId: string,
  { queuedSolves }: Limits,
  count = 1,
): Promise<void> {
  const lock = `queue ${serviceId}`;
  queueForLock(db, lock);
  await db.$executeRaw`select pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
  const queued = await db.solve.count({ where: { state: 'QUEUED', scenario: { serviceId } } });
  if (queued + count <= queuedSolves) return;
  throw refusal(
    'RATE_LIMITED',
    'scenarioId',
    solveReasons.SOLVE_QUEUE_FULL({ most: queuedSolves }),
  );
}
