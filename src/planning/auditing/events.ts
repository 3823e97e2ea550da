import { instantOf, type Day } from '../../dates.js';
import { isId, type Database } from '../../db/client.js';
import type { AuditEvent, Prisma } from '../../db/generated/client.js';
import { textFault } from '../../text-rule.js';
import type { Actor } from '../actor.js';
import { findService } from '../services.js';
import { matches } from '../text.js';

type Where = Prisma.AuditEventWhereInput;

type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };

export type EventFilter = Optional<{
  scenarioId: string;
  entityType: string;
  entityId: string;
  entityKey: string;
  accountId: string;
  actorName: string;
  actorSearch: string;
  entitySearch: string;
  cycleId: string;
  action: string;
  from: Day;
  to: Day;
}>;

export interface EventPage {
  events: AuditEvent[];
  hasMore: boolean;
  /** Over all pages. */
  totalCount: number;
}

/** Newest first. Pages go by id, so that new events do not shift them. */
export async function findEvents(
  db: Database,
  actor: Actor,
  serviceId: string,
  filter: EventFilter,
  { size, beforeId }: { size: number; beforeId?: bigint },
): Promise<EventPage | null> {
  const service = await findService(db, actor, serviceId);
  if (!service) return null;
  const midnight = (day: Day): Date => instantOf(day, 0, service.timeZone);
  const where: Where = {
    serviceId,
    scenarioId: matching(filter.scenarioId, isId),
    entityId: matching(filter.entityId, isId),
    accountId: matching(filter.accountId, isId),
    entityType: matching(filter.entityType, isText),
    entityKey: matching(filter.entityKey, isText),
    actorName: matching(filter.actorName, isText),
    action: matching(filter.action, isText),
    occurredAt: {
      gte: typeof filter.from === 'number' ? midnight(filter.from) : undefined,
      lt: typeof filter.to === 'number' ? midnight(filter.to + 1) : undefined,
    },
    AND: [
      filter.actorSearch ? await byActorsNamed(db, serviceId, filter.actorSearch) : {},
      filter.entitySearch ? await ofEntitiesNamed(db, serviceId, filter.entitySearch) : {},
      typeof filter.cycleId === 'string' ? await ofCycle(db, serviceId, filter.cycleId) : {},
    ],
  };
  const events = await db.auditEvent.findMany({
    where: { ...where, id: { lt: beforeId } },
    orderBy: { id: 'desc' },
    take: size + 1,
  });
  return {
    events: events.slice(0, size),
    hasMore: events.length > size,
    totalCount: await db.auditEvent.count({ where }),
  };
}

export type RecordedAction = Pick<AuditEvent, 'action' | 'entityType'>;

/** For a service that the actor has been given. */
export async function listActions(db: Database, serviceId: string): Promise<RecordedAction[]> {
  const actions = await db.auditEvent.groupBy({
    by: ['action', 'entityType'],
    where: { serviceId },
    orderBy: [{ action: 'asc' }, { entityType: 'asc' }],
  });
  return actions;
}

// Names are matched here and not by ILIKE, which folds no Ø in a database with the C locale.
async function byActorsNamed(db: Database, serviceId: string, search: string): Promise<Where> {
  const actors = await db.auditEvent.groupBy({ by: ['actorName'], where: { serviceId } });
  const names = actors.map(({ actorName }) => actorName);
  return { actorName: { in: names.filter((name) => matches(search, name)) } };
}

/** By any name that the trail has for an entity, or that its key has in a scenario. */
async function ofEntitiesNamed(db: Database, serviceId: string, search: string): Promise<Where> {
  const named = await db.$queryRaw<
    { id: string | null; key: string | null; name: string | null }[]
  >`
    select case when "entityKey" is null then "entityId" end as id, "entityKey" as key, name
    from "AuditEvent", unnest(array[before ->> 'name', after ->> 'name']) as name
    where "serviceId" = ${serviceId}::uuid and coalesce("entityKey", name) is not null
    union
    select null, key, entity.name
    from (
      select "scenarioId", key, name from "Lender"
      union all select "scenarioId", key, name from "Run"
      union all select "scenarioId", key, name from "Depot"
    ) as entity join "Scenario" on "Scenario".id = "scenarioId"
    where "serviceId" = ${serviceId}::uuid`;
  const found = named.filter(({ key, name }) => matches(search, key, name));
  return {
    OR: [
      { entityKey: { in: [...new Set(found.flatMap(({ key }) => key ?? []))] } },
      { entityId: { in: found.flatMap(({ id }) => id ?? []) } },
    ],
  };
}

/** Its publication, the sign-offs of its plan, and all that was recorded for it since. */
async function ofCycle(db: Database, serviceId: string, id: string): Promise<Where> {
  const where = { id, serviceId };
  const cycle =
    isId(id) && (await db.publishedCycle.findFirst({ where, select: { planId: true } }));
  if (!cycle) return { id: { in: [] } };
  return {
    OR: [
      { entityId: id },
      { entityType: 'SignOff', entityId: cycle.planId },
      { after: { path: ['cycleId'], equals: id } },
    ],
  };
}

const isText = (text: string): boolean => textFault(text) === undefined;

/** A value that no row could hold matches nothing. */
function matching(
  value: string | null | undefined,
  isPossible: (value: string) => boolean,
): { in: string[] } | undefined {
  return typeof value === 'string' ? { in: [value].filter(isPossible) } : undefined;
}
