import { checkPlan, type Plan, type PlanRun, type Problem } from '../../../solver/index.js';
import { callSolver } from '../threads/solver-tasks.js';

/** The same for equal runs, in whatever order their fields stand and whichever are left out. */
const textOf = ({ days }: PlanRun): string =>
  JSON.stringify(
    days.map(({ start, end, hotel, stops }) => [
      [start, end, hotel],
      stops.map((stop) => [stop.lender, stop.start, stop.breakAfter ?? false, stop.breakStart]),
    ]),
  );

/** The keys of the problem's runs that the two plans drive differently. */
export function differingRuns(problem: Problem, one: Plan, other: Plan): string[] {
  if (one.runs === other.runs) return [];
  const [first, second] = [one, other].map(
    ({ runs }) => new Map(runs.map((run) => [run.run, textOf(run)])),
  );
  return problem.runs
    .map(({ id }) => id)
    .filter((key) => (first.get(key) ?? '[]') !== (second.get(key) ?? '[]'));
}

/**
 * The runs that a plan has changed since its base, both in the problem's periods. Any edit drops
 * the lenders that have left the problem; that is no change of the editor's.
 */
export async function changedRuns(problem: Problem, base: Plan, plan: Plan): Promise<string[]> {
  const keys = differingRuns(problem, base, plan);
  if (keys.length === 0 || checkPlan(problem, base, { partial: true }).length === 0) return keys;
  const tidied = (await callSolver('editPlan', [problem, base, []])).plan;
  return differingRuns(problem, tidied, plan).filter((key) => keys.includes(key));
}

export function depotsOfRuns({ runs, vehicles }: Problem, keys: string[]): string[] {
  const depots = new Map(vehicles.map(({ id, depot }) => [id, depot]));
  return runs
    .filter(({ id }) => keys.includes(id))
    .map(({ vehicle }) => depots.get(vehicle) as string);
}
