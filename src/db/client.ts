import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient, type Prisma } from './generated/client.js';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/**
 * In a transaction Prisma sends the statements of an `include` all at once. pg still queues them,
 * but prints a deprecation warning, so they are queued here.
 */
class QueueingClient extends pg.Client {
  private previous: Promise<unknown> = Promise.resolve();

  override query(...args: unknown[]): never {
    const result = this.previous.then(() => super.query(...(args as [string])));
    this.previous = result.catch(() => {});
    // No one signature covers pg's overloads. Its callers here await this, or pass a callback.
    return result as never;
  }
}

const TRANSACTION_SECONDS = 300;

/**
 * PostgreSQL ends a transaction whose process says nothing for `stallSeconds`, so that a process
 * that has frozen, or whose machine has vanished, cannot keep its locks for ever.
 */
export function openDatabase(
  connection: string | pg.Pool,
  { stallSeconds = TRANSACTION_SECONDS } = {},
): Database {
  const pool = typeof connection === 'string' ? poolFor(connection, stallSeconds) : connection;
  return new PrismaClient({
    adapter: new PrismaPg(pool),
    // Prisma's own limits, 2 s and 5 s, are too short for a matrix of thousands of places.
    transactionOptions: { maxWait: 60_000, timeout: 1000 * TRANSACTION_SECONDS },
    // Any other format quotes a failed query's arguments, which would then reach the log.
    errorFormat: 'minimal',
  });
}

function poolFor(connectionString: string, stallSeconds: number): pg.PoolConfig {
  // As statements, because a connection pooler refuses them as parameters of the connection.
  // Prisma takes every time that it reads for UTC, whatever offset the server has put on it.
  const onConnect = (client: pg.ClientBase): unknown =>
    client.query(`
      set idle_in_transaction_session_timeout = '${stallSeconds}s';
      set timezone = 'UTC'; set datestyle = 'ISO'; set extra_float_digits = 3`);
  const keepAlive = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };
  return { connectionString, Client: QueueingClient, onConnect, ...keepAlive };
}

/** Reads with several statements that all see the database as it was at one moment. */
export function readConsistently<Result>(
  db: Database,
  read: (snapshot: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.$transaction(read, { isolationLevel: 'RepeatableRead' });
}

/** Whether a caller's id can be looked up at all: PostgreSQL fails on a malformed one. */
export const isId = (text: string): boolean =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
