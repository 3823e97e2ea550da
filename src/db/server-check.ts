import pg from 'pg';
import { StartupError } from '../startup-error.js';
import { connectionOf } from './connection.js';
import { pgConfigOf } from './drivers.js';

interface Server {
  /** 15.4 is 150004. */
  versionNumber: number;
  encoding: string;
}

export const OLDEST_POSTGRES = 15;
const NO_TLS = 'The server does not support SSL connections';

/** Refuses a server that does not answer, or that Bokbuss cannot run on. */
export async function checkServer(databaseUrl: string): Promise<void> {
  const { host } = new URL(databaseUrl);
  const clients: pg.Client[] = [];
  const connect = async (): Promise<pg.Client> => {
    const client = new pg.Client(pgConfigOf(databaseUrl)).on('error', () => {});
    await client.connect();
    clients.push(client);
    return client;
  };
  const connectWithoutTls = (error: Error): Promise<pg.Client> => {
    const connection = connectionOf(databaseUrl);
    if (!connection.isTlsOptional || error.message !== NO_TLS) throw error;
    connection.ssl = false;
    return connect();
  };
  try {
    const client = await connect().catch(connectWithoutTls);
    const { rows } = await client.query<Server>(`
      select current_setting('server_version_num')::int as "versionNumber",
        current_setting('server_encoding') as encoding`);
    requireFit(rows[0], host);
    if (await sharesSessions(client, connect)) {
      throw new StartupError(
        `${host} is a connection pooler in transaction mode. Bokbuss needs LISTEN and session ` +
          'locks, so set DATABASE_URL to PostgreSQL itself, or to a pooler in session mode.',
      );
    }
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartupError(`Cannot reach the database at ${host}: ${message || code}`);
  } finally {
    await Promise.all(clients.map((client) => client.end()));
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

/**
 * A pooler that reuses its latest session gives two clients the same one. One that goes round its
 * sessions gives one client several.
 */
async function sharesSessions(one: pg.Client, connect: () => Promise<pg.Client>): Promise<boolean> {
  const sessionOf = async (client: pg.Client): Promise<number> =>
    (await client.query<{ pid: number }>('select pg_backend_pid() as pid')).rows[0].pid;
  const own = await sessionOf(one);
  // PostgreSQL itself tells a client its process at sign-in, and a pooler makes a number up.
  if (own === (one as { processID?: number }).processID) return false;
  const other = await connect();
  for (let round = 0; round < 3; round++) {
    if ((await sessionOf(one)) !== own || (await sessionOf(other)) === own) return true;
  }
  return false;
}
