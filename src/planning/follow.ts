import type { Transaction } from '../db/client.js';
import type { Notifications } from '../db/notifications.js';
import { retryAfterOutage } from '../db/outage.js';

/**
 * Yields what `read` yields: now, and again whenever the row with this id may have changed, until
 * `read` returns 'end'. A read that loses the database is begun again when that is back, so `read`
 * must remember what it has yielded.
 */
export function follow<Item>(
  db: Transaction,
  notifications: Notifications,
  id: string,
  read: () => AsyncGenerator<Item, 'go on' | 'end'>,
): AsyncIterableIterator<Item, void> {
  // Listening starts before the first read, so that no change falls between the two.
  const changes = notifications.watch(id);
  const left = new AbortController();
  let reading: ReturnType<typeof read> | undefined;

  const readOn = (): Promise<IteratorResult<Item, 'go on' | 'end'>> =>
    (reading ??= read()).next().catch((error: unknown) => {
      reading = undefined;
      if (left.signal.aborted) return { done: true, value: 'end' };
      throw error;
    });

  async function* readOnEachChange(): AsyncGenerator<Item, void> {
    try {
      for (;;) {
        const { done, value } = await retryAfterOutage(db, left.signal, readOn);
        if (!done) yield value;
        else if (value === 'end' || (await changes.next()).done) return;
        else reading = undefined;
      }
    } finally {
      await changes.return?.();
    }
  }

  const items = readOnEachChange();
  const end = items.return.bind(items);
  // A generator that is waiting cannot be ended, so the wait is ended first.
  items.return = async () => {
    left.abort();
    await changes.return?.();
    return end();
  };
  return items;
}
