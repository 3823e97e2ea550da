import { isId, type Transaction } from '../../db/client.js';
import type { Solve, SolveStep } from '../../db/generated/client.js';
import type { Notifications } from '../../db/notifications.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';
import { follow } from '../follow.js';
import { hasEnded } from './queue.js';

/** A solve's state, with the latest point of its history, if it has any. */
export type Progress = Pick<Solve, 'state' | 'phase'> & Partial<Omit<SolveStep, 'phase'>>;

export async function findSolve(
  db: Transaction,
  actor: Actor,
  id: string,
  right: Right = 'read',
): Promise<Solve | null> {
  if (!isId(id)) return null;
  return db.solve.findFirst({ where: { id, scenario: { service: servicesWhere(actor, right) } } });
}

/** The solve's state now, then each change, in whichever process it runs. Ends with the solve. */
export function watchSolve(
  db: Transaction,
  notifications: Notifications,
  actor: Actor,
  id: string,
): AsyncIterableIterator<Progress, void> {
  let lastSeen: string | undefined;
  return follow(db, notifications, id, async function* () {
    const progress = await readProgress(db, actor, id);
    if (!progress) return 'end';
    const mark = `${progress.state} ${progress.phase} ${progress.id}`;
    if (mark !== lastSeen) yield progress;
    lastSeen = mark;
    return hasEnded(progress) ? 'end' : 'go on';
  });
}

async function readProgress(db: Transaction, actor: Actor, id: string): Promise<Progress | null> {
  const solve = await findSolve(db, actor, id);
  if (!solve) return null;
  const step = await db.solveStep.findFirst({ where: { solveId: id }, orderBy: { id: 'desc' } });
  return { ...step, state: solve.state, phase: solve.phase };
}
