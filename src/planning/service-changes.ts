import type { Database } from '../db/client.js';
import type { AuditEvent, Service } from '../db/generated/client.js';
import type { Notifications } from '../db/notifications.js';
import type { Actor } from './actor.js';
import { SERVICE_WIDE } from './audit.js';
import { follow } from './follow.js';
import { generalReasons } from './reasons.js';
import { invalid, notFound, refuseIfAny } from './refusal.js';
import { findService } from './services.js';

const EVENTS_A_READ = 100;

/**
 * The service now, and again whenever its timetable, members or settings may have changed. It ends
 * when the actor may no longer see it.
 */
export async function watchService(
  db: Database,
  notifications: Notifications,
  actor: Actor,
  serviceId: string,
): Promise<AsyncIterableIterator<Service, void>> {
  if (!(await findService(db, actor, serviceId))) throw notFound('serviceId', 'service', serviceId);
  return follow(db, notifications, serviceId, async function* () {
    const service = await findService(db, actor, serviceId);
    if (!service) return 'end';
    yield service;
    return 'go on';
  });
}

/** The id of its last event outside any scenario. For a service that the actor has been given. */
export async function serviceCursor(db: Database, serviceId: string): Promise<bigint> {
  const where = { serviceId, ...SERVICE_WIDE };
  return (await db.auditEvent.aggregate({ where, _max: { id: true } }))._max.id ?? 0n;
}

/** Each such event after the cursor, or from now. It ends when the actor may no longer read them. */
export async function watchServiceEvents(
  db: Database,
  notifications: Notifications,
  actor: Actor,
  { serviceId, after }: { serviceId: string; after?: string | null },
): Promise<AsyncIterableIterator<AuditEvent, void>> {
  if (!(await findService(db, actor, serviceId))) throw notFound('serviceId', 'service', serviceId);
  let seen = await serviceCursor(db, serviceId);
  if (typeof after === 'string') {
    const isSound = /^\d{1,18}$/.test(after) && BigInt(after) <= seen;
    refuseIfAny([!isSound && invalid('after', generalReasons.NOT_A_SERVICE_CURSOR(), after)]);
    seen = BigInt(after);
  }
  return follow(db, notifications, serviceId, async function* () {
    for (;;) {
      const events = await db.auditEvent.findMany({
        where: { serviceId, ...SERVICE_WIDE, id: { gt: seen } },
        orderBy: { id: 'asc' },
        take: EVENTS_A_READ,
      });
      // After the read, so that nothing from after the loss of a right is sent.
      if (!(await findService(db, actor, serviceId))) return 'end';
      for (const event of events) {
        seen = event.id;
        yield event;
      }
      if (events.length < EVENTS_A_READ) return 'go on';
    }
  });
}
