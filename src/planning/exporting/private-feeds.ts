// A calendar program cannot sign in, so a driver who needs the private stops gets an address with a
// secret of its own. It opens that one calendar and nothing else.
import { isId, type Database } from '../../db/client.js';
import type { CalendarFeed, Member, Prisma } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import { lockMembers } from '../accounts/administer.js';
import { accountReasons } from '../accounts/reasons.js';
import { servicesWhere, type Actor } from '../actor.js';
import { record } from '../audit.js';
import { textCheck } from '../checks.js';
import { archiveOf } from '../publishing/cycles.js';
import { invalid, notFound, Refusal, refusal, refuseIfAny } from '../refusal.js';
import { plansFor, requireDepots, requireRight, rightsIn, rightsOf } from '../rights.js';
import { findService } from '../services.js';
import type { Archive } from '../timetable/archive.js';
import { hashOf, newSecret } from '../tokens.js';

/** With its secret only when it is new: that is not stored, and so cannot be shown again. */
export type PrivateFeed = CalendarFeed & { secret?: string };

interface NewFeed {
  serviceId: string;
  name: string;
  vehicleKey?: string | null;
  depotKey?: string | null;
}

type Keys = Pick<CalendarFeed, 'vehicleKey' | 'depotKey'>;

export async function createFeed(db: Database, actor: Actor, input: NewFeed): Promise<PrivateFeed> {
  const { serviceId, name, vehicleKey = null, depotKey = null } = input;
  if (!(await findService(db, actor, serviceId))) throw notFound('serviceId', 'service', serviceId);
  const rights = await rightsIn(db, actor, serviceId);
  requireRight(rights, 'plan', 'serviceId');
  refuseIfAny([textCheck('name', name)]);
  if ((vehicleKey === null) === (depotKey === null)) {
    throw refusal('INVALID', 'vehicleKey', accountReasons.FEED_NEEDS_ONE_KEY());
  }
  const field = vehicleKey === null ? 'depotKey' : 'vehicleKey';
  const depot = depotOf(await archiveOf(db, serviceId), { vehicleKey, depotKey });
  if (depot === undefined) {
    throw new Refusal([invalid(field, accountReasons.FEED_KEY_NOT_PUBLISHED(), input[field])]);
  }
  requireDepots(rights, [depot], field);

  const secret = newSecret();
  return db.$transaction(async (transaction) => {
    const accountId = { in: actor.accountId && !actor.isOperator ? [actor.accountId] : [] };
    const member = await transaction.member.findFirst({ where: { serviceId, accountId } });
    const feed = await transaction.calendarFeed.create({
      data: {
        serviceId,
        name,
        vehicleKey,
        depotKey,
        memberId: member?.id,
        createdBy: actor.name,
        secretHash: hashOf(secret),
      },
    });
    await record(transaction, actor, {
      ...eventOf('calendarFeedCreate', feed),
      after: keysOf(feed),
    });
    return { ...feed, secret };
  });
}

export async function revokeFeed(
  db: Database,
  actor: Actor,
  { calendarFeedId: id }: { calendarFeedId: string },
): Promise<PrivateFeed> {
  const { feed } = await requireFeed(db, actor, id);
  await db.$transaction(async (transaction) => {
    if ((await transaction.calendarFeed.deleteMany({ where: { id } })).count === 0)
      throw noSuchFeed(id);
    await record(transaction, actor, {
      ...eventOf('calendarFeedRevoke', feed),
      before: keysOf(feed),
    });
  });
  return feed;
}

/** Gives a feed a new owner, and so resumes a suspended one. Its address stays the same. */
export async function handOverFeed(
  db: Database,
  actor: Actor,
  { calendarFeedId: id, memberId }: { calendarFeedId: string; memberId: string },
): Promise<PrivateFeed> {
  const { feed, depotKey } = await requireFeed(db, actor, id);
  const { serviceId } = feed;
  return db.$transaction(async (transaction) => {
    await lockMembers(transaction, serviceId);
    const owner =
      isId(memberId) &&
      (await transaction.member.findFirst({
        where: { id: memberId, serviceId },
        include: { account: true },
      }));
    if (!owner) throw notFound('memberId', 'member', memberId);
    if (!plansFor(rightsOf(owner), depotKey)) {
      throw refusal('INVALID', 'memberId', accountReasons.FEED_OWNER_LACKS_DEPOT({ depotKey }));
    }
    const data = { memberId, isSuspended: false };
    const [handed] = await transaction.calendarFeed.updateManyAndReturn({ where: { id }, data });
    if (!handed) throw noSuchFeed(id);
    await record(transaction, actor, {
      ...eventOf('calendarFeedHandOver', feed),
      after: { ...keysOf(feed), owner: owner.account.name },
    });
    return handed;
  });
}

const noSuchFeed = (id: string): Refusal => notFound('calendarFeedId', 'calendar feed', id);

/** A feed of a depot that the actor plans for. */
async function requireFeed(
  db: Database,
  actor: Actor,
  id: string,
): Promise<{ feed: CalendarFeed; depotKey: string }> {
  const where = { id, service: servicesWhere(actor, 'read') };
  const feed = isId(id) && (await db.calendarFeed.findFirst({ where }));
  if (!feed) throw noSuchFeed(id);
  const depotKey = await depotOfFeed(db, feed);
  requireDepots(await rightsIn(db, actor, feed.serviceId), [depotKey], 'calendarFeedId');
  return { feed, depotKey };
}

/** Cycles are never deleted, so the one that the feed was made for is still there. */
export const depotOfFeed = async (db: Database, feed: CalendarFeed): Promise<string> =>
  depotOf(await archiveOf(db, feed.serviceId), feed) as string;

/** For a service or a member that the actor has been given. */
export const listFeeds = (
  db: Database,
  where: Partial<Pick<CalendarFeed, 'serviceId' | 'memberId' | 'isSuspended'>>,
): Promise<CalendarFeed[]> => db.calendarFeed.findMany({ where, orderBy: { id: 'asc' } });

/** Names each feed that a member owns, but could no longer make or revoke. */
export async function feedWarnings(db: Database, member: Member): Promise<Reason[]> {
  const warnings: Reason[] = [];
  for (const feed of await listFeeds(db, { memberId: member.id })) {
    if (plansFor(rightsOf(member), await depotOfFeed(db, feed))) continue;
    const values = { calendarFeedId: feed.id, name: feed.name };
    warnings.push(accountReasons.FEED_OUTSIDE_OWNERS_DEPOTS(values));
  }
  return warnings;
}

export const findFeed = (db: Database, secret: string): Promise<CalendarFeed | null> =>
  db.calendarFeed.findFirst({
    where: { secretHash: hashOf(secret), isSuspended: false, service: { deletedAt: null } },
  });

/** The key of the depot whose planners answer for a feed, as last published. */
function depotOf({ cycles }: Archive, { vehicleKey, depotKey }: Keys): string | undefined {
  const patterns = cycles.map(({ pattern }) => pattern);
  // A spare vehicle has no runs of its own, only those that were handed to it.
  const handedOver = cycles.flatMap(({ amendments, pattern }) =>
    amendments.flatMap(({ runKey, vehicleKey: key }) =>
      pattern.days.flatMap(({ run, depot }) =>
        key && run.key === runKey ? { vehicle: { key }, depot } : [],
      ),
    ),
  );
  return vehicleKey === null
    ? patterns.flatMap(({ depots }) => depots).find(({ key }) => key === depotKey)?.key
    : [...handedOver, ...patterns.flatMap(({ days }) => days)].findLast(
        ({ vehicle }) => vehicle.key === vehicleKey,
      )?.depot.key;
}

const eventOf = (
  action: string,
  { id, serviceId }: CalendarFeed,
): Parameters<typeof record>[2] => ({
  action,
  entityType: 'CalendarFeed',
  entityId: id,
  serviceId,
});

/** The name is left out: it is often a driver's, and the audit trail is for good. */
const keysOf = ({ vehicleKey, depotKey }: Keys): Prisma.InputJsonObject => ({
  vehicleKey,
  depotKey,
});
