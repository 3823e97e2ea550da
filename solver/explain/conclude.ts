import type { SolvedPlan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import type { Budget } from '../model/budget.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { findClash } from './find-clash.js';
import type { Obstacle } from './obstacle.js';
import { addRemedies } from './why-unserved.js';

/** What a solve may spend on its last explanations: this long, and this share of its time limit. */
const MOST_SECONDS = 0.1;
const MOST_SHARE = 0.02;

/** A solve's last plan with remedies in its messages, and a clash if it is infeasible for no known reason. */
export function conclude(
  problem: Problem,
  instance: Instance,
  { plan, schedule }: { plan: SolvedPlan; schedule: Schedule },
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
  return { plan: { ...plan, unserved }, obstacles: clash ? [clash] : obstacles };
}
