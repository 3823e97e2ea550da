import type { Plan, Problem } from '../../../solver/index.js';
import { minuteAt, periodAt, periodsOf } from '../../clock.js';
import type { Database } from '../../db/client.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';
import { notFound } from '../refusal.js';
import { findProblems } from './current-problem.js';
import { thaw } from './frozen-problems.js';
import { findPlans, type StoredPlan } from './read.js';

/** A plan beside the problem that it was made for. */
export interface PlanWithProblem {
  stored: StoredPlan;
  problem: Problem;
  plan: Plan;
}

/** @param field Where the id lies in the caller's input. */
export async function requirePlan(
  db: Database,
  actor: Actor,
  id: string,
  field = 'planId',
): Promise<PlanWithProblem> {
  const stored = (await findPlans(db, actor, [id])).at(0);
  if (!stored) throw notFound(field, 'plan', id);
  const [problem] = await thaw(db, [stored.problemDigest]);
  return { stored, problem, plan: stored.document };
}

/** A plan beside its scenario as it stands now; or its frozen problem, if the scenario is gone. */
export async function requireCurrentPlan(
  db: Database,
  actor: Actor,
  id: string,
  right: Right,
): Promise<PlanWithProblem> {
  const stored = (await findPlans(db, actor, [id])).at(0);
  if (!stored) throw notFound('planId', 'plan', id);
  const { serviceId, scenarioId, document } = stored;
  const where = { id: serviceId, ...servicesWhere(actor, right) };
  const current =
    scenarioId && (await findProblems(db, actor, [scenarioId], right)).get(scenarioId);
  if (current) {
    return { stored, problem: current, plan: inPeriodsOf(current, document, stored.problem) };
  }
  if ((await db.service.count({ where })) === 0) throw notFound('planId', 'plan', id);
  const [problem] = await thaw(db, [stored.problemDigest]);
  return { stored, problem, plan: document };
}

/** A plan in the periods of another problem, whose day may start at another time. */
export function carryOver(
  { problem, plan }: Omit<PlanWithProblem, 'stored'>,
  target: Problem,
): Plan {
  return inPeriodsOf(target, plan, periodsOf(problem.clock));
}

/** The same, where only the plan's own clock is at hand. */
export function inPeriodsOf(target: Problem, plan: Plan, from: StoredPlan['problem']): Plan {
  const to = periodsOf(target.clock);
  const convert = (period: number): number => Math.round(periodAt(to, minuteAt(from, period)));
  const runs = plan.runs.map(({ run, days }) => ({
    run,
    days: days.map((day) => ({
      ...day,
      start: convert(day.start),
      end: convert(day.end),
      stops: day.stops.map((stop) => ({
        ...stop,
        start: convert(stop.start),
        ...(stop.breakStart !== undefined && { breakStart: convert(stop.breakStart) }),
      })),
    })),
  }));
  const elapsed = runs
    .flatMap(({ days }) => days)
    .reduce((sum, day) => sum + day.end - day.start, 0);
  return { format: plan.format, prize: plan.prize, elapsed, runs };
}
