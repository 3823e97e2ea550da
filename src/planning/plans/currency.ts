import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import { thaw } from './frozen-problems.js';
import { problemChanges, type ProblemChange } from './problem-changes.js';
import { planReasons } from './reasons.js';

/** What the solver reads that has changed since a plan was made. With none, the plan is current. */
export async function changesSince(
  db: Transaction,
  planId: string,
  frozen: Problem,
  current: Problem,
): Promise<ProblemChange[]> {
  const printed = await db.plan.findFirst({ where: { id: planId, origin: 'PRINTED' } });
  if (printed?.sourceId) {
    // Its own problem has the printed stays, so it is as current as the baseline that it came from.
    const source = await db.plan.findUniqueOrThrow({ where: { id: printed.sourceId } });
    return changesBetween((await thaw(db, [source.problemDigest]))[0], current);
  }
  const solve = await db.solve.findUnique({ where: { planId }, select: { depotKey: true } });
  return changesBetween(frozen, current, solve?.depotKey);
}

/**
 * @param current Absent: the scenario is gone.
 * @param depotKey The one depot that the plan was solved for.
 */
export function changesBetween(
  frozen: Problem,
  current: Problem | undefined,
  depotKey?: string | null,
): ProblemChange[] {
  if (current) return problemChanges(depotKey ? withOwnPins(frozen, depotKey) : frozen, current);
  return [{ subject: 'RULES', kind: 'REMOVED', fields: [], ...planReasons.SCENARIO_DELETED() }];
}

/** A solve of one depot adds a pin for each run of the others, after the scenario's own. */
function withOwnPins(problem: Problem, depotKey: string): Problem {
  const { vehicles, runs, pins = [] } = problem;
  const others = vehicles.filter(({ depot }) => depot !== depotKey).map(({ id }) => id);
  const added = runs.filter(({ vehicle }) => others.includes(vehicle)).length;
  return { ...problem, pins: pins.slice(0, pins.length - added) };
}
