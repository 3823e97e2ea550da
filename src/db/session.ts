import type { Sql } from 'postgres';
import { StartupError } from '../startup-error.js';
import { connectDirectly } from './direct.js';

interface Server {
  /** 15.4 is 150004. */
  versionNumber: number;
  encoding: string;
}

const OLDEST_POSTGRES = 15;
const INSUFFICIENT_PRIVILEGE = '42501';

/** Lends one session, on a database that answers and that Bokbuss can run on. */
export async function withSession<Result>(
  databaseUrl: string,
  work: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  const { host } = new URL(databaseUrl);
  const sql = connectDirectly(databaseUrl);
  try {
    const [server] = await sql<Server[]>`
      select current_setting('server_version_num')::int as "versionNumber",
        current_setting('server_encoding') as encoding`.catch((error: NodeJS.ErrnoException) => {
      throw new StartupError(
        `Cannot reach the database at ${host}: ${error.message || error.code}`,
      );
    });
    requireFit(server, host);
    return await work(sql);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new StartupError(
      `The user in DATABASE_URL must own the database at ${host}: ${message}.`,
    );
  } finally {
    await sql.end({ timeout: 1 });
  }
}

export function requireFit({ versionNumber, encoding }: Server, host: string): void {
  const version = Math.floor(versionNumber / 10_000);
  if (version < OLDEST_POSTGRES) {
    throw new StartupError(
      `The server at ${host} is PostgreSQL ${version}. Bokbuss needs ${OLDEST_POSTGRES} or later.`,
    );
  }
  if (encoding !== 'UTF8') {
    throw new StartupError(
      `The database at ${host} is in ${encoding}. Create one with ENCODING 'UTF8' TEMPLATE template0.`,
    );
  }
}
