// A transaction that waits for a lock in PostgreSQL holds a connection, and ten such would stop the
// whole server. So changes wait in this process, and only the first for each lock has a connection.
import { Semaphore, semaphoresByKey, type Release } from '../semaphore.js';
import { LockTimeout } from './failures.js';
import type { Prisma } from './generated/client.js';

type Transaction = Prisma.TransactionClient;
type Work<Result> = (transaction: Transaction) => Promise<Result>;

/** Ends a transaction, so that it can wait without its connection. */
class MustWait extends Error {
  constructor(readonly key: string) {
    super(`Another change has the lock ${key}.`);
  }
}

const claims = new WeakMap<Transaction, (key: string) => void>();

/**
 * Call it before a statement that takes a lock which many may want, with a key for that lock. If
 * another change of this process has the key, the transaction is rolled back, and begun again when
 * the key is free. So it must have done nothing yet that a rollback does not undo.
 */
export function queueForLock(transaction: Transaction, key: string): void {
  claims.get(transaction)?.(key);
}

/** Runs the transactions of one pool: so many at once, and one for each key. */
export class ChangeQueue {
  private readonly connections: Semaphore;
  private readonly lockOf = semaphoresByKey(1);

  constructor(
    atOnce: number,
    private readonly waitSeconds: number,
  ) {
    this.connections = new Semaphore(atOnce);
  }

  /** @throws LockTimeout if it has waited for too long. */
  async run<Result>(
    begin: (work: Work<Result>) => Promise<Result>,
    work: Work<Result>,
  ): Promise<Result> {
    const deadline = performance.now() + 1000 * this.waitSeconds;
    // To PostgreSQL, 0 would mean no limit.
    const millisecondsLeft = (): number => Math.max(1, Math.ceil(deadline - performance.now()));
    const acquire = async (semaphore: Semaphore): Promise<Release> => {
      const release =
        semaphore.tryAcquire() ??
        (await semaphore.acquire(AbortSignal.timeout(millisecondsLeft())));
      if (!release) throw new LockTimeout(`Waited ${this.waitSeconds} s for other changes.`);
      return release;
    };

    for (let awaited: string | undefined; ;) {
      const held = new Map<string, Release>();
      let releaseConnection: Release | undefined;
      try {
        if (awaited) held.set(awaited, await acquire(this.lockOf(awaited)));
        releaseConnection = await acquire(this.connections);
        return await begin(async (transaction) => {
          claims.set(transaction, (key) => this.claim(held, key));
          if (awaited) await limitLockWait(transaction, millisecondsLeft());
          return work(transaction);
        });
      } catch (error) {
        if (!(error instanceof MustWait)) throw error;
        awaited = error.key;
      } finally {
        releaseConnection?.();
        for (const release of held.values()) release();
      }
    }
  }

  private claim(held: Map<string, Release>, key: string): void {
    if (held.has(key)) return;
    const release = this.lockOf(key).tryAcquire();
    if (release) held.set(key, release);
    // One that holds a key waits in PostgreSQL, so that two can never keep each other starting over.
    else if (held.size === 0) throw new MustWait(key);
  }
}

async function limitLockWait(transaction: Transaction, milliseconds: number): Promise<void> {
  await transaction.$executeRaw`select set_config('lock_timeout', ${`${milliseconds}ms`}, true)`;
}
