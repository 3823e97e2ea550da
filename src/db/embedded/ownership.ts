import pg from 'pg';

const OWNER_LOCK = 72707370;

/** The right to serve a data folder, and the duty to stop its PostgreSQL. */
export interface Ownership {
  /** Aborted when its session has ended, as it does when PostgreSQL dies. */
  lost: AbortSignal;
  release: () => Promise<void>;
}

/**
 * Gives nothing if another process has it. A session's lock ends with its process however that
 * dies, which a lock file does not.
 */
export async function takeOwnership(url: string): Promise<Ownership | undefined> {
  const session = new pg.Client({ connectionString: url, connectionTimeoutMillis: 30_000 });
  const ended = new AbortController();
  session.on('error', () => ended.abort()).on('end', () => ended.abort());
  let isOurs = false;
  try {
    await session.connect();
    const lock = 'select pg_try_advisory_lock($1) as "isOurs"';
    [{ isOurs }] = (await session.query<{ isOurs: boolean }>(lock, [OWNER_LOCK])).rows;
    return isOurs ? { lost: ended.signal, release: () => session.end() } : undefined;
  } finally {
    if (!isOurs) await session.end();
  }
}
