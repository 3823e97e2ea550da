import { moneyText } from '../files/costs.js';
import type { SolvedPlan, UnservedLender } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import type { Budget } from '../model/budget.js';
import { type Instance, mayBeNeeded } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { findClash } from './find-clash.js';
import type { Obstacle } from './obstacle.js';
import { explainReasons } from './reasons.js';
import { addRemedies } from './why-unserved.js';

/** What a solve may spend on its last explanations: this long, and this share of its time limit. */
const MOST_SECONDS = 0.1;
const MOST_SHARE = 0.02;

/** A solve's last plan with remedies in its messages, and a clash if it is infeasible for no known reason. */
export function conclude(
  problem: Problem,
  instance: Instance,
  {
    plan,
    schedule,
    leastCostFound,
  }: { plan: SolvedPlan; schedule: Schedule; leastCostFound: number },
  obstacles: Obstacle[],
  limit: Budget,
): { plan: SolvedPlan; obstacles: Obstacle[] } {
  const seconds =
    limit.kind === 'clock' ? Math.min(MOST_SECONDS, MOST_SHARE * limit.seconds) : Infinity;
  const deadline = performance.now() + 1000 * seconds;
  // Only HiGHS proves this without a reason, and only of a tiny problem.
  const isUnexplained = plan.status === 'infeasible' && obstacles.length === 0;
  const clash = isUnexplained && findClash(problem, { timeLimitSeconds: seconds, startFrom: plan });
  const isOutOfTime = (): boolean => performance.now() > deadline;
  const unserved = addRemedies(problem, instance, schedule, plan.unserved, isOutOfTime);
  const isComplete = plan.status === 'feasible' || plan.status === 'optimal';
  const excess = isComplete ? 0 : leastCostFound - instance.maxCost;
  return {
    plan: {
      ...plan,
      unserved:
        excess > 0 && excess < Infinity
          ? blameBudget(problem, instance, unserved, excess)
          : unserved,
    },
    obstacles: clash ? [clash] : obstacles,
  };
}

/** Tells the lenders that a valid plan needs what budget is known to be enough. */
function blameBudget(
  problem: Problem,
  instance: Instance,
  unserved: UnservedLender[],
  excess: number,
): UnservedLender[] {
  const { currency, maxCost = 0 } = problem;
  const { message } = explainReasons.NO_PLAN_WITHIN_BUDGET({
    budget: moneyText(currency, maxCost),
    enough: moneyText(currency, maxCost + excess),
  });
  const needed = new Set(
    instance.lenders.filter((lender) => mayBeNeeded(instance, lender)).map(({ id }) => id),
  );
  return unserved.map((entry) =>
    needed.has(entry.lender) && entry.reason !== 'IMPOSSIBLE_ALONE' ? { ...entry, message } : entry,
  );
}
