import pg from 'pg';
import { eventually } from './database.js';

/** Holds a lock, so that others can be caught in the middle of their transactions. */
export async function holdLock(databaseUrl: string, statement: string) {
  const session = new pg.Client(databaseUrl).on('error', () => {});
  await session.connect();
  await session.query(`begin; ${statement}`);
  // Those behind another waiter count too.
  const waiting = `
    with recursive waiter (pid) as (
      select pg_backend_pid()
      union select lock.pid from pg_locks lock, waiter
      where not granted and waiter.pid = any(pg_blocking_pids(lock.pid)))
    select pid from waiter where pid <> pg_backend_pid()`;
  const waiters = async () => (await session.query(waiting)).rowCount;
  return {
    waiters,
    blocks: (sessions: number) => eventually(async () => (await waiters()) >= sessions),
    release: () => session.end(),
  };
}
