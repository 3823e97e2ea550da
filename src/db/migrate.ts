import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Logger, runMigrations } from 'graphile-worker';
import type { Sql } from 'postgres';
import { packagePath } from '../package-root.js';
import { StartupError } from '../startup-error.js';
import { connectDirectly } from './direct.js';

interface Migration {
  name: string;
  checksum: string;
  script: string;
}

// The lock and the history table are Prisma Migrate's own, so that its tools accept the result.
const PRISMA_MIGRATE_LOCK = 72707369;

/** Brings a database up to date. Any number of processes may do so at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const migrations = await readMigrations();
  const sql = connectDirectly(databaseUrl);
  try {
    await sql`select pg_advisory_lock(${PRISMA_MIGRATE_LOCK})`.catch((error: Error) => {
      const reason = error.message || (error as NodeJS.ErrnoException).code;
      throw new StartupError(
        `Cannot reach the database at ${new URL(databaseUrl).host}: ${reason}`,
      );
    });
    for (const migration of await pending(sql, migrations)) await apply(sql, migration);
    await runMigrations({ connectionString: databaseUrl, logger: new Logger(() => () => {}) });
  } finally {
    await sql.end();
  }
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

async function pending(sql: Sql, migrations: Migration[]): Promise<Migration[]> {
  await sql`
    create table if not exists _prisma_migrations (
      id varchar(36) primary key,
      checksum varchar(64) not null,
      finished_at timestamptz,
      migration_name varchar(255) not null,
      logs text,
      rolled_back_at timestamptz,
      started_at timestamptz not null default now(),
      applied_steps_count integer not null default 0)`;
  const applied = await sql<Omit<Migration, 'script'>[]>`
    select migration_name as name, checksum from _prisma_migrations where finished_at is not null`;

  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartupError(
        `The database is newer than this Bokbuss (it has ${name}). Upgrade Bokbuss.`,
      );
    }
    if (known.checksum !== checksum) {
      throw new StartupError(`The migration ${name} has changed since it was applied. Restore it.`);
    }
  }
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

async function apply(sql: Sql, { name, checksum, script }: Migration): Promise<void> {
  await sql.begin(async (transaction) => {
    await transaction.unsafe(script).simple();
    await transaction`
      insert into _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
      values (${randomUUID()}, ${checksum}, ${name}, now(), 1)`;
  });
}
