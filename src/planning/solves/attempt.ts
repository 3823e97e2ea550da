import { randomUUID } from 'node:crypto';
import type { Problem, SolvedPlan, SolveProgress } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Prisma, Solve, SolvePhase } from '../../db/generated/client.js';
import { notify } from '../../db/notifications.js';
import { packageVersion } from '../../package-root.js';
import { readFrozen } from '../plans/frozen-problems.js';
import { storePlan } from '../plans/store.js';
import { beginAdoption } from '../working-plan/solves.js';
import { enqueue } from './queue.js';
import { allowForMerge, keepingAlive } from './stalls.js';

/** One worker's attempt at a solve. */
export interface Attempt {
  /** As it was when the attempt began. */
  solve: Solve;
  serviceId: string;
  planId: string;
  problem: Problem;
}

/** A worker's progress. An empty report is a heartbeat. */
export interface Report {
  steps?: SolveProgress[];
  plan?: SolvedPlan;
  outcome?: Prisma.SolveUpdateManyMutationInput;
}

/** Takes a queued solve, and with that shuts out any worker that had it before. */
export async function claim(db: Database, id: string): Promise<Attempt | undefined> {
  const claimed = await db.$transaction(async (transaction) => {
    const [solve] = await transaction.solve.updateManyAndReturn({
      where: { id, state: 'QUEUED' },
      data: { state: 'RUNNING', attempt: { increment: 1 }, solverVersion: packageVersion },
      include: { scenario: { select: { serviceId: true } } },
    });
    if (!solve) return undefined;
    await beat(transaction, solve);
    await notify(transaction, id);
    return solve;
  });
  if (!claimed) return undefined;
  const { scenario, ...solve } = claimed;
  const problem = await readFrozen(db, solve.problemDigest);
  return { solve, serviceId: scenario.serviceId, planId: solve.planId ?? randomUUID(), problem };
}

/** Writes a report whole, or not at all if the solve has been taken away and so is 'lost'. */
export function report(
  db: Database,
  attempt: Attempt,
  { steps = [], plan, outcome }: Report,
): Promise<'go on' | 'cancelled' | 'lost'> {
  const { solve, problem, planId, serviceId } = attempt;
  const { id, scenarioId, problemDigest } = solve;
  return db.$transaction(async (transaction) => {
    const held = await beat(transaction, solve);
    if (!held) return 'lost';
    const verdict = held.isCancelled ? 'cancelled' : 'go on';
    if (steps.length === 0 && !plan && !outcome) return verdict;

    const adopts = solve.adopts && plan && outcome?.state === 'SUCCEEDED';
    if (adopts) await allowForMerge(transaction, problem);
    const adopt = adopts ? await beginAdoption(transaction, solve) : undefined;
    const rows = steps.map((step) => stepRow(attempt, step));
    await transaction.solveStep.createMany({ data: rows });
    if (plan) {
      const header = {
        id: planId,
        serviceId,
        scenarioId,
        problemDigest,
        season: solve.season,
        createdBy: solve.startedBy,
      };
      await storePlan(transaction, { ...header, origin: 'SOLVE' }, problem, plan);
    }
    const { phase, seconds } = rows.at(-1) ?? {};
    const data = { phase, seconds, planId: plan && planId, ...outcome };
    await transaction.solve.update({ where: { id }, data });
    if (adopt) {
      const notAdopted = await keepingAlive(transaction, adopt(planId));
      await transaction.solve.update({ where: { id }, data: { notAdopted } });
    }
    await (outcome?.state === 'QUEUED' ? enqueue : notify)(transaction, id);
    return verdict;
  });
}

/**
 * Locks the solve if this attempt still holds it. One that was queued again as abandoned, and that
 * no other worker has claimed, is taken back: its worker was only slow. Heartbeats use the
 * database's one clock.
 */
async function beat(
  transaction: Transaction,
  { id, attempt, crashes }: Solve,
): Promise<{ isCancelled: boolean } | undefined> {
  const rows = await transaction.$queryRaw<{ isCancelled: boolean }[]>`
    update "Solve" set "heartbeatAt" = now(), state = 'RUNNING', crashes = ${crashes}
    where id = ${id}::uuid and attempt = ${attempt}
      and (state = 'RUNNING' or state = 'QUEUED' and crashes > ${crashes})
    returning "cancelRequestedAt" is not null as "isCancelled"`;
  return rows.at(0);
}

function stepRow(
  { solve, problem }: Attempt,
  { phase, seconds, plan, bound = plan?.bound }: SolveProgress,
): Prisma.SolveStepCreateManyInput {
  const { periodMinutes } = periodsOf(problem.clock);
  return {
    solveId: solve.id,
    seconds: solve.seconds + seconds,
    phase: phase.toUpperCase() as SolvePhase,
    prize: plan?.prize,
    elapsedMinutes: plan && plan.elapsed * periodMinutes,
    cost: plan?.cost,
    boundCost: bound?.cost,
    boundPrize: bound?.prize,
    boundElapsedMinutes: bound && bound.elapsed * periodMinutes,
  };
}
