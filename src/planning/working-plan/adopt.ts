import { isId, readConsistently, type Database, type Transaction } from '../../db/client.js';
import type { Measures } from '../../measures.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';
import { compareNamed, type NamedComparison } from '../plans/compare.js';
import { thaw } from '../plans/frozen-problems.js';
import type { StoredPlan } from '../plans/read.js';
import { planReasons } from '../plans/reasons.js';
import { notFound, refusal } from '../refusal.js';
import { lineOf } from './history.js';
import { merge, offeredRuns, type Offer } from './merge.js';
import { storeNextVersion } from './next-version.js';
import {
  conflict,
  currentVersionOf,
  idOfVersion,
  lockWorkingPlan,
  readWorkingPlan,
  type LockedWorkingPlan,
  type WorkingPlan,
} from './open.js';
import { workingPlanReasons } from './reasons.js';

interface Adoption {
  planId: string;
  /** The version that it is to replace. Absent: the one that it was made from. */
  expectedVersion?: number | null;
}

export interface AdoptionPreview extends Measures {
  status: StoredPlan['status'];
  prize: number;
  elapsedMinutes: number;
  /** From the working plan to its next version. Null if there is no working plan yet. */
  comparison: NamedComparison | null;
}

export function adoptPlan(db: Database, actor: Actor, input: Adoption): Promise<StoredPlan> {
  return db.$transaction(async (transaction) => {
    const scenarioId = await scenarioOf(transaction, actor, input.planId, 'plan');
    const working = await lockWorkingPlan(transaction, actor, scenarioId);
    return adopt(working, await requestedOffer(working, input));
  });
}

/** What `adoptPlan` would make of the working plan. Nothing is stored. */
export function previewAdoption(
  db: Database,
  actor: Actor,
  input: Adoption,
): Promise<AdoptionPreview> {
  return readConsistently(db, async (snapshot) => {
    const scenarioId = await scenarioOf(snapshot, actor, input.planId, 'read');
    const working = await readWorkingPlan(snapshot, actor, scenarioId);
    const { problem, scenario, history } = working;
    const offer = await requestedOffer(working, input);
    const plan = await merge(working, offer, await offeredRuns(working, offer));
    const { stored } = await working.readPlan(history.at(0)?.id);
    const [frozen] = await thaw(snapshot, stored ? [stored.problemDigest] : []);
    return {
      status: plan.status.toUpperCase() as StoredPlan['status'],
      prize: plan.prize,
      elapsedMinutes: plan.elapsed * scenario.periodMinutes,
      distanceMetres: plan.distance,
      cost: plan.cost,
      comparison: stored
        ? await compareNamed({ problem: frozen, plan: stored.document }, { problem, plan })
        : null,
    };
  });
}

export const adopt = (working: LockedWorkingPlan, offer: Offer): Promise<StoredPlan> =>
  storeNextVersion(working, offer, { action: 'planAdopt', field: 'planId' });

export async function offerOf(
  working: WorkingPlan,
  planId: string,
  baseId: string | undefined,
  depotKey: string | null | undefined,
): Promise<Offer> {
  const { plan: base } = await working.readPlan(baseId);
  // The first version has no runs of the other depots to keep.
  const scope = working.history.length > 0 ? { depotKey } : {};
  return { base, ...scope, ...(await working.readPlan(planId)) };
}

/** The nearest plan, of this one and those that it was made from, that the working plan has taken in. */
export function forkOf({ links, history }: WorkingPlan, planId: string | null): string | undefined {
  const taken = new Set(history.flatMap(({ id, sourceId }) => [id, sourceId]));
  return lineOf(links, planId).find(({ id }) => taken.has(id))?.id;
}

async function scenarioOf(
  db: Transaction,
  actor: Actor,
  planId: string,
  right: Right,
): Promise<string> {
  const where = { id: planId, service: servicesWhere(actor, right) };
  const plan = isId(planId) ? await db.plan.findFirst({ where }) : null;
  if (!plan?.scenarioId) throw notFound('planId', 'plan of a scenario', planId);
  return plan.scenarioId;
}

async function requestedOffer(
  working: WorkingPlan,
  { planId, expectedVersion }: Adoption,
): Promise<Offer> {
  const { solve } = lineOf(working.links, planId)[0];
  if (solve && !solve.finishedAt) {
    throw refusal('CONFLICT', 'planId', planReasons.PLAN_STILL_SOLVING());
  }
  const baseId =
    typeof expectedVersion === 'number'
      ? await idOfVersion(working, expectedVersion)
      : forkOf(working, planId);
  const version = currentVersionOf(working);
  if (baseId === undefined && expectedVersion !== 0 && version > 0) {
    throw await conflict(working, [workingPlanReasons.NOT_FROM_WORKING_PLAN({ version })]);
  }
  return offerOf(working, planId, baseId, solve?.depotKey);
}
