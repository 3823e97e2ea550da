import { listen, notify } from '../../src/db/notifications.js';
import { useDatabase } from '../support/database.js';

const { db, url } = await useDatabase();
const notifications = await listen(url);
afterAll(notifications.close);

test('a watcher wakes when its connection comes back, and hears changes after that', async () => {
  const changes = notifications.watch('row');
  await db.$executeRaw`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and query ilike 'listen%'`;
  expect(await changes.next()).toMatchObject({ done: false });

  await db.$transaction((transaction) => notify(transaction, 'row'));
  expect(await changes.next()).toMatchObject({ done: false });
});

test('a watcher that has stalled wakes once for all that it missed', async () => {
  const [changes, last] = [notifications.watch('busy'), notifications.watch('last')];
  for (const id of ['busy', 'busy', 'busy', 'last']) await notify(db, id);
  await last.next();
  expect(await changes.next()).toMatchObject({ done: false });

  const waiting = changes.next();
  await changes.return();
  expect(await waiting).toMatchObject({ done: true });
});
