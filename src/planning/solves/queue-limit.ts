import type { Transaction } from '../../db/client.js';
import type { Limits } from '../../limits.js';
import { Refusal } from '../refusal.js';

/** In a transaction, it makes the service's other new solves wait until that ends. */
export async function requireRoomInQueue(
  db: Transaction,
  serviceId: string,
  { queuedSolves }: Limits,
): Promise<void> {
  await db.$executeRaw`select pg_advisory_xact_lock(hashtextextended(${`queue ${serviceId}`}, 0))`;
  const queued = await db.solve.count({ where: { state: 'QUEUED', scenario: { serviceId } } });
  if (queued < queuedSolves) return;
  const message = `A service may have ${queuedSolves} queued solves at most. Wait, or cancel one.`;
  throw new Refusal([{ code: 'RATE_LIMITED', message, field: ['scenarioId'] }]);
}
