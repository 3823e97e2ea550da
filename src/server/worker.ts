import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, run } from 'graphile-worker';
import { openDatabase, type Database } from '../db/client.js';
import { log } from '../log.js';
import { SOLVE_TASK } from '../planning/solves/queue.js';
import { rescueSolves } from '../planning/solves/rescue.js';
import { runSolve } from '../planning/solves/run.js';

export interface Worker {
  /** Hands a running solve back to the queue, with its best plan. */
  stop: () => Promise<void>;
}

const RESCUE_EVERY_MS = 1000;

const logger = new Logger(() => (level, message) => {
  const isTrouble = ['error', 'warning'].includes(level);
  log[isTrouble ? 'warn' : 'debug'](message);
});

export async function startWorker(databaseUrl: string): Promise<Worker> {
  const db = openDatabase(databaseUrl);
  const stopping = new AbortController();
  const runner = await run({
    connectionString: databaseUrl,
    // A solve uses every core.
    concurrency: 1,
    noHandleSignals: true,
    parsedCronItems: [],
    logger,
    taskList: {
      [SOLVE_TASK]: (payload) =>
        runSolve(db, (payload as { solveId: string }).solveId, stopping.signal),
    },
  });
  const rescuing = keepRescuing(db, stopping.signal);

  const stop = async (): Promise<void> => {
    // The runner stops first, or it would take the job that is handed back.
    const stopped = runner.stop();
    stopping.abort();
    await Promise.all([stopped, rescuing]);
    await db.$disconnect();
  };
  return { stop };
}

async function keepRescuing(db: Database, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await rescueSolves(db).catch((error: unknown) =>
      log.warn(error, 'Could not look for abandoned solves'),
    );
    await sleep(RESCUE_EVERY_MS, undefined, { signal }).catch(() => {});
  }
}
