import { randomUUID } from 'node:crypto';
import type { Database } from '../../db/client.js';
import { OPERATOR } from '../actor.js';
import { prepareReasoning } from '../reasoning/reason.js';
import { exportScenarios } from '../scenarios/find.js';
import { findPlans } from './read.js';

/** Spares the first edit the wait for a thread, and for Prisma to compile its largest queries. */
export async function prepareEditing(db: Database): Promise<void> {
  prepareReasoning();
  await findPlans(db, OPERATOR, [randomUUID()]);
  await exportScenarios(db, OPERATOR, [randomUUID()]);
}
