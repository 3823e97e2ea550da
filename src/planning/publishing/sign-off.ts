import type { Database, Transaction } from '../../db/client.js';
import type { SignOff } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { beginChange, record } from '../audit.js';
import { requirePlan } from '../plans/carry-over.js';
import type { StoredPlan } from '../plans/read.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { validitiesToCome } from '../timetable/archive.js';
import { beginApproval, requireCandidate } from './approval.js';
import { archiveOf } from './cycles.js';
import { publishingReasons } from './reasons.js';

export interface SignOffInput {
  planId: string;
  depotKey: string;
}

/** For each depot, the lenders that a plan has it visit and that are now marked public. */
async function publicVisitsOf(db: Transaction, planIds: string[]): Promise<PublicVisit[]> {
  return db.$queryRaw`
    select distinct plan.id as "planId", day."depotKey", lender.key
    from "Plan" plan
      join "PlanDay" day on day."planId" = plan.id
      join "Visit" visit on visit."dayId" = day.id
      join "Lender" lender on lender."scenarioId" = plan."scenarioId" and lender.key = visit."lenderKey"
    where plan.id = any (${planIds}::uuid[]) and lender."isPublic"`;
}

type PublicVisit = SignOffInput & { key: string };

const keysIn = (visits: PublicVisit[], { planId, depotKey }: SignOffInput): string[] =>
  visits.filter((one) => one.planId === planId && one.depotKey === depotKey).map(({ key }) => key);

/** Oldest first. One has lapsed while a lender of its depot is public that was not when it signed. */
export async function standingSignOffs(db: Transaction, planIds: string[]): Promise<SignOff[]> {
  const where = { planId: { in: planIds } };
  const signOffs = await db.signOff.findMany({ where, orderBy: { signedAt: 'asc' } });
  const visits = signOffs.length > 0 ? await publicVisitsOf(db, planIds) : [];
  return signOffs.filter((signed) => {
    const approved = new Set(signed.publicLenderKeys);
    return keysIn(visits, signed).every((key) => approved.has(key));
  });
}

/** Signing again changes nothing. An edit makes a new plan, which needs sign-offs of its own. */
export async function signOff(
  db: Database,
  actor: Actor,
  input: SignOffInput,
): Promise<StoredPlan> {
  const { planId, depotKey } = input;
  const candidate = await requireCandidate(db, actor, planId);
  const published = validitiesToCome(await archiveOf(db, candidate.stored.serviceId));
  const depotKeys = [
    ...new Set([
      ...candidate.problem.depots.map(({ id }) => id),
      ...published.flatMap(({ cycle }) => cycle.pattern.days.map(({ depot }) => depot.key)),
    ]),
  ];
  refuseIfAny([
    !depotKeys.includes(depotKey) &&
      invalid('depotKey', publishingReasons.NOT_A_DEPOT_OF_PLAN({ depotKeys }), depotKey),
  ]);
  requireDepots(candidate.rights, [depotKey], 'depotKey');

  await db.$transaction(async (transaction) => {
    const approval = await beginApproval(transaction, actor, candidate);
    const data = { planId, depotKey, actorName: actor.name, accountId: actor.accountId };
    const standing = await standingSignOffs(transaction, [planId]);
    if (standing.some((signed) => signed.depotKey === depotKey)) return;
    const publicLenderKeys = keysIn(await publicVisitsOf(transaction, [planId]), input);
    await transaction.signOff.deleteMany({ where: { planId, depotKey } });
    await transaction.signOff.createMany({ data: { ...data, publicLenderKeys } });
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
    const signOffs = await transaction.signOff.findMany({
      where: { planId },
      omit: { publicLenderKeys: true },
    });
    const before = signOffs.find((signed) => signed.depotKey === depotKey);
    refuseIfAny([!before && invalid('depotKey', publishingReasons.NOT_SIGNED_OFF(), depotKey)]);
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
