import type { MovedVisit, PlanComparison } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import { finderOf, type Frozen } from '../../frozen.js';
import type { Actor } from '../actor.js';
import { callSolver } from '../threads/solver-tasks.js';
import { requirePlan, type PlanWithProblem } from './carry-over.js';

export interface NamedComparison extends Omit<
  PlanComparison,
  'gained' | 'lost' | 'moved' | 'depots'
> {
  gained: Frozen[];
  lost: Frozen[];
  moved: (Omit<MovedVisit, 'lender'> & { lender: Frozen })[];
  depots: (Omit<PlanComparison['depots'][number], 'depot'> & { depot: Frozen })[];
}

type Side = Omit<PlanWithProblem, 'stored'>;

/** Any two plans that the actor may read, each against its own frozen problem. */
export async function compareStoredPlans(
  db: Database,
  actor: Actor,
  beforeId: string,
  afterId: string,
): Promise<NamedComparison> {
  const [before, after] = await Promise.all([
    requirePlan(db, actor, beforeId, 'withPlanId'),
    requirePlan(db, actor, afterId),
  ]);
  return compareNamed(before, after);
}

export async function compareNamed(before: Side, after: Side): Promise<NamedComparison> {
  const [first, second] = [before, after].map(({ problem, plan }) => ({ problem, plan }));
  const comparison = await callSolver('comparePlans', [first, second]);

  const [formerLender, lender] = [before, after].map(({ problem }) =>
    finderOf(problem, problem.lenders),
  );
  const depotOf = (key: string): Frozen => {
    const { problem } = after.problem.depots.some(({ id }) => id === key) ? after : before;
    return finderOf(problem, problem.depots)(key);
  };
  return {
    ...comparison,
    gained: comparison.gained.map(lender),
    lost: comparison.lost.map(formerLender),
    moved: comparison.moved.map((move) => ({ ...move, lender: lender(move.lender) })),
    depots: comparison.depots.map((row) => ({ ...row, depot: depotOf(row.depot) })),
  };
}
