import type { Database } from '../db/client.js';
import type { Service } from '../db/generated/client.js';
import type { Notifications } from '../db/notifications.js';
import type { Actor } from './actor.js';
import { follow } from './follow.js';
import { notFound } from './refusal.js';
import { findService } from './services.js';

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
