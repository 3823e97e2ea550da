import {
  checkPlan,
  type Plan,
  type PlanRun,
  type Problem,
  type Violation,
} from '../../../solver/index.js';
import { callSolver } from '../threads/solver-tasks.js';

export const NO_PLAN: Plan = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };

const runIn = (plan: Plan, key: string): PlanRun | undefined =>
  plan.runs.find(({ run }) => run === key);

/** The same for equal runs, in whatever order their fields stand and whichever are left out. */
const markOf = (run: PlanRun | undefined): string =>
  JSON.stringify(
    (run?.days ?? []).map(({ start, end, hotel, stops }) => [
      [start, end, hotel],
      stops.map((stop) => [stop.lender, stop.start, stop.breakAfter ?? false]),
    ]),
  );

const differ = (key: string, one: Plan, other: Plan): boolean =>
  markOf(runIn(one, key)) !== markOf(runIn(other, key));

/**
 * The runs that a plan has changed since its base, both in the problem's periods. Any edit drops
 * the lenders that have left the problem; that is no change of the editor's.
 */
export async function changedRuns(problem: Problem, base: Plan, plan: Plan): Promise<string[]> {
  const keys = problem.runs.map(({ id }) => id).filter((key) => differ(key, base, plan));
  if (keys.length === 0 || checkPlan(problem, base, { partial: true }).length === 0) return keys;
  const tidied = (await callSolver('editPlan', [problem, base, []])).plan;
  return keys.filter((key) => differ(key, tidied, plan));
}

export function depotsOfRuns({ runs, vehicles }: Problem, keys: string[]): string[] {
  const depots = new Map(vehicles.map(({ id, depot }) => [id, depot]));
  return runs
    .filter(({ id }) => keys.includes(id))
    .map(({ vehicle }) => depots.get(vehicle) as string);
}

/**
 * The working plan with these runs as the offer has them, and why that cannot stand, if it cannot:
 * both changed a run, or each keeps a rule that they break together. Its totals are not yet right.
 */
export async function mergeRuns(
  problem: Problem,
  { base, working, offer }: Record<'base' | 'working' | 'offer', Plan>,
  offered: string[],
): Promise<{ merged: Plan; conflicts: string[] }> {
  const take = (plan: Plan): Plan => ({
    ...NO_PLAN,
    runs: problem.runs.flatMap(({ id }) => runIn(offered.includes(id) ? offer : plan, id) ?? []),
  });
  const merged = take(working);
  const meanwhile = await changedRuns(problem, base, working);
  const contested = meanwhile.filter((key) => offered.includes(key) && differ(key, working, offer));
  if (contested.length > 0 || meanwhile.length === 0) {
    return {
      merged,
      conflicts: contested.map((key) => `Run ${JSON.stringify(key)} was changed meanwhile.`),
    };
  }
  const kindOf = ({ rule, run, lender }: Violation): string => JSON.stringify([rule, run, lender]);
  const apart = new Set(
    [working, take(base)].flatMap((plan) => checkPlan(problem, plan)).map(kindOf),
  );
  const together = checkPlan(problem, merged).filter(
    (broken) => broken.rule !== 'R12' && !apart.has(kindOf(broken)),
  );
  return {
    merged,
    conflicts: together.map(({ message }) => `With the changes made meanwhile: ${message}`),
  };
}
