import { checkPlan, type Plan, type Problem, type SolveOptions } from '../../../solver/index.js';
import { MINUTES_A_DAY, periodsOf } from '../../clock.js';
import { isId, type Database } from '../../db/client.js';
import type { Scenario, Solve } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { baselineStart } from '../baselines/plans.js';
import { carryOver, requirePlan } from '../plans/carry-over.js';
import { depotsOfRuns } from '../plans/changed-runs.js';
import { invalid, notFound, refusal, Refusal, refuseIfAny } from '../refusal.js';
import { callSolver } from '../threads/solver-tasks.js';
import { solveReasons } from './reasons.js';

export const MAX_MOVE_PRICE_MINUTES = 7 * MINUTES_A_DAY;

/** How a solve keeps to an earlier plan. */
export interface Replanning {
  startFromPlanId?: string | null;
  startFromCycleId?: string | null;
  movePriceMinutes?: number | null;
  depotId?: string | null;
}

interface Prepared {
  /** With the other depots' runs pinned, if only one is solved. */
  problem: Problem;
  /** In the periods of `problem`. */
  start?: Plan;
  columns: Pick<Solve, 'startPlanId' | 'movePriceMinutes' | 'depotKey'>;
}

export async function prepareReplanning(
  db: Database,
  actor: Actor,
  input: Replanning,
  { scenario, problem }: { scenario: Scenario; problem: Problem },
): Promise<Prepared> {
  const { id: scenarioId, serviceId } = scenario;
  const { movePriceMinutes = null, depotId = null } = input;
  const startPlanId =
    (await startPlanIdOf(db, serviceId, input)) ??
    (depotId === null ? null : scenario.workingPlanId);
  const needsStart = solveReasons.SOLVE_NEEDS_START();
  refuseIfAny([
    movePriceMinutes !== null &&
      !(movePriceMinutes >= 0 && movePriceMinutes <= MAX_MOVE_PRICE_MINUTES) &&
      invalid(
        'movePriceMinutes',
        solveReasons.SOLVE_MOVE_PRICE({ most: MAX_MOVE_PRICE_MINUTES }),
        movePriceMinutes,
      ),
    startPlanId === null &&
      movePriceMinutes !== null &&
      invalid('movePriceMinutes', needsStart, movePriceMinutes),
    startPlanId === null && depotId !== null && invalid('depotId', needsStart, depotId),
  ]);
  const columns = { startPlanId, movePriceMinutes, depotKey: null };
  if (startPlanId === null) {
    return { problem, start: await baselineStart(db, scenarioId, problem), columns };
  }
  const source = await requirePlan(db, actor, startPlanId, 'startFromPlanId');
  // Members of one service could otherwise read another's plan through the solve.
  if (source.stored.serviceId !== serviceId) {
    throw notFound('startFromPlanId', "plan of this scenario's service", startPlanId);
  }
  const start = carryOver(source, problem);
  if (depotId === null) return { problem, start, columns };

  const depot = isId(depotId) && (await db.depot.findFirst({ where: { id: depotId, scenarioId } }));
  if (!depot) throw notFound('depotId', 'depot of this scenario', depotId);
  const pinned = await callSolver('pinOtherDepots', [problem, start, depot.key]).catch(
    (error: unknown) => {
      // The solver speaks of pins, which the planner has not made.
      const isOfPins =
        error instanceof Refusal && error.errors.every(({ code }) => code === 'INVALID');
      throw isOfPins ? othersDoNotFit(problem, start, depot.key) : error;
    },
  );
  return { problem: pinned, start, columns: { ...columns, depotKey: depot.key } };
}

function othersDoNotFit(problem: Problem, start: Plan, ownKey: string): Refusal {
  const broken = depotsOfRuns(
    problem,
    checkPlan(problem, start).flatMap(({ run }) => run ?? []),
  );
  const others = problem.depots.filter(({ id }) => id !== ownKey);
  const atFault = others.filter(({ id }) => broken.includes(id));
  const depots = (atFault.length > 0 ? atFault : others).map(({ id, name = id }) => name);
  return refusal('INVALID', 'depotId', solveReasons.OTHER_DEPOTS_DO_NOT_FIT({ depots }));
}

/** A solve that is taken over goes on from its best plan. Moves still count from its start. */
export function startOptionsOf(solve: Solve, problem: Problem, saved?: Plan): SolveOptions {
  const start = (solve.startDocument ?? undefined) as Plan | undefined;
  const keepTo = (solve.keepDocument ?? undefined) as Plan | undefined;
  if (solve.movePriceMinutes === null) return { startFrom: saved ?? start, keepTo };
  return {
    startFrom: start,
    keepTo,
    bestSoFar: saved,
    movePrice: solve.movePriceMinutes / periodsOf(problem.clock).periodMinutes,
    priceDaysOnly: solve.appraisalId !== null,
  };
}

async function startPlanIdOf(
  db: Database,
  serviceId: string,
  { startFromPlanId = null, startFromCycleId: id = null }: Replanning,
): Promise<string | null> {
  if (id === null) return startFromPlanId;
  refuseIfAny([
    startFromPlanId !== null &&
      invalid('startFromCycleId', solveReasons.SOLVE_HAS_TWO_STARTS(), id),
  ]);
  const where = { id, serviceId };
  const cycle =
    isId(id) && (await db.publishedCycle.findFirst({ where, select: { planId: true } }));
  if (!cycle) throw notFound('startFromCycleId', "published cycle of this scenario's service", id);
  return cycle.planId;
}
