import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { type Database, openDatabase } from '../../src/db/client.js';
import { Refusal } from '../../src/planning/refusal.js';

/** The URL of a new database on the run's PostgreSQL. */
export async function createDatabase(
  template: 'migrated' | 'template0' = 'migrated',
  options = '',
) {
  const { TEST_POSTGRES_URL: server, TEST_DATABASE_PREFIX: prefix } = process.env;
  const name = `${prefix}_${randomUUID().replaceAll('-', '')}`;
  const original = template === 'migrated' ? `${prefix}_migrated` : template;
  const sql = postgres(server);
  await sql.unsafe(`create database ${name} template ${original} ${options}`);
  await sql.end();
  return Object.assign(new URL(server), { pathname: name }).href;
}

/** A migrated database for one test file. */
export async function useDatabase() {
  const url = await createDatabase();
  const db = openDatabase(url);
  afterAll(() => db.$disconnect());
  return { url, db };
}

/** The number of rows in each table, to show that nothing was stored. */
export async function rowCounts(db: Database) {
  return db.$queryRaw`
    select tablename::text,
      query_to_xml(format('select count(*) from %I', tablename), false, true, '')::text as count
    from pg_tables where schemaname = 'public' order by 1`;
}

export async function refusalOf(change: Promise<unknown>) {
  const error = await change.then(
    () => new Error('The change was accepted.'),
    (thrown: unknown) => thrown,
  );
  if (error instanceof Refusal) return error;
  throw error;
}

/** Asks until there is an answer. Jest's time-out ends a wait that never would. */
export async function eventually<Value>(ask: () => Promise<Value> | Value) {
  for (;;) {
    const value = await ask();
    if (value) return value;
    await sleep(50);
  }
}

/** Runs a statement with the triggers off, as only a superuser can. */
export function behindItsBack(db: Database, statement: string) {
  return db.$transaction([
    db.$executeRaw`set local session_replication_role = replica`,
    db.$executeRawUnsafe(statement),
  ]);
}
