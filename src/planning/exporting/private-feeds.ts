// A calendar program cannot sign in, so a driver who needs the private stops gets an address with a
// secret of its own. It opens that one calendar and nothing else.
import { isId, type Database } from '../../db/client.js';
import type { CalendarFeed, Prisma } from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { record } from '../audit.js';
import { textCheck } from '../checks.js';
import { archiveOf } from '../publishing/cycles.js';
import { invalid, notFound, Refusal, refuseIfAny } from '../refusal.js';
import { requireDepots, requireRight, rightsIn } from '../rights.js';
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
  refuseIfAny([
    textCheck('name', name),
    (vehicleKey === null) === (depotKey === null) &&
      invalid('vehicleKey', 'or depotKey is needed, and not both', vehicleKey),
  ]);
  const field = vehicleKey === null ? 'depotKey' : 'vehicleKey';
  const depot = depotOf(await archiveOf(db, serviceId), { vehicleKey, depotKey });
  if (depot === undefined) {
    throw new Refusal([invalid(field, 'must be a key in a published cycle', input[field])]);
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
  const missing = notFound('calendarFeedId', 'calendar feed', id);
  const where = { id, service: servicesWhere(actor, 'read') };
  const feed = isId(id) && (await db.calendarFeed.findFirst({ where }));
  if (!feed) throw missing;
  // Cycles are never deleted, so the one that the feed was made for is still there.
  const depot = depotOf(await archiveOf(db, feed.serviceId), feed) as string;
  requireDepots(await rightsIn(db, actor, feed.serviceId), [depot], 'calendarFeedId');
  await db.$transaction(async (transaction) => {
    if ((await transaction.calendarFeed.deleteMany({ where: { id } })).count === 0) throw missing;
    await record(transaction, actor, {
      ...eventOf('calendarFeedRevoke', feed),
      before: keysOf(feed),
    });
  });
  return feed;
}

/** For a service that the actor has been given. */
export const listFeeds = (db: Database, serviceId: string): Promise<CalendarFeed[]> =>
  db.calendarFeed.findMany({ where: { serviceId }, orderBy: { id: 'asc' } });

export const findFeed = (db: Database, secret: string): Promise<CalendarFeed | null> =>
  db.calendarFeed.findFirst({
    where: { secretHash: hashOf(secret), service: { deletedAt: null } },
  });

/** The key of the depot whose planners answer for a feed, as last published. */
function depotOf({ cycles }: Archive, { vehicleKey, depotKey }: Keys): string | undefined {
  const patterns = cycles.map(({ pattern }) => pattern);
  return vehicleKey === null
    ? patterns.flatMap(({ depots }) => depots).find(({ key }) => key === depotKey)?.key
    : patterns.flatMap(({ days }) => days).findLast(({ vehicle }) => vehicle.key === vehicleKey)
        ?.depot.key;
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
