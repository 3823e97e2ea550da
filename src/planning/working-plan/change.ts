import { isId, type Database } from '../../db/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { keyedPath, readEdits, type KeyedEdit } from '../plans/edits.js';
import type { StoredPlan } from '../plans/read.js';
import { notFound, Refusal } from '../refusal.js';
import { findScenario } from '../scenarios/find.js';
import { callSolver } from '../threads/solver-tasks.js';
import { conflict, lay, mergeIn, openDesk, type Desk } from './desk.js';
import { lineOf } from './history.js';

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
    const desk = await openDesk(transaction, actor, scenarioId);
    const { plan: base } = await lay(desk, await idOfVersion(desk, expectedVersion));
    const { plan } = await callSolver('editPlan', [desk.problem, base, edits], keyedPath);
    return mergeIn(desk, {
      action: 'workingPlanEdit',
      field: 'edits',
      base,
      plan,
      details: { edits },
    });
  });
}

export function adoptPlan(
  db: Database,
  actor: Actor,
  { planId, expectedVersion }: { planId: string; expectedVersion?: number | null },
): Promise<StoredPlan> {
  return db.$transaction(async (transaction) => {
    const where = { id: planId, service: servicesWhere(actor, 'plan') };
    const plan = isId(planId) ? await transaction.plan.findFirst({ where }) : null;
    if (!plan?.scenarioId) throw notFound('planId', 'plan of a scenario', planId);
    const desk = await openDesk(transaction, actor, plan.scenarioId);
    const { solve } = lineOf(desk.links, planId)[0];
    if (solve && !solve.finishedAt) {
      const message = 'A solve is still improving this plan. Wait for it to end, or cancel it.';
      throw new Refusal([{ code: 'CONFLICT', message, field: ['planId'] }]);
    }
    const baseId =
      typeof expectedVersion === 'number'
        ? await idOfVersion(desk, expectedVersion)
        : forkOf(desk, planId);
    if (baseId === undefined && expectedVersion !== 0 && desk.history.length > 0) {
      throw await conflict(desk, [
        'This plan was not made from the working plan: say which version it is to replace.',
      ]);
    }
    return adopt(desk, planId, baseId, solve?.depotKey);
  });
}

export async function adopt(
  desk: Desk,
  planId: string,
  baseId: string | undefined,
  depotKey: string | null | undefined,
): Promise<StoredPlan> {
  const { plan: base } = await lay(desk, baseId);
  // The first version has no runs of the other depots to keep.
  const scope = desk.history.length > 0 ? { depotKey } : {};
  return mergeIn(desk, {
    action: 'planAdopt',
    field: 'planId',
    base,
    ...scope,
    ...(await lay(desk, planId)),
  });
}

/** The nearest plan, of this one and those that it was made from, that the working plan has taken in. */
export function forkOf({ links, history }: Desk, planId: string | null): string | undefined {
  const taken = new Set(history.flatMap(({ id, sourceId }) => [id, sourceId]));
  return lineOf(links, planId).find(({ id }) => taken.has(id))?.id;
}

/** Version 0 is the empty plan that comes before the first. */
async function idOfVersion(desk: Desk, version: number): Promise<string | undefined> {
  const link = desk.history.find((candidate) => candidate.version === version);
  if (link || version === 0) return link?.id;
  throw await conflict(desk, [`There is no version ${version}.`]);
}
