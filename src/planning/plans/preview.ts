import type { Violation } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Database } from '../../db/client.js';
import type { Measures } from '../../measures.js';
import type { Actor } from '../actor.js';
import { callSolver } from '../threads/solver-tasks.js';
import { requireCurrentPlan } from './carry-over.js';
import { keyedPath, readEdits, type KeyedEdit } from './edits.js';

export interface EditPreview extends Measures {
  prize: number;
  elapsedMinutes: number;
  violations: Violation[];
}

/** What `planEdit` would make of these edits. Nothing is stored. */
export async function previewEdits(
  db: Database,
  actor: Actor,
  planId: string,
  keyed: KeyedEdit[],
): Promise<EditPreview> {
  const edits = readEdits(keyed);
  const { problem, plan } = await requireCurrentPlan(db, actor, planId, 'read');
  const edited = await callSolver('editPlan', [problem, plan, edits], keyedPath);
  return {
    prize: edited.plan.prize,
    elapsedMinutes: edited.plan.elapsed * periodsOf(problem.clock).periodMinutes,
    distanceMetres: edited.plan.distance,
    cost: edited.plan.cost,
    violations: edited.violations,
  };
}
