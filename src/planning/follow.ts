import type { Notifications } from '../db/notifications.js';

/**
 * Yields what `read` yields: now, and again whenever the row with this id may have changed, until
 * `read` returns 'end'.
 */
export function follow<Item>(
  notifications: Notifications,
  id: string,
  read: () => AsyncGenerator<Item, 'go on' | 'end'>,
): AsyncIterableIterator<Item, void> {
  // Listening starts before the first read, so that no change falls between the two.
  const changes = notifications.watch(id);

  async function* readOnEachChange(): AsyncGenerator<Item, void> {
    try {
      do {
        if ((yield* read()) === 'end') return;
      } while (!(await changes.next()).done);
    } finally {
      await changes.return?.();
    }
  }

  const items = readOnEachChange();
  const end = items.return.bind(items);
  // A generator that is waiting cannot be ended, so the wait is ended first.
  items.return = async () => {
    await changes.return?.();
    return end();
  };
  return items;
}
