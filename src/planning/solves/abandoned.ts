import type { Database, Transaction } from '../../db/client.js';
import { Prisma, type Solve } from '../../db/generated/client.js';
import { notify } from '../../db/notifications.js';
import { pause, untilReachable } from '../../db/outage.js';
import { log } from '../../log.js';
import { failedFor } from './failure.js';
import { enqueue, hasEnded } from './queue.js';
import { solveReasons } from './reasons.js';

const LOOK_EVERY_MS = 1000;
/** With the recheck, far longer than a worker is silent while it reads the largest problem. */
const SILENCE_SECONDS = 6;
/** After an outage of the database every worker seems silent, until its next heartbeat gets in. */
const RECHECK_AFTER_MS = 2000;
export const MAX_CRASHES = 3;

type Abandoned = Pick<Solve, 'id' | 'crashes' | 'cancelRequestedAt'>;

// A job that is locked counts too: its worker may have died before it claimed the solve.
const SILENT_SOLVES = Prisma.sql`
  select solve.id, solve.crashes, solve."cancelRequestedAt"
  from "Solve" solve left join graphile_worker.jobs job on job.key = solve.id::text
  where (solve.state = 'RUNNING' or solve.state = 'QUEUED' and job.locked_at is not null)
    and greatest(solve."heartbeatAt", job.locked_at)
      < now() - make_interval(secs => ${SILENCE_SECONDS})`;

/**
 * Requeues solves whose workers send no heartbeats. Left alone, graphile-worker would keep a
 * dead worker's job locked for four hours. Any number of processes may look at once. Returns
 * the function that stops it.
 */
export function watchForAbandonedSolves(db: Database): () => Promise<void> {
  const stopping = new AbortController();
  const watching = keepWatching(db, stopping.signal);
  return () => {
    stopping.abort();
    return watching;
  };
}

async function keepWatching(db: Database, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    try {
      const silent = (await db.$queryRaw<Abandoned[]>(SILENT_SOLVES)).map(({ id }) => id);
      await pause(silent.length > 0 ? RECHECK_AFTER_MS : LOOK_EVERY_MS, signal);
      if (silent.length > 0 && !signal.aborted) await requeueAbandoned(db, silent);
    } catch (error) {
      log.warn(error, 'Could not look for abandoned solves');
      await untilReachable(db, signal);
    }
  }
}

/** Queues again those of the solves that are still silent, or ends them. */
export async function requeueAbandoned(db: Database, ids: string[]): Promise<void> {
  const updated = await db.$transaction(async (transaction) => {
    const abandoned = await transaction.$queryRaw<Abandoned[]>`
      ${SILENT_SOLVES} and solve.id = any(${ids}::uuid[]) for update of solve skip locked`;
    const solves = [];
    for (const solve of abandoned) solves.push(await requeueOrEnd(transaction, solve));
    return solves;
  });
  for (const { id, state, crashes } of updated) {
    log.warn({ solveId: id, state, crashes }, "A solve's worker has died or stalled");
  }
}

async function requeueOrEnd(transaction: Transaction, solve: Abandoned): Promise<Solve> {
  const data = { ...nextStateOf(solve), phase: null, crashes: solve.crashes + 1 };
  const updated = await transaction.solve.update({ where: { id: solve.id }, data });
  await (hasEnded(updated) ? notify : enqueue)(transaction, solve.id);
  return updated;
}

function nextStateOf({ crashes, cancelRequestedAt }: Abandoned): Prisma.SolveUpdateInput {
  if (cancelRequestedAt) return { state: 'CANCELLED', finishedAt: new Date() };
  if (crashes + 1 < MAX_CRASHES) return { state: 'QUEUED' };
  return failedFor(solveReasons.SOLVE_WORKER_LOST({ times: MAX_CRASHES }));
}
