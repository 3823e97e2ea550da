import type { MovedVisit, PlanComparison } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import { finderOf, type Frozen } from '../../frozen.js';
import { measuresFrom, sumOfMeasures, type Measures } from '../../measures.js';
import type { Actor } from '../actor.js';
import { callSolver } from '../threads/solver-tasks.js';
import { requirePlan, type PlanWithProblem } from './carry-over.js';
import { itineraryOf, type Totals } from './itinerary.js';
import { originalsOf } from './twins.js';

export interface NamedComparison extends Omit<
  PlanComparison,
  'gained' | 'lost' | 'moved' | 'change' | 'depots'
> {
  gained: Frozen[];
  lost: Frozen[];
  /** Served by both, by one of them as a twin. */
  otherFrequency: Frozen[];
  moved: (Omit<MovedVisit, 'lender'> & { lender: Frozen })[];
  change: Totals;
  depots: ({ depot: Frozen } & Record<'before' | 'after' | 'change', Totals>)[];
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
  const originals = new Map([before, after].flatMap(({ problem }) => [...originalsOf(problem)]));
  const stopOf = (key: string): string => originals.get(key) ?? key;
  const [gained, lost] = [comparison.gained, comparison.lost].map(
    (keys) => new Set(keys.map(stopOf)),
  );
  const isKept = (key: string): boolean => gained.has(stopOf(key)) && lost.has(stopOf(key));
  const measuresOf = measurer(before, after);
  return {
    ...comparison,
    change: { ...comparison.change, ...measuresOf().change },
    gained: comparison.gained.filter((key) => !isKept(key)).map(lender),
    lost: comparison.lost.filter((key) => !isKept(key)).map(formerLender),
    otherFrequency: comparison.gained.filter(isKept).map(lender),
    moved: comparison.moved.map((move) => ({ ...move, lender: lender(move.lender) })),
    depots: comparison.depots.map((row) => {
      const measures = measuresOf(row.depot);
      return {
        depot: depotOf(row.depot),
        before: { ...row.before, ...measures.before },
        after: { ...row.after, ...measures.after },
        change: { ...row.change, ...measures.change },
      };
    }),
  };
}

/** Gives the kilometres and cost of one depot, or of all. Two currencies cannot be compared. */
function measurer(
  ...sides: [Side, Side]
): (depot?: string) => Record<'before' | 'after' | 'change', Measures> {
  const itineraries = sides.map(({ problem, plan }) => itineraryOf(problem, plan));
  const [one, other] = sides.map(({ problem }) => problem.currency);
  const isOneCurrency = (one ?? other) === (other ?? one);
  return (depot) => {
    const [before, after] = itineraries.map(({ runs, totals }) =>
      sumOfMeasures([
        measuresFrom((name) => (totals[name] === undefined ? undefined : 0)),
        ...runs
          .filter((run) => (depot ?? run.depot.key) === run.depot.key)
          .map((run) => run.totals),
      ]),
    );
    const change = measuresFrom((name) => {
      const [was, is] = [before[name], after[name]];
      if (was === undefined || is === undefined) return undefined;
      return name !== 'cost' || isOneCurrency ? is - was : undefined;
    });
    return { before, after, change };
  };
}
