import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { keyedPath, readEdits, type KeyedEdit } from '../plans/edits.js';
import type { StoredPlan } from '../plans/read.js';
import { notFound } from '../refusal.js';
import { findScenario } from '../scenarios/find.js';
import { callSolver } from '../threads/solver-tasks.js';
import { storeNextVersion } from './next-version.js';
import { idOfVersion, lockWorkingPlan } from './open.js';

/** Makes the edits on the version that the planner saw, and merges the result with later ones. */
export function editWorkingPlan(
  db: Database,
  actor: Actor,
  input: { scenarioId: string; expectedVersion: number; edits: KeyedEdit[] },
): Promise<StoredPlan> {
  const { scenarioId, expectedVersion } = input;
  return db.$transaction(async (transaction) => {
    if (!(await findScenario(transaction, actor, scenarioId, 'plan'))) {
      throw notFound('scenarioId', 'scenario', scenarioId);
    }
    const edits = readEdits(input.edits);
    const working = await lockWorkingPlan(transaction, actor, scenarioId);
    const { plan: base } = await working.readPlan(await idOfVersion(working, expectedVersion));
    const { plan } = await callSolver('editPlan', [working.problem, base, edits], keyedPath);
    return storeNextVersion(
      working,
      { base, plan, checked: plan },
      {
        action: 'workingPlanEdit',
        field: 'edits',
        details: { edits },
        mayChangeNothing: edits.length > 0,
      },
    );
  });
}
