import type { Sql } from 'postgres';
import { StartupError } from '../startup-error.js';
import { connectDirectly } from './drivers.js';
import { hasSqlState, isDiskFull } from './failures.js';
import { dbReasons } from './reasons.js';
import { checkServer } from './server-check.js';

const INSUFFICIENT_PRIVILEGE = '42501';

/** Lends one session, on a database that answers and that Bokbuss can run on. */
export async function withSession<Result>(
  databaseUrl: string,
  work: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  await checkServer(databaseUrl);
  const sql = connectDirectly(databaseUrl);
  try {
    return await work(sql);
  } catch (error) {
    if (isDiskFull(error)) throw new StartupError(dbReasons.DISK_FULL().message);
    if (!hasSqlState(error, INSUFFICIENT_PRIVILEGE)) throw error;
    const { host } = new URL(databaseUrl);
    throw new StartupError(
      `The user in DATABASE_URL must own the tables at ${host}: ${(error as Error).message}.`,
    );
  } finally {
    await sql.end({ timeout: 1 });
  }
}

interface Rights {
  user: string;
  database: string;
  /** Null if there is no schema `public`. */
  mayUsePublic: boolean | null;
  mayHaveSchema: boolean;
}

/** Refuses a user who may not make tables in `public`, or another schema if that is missing. */
export async function requireRights(sql: Sql, otherSchema: string): Promise<void> {
  const [{ user, database, mayUsePublic, mayHaveSchema }] = await sql<Rights[]>`
    select quote_ident(current_user) as "user", quote_ident(current_database()) as database,
      has_schema_privilege(to_regnamespace('public'), 'usage')
        and has_schema_privilege(to_regnamespace('public'), 'create') as "mayUsePublic",
      to_regnamespace(${otherSchema}) is not null
        or has_database_privilege(current_database(), 'create') as "mayHaveSchema"`;
  const statements = [
    mayUsePublic === null && 'CREATE SCHEMA public;',
    !mayUsePublic && `GRANT USAGE, CREATE ON SCHEMA public TO ${user};`,
    !mayHaveSchema && `GRANT CREATE ON DATABASE ${database} TO ${user};`,
  ].filter(Boolean);
  if (statements.length === 0) return;
  throw new StartupError(
    `The user ${user} may not make Bokbuss's tables. As an administrator of the database ` +
      `${database}, connect to it and run: ${statements.join(' ')}`,
  );
}
