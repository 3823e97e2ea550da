import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import postgres from 'postgres';
import { createDatabase } from '../support/database.js';
import { launch } from '../support/processes.js';

export const run = (commandLine: string, settings = {}) => launch(commandLine, settings).closed;

export async function succeeds(commandLine: string, settings: object) {
  const result = await run(commandLine, settings);
  expect(result).toMatchObject({ status: 0 });
  return result.output;
}

export async function query(url: string, statement: string) {
  const sql = postgres(url, { onnotice: () => {} });
  return [...(await sql.unsafe(statement).finally(sql.end))];
}

export const textOf = (path: string) => gunzipSync(readFileSync(path)).toString();

/** An empty database, for a user who owns it and has no other right: what a managed service gives. */
export async function createOwnedDatabase() {
  const url = new URL(await createDatabase('template0'));
  const [{ isSuperuser }] = await query(
    url.href,
    `select current_setting('is_superuser')::bool as "isSuperuser"`,
  );
  if (!isSuperuser) return url.href;
  const [name, password] = [url.pathname.slice(1), randomUUID()];
  await query(
    url.href,
    `create role ${name} login password '${password}'; alter database ${name} owner to ${name}`,
  );
  return Object.assign(url, { username: name, password }).href;
}

/** All that defines the tables, types and functions outside PostgreSQL's and the queue's schemas. */
export function structureOf(url: string) {
  return query(
    url,
    `with ours as (
      select oid from pg_namespace where nspname !~ '^(pg_|information_schema|graphile_worker)')
    select oid::regnamespace::text as part from ours
    union all select concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default)
      from information_schema.columns where table_schema::regnamespace in (table ours)
    union all select concat_ws(' ', conname, pg_get_constraintdef(oid), convalidated)
      from pg_constraint where connamespace in (table ours)
    union all select indexdef from pg_indexes where schemaname::regnamespace in (table ours)
    union all select concat(pg_get_triggerdef(oid), tgenabled) from pg_trigger
      where not tgisinternal and tgrelid in (select oid from pg_class where relnamespace in (table ours))
    union all select pg_get_functiondef(oid) from pg_proc where pronamespace in (table ours)
    union all select concat_ws(' ', enumtypid::regtype, enumsortorder, enumlabel) from pg_enum
    order by 1`,
  );
}
