import type { Problem } from '../../../solver/index.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { beginChange, type Change } from '../audit.js';
import { requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { changesSince } from '../plans/currency.js';
import { Refusal, type UserErrorCode } from '../refusal.js';
import { requireRight, rightsIn, type Rights } from '../rights.js';
import { readContents } from '../scenarios/contents.js';
import { problemOf } from '../scenarios/to-problem.js';

export interface Candidate extends PlanWithProblem {
  rights: Rights;
}

interface Approval {
  scenario: Scenario;
  /** The scenario as it stands now. */
  current: Problem;
  record: (change: Change) => Promise<void>;
}

const MAX_CAUSES = 10;

/** A valid plan that will not change again, for an actor who may plan. */
export async function requireCandidate(
  db: Database,
  actor: Actor,
  planId: string,
): Promise<Candidate> {
  const { serviceId } = (await requirePlan(db, actor, planId)).stored;
  const rights = await rightsIn(db, actor, serviceId);
  requireRight(rights, 'plan', 'planId');
  if ((await db.solve.count({ where: { planId, finishedAt: null } })) > 0) {
    throw refusal('CONFLICT', 'A solve is still improving this plan.', [
      'Wait for it to end, or cancel it.',
    ]);
  }
  // Read again, since its solve may have ended with a better plan in the meantime.
  const made = await requirePlan(db, actor, planId);
  const { status, violations } = made.stored;
  if (status !== 'OPTIMAL' && status !== 'FEASIBLE') {
    const causes = violations.map(({ message }) => message);
    throw refusal('INVALID', `The plan is not valid: its status is ${status}.`, causes);
  }
  return { ...made, rights };
}

/** Refuses a plan that is out of date, and holds its scenario still until the commit. */
export async function beginApproval(
  transaction: Transaction,
  actor: Actor,
  { stored: { id, scenarioId }, problem }: Candidate,
): Promise<Approval> {
  const outdated = (causes: string[]): Refusal =>
    refusal('CONFLICT', 'The plan is no longer current, so plan again.', causes);
  if (scenarioId === null) throw outdated(['Its scenario was deleted.']);

  const record = await beginChange(transaction, actor, scenarioId);
  const [scenario] = await readContents(transaction, { id: scenarioId });
  const current = problemOf(scenario);
  const changes = await changesSince(transaction, id, problem, current);
  if (changes.length > 0) throw outdated(changes.map(({ message }) => message));
  return { scenario, current, record };
}

function refusal(code: UserErrorCode, summary: string, causes: string[]): Refusal {
  const more = causes.length > MAX_CAUSES ? [`And ${causes.length - MAX_CAUSES} more.`] : [];
  const message = [summary, ...causes.slice(0, MAX_CAUSES), ...more].join(' ');
  return new Refusal([{ code, message, field: ['planId'] }]);
}
