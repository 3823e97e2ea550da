import {
  checkPlan,
  type Plan,
  type Problem,
  type SolvedPlan,
  type Violation,
} from '../../../solver/index.js';
import type { Reason } from '../../reasons.js';
import { changedRuns, depotsOfRuns, differingRuns } from '../plans/changed-runs.js';
import { problemDigestOf, thaw } from '../plans/frozen-problems.js';
import type { StoredPlan } from '../plans/read.js';
import { callSolver } from '../threads/solver-tasks.js';
import { conflict, currentVersionOf, NO_PLAN, type CarriedPlan, type WorkingPlan } from './open.js';
import { workingPlanReasons } from './reasons.js';

/** A plan whose changes since its base are to be merged into the working plan. */
export interface Offer extends CarriedPlan {
  base: Plan;
  /** Only this depot's runs are taken. */
  depotKey?: string | null;
  /** The same plan, if the solver has just checked it against the scenario as it stands. */
  checked?: SolvedPlan;
}

/** The keys of the runs that an offer would change. */
export async function offeredRuns({ problem }: WorkingPlan, offer: Offer): Promise<string[]> {
  const { base, plan, depotKey } = offer;
  return (await changedRuns(problem, base, plan)).filter(
    (key) => !depotKey || depotsOfRuns(problem, [key]).includes(depotKey),
  );
}

/**
 * The working plan with these runs as the offer has them.
 * @throws Refusal if both have changed a run, or if each keeps a rule that they break together.
 */
export async function merge(
  working: WorkingPlan,
  offer: Offer,
  runs: string[],
): Promise<SolvedPlan> {
  const { problem, history } = working;
  const { plan: current } = await working.readPlan(history.at(0)?.id);
  const merged = withRuns(problem, current, offer.plan, runs);
  const conflicts = await conflictsOf(working, offer, runs, current, merged);
  if (conflicts.length > 0) throw await conflict(working, conflicts);

  if (differingRuns(problem, offer.plan, merged).length === 0) {
    const { checked, stored } = offer;
    if (checked) return checked;
    // Taken whole and under its own rules, a plan keeps what its solve has proved.
    if (stored && (await isMadeFor(working, stored))) return stored.document;
  }
  return (await callSolver('editPlan', [problem, merged, []])).plan;
}

/** Its totals are not yet right. */
function withRuns(problem: Problem, plan: Plan, offer: Plan, keys: string[]): Plan {
  const [own, offered] = [plan, offer].map(
    ({ runs }) => new Map(runs.map((run) => [run.run, run])),
  );
  return {
    ...NO_PLAN,
    runs: problem.runs.flatMap(({ id }) => (keys.includes(id) ? offered : own).get(id) ?? []),
  };
}

async function conflictsOf(
  working: WorkingPlan,
  offer: Offer,
  runs: string[],
  current: Plan,
  merged: Plan,
): Promise<Reason[]> {
  const { problem } = working;
  const meanwhile = await changedRuns(problem, offer.base, current);
  if (meanwhile.length === 0) return [];
  const version = currentVersionOf(working);
  const nameIn = (entities: { id: string; name?: string }[], key: string): string =>
    entities.find(({ id }) => id === key)?.name ?? key;

  const contested = differingRuns(problem, current, offer.plan).filter(
    (key) => meanwhile.includes(key) && runs.includes(key),
  );
  if (contested.length > 0) {
    return contested.map((runKey) =>
      workingPlanReasons.RUN_CHANGED_MEANWHILE({
        runKey,
        runName: nameIn(problem.runs, runKey),
        version,
      }),
    );
  }
  const kindOf = ({ rule, run, lender }: Violation): string => JSON.stringify([rule, run, lender]);
  const apart = [current, withRuns(problem, offer.base, offer.plan, runs)];
  const brokenApart = new Set(apart.flatMap((plan) => checkPlan(problem, plan)).map(kindOf));
  return checkPlan(problem, merged)
    .filter((broken) => broken.rule !== 'R12' && !brokenApart.has(kindOf(broken)))
    .map(({ rule, lender, reason, values, message }) =>
      workingPlanReasons.CHANGES_BREAK_RULE_TOGETHER({
        rule,
        lenderName: lender === undefined ? null : nameIn(problem.lenders, lender),
        violation: { reason, values, message },
        version,
      }),
    );
}

/** The stored digests will not do, since version 0.1.0 worked them out in another way. */
export async function isMadeFor(
  { transaction, problem }: WorkingPlan,
  plan: StoredPlan,
): Promise<boolean> {
  const [frozen] = await thaw(transaction, [plan.problemDigest]);
  return problemDigestOf(frozen) === problemDigestOf(problem);
}
