import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Sql } from 'postgres';
import { packageVersion } from '../../package-root.js';
import { StartupError } from '../../startup-error.js';
import {
  HISTORY_TABLE,
  matchMigrations,
  MIGRATION_LOCK,
  readHistory,
  readMigrations,
} from '../migrate.js';
import { withSession } from '../session.js';
import { copyTarget, listTables, prepareToCopy, quoted } from './catalogue.js';
import {
  countRows,
  END_OF_ROWS,
  FORMAT,
  type Ending,
  type Header,
  type Heading,
} from './format.js';

/** A kept reply is of use for minutes. A map may be gigabytes, and can be uploaded again. */
export const TABLES_LEFT_EMPTY = ['KeptReply', 'RoadMap', 'RoadMapPart'];

/**
 * Writes the database as it is at one moment, at the migrations that it has. It changes nothing,
 * and holds up nothing but a migration. Gives the number of rows.
 */
export function dump(databaseUrl: string, file: Writable, signal?: AbortSignal): Promise<number> {
  return withSession(databaseUrl, async (sql) => {
    const { header, tables } = await beginSnapshot(sql);
    let rows = 0;

    async function* contents(): AsyncGenerator<string | Buffer> {
      yield line(header);
      for (const heading of tables) {
        yield line(heading);
        const rowsOf = TABLES_LEFT_EMPTY.includes(heading.table)
          ? '(select where false)'
          : copyTarget(heading);
        const copy = await sql.unsafe(`copy ${rowsOf} to stdout`).readable();
        for await (const bytes of copy as AsyncIterable<Buffer>) {
          rows += countRows(bytes);
          yield bytes;
        }
        yield END_OF_ROWS;
      }
      // It fails if the transaction has, or if the session is a new one with another snapshot.
      await sql`release savepoint unbroken`;
      yield line({ rows, sequences: await readSequences(sql) });
    }

    await pipeline(contents, createGzip(), file, { signal });
    return rows;
  });
}

const line = (value: Header | Heading | Ending): string => `${JSON.stringify(value)}\n`;

/** The transaction ends with the session. */
async function beginSnapshot(sql: Sql): Promise<{ header: Header; tables: Heading[] }> {
  await prepareToCopy(sql, 'public');
  // A table that a migration rewrites looks empty to an older snapshot. So none may run until the
  // tables are locked; after that, a server that starts need not wait for us.
  await sql`select pg_advisory_lock_shared(${MIGRATION_LOCK})`;
  await sql`begin isolation level repeatable read read only`;
  const all = await listTables(sql, 'public');
  const hasHistory = all.some(({ table }) => table === HISTORY_TABLE);
  const migrations = hasHistory ? await readHistory(sql, 'public') : [];
  if (migrations.length === 0) throw new StartupError('The database holds nothing to back up.');
  matchMigrations(migrations, await readMigrations(), 'database');
  await sql.unsafe(`lock ${all.map(({ table }) => quoted(table)).join()} in access share mode`);
  await sql`select pg_advisory_unlock_shared(${MIGRATION_LOCK})`;
  await sql`savepoint unbroken`;

  const takenAt = new Date().toISOString();
  return {
    header: { format: FORMAT, bokbuss: packageVersion, takenAt, migrations },
    tables: all.filter(({ table }) => table !== HISTORY_TABLE),
  };
}

/** Sequences know no snapshot, but a later value is as good: it is past every row that we have. */
async function readSequences(sql: Sql): Promise<Ending['sequences']> {
  const sequences = await sql<{ name: string; value: string }[]>`
    select sequencename::text as name, last_value::text as value from pg_sequences
    where schemaname = 'public' and last_value is not null order by 1`;
  return Object.fromEntries(sequences.map(({ name, value }) => [name, value]));
}
