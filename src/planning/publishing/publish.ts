import { randomUUID } from 'node:crypto';
import type { Problem } from '../../../solver/index.js';
import { columnOf, mondayOf, showDay, todayIn, type Day } from '../../dates.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { forbidden, invalid, notFound, Refusal, refuseIfAny } from '../refusal.js';
import type { Archive } from '../timetable/archive.js';
import { patternOf } from '../timetable/pattern.js';
import { beginPublishing } from '../timetable/read-archive.js';
import { beginApproval, requireCandidate, type Candidate } from './approval.js';
import { requireCycle, type ArchivedCycle } from './cycles.js';
import { cycleHash, type KeptSignOff } from './hash-chain.js';

export interface Publication {
  planId: string;
  startsOn: Day;
  supersedesCycleId?: string | null;
}

export async function publishCycle(
  db: Database,
  actor: Actor,
  input: Publication,
): Promise<ArchivedCycle> {
  const { planId, startsOn } = input;
  const monday = mondayOf(startsOn);
  const mondays = `${showDay(monday)} or ${showDay(monday + 7)}`;
  refuseIfAny([
    startsOn !== monday &&
      invalid('startsOn', `must be a Monday, such as ${mondays}`, showDay(startsOn)),
  ]);
  const candidate = await requireCandidate(db, actor, planId);
  const { stored, problem, plan, rights } = candidate;

  const id = randomUUID();
  await db.$transaction(async (transaction) => {
    const { scenario, current, record } = await beginApproval(transaction, actor, candidate);
    const archive = await beginPublishing(transaction, stored.serviceId);
    const { timeZone } = archive.service;
    if (startsOn < todayIn(timeZone) && rights.role !== 'ADMINISTRATOR') {
      throw forbidden(
        'startsOn',
        `${showDay(startsOn)} is past. Only an administrator may use it.`,
      );
    }
    const previous = archive.cycles.at(-1);
    const header = {
      sequence: (previous?.sequence ?? 0) + 1,
      season: scenario.activeSeason,
      planId,
      signOffs: await collectSignOffs(transaction, actor, candidate),
      supersedesId: supersededBy(archive, input),
    };
    const cycle = {
      ...header,
      id,
      serviceId: stored.serviceId,
      startsOn: columnOf(startsOn),
      timeZone,
      problemDocument: JSON.stringify(problem),
      planDocument: JSON.stringify(plan),
      patternDocument: JSON.stringify(patternOf(problem, plan, current)),
      actorName: actor.name,
      accountId: actor.accountId,
      publishedAt: new Date(),
      previousHash: previous?.hash ?? null,
    };
    const hash = cycleHash(cycle);
    await transaction.publishedCycle.createMany({ data: { ...cycle, hash } });
    await notePrivacy(transaction, stored.serviceId, current);
    await record({
      action: 'cyclePublish',
      entityType: 'PublishedCycle',
      entityId: id,
      after: { ...header, startsOn: showDay(startsOn), hash },
    });
  });
  return requireCycle(db, actor, id);
}

/** The id of the cycle that the new one replaces, if it replaces any. */
function supersededBy(archive: Archive, input: Publication): string | null {
  const { startsOn, supersedesCycleId: named = null } = input;
  const latest = archive.validities.at(-1);
  const conflict = (field: string, message: string): Refusal =>
    new Refusal([{ code: 'CONFLICT', message, field: [field] }]);

  if (latest && latest.from >= startsOn) {
    if (named === latest.cycle.id) return named;
    throw conflict(
      named === null ? 'startsOn' : 'supersedesCycleId',
      `The latest cycle starts on ${showDay(latest.from)}. Choose a later Monday, ` +
        `or replace it by giving "${latest.cycle.id}" as supersedesCycleId.`,
    );
  }
  if (named === null || named === latest?.cycle.id) return null;
  if (!archive.cycles.some(({ id }) => id === named)) {
    throw notFound('supersedesCycleId', 'cycle of this service', named);
  }
  throw conflict('supersedesCycleId', 'That cycle is no longer the latest one.');
}

async function collectSignOffs(
  transaction: Transaction,
  { name: actorName, accountId }: Actor,
  { stored, problem, rights }: Candidate,
): Promise<KeptSignOff[]> {
  const given = await transaction.signOff.findMany({ where: { planId: stored.id } });
  const signOffs = problem.depots.map(({ id: depotKey }) => {
    const own = given.find((signOff) => signOff.depotKey === depotKey);
    const signer = own ?? { actorName, accountId, signedAt: new Date() };
    return {
      depotKey,
      actorName: signer.actorName,
      accountId: signer.accountId,
      signedAt: signer.signedAt.toISOString(),
      byPublishing: !own,
    };
  });
  const missing = signOffs.filter(({ byPublishing }) => byPublishing);
  if (missing.length === 0 || rights.role === 'ADMINISTRATOR') return signOffs;
  const keys = missing.map(({ depotKey }) => JSON.stringify(depotKey)).join(' and ');
  throw forbidden('planId', `The plan lacks the sign-off of ${keys}.`);
}

/** A lender that is private in this cycle is hidden in the earlier ones too. */
async function notePrivacy(
  transaction: Transaction,
  serviceId: string,
  { lenders }: Problem,
): Promise<void> {
  const key = { in: lenders.filter((lender) => lender.public).map(({ id }) => id) };
  await transaction.privateLender.deleteMany({ where: { serviceId, key } });
  await transaction.privateLender.createMany({
    data: lenders.filter((lender) => !lender.public).map(({ id }) => ({ serviceId, key: id })),
    skipDuplicates: true,
  });
}
