import type { Transaction } from '../../db/client.js';
import type { SolveState } from '../../db/generated/client.js';
import { notify } from '../../db/notifications.js';

export const SOLVE_TASK = 'solve';

export const hasEnded = ({ state }: { state: SolveState }): boolean =>
  state !== 'QUEUED' && state !== 'RUNNING';

/**
 * Adds the job in the caller's transaction, flagged with its service. Its key makes it replace any
 * earlier one. A solve that was interrupted goes ahead of those that have not begun.
 */
export async function enqueue(transaction: Transaction, solveId: string): Promise<void> {
  await transaction.$executeRaw`
    select graphile_worker.add_job(
      ${SOLVE_TASK},
      json_build_object('solveId', solve.id),
      job_key := solve.id::text,
      priority := case when solve.attempt > 0 then -1 else 0 end,
      flags := array[scenario."serviceId"::text])
    from "Solve" solve join "Scenario" scenario on scenario.id = solve."scenarioId"
    where solve.id = ${solveId}::uuid`;
  await notify(transaction, solveId);
}

/** For a restored database, which has no jobs and no workers. Gives the number of solves. */
export async function requeueUnfinished(transaction: Transaction): Promise<number> {
  const solves = await transaction.solve.updateManyAndReturn({
    where: { state: { in: ['QUEUED', 'RUNNING'] } },
    data: { state: 'QUEUED', phase: null },
    select: { id: true },
  });
  // Ids sort by age, and jobs of one moment run in the order in which they were added.
  for (const id of solves.map((solve) => solve.id).sort()) await enqueue(transaction, id);
  return solves.length;
}

/**
 * The services that have a solve waiting, in the order in which they are served: any with a solve that was
 * interrupted, then those with the fewest running, then the one that has gone longest without a
 * worker. However long one service's queue is, another waits for at most one solve of it a worker.
 */
export async function servicesByPrecedence(db: Transaction): Promise<string[]> {
  const services = await db.$queryRaw<{ id: string }[]>`
    with waiting as (
      select scenario."serviceId" as id, min(job.priority) as priority, min(job.run_at) as since
      from graphile_worker.jobs job
        join "Solve" solve on solve.id::text = job.key and solve.state = 'QUEUED'
        join "Scenario" scenario on scenario.id = solve."scenarioId"
      where job.locked_at is null and job.run_at <= now() and job.attempts < job.max_attempts
      group by 1)
    select waiting.id::text
    from waiting, lateral (
      select count(*) filter (where state = 'RUNNING') as running, max("heartbeatAt") as "servedAt"
      from "Solve" solve join "Scenario" scenario on scenario.id = solve."scenarioId"
      where scenario."serviceId" = waiting.id) past
    order by priority, running, "servedAt" nulls first, since`;
  return services.map(({ id }) => id);
}

export interface QueueState {
  queued: number;
  running: number;
  longestWaitSeconds: number;
}

export async function readQueueState(db: Transaction): Promise<QueueState> {
  const [state] = await db.$queryRaw<QueueState[]>`
    select count(*) filter (where state = 'QUEUED')::int as queued,
      count(*) filter (where state = 'RUNNING')::int as running,
      greatest(0, extract(epoch from now()
        - min(coalesce("heartbeatAt", "createdAt")) filter (where state = 'QUEUED')))::float
        as "longestWaitSeconds"
    from "Solve" where state in ('QUEUED', 'RUNNING')`;
  return state;
}
