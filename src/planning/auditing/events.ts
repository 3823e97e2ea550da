import { instantOf, type Day } from '../../dates.js';
import { isId, type Database } from '../../db/client.js';
import type { AuditEvent, Prisma } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { findService } from '../services.js';
import { brokenTextRule } from '../text.js';

type Optional<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };

export type EventFilter = Optional<{
  scenarioId: string;
  entityType: string;
  entityId: string;
  entityKey: string;
  accountId: string;
  actorName: string;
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
  const where: Prisma.AuditEventWhereInput = {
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

const isText = (text: string): boolean => brokenTextRule(text) === undefined;

/** A value that no row could hold matches nothing. */
function matching(
  value: string | null | undefined,
  isPossible: (value: string) => boolean,
): { in: string[] } | undefined {
  return typeof value === 'string' ? { in: [value].filter(isPossible) } : undefined;
}
