import pg from 'pg';
import type { Sql } from 'postgres';
import type { Heading } from './format.js';

export const quoted = pg.escapeIdentifier;

export const copyTarget = ({ table, columns }: Heading): string =>
  `${quoted(table)} (${columns.map(quoted).join(', ')})`;

/** Every table of a schema with its stored columns, but for those that an extension brought. */
export async function listTables(sql: Sql, schema: string): Promise<Heading[]> {
  return sql<Heading[]>`
    select relname::text as table, array(
      select attname::text from pg_attribute
      where attrelid = class.oid and attnum > 0 and not attisdropped and attgenerated = ''
      order by attnum) as columns
    from pg_class class
    where relnamespace = to_regnamespace(${schema}) and relkind = 'r' and not exists (
      select from pg_depend
      where classid = 'pg_class'::regclass and objid = class.oid and deptype = 'e')
    order by relname`;
}

/** Makes a session write and read values in one way, and take its time, on any server. */
export async function prepareToCopy(sql: Sql, schema: string): Promise<void> {
  const settings = {
    search_path: schema,
    datestyle: 'ISO',
    intervalstyle: 'postgres',
    timezone: 'UTC',
    extra_float_digits: '3',
    // A policy that would hide rows is then an error.
    row_security: 'off',
    statement_timeout: '0',
    lock_timeout: '0',
    idle_in_transaction_session_timeout: '0',
  };
  for (const [name, value] of Object.entries(settings)) {
    await sql`select set_config(${name}, ${value}, false)`;
  }
}
