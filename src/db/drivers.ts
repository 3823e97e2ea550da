import pg from 'pg';
import postgres, { type Sql } from 'postgres';
import { connectionOf } from './connection.js';

/** For a new connection, and for a free one of a pool. */
const CONNECT_SECONDS = 20;

export function pgConfigOf(databaseUrl: string): pg.ClientConfig {
  const { url, ssl, sslnegotiation } = connectionOf(databaseUrl);
  return {
    connectionString: url,
    // A copy, because `pg` hides the key of the object that it is given.
    ssl: ssl && { ...ssl },
    sslnegotiation,
    connectionTimeoutMillis: 1000 * CONNECT_SECONDS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** For graphile-worker. A connection that fails says so at its next statement. */
export function openQueuePool(databaseUrl: string): pg.Pool {
  const ignore = (): void => {};
  return new pg.Pool(pgConfigOf(databaseUrl))
    .on('error', ignore)
    .on('connect', (client) => client.on('error', ignore));
}

/** One session outside Prisma, for what it cannot do: migrations, COPY and LISTEN. */
export function connectDirectly(databaseUrl: string): Sql {
  const { url, ssl, sslnegotiation } = connectionOf(databaseUrl);
  return postgres(url, {
    ssl,
    sslnegotiation,
    max: 1,
    connect_timeout: CONNECT_SECONDS,
    keep_alive: 10,
    // By default a session is replaced within the hour, and its locks would go with it.
    max_lifetime: null,
    // In seconds. By default it grows to 20, and subscribers would wait that long after an outage.
    backoff: () => 0.5,
    onnotice: () => {},
  });
}
