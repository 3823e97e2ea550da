import { once } from 'node:events';
import { Logger, run, type Runner } from 'graphile-worker';
import { Counter, Gauge } from 'prom-client';
import type { Database } from '../../db/client.js';
import { untilReachable } from '../../db/outage.js';
import { log, logWith } from '../../log.js';
import { servicesInTurn, SOLVE_TASK } from '../../planning/solves/queue.js';
import { startRescuing } from '../../planning/solves/rescue.js';
import { runSolve } from '../../planning/solves/run.js';

export interface Worker {
  /** Hands a running solve back to the queue, with its best plan. */
  stop: () => Promise<void>;
}

export interface WorkerSettings {
  databaseUrl: string;
  /** Absent: one a core. */
  threads?: number;
}

const busy = new Gauge({ name: 'bokbuss_worker_busy', help: '1 while the worker has a solve.' });
const attempts = new Counter({
  name: 'bokbuss_worker_attempts_total',
  help: "The worker's turns at a solve, by how they ended.",
  labelNames: ['ending'],
});

const logger = new Logger(() => (level, message) => {
  const isTrouble = ['error', 'warning'].includes(level);
  log[isTrouble ? 'warn' : 'debug'](message);
});

export async function startWorker(db: Database, settings: WorkerSettings): Promise<Worker> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const start = (): Promise<Runner> => startRunner(db, settings, signal);
  const first = await start();

  /** graphile-worker gives up on some failures of the database, so any failure gets a new runner. */
  async function keepWorking(): Promise<void> {
    let runner: Runner | undefined = first;
    for (;;) {
      if (runner) await runUntilTrouble(runner, signal);
      await untilReachable(db, signal);
      if (signal.aborted) return;
      runner = await start().catch((error: unknown) => {
        log.warn(error, 'Could not take up the queue again');
        return undefined;
      });
    }
  }

  const working = keepWorking();
  const stopRescuing = startRescuing(db);
  const stop = async (): Promise<void> => {
    stopping.abort();
    await Promise.all([working, stopRescuing()]);
  };
  return { stop };
}

function startRunner(
  db: Database,
  { databaseUrl, threads }: WorkerSettings,
  signal: AbortSignal,
): Promise<Runner> {
  const work = async (solveId: string): Promise<void> => {
    busy.set(1);
    const ending = await runSolve(db, solveId, { threads, signal }).finally(() => busy.set(0));
    if (ending) attempts.inc({ ending });
  };
  return run({
    connectionString: databaseUrl,
    // A solve has threads of its own.
    concurrency: 1,
    pollInterval: 1000,
    noHandleSignals: true,
    parsedCronItems: [],
    logger,
    forbiddenFlags: async () => (await servicesInTurn(db)).slice(1),
    // Outside a batch, a failure to close a job is an unhandled rejection.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    taskList: {
      [SOLVE_TASK]: (payload) => {
        const { solveId } = payload as { solveId: string };
        return logWith({ solveId }, () => work(solveId));
      },
    },
  });
}

async function runUntilTrouble(runner: Runner, stopping: AbortSignal): Promise<void> {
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
