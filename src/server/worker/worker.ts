import { once } from 'node:events';
import { Logger, run, type Runner } from 'graphile-worker';
import type pg from 'pg';
import { Counter, Gauge } from 'prom-client';
import type { Database } from '../../db/client.js';
import { openQueuePool } from '../../db/drivers.js';
import { untilReachable } from '../../db/outage.js';
import { log, logWith } from '../../log.js';
import { buildMap } from '../../planning/maps/build.js';
import { BUILD_MAP_TASK } from '../../planning/maps/upload.js';
import { servicesByPrecedence, SOLVE_TASK } from '../../planning/solves/queue.js';
import { watchForAbandonedSolves } from '../../planning/solves/abandoned.js';
import { runSolve } from '../../planning/solves/run.js';

export interface Worker {
  /** Hands a running solve back to the queue, with its best plan. */
  stop: () => Promise<void>;
}

export interface WorkerSettings {
  databaseUrl: string;
  /** Absent: one a core. */
  threads?: number;
  lowPriority?: boolean;
}

const busy = new Gauge({ name: 'bokbuss_worker_busy', help: '1 while the worker has a solve.' });
const attempts = new Counter({
  name: 'bokbuss_worker_attempts_total',
  help: "The worker's attempts at a solve, by how they ended.",
  labelNames: ['ending'],
});

const logger = new Logger(() => (level, message) => {
  const isTrouble = ['error', 'warning'].includes(level);
  log[isTrouble ? 'warn' : 'debug'](message);
});

export async function startWorker(db: Database, settings: WorkerSettings): Promise<Worker> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const pgPool = openQueuePool(settings.databaseUrl);
  const start = (): Promise<Runner> => startRunner(db, pgPool, settings, signal);
  const first = await start();

  /** graphile-worker gives up on some failures of the database, so any failure gets a new runner. */
  async function keepWorking(): Promise<void> {
    let runner: Runner | undefined = first;
    for (;;) {
      if (runner) await runUntilFailure(runner, signal);
      await untilReachable(db, signal);
      if (signal.aborted) return;
      runner = await start().catch((error: unknown) => {
        log.warn(error, 'Could not take up the queue again');
        return undefined;
      });
    }
  }

  const working = keepWorking();
  const stopWatching = watchForAbandonedSolves(db);
  const stop = async (): Promise<void> => {
    stopping.abort();
    await Promise.all([working, stopWatching()]);
    await pgPool.end();
  };
  return { stop };
}

function startRunner(
  db: Database,
  pgPool: pg.Pool,
  { threads, lowPriority }: WorkerSettings,
  signal: AbortSignal,
): Promise<Runner> {
  const work = async (solveId: string): Promise<void> => {
    busy.set(1);
    const ending = await runSolve(db, solveId, { threads, lowPriority, signal }).finally(() =>
      busy.set(0),
    );
    if (ending) attempts.inc({ ending });
  };
  return run({
    pgPool,
    // A solve has threads of its own.
    concurrency: 1,
    pollInterval: 1000,
    noHandleSignals: true,
    parsedCronItems: [],
    logger,
    forbiddenFlags: async () => (await servicesByPrecedence(db)).slice(1),
    // Outside a batch, a failure to close a job is an unhandled rejection.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    taskList: {
      [BUILD_MAP_TASK]: (payload) => buildMap(db, (payload as { mapId: string }).mapId, signal),
      [SOLVE_TASK]: (payload) => {
        const { solveId } = payload as { solveId: string };
        return logWith({ solveId }, () => work(solveId));
      },
    },
  });
}

async function runUntilFailure(runner: Runner, stopping: AbortSignal): Promise<void> {
  const over = new AbortController();
  const end = (): void => over.abort();
  stopping.addEventListener('abort', end, { signal: over.signal });
  runner.events.once('worker:getJob:error', end);
  const ended = runner.promise.then(end, end);
  if (!stopping.aborted) await once(over.signal, 'abort');
  // It refuses if it has stopped by itself.
  await runner.stop().catch(() => {});
  await ended;
}
