import { checkPlan } from '../../../solver/index.js';
import { loadHighs } from '../../../solver/milp/common/highs.js';
import { Partitioner } from '../../../solver/milp/partition/partitioner.js';
import { scoreOf } from '../../../solver/model/schedule.js';
import { toPlan } from '../../../solver/model/to-plan.js';

export const highs = await loadHighs();

export const count = (iterations) => ({ kind: 'count' as const, iterations });

export const seeds = (length) => Array.from({ length }, (_, index) => index + 1);

export const emptySchedule = (instance) => instance.days.map(() => null);

/** What the checker says. A schedule that admits to leaving something out is checked as partial. */
export function violationsOf(problem, instance, schedule) {
  const partial = scoreOf(instance, schedule).missing > 0;
  return checkPlan(problem, toPlan(problem, instance, schedule), { partial });
}

/** Set partitioning with all the time that it needs. Returns each better schedule, after the start. */
export function partition(instance, pool, schedule, isThorough = true) {
  const steps = [schedule];
  const task = { pool, schedule, budget: count(10_000_000), isThorough };
  const result = new Partitioner(highs, instance).improve(task, (better) => steps.push(better));
  expect(result.schedule).toBe(steps.at(-1));
  return steps;
}
