import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { beginChange, record } from '../audit.js';
import { requirePlan } from '../plans/carry-over.js';
import type { StoredPlan } from '../plans/read.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { beginApproval, requireCandidate } from './approval.js';

export interface SignOffInput {
  planId: string;
  depotKey: string;
}

/** Signing again changes nothing. An edit makes a new plan, which needs sign-offs of its own. */
export async function signOff(
  db: Database,
  actor: Actor,
  { planId, depotKey }: SignOffInput,
): Promise<StoredPlan> {
  const candidate = await requireCandidate(db, actor, planId);
  const keys = candidate.problem.depots.map(({ id }) => id);
  refuseIfAny([
    !keys.includes(depotKey) &&
      invalid('depotKey', `must be one of the plan's depots: ${keys.join(', ')}`, depotKey),
  ]);
  requireDepots(candidate.rights, [depotKey], 'depotKey');

  await db.$transaction(async (transaction) => {
    const approval = await beginApproval(transaction, actor, candidate);
    const data = { planId, depotKey, actorName: actor.name, accountId: actor.accountId };
    if ((await transaction.signOff.createMany({ data, skipDuplicates: true })).count === 0) return;
    await approval.record({
      action: 'planSignOff',
      entityType: 'SignOff',
      entityId: planId,
      entityKey: depotKey,
      after: data,
    });
  });
  return candidate.stored;
}

/** A cycle that is already published keeps its own copy. */
export async function revokeSignOff(
  db: Database,
  actor: Actor,
  { planId, depotKey }: SignOffInput,
): Promise<StoredPlan> {
  const { stored } = await requirePlan(db, actor, planId);
  const { serviceId, scenarioId } = stored;
  requireDepots(await rightsIn(db, actor, serviceId), [depotKey], 'depotKey');

  await db.$transaction(async (transaction) => {
    const recordChange = scenarioId && (await beginChange(transaction, actor, scenarioId));
    const signOffs = await transaction.signOff.findMany({ where: { planId } });
    const before = signOffs.find((signed) => signed.depotKey === depotKey);
    refuseIfAny([!before && invalid('depotKey', 'must be a depot that has signed off', depotKey)]);
    await transaction.signOff.deleteMany({ where: { planId, depotKey } });
    const change = {
      action: 'planSignOffRevoke',
      entityType: 'SignOff',
      entityId: planId,
      entityKey: depotKey,
      before,
    } as const;
    await (recordChange
      ? recordChange(change)
      : record(transaction, actor, { ...change, serviceId }));
  });
  return stored;
}
