import { LRUCache } from 'lru-cache';
import type { Database } from '../../db/client.js';
import type { Notifications } from '../../db/notifications.js';
import { follow } from '../follow.js';
import { notFound } from '../refusal.js';
import type { Archive } from './archive.js';
import { publicChangeBetween, type PublicChange } from './public-comparison.js';
import { currentArchive } from './read-archive.js';

/** A process's subscribers wake together, so they share one read and one comparison. */
const comparisons = new LRUCache<string, { change: PublicChange | null }>({
  max: 100,
  ttl: 60_000,
});

const stateOf = ({ service }: Archive): string =>
  `${service.id} ${service.version} ${service.timetableRevision}`;

/**
 * Each change to what the public can see of a service. A slow reader gets several as one.
 * @param initialEvent Begins with an empty change, after which none is missed.
 */
export async function watchPublicTimetable(
  db: Database,
  notifications: Notifications,
  { serviceId, initialEvent }: { serviceId: string; initialEvent?: boolean | null },
): Promise<AsyncIterableIterator<PublicChange, void>> {
  const first = await currentArchive(db, serviceId);
  if (!first || first.service.deletedAt) throw notFound('serviceId', 'service', serviceId);
  let [seen, isInitialDue] = [first, initialEvent];
  return follow(db, notifications, serviceId, async function* () {
    if (isInitialDue) {
      isInitialDue = false;
      yield { stopKeys: [] };
    }
    const now = await currentArchive(db, serviceId);
    if (!now) return 'end';
    const change = changeBetween(seen, now);
    seen = now;
    if (change) yield change;
    return 'go on';
  });
}

function changeBetween(before: Archive, after: Archive): PublicChange | null {
  if (stateOf(before) === stateOf(after)) return null;
  const key = `${stateOf(before)} ${stateOf(after)}`;
  let comparison = comparisons.get(key);
  if (!comparison)
    comparisons.set(key, (comparison = { change: publicChangeBetween(before, after) }));
  return comparison.change;
}
