import type { Explanation, Obstacle, Plan, Problem, Remedy } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import { LIMITS } from '../../limits.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { callSolver, callSolverSlowly } from '../threads/solver-tasks.js';
import { keyedPath, writeEdit, type KeyedEdit } from './edits.js';
import type { StoredPlan } from './read.js';
import { planReasons } from './reasons.js';

/** For a plan that HiGHS proved infeasible, which it does only of a tiny problem. */
const TINY_CLASH_SECONDS = 2;

export interface KeyedRemedy extends Omit<Remedy, 'cost' | 'raised' | 'edits'> {
  costMinutes: number;
  raised: { kind: Remedy['raised'][number]['kind']; vehicle: string; toMinutes: number }[];
  edits: KeyedEdit[];
}

export type KeyedExplanation = Omit<Explanation, 'remedies'> & { remedies: KeyedRemedy[] };

/** Null if the plan serves the lender. */
export async function explainLender(
  problem: Problem,
  plan: Plan,
  lenderKey: string,
): Promise<KeyedExplanation | null> {
  const explanation = await callSolver('whyUnserved', [problem, plan, lenderKey], keyedPath);
  if (!explanation) return null;
  const { periodMinutes } = periodsOf(problem.clock);
  const remedies = explanation.remedies.map(({ cost, raised, edits, ...remedy }) => ({
    ...remedy,
    costMinutes: cost * periodMinutes,
    raised: raised.map(({ to, ...limit }) => ({ ...limit, toMinutes: to * periodMinutes })),
    edits: edits.map(writeEdit),
  }));
  return { ...explanation, remedies };
}

export function diagnoseProblem(problem: Problem): Promise<Obstacle[]> {
  return callSolver('diagnose', [problem]);
}

export async function obstaclesOf(problem: Problem, plan: StoredPlan): Promise<Obstacle[]> {
  if (isValid(plan)) return [];
  const obstacles = await diagnoseProblem(problem);
  if (obstacles.length > 0 || plan.status !== 'INFEASIBLE') return obstacles;
  const clash = await clashOf(problem, plan, TINY_CLASH_SECONDS);
  return clash ? [clash] : [];
}

export async function clashOf(
  problem: Problem,
  plan: StoredPlan,
  timeLimitSeconds: number,
): Promise<Obstacle | null> {
  refuseIfAny([
    !(timeLimitSeconds > 0 && timeLimitSeconds <= LIMITS.clashSeconds) &&
      invalid(
        'timeLimitSeconds',
        planReasons.CLASH_SECONDS({ most: LIMITS.clashSeconds }),
        timeLimitSeconds,
      ),
  ]);
  if (isValid(plan)) return null;
  return callSolverSlowly('findClash', [problem, { timeLimitSeconds, startFrom: plan.document }]);
}

function isValid({ status }: StoredPlan): boolean {
  return status === 'OPTIMAL' || status === 'FEASIBLE';
}
