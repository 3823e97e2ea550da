import { randomUUID } from 'node:crypto';
import type { Prisma } from '../../db/generated/client.js';
import { depotsOfRuns } from '../plans/changed-runs.js';
import { freeze } from '../plans/frozen-problems.js';
import type { StoredPlan } from '../plans/read.js';
import { storePlan } from '../plans/store.js';
import { requireDepots, requireRight } from '../rights.js';
import { isMadeFor, merge, type Offer, offeredRuns } from './merge.js';
import { currentVersionOf, type LockedWorkingPlan } from './open.js';

interface Request {
  action: string;
  /** Where the caller's input names what is offered. */
  field: string;
  details?: Prisma.InputJsonObject;
  /** Whether the version stays, with all that was proved of it, if no run changes. */
  mayChangeNothing?: boolean;
}

/** Makes the next version, with the runs that the offer has changed since its base. */
export async function storeNextVersion(
  working: LockedWorkingPlan,
  offer: Offer,
  { action, field, details, mayChangeNothing }: Request,
): Promise<StoredPlan> {
  const { transaction, problem, rights, scenario, history } = working;
  requireRight(rights, 'plan', field);
  const runs = await offeredRuns(working, offer);
  requireDepots(rights, depotsOfRuns(problem, runs), field);
  const plan = await merge(working, offer, runs);

  const id = randomUUID();
  const { stored: parent } = await working.readPlan(history.at(0)?.id);
  if (mayChangeNothing && runs.length === 0 && parent && (await isMadeFor(working, parent))) {
    return parent;
  }
  const lineage = {
    parentId: parent?.id,
    sourceId: offer.stored?.id,
    version: currentVersionOf(working) + 1,
  };
  const header = {
    ...lineage,
    id,
    serviceId: scenario.serviceId,
    scenarioId: scenario.id,
    problemDigest: await freeze(transaction, problem),
    season: scenario.activeSeason,
    origin: offer.stored ? 'ADOPTION' : 'EDIT',
    createdBy: working.actor.name,
  } as const;
  const stored = await storePlan(transaction, header, problem, plan);
  await transaction.scenario.updateMany({
    where: { id: scenario.id },
    data: { workingPlanId: id },
  });
  await working.record({
    action,
    entityType: 'Plan',
    entityId: id,
    before: parent && { id: parent.id, version: parent.version, status: parent.status },
    after: { ...lineage, status: stored.status, runs, ...details },
  });
  return stored;
}
