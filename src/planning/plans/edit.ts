import { randomUUID } from 'node:crypto';
import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { refusal } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { callSolver } from '../threads/solver-tasks.js';
import { requireCurrentPlan } from './carry-over.js';
import { changedRuns, depotsOfRuns } from './changed-runs.js';
import { keyedPath, readEdits, type KeyedEdit } from './edits.js';
import { freeze } from './frozen-problems.js';
import type { StoredPlan } from './read.js';
import { planReasons } from './reasons.js';
import { storePlan } from './store.js';

export interface PlanEditing {
  planId: string;
  edits: KeyedEdit[];
}

/**
 * Stores the next version of a plan, under its scenario's rules and pins as they stand now. A version
 * that breaks a rule is stored too, as INVALID. The plan that was edited stays as it is.
 */
export async function editStoredPlan(
  db: Database,
  actor: Actor,
  input: PlanEditing,
): Promise<StoredPlan> {
  const edits = readEdits(input.edits);
  const {
    stored: parent,
    problem,
    plan,
  } = await requireCurrentPlan(db, actor, input.planId, 'plan');
  if ((await db.solve.count({ where: { planId: parent.id, finishedAt: null } })) > 0) {
    throw refusal('CONFLICT', 'planId', planReasons.PLAN_STILL_SOLVING());
  }
  const edited = await callSolver('editPlan', [problem, plan, edits], keyedPath);
  const depots = depotsOfRuns(problem, await changedRuns(problem, plan, edited.plan));
  requireDepots(await rightsIn(db, actor, parent.serviceId), depots, 'edits');

  const id = randomUUID();
  const { serviceId, scenarioId } = parent;
  const lineage = { parentId: parent.id, version: parent.version + 1 };
  return db.$transaction(async (transaction) => {
    const problemDigest = await freeze(transaction, problem);
    const header = { id, serviceId, scenarioId, problemDigest, createdBy: actor.name, ...lineage };
    const scenario =
      scenarioId && (await transaction.scenario.findUnique({ where: { id: scenarioId } }));
    const season = scenario ? scenario.activeSeason : parent.season;
    const stored = await storePlan(
      transaction,
      { ...header, season, origin: 'EDIT' },
      problem,
      edited.plan,
    );
    await record(transaction, actor, {
      action: 'planEdit',
      entityType: 'Plan',
      entityId: id,
      serviceId,
      scenarioId: scenarioId ?? undefined,
      after: { ...lineage, edits, status: edited.plan.status },
    });
    return stored;
  });
}
