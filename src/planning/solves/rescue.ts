import type { Database } from '../../db/client.js';
import type { Prisma, Solve } from '../../db/generated/client.js';
import { notify } from '../../db/notifications.js';
import { enqueue, hasEnded } from './queue.js';

/** Far more than the pause of a healthy worker that is reading the largest problem. */
const SILENCE_SECONDS = 8;
export const MAX_CRASHES = 3;

type Abandoned = Pick<Solve, 'id' | 'crashes' | 'cancelRequestedAt'>;

/**
 * Queues again the solves whose workers have fallen silent. Left alone, graphile-worker would
 * keep a dead worker's job locked for four hours.
 */
export async function rescueSolves(db: Database): Promise<void> {
  await db.$transaction(async (transaction) => {
    // A job that is locked counts too: its worker may have died before it claimed the solve.
    const abandoned = await transaction.$queryRaw<Abandoned[]>`
      select solve.id, solve.crashes, solve."cancelRequestedAt"
      from "Solve" solve left join graphile_worker.jobs job on job.key = solve.id::text
      where (solve.state = 'RUNNING' or solve.state = 'QUEUED' and job.locked_at is not null)
        and greatest(solve."heartbeatAt", job.locked_at)
          < now() - make_interval(secs => ${SILENCE_SECONDS})
      for update of solve skip locked`;

    for (const solve of abandoned) {
      const data = { ...fateOf(solve), phase: null, crashes: solve.crashes + 1 };
      const rescued = await transaction.solve.update({ where: { id: solve.id }, data });
      await (hasEnded(rescued) ? notify : enqueue)(transaction, solve.id);
    }
  });
}

function fateOf({ crashes, cancelRequestedAt }: Abandoned): Prisma.SolveUpdateInput {
  if (cancelRequestedAt) return { state: 'CANCELLED', finishedAt: new Date() };
  if (crashes + 1 < MAX_CRASHES) return { state: 'QUEUED' };
  const failure = `Its worker died or stalled ${MAX_CRASHES} times, perhaps for lack of memory.`;
  return { state: 'FAILED', failure, finishedAt: new Date() };
}
