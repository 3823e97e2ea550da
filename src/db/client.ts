import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { LIMITS } from '../limits.js';
import { pgConfigOf } from './drivers.js';
import { PrismaClient, type Prisma } from './generated/client.js';
import { ChangeQueue } from './locks.js';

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

export const TRANSACTION_SECONDS = 300;
const CONNECTIONS = 10;
/** The others are kept for reads, which slow changes then cannot hold up. */
const CONNECTIONS_FOR_CHANGES = 7;

interface Timeouts {
  /** PostgreSQL ends a transaction that is silent for this long, and so frees its locks. */
  stallSeconds: number;
  /** A change that has waited this long for others fails. */
  lockWaitSeconds: number;
}

/** The options of `readConsistently`, by which its transactions are known. */
const SNAPSHOT = { isolationLevel: 'RepeatableRead' } as const;

export function openDatabase(
  connection: string | pg.Pool,
  {
    stallSeconds = TRANSACTION_SECONDS,
    lockWaitSeconds = LIMITS.lockWaitSeconds,
  }: Partial<Timeouts> = {},
): Database {
  const timeouts = { stallSeconds, lockWaitSeconds };
  const pool = typeof connection === 'string' ? poolFor(connection, timeouts) : connection;
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    // Prisma's own limits, 2 s and 5 s, are too short for a matrix of thousands of places.
    transactionOptions: { maxWait: 60_000, timeout: 1000 * TRANSACTION_SECONDS },
    // Any other format quotes a failed query's arguments, which would then reach the log.
    errorFormat: 'minimal',
  });
  return withQueue(prisma, new ChangeQueue(CONNECTIONS_FOR_CHANGES, lockWaitSeconds));
}

function poolFor(databaseUrl: string, timeouts: Timeouts): pg.PoolConfig {
  // As statements, because a connection pooler refuses them as parameters of the connection.
  // Prisma takes every time that it reads for UTC, whatever offset the server has put on it.
  const onConnect = (client: pg.ClientBase): unknown =>
    client.query(`
      set idle_in_transaction_session_timeout = '${timeouts.stallSeconds}s';
      set lock_timeout = '${timeouts.lockWaitSeconds}s';
      set timezone = 'UTC'; set datestyle = 'ISO'; set extra_float_digits = 3`);
  return { ...pgConfigOf(databaseUrl), max: CONNECTIONS, Client: QueueingClient, onConnect };
}

/** Every `$transaction` goes through the queue, so that no change can be written that skips it. */
function withQueue(prisma: PrismaClient, queue: ChangeQueue): Database {
  type Work = (transaction: Transaction) => Promise<unknown>;
  const $transaction = (work: Work, options?: object): Promise<unknown> => {
    const begin = (inner: Work): Promise<unknown> => prisma.$transaction(inner, options);
    return options === SNAPSHOT || Array.isArray(work) ? begin(work) : queue.run(begin, work);
  };
  return new Proxy(prisma, {
    get: (target, name): unknown =>
      name === '$transaction' ? $transaction : Reflect.get(target, name),
  });
}

/** Reads with several statements that all see the database as it was at one moment. */
export function readConsistently<Result>(
  db: Database,
  read: (snapshot: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.$transaction(read, SNAPSHOT);
}

/** Whether a caller's id can be looked up at all: PostgreSQL fails on a malformed one. */
export const isId = (text: string): boolean =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
