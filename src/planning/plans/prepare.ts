import { randomUUID } from 'node:crypto';
import type { Database } from '../../db/client.js';
import { OPERATOR } from '../actor.js';
import { quickThreads } from '../threads/solver-tasks.js';
import { readProblems } from './current-problem.js';
import { findPlans } from './read.js';

/** Spares the first edit the wait for a thread, and for Prisma to compile its largest queries. */
export async function prepareEditing(db: Database): Promise<void> {
  quickThreads.startAll(new URL('./warm-up.js', import.meta.url));
  await findPlans(db, OPERATOR, [randomUUID()]);
  await readProblems(db, [randomUUID()]);
}
