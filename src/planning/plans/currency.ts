import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Plan } from '../../db/generated/client.js';
import { readContents } from '../scenarios/contents.js';
import { problemOf } from '../scenarios/to-problem.js';
import { thaw } from './frozen-problems.js';
import { problemChanges, type ProblemChange } from './problem-changes.js';

/**
 * What the solver reads that has changed since a plan was made. With none, the plan is current.
 * The answer holds until the commit if the transaction has locked the scenario's row.
 */
export async function changesSince(
  transaction: Transaction,
  plan: Pick<Plan, 'id' | 'scenarioId' | 'problemDigest'>,
): Promise<ProblemChange[]> {
  const [frozen] = await thaw(transaction, [plan.problemDigest]);
  const scenarios = plan.scenarioId ? await readContents(transaction, { id: plan.scenarioId }) : [];
  return changesBetween(frozen, scenarios.map(problemOf).at(0));
}

/** @param current Absent: the scenario is gone. */
export function changesBetween(frozen: Problem, current: Problem | undefined): ProblemChange[] {
  if (current) return problemChanges(frozen, current);
  return [{ subject: 'RULES', kind: 'REMOVED', fields: [], message: 'The scenario was deleted.' }];
}
