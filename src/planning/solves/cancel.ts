import type { Database } from '../../db/client.js';
import type { Solve } from '../../db/generated/client.js';
import { notify, type Notifications } from '../../db/notifications.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { notFound } from '../refusal.js';
import { requireDepots, requireEveryDepot, rightsIn } from '../rights.js';
import { hasEnded } from './queue.js';
import { findSolve, watchSolve } from './watch.js';

const WAIT_FOR_WORKER_MS = 5000;

/**
 * Asks the solve's worker to stop, and gives it a moment, so that the caller gets the plan that
 * was kept. A solve that has ended is left as it is.
 */
export async function cancelSolve(
  db: Database,
  notifications: Notifications,
  actor: Actor,
  id: string,
): Promise<Solve> {
  const solve = await findSolve(db, actor, id, 'plan');
  if (!solve) throw notFound('solveId', 'solve', id);
  if (solve.startedById !== actor.accountId) {
    const { serviceId } = await db.scenario.findUniqueOrThrow({ where: { id: solve.scenarioId } });
    const rights = await rightsIn(db, actor, serviceId);
    if (solve.depotKey === null) requireEveryDepot(rights, 'solveId');
    else requireDepots(rights, [solve.depotKey], 'solveId');
  }
  await requestCancel(db, actor, id);

  const updates = watchSolve(db, notifications, actor, id);
  const giveUp = setTimeout(() => void updates.return?.(), WAIT_FOR_WORKER_MS);
  for await (const progress of updates) if (hasEnded(progress)) break;
  clearTimeout(giveUp);
  return db.solve.findUniqueOrThrow({ where: { id } });
}

async function requestCancel(db: Database, actor: Actor, id: string): Promise<void> {
  await db.$transaction(async (transaction) => {
    const now = new Date();
    const [solve] = await transaction.solve.updateManyAndReturn({
      where: { id, finishedAt: null, cancelRequestedAt: null },
      data: { cancelRequestedAt: now },
      select: { state: true, scenarioId: true, scenario: { select: { serviceId: true } } },
    });
    if (!solve) return;
    if (solve.state === 'QUEUED') {
      await transaction.solve.update({
        where: { id },
        data: { state: 'CANCELLED', finishedAt: now },
      });
      await notify(transaction, id);
    }
    await record(transaction, actor, {
      action: 'solveCancel',
      entityType: 'Solve',
      entityId: id,
      serviceId: solve.scenario.serviceId,
      scenarioId: solve.scenarioId,
      before: { state: solve.state },
    });
  });
}
