import { pipeline } from 'node:stream/promises';
import type { Sql } from 'postgres';
import { HISTORY_TABLE } from '../migrate.js';
import { copyTarget, listTables, quoted } from './catalogue.js';
import { BackupFault } from './format.js';
import { readBackup, type Backup } from './read.js';

/**
 * Fills the tables of a schema that has had the backup's migrations, and is the session's own.
 * Gives the backup's tables that no migration makes, which are left out.
 */
export async function load(
  sql: Sql,
  schema: string,
  backup: Backup,
  signal?: AbortSignal,
): Promise<string[]> {
  const tables = (await listTables(sql, schema))
    .map(({ table }) => table)
    .filter((table) => table !== HISTORY_TABLE);
  const missing = tables.find((table) => !backup.rowsOf.has(table));
  if (missing) throw new BackupFault(`lacks the table ${missing}`);

  await withoutKeysAndTriggers(sql, schema, tables, async () => {
    // The backup has any rows that a migration put in.
    await sql.unsafe(`truncate ${tables.map(quoted).join()}`);
    const { sequences } = await readBackup(backup.path, {
      signal,
      async onTable(heading, rows) {
        if (!tables.includes(heading.table)) return;
        await pipeline(rows, await sql.unsafe(`copy ${copyTarget(heading)} from stdin`).writable());
      },
    });
    for (const [name, value] of Object.entries(sequences)) {
      await sql`select setval(to_regclass(${quoted(name)}), ${value}::bigint)`;
    }
  });
  await sql.unsafe(`analyze ${tables.map(quoted).join()}`);
  return [...backup.rowsOf.keys()].filter((table) => !tables.includes(table));
}

/**
 * Foreign keys run in circles, so no order of tables would do, and only a superuser may switch
 * them off. An owner may drop them, and adding them again checks every row.
 */
async function withoutKeysAndTriggers(
  sql: Sql,
  schema: string,
  tables: string[],
  work: () => Promise<void>,
): Promise<void> {
  const keys = await sql<{ table: string; name: string; definition: string }[]>`
    select relname::text as table, conname::text as name, pg_get_constraintdef(key.oid) as definition
    from pg_constraint key join pg_class class on class.oid = conrelid
    where connamespace = to_regnamespace(${schema}) and contype = 'f' order by key.oid`;
  const alter = (table: string, change: string): Promise<unknown> =>
    sql.unsafe(`alter table ${quoted(table)} ${change}`);

  for (const { table, name } of keys) await alter(table, `drop constraint ${quoted(name)}`);
  for (const table of tables) await alter(table, 'disable trigger user');
  await work();
  for (const table of tables) await alter(table, 'enable trigger user');
  // In their first order, which is the order in which a delete cascades and is checked.
  for (const { table, name, definition } of keys) {
    await alter(table, `add constraint ${quoted(name)} ${definition}`);
  }
}
