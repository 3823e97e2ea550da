import type { Sql } from 'postgres';
import { StartupError } from '../../startup-error.js';
import { openDatabase, type Transaction } from '../client.js';
import {
  applyMigrations,
  matchMigrations,
  migrateQueue,
  MIGRATION_LOCK,
  readMigrations,
} from '../migrate.js';
import { requireRights, withSession } from '../session.js';
import { listTables, prepareToCopy } from './catalogue.js';
import { load } from './load.js';
import type { Backup } from './read.js';

export interface Restored {
  /** Those that are newer than the backup. */
  migrationsApplied: number;
  /** Tables that someone added to the database that was backed up. */
  tablesLeftOut: string[];
}

interface Restoring {
  /** Runs in the transaction that puts the data in place. */
  finish: (transaction: Transaction) => Promise<unknown>;
  signal?: AbortSignal;
}

/**
 * One transaction will not do: PostgreSQL 15 cannot use an enum's value in the transaction that
 * added it. So all is built in this schema, where nothing looks, and then moved at once.
 */
const DRAFT = 'bokbuss_restoring';

/** Fills an empty database from a backup and brings it up to date, or else leaves it empty. */
export async function restore(
  databaseUrl: string,
  backup: Backup,
  { finish, signal }: Restoring,
): Promise<Restored> {
  const migrations = await readMigrations();
  const ofBackup = matchMigrations(backup.migrations, migrations, 'backup');
  return withSession(databaseUrl, async (sql) => {
    await requireRights(sql, DRAFT);
    await prepareToCopy(sql, DRAFT);
    // A server that starts meanwhile waits for this, and so does another restore.
    await sql`select pg_advisory_lock(${MIGRATION_LOCK})`;
    await requireEmpty(sql);
    // A restore that was killed leaves its draft.
    await dropDraft(sql);
    await sql`create schema ${sql(DRAFT)}`;
    try {
      await applyMigrations(sql, ofBackup, DRAFT);
      const tablesLeftOut = await load(sql, DRAFT, backup, signal);
      await applyMigrations(sql, migrations, DRAFT);
      signal?.throwIfAborted();
      await migrateQueue(databaseUrl);
      await putInPlace(databaseUrl, finish);
      return { migrationsApplied: migrations.length - ofBackup.length, tablesLeftOut };
    } catch (error) {
      await dropDraft(sql).catch(() => {});
      throw error;
    }
  });
}

const dropDraft = (sql: Sql): Promise<unknown> => sql`drop schema if exists ${sql(DRAFT)} cascade`;

async function requireEmpty(sql: Sql): Promise<void> {
  const [found] = await listTables(sql, 'public');
  if (!found) return;
  throw new StartupError(
    `The database is not empty (it has the table ${found.table}). Restore into a new BOKBUSS_DATA_DIR, or an empty database at DATABASE_URL.`,
  );
}

async function putInPlace(databaseUrl: string, finish: Restoring['finish']): Promise<void> {
  const db = openDatabase(databaseUrl);
  const moving = db.$transaction(async (transaction) => {
    // Tables first: they take their indexes, triggers and sequences with them.
    const objects = await transaction.$queryRaw<{ type: string; identity: string }[]>`
      select type, identity from pg_depend, pg_identify_object(classid, objid, 0)
      where refclassid = 'pg_namespace'::regclass and refobjid = to_regnamespace(${DRAFT})
      order by type <> 'table'`;
    for (const { type, identity } of objects) {
      const kind = type === 'sequence' ? 'sequence if exists' : type;
      await transaction.$executeRawUnsafe(`alter ${kind} ${identity} set schema public`);
    }
    // Without "cascade", so that it fails if anything was left behind.
    await transaction.$executeRawUnsafe(`drop schema ${DRAFT}`);
    await finish(transaction);
  });
  await moving.finally(() => db.$disconnect());
}
