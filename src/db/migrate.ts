import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Logger, runMigrations } from 'graphile-worker';
import type { Sql } from 'postgres';
import { packagePath } from '../package-root.js';
import { StartupError } from '../startup-error.js';
import { openQueuePool } from './drivers.js';
import { requireRights, withSession } from './session.js';

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  script: string;
}

// The lock and the history table are Prisma Migrate's own, so that its tools accept the result.
export const MIGRATION_LOCK = 72707369;
export const HISTORY_TABLE = '_prisma_migrations';

/** Brings a database up to date. Any number of processes may do so at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const migrations = await readMigrations();
  await withSession(databaseUrl, async (sql) => {
    await requireRights(sql, 'graphile_worker');
    await sql`select pg_advisory_lock(${MIGRATION_LOCK})`;
    await applyMigrations(sql, migrations, 'public');
    await migrateQueue(databaseUrl);
  });
}

export async function migrateQueue(databaseUrl: string): Promise<void> {
  const pgPool = openQueuePool(databaseUrl);
  await runMigrations({ pgPool, logger: new Logger(() => () => {}) }).finally(() => pgPool.end());
}

export async function readMigrations(): Promise<Migration[]> {
  const folder = packagePath('prisma', 'migrations');
  const names = (await readdir(folder)).filter((name) => /^\d/.test(name)).sort();
  return Promise.all(
    names.map(async (name) => {
      const file = await readFile(join(folder, name, 'migration.sql'), 'utf8');
      // A checkout's line endings must not change the checksum.
      const script = file.replaceAll('\r\n', '\n');
      return { name, script, checksum: createHash('sha256').update(script).digest('hex') };
    }),
  );
}

/** Applies those that the schema lacks, each in a transaction of its own. */
export async function applyMigrations(
  sql: Sql,
  migrations: Migration[],
  schema: string,
): Promise<void> {
  await sql`
    create table if not exists ${sql(schema)}.${sql(HISTORY_TABLE)} (
      id varchar(36) primary key,
      checksum varchar(64) not null,
      finished_at timestamptz,
      migration_name varchar(255) not null,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz not null default now(),
      applied_steps_count integer not null default 0)`;
  const done = matchMigrations(await readHistory(sql, schema), migrations, 'database');

  for (const { name, checksum, script } of migrations.filter((one) => !done.includes(one))) {
    await sql.begin(async (transaction) => {
      await transaction`select set_config('search_path', ${schema}, true)`;
      await transaction.unsafe(script).simple();
      await transaction`
        insert into ${sql(HISTORY_TABLE)} (id, checksum, migration_name, finished_at, applied_steps_count)
        values (${randomUUID()}, ${checksum}, ${name}, now(), 1)`;
    });
  }
}

export async function readHistory(sql: Sql, schema: string): Promise<AppliedMigration[]> {
  return sql<AppliedMigration[]>`
    select migration_name as name, checksum from ${sql(schema)}.${sql(HISTORY_TABLE)}
    where finished_at is not null order by migration_name`;
}

/** Our migrations that a database or a backup has had. It is refused if it has had any other. */
export function matchMigrations(
  applied: AppliedMigration[],
  migrations: Migration[],
  holder: 'database' | 'backup',
): Migration[] {
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartupError(
        `The ${holder} is newer than this Bokbuss (it has ${name}). Upgrade Bokbuss.`,
      );
    }
    if (known.checksum !== checksum) {
      throw new StartupError(`The migration ${name} has changed since it was applied. Restore it.`);
    }
  }
  return migrations.filter(({ name }) => applied.some((done) => done.name === name));
}
