import type { Problem, Violation } from '../../../solver/index.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { beginChange, type Change } from '../audit.js';
import { requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { changesBetween, changesSince } from '../plans/currency.js';
import { readProblems } from '../plans/current-problem.js';
import type { ProblemChange } from '../plans/problem-changes.js';
import { planReasons } from '../plans/reasons.js';
import { refusal, type Refusal } from '../refusal.js';
import { requireRight, rightsIn, type Rights } from '../rights.js';
import { callSolver } from '../threads/solver-tasks.js';
import { validitiesToCome } from '../timetable/archive.js';
import { archiveOf } from './cycles.js';
import { causesOf, publishingReasons } from './reasons.js';
import { acceptedViolationsOf, unaccepted } from './violations.js';

export interface Candidate extends PlanWithProblem {
  rights: Rights;
  /** What an administrator would accept by publishing it. */
  violations: Violation[];
}

/** A candidate's scenario as it stands now. */
export interface Current {
  scenario: Scenario;
  current: Problem;
}

/**
 * A plan that will not change again, for an actor who may plan. It is valid, unless it is a printed
 * timetable, or breaks only what the published one does.
 */
export async function requireCandidate(
  db: Database,
  actor: Actor,
  planId: string,
): Promise<Candidate> {
  const { serviceId } = (await requirePlan(db, actor, planId)).stored;
  const rights = await rightsIn(db, actor, serviceId);
  requireRight(rights, 'plan', 'planId');
  if ((await db.solve.count({ where: { planId, finishedAt: null } })) > 0) {
    throw refusal('CONFLICT', 'planId', planReasons.PLAN_STILL_SOLVING());
  }
  // Read again, since its solve may have ended with a better plan in the meantime.
  const made = await requirePlan(db, actor, planId);
  const violations = await callSolver('checkPlan', [made.problem, made.plan]);
  const published = validitiesToCome(await archiveOf(db, serviceId));
  const accepted = published.flatMap(({ cycle }) => acceptedViolationsOf(cycle));
  const faults = made.stored.origin === 'PRINTED' ? [] : unaccepted(violations, accepted);
  if (faults.length > 0) {
    const causes = causesOf(faults.map(({ message }) => message));
    throw refusal('INVALID', 'planId', publishingReasons.PLAN_NOT_VALID(causes));
  }
  return { ...made, rights, violations };
}

/** Refuses a plan that is out of date. */
export async function requireCurrent(
  snapshot: Transaction,
  { stored: { id, scenarioId }, problem }: Candidate,
): Promise<Current> {
  const scenario =
    scenarioId && (await snapshot.scenario.findUnique({ where: { id: scenarioId } }));
  if (!scenario) throw outdated(changesBetween(problem, undefined));
  const current = (await readProblems(snapshot, [scenario.id])).get(scenario.id) as Problem;
  const changes = await changesSince(snapshot, id, problem, current);
  if (changes.length > 0) throw outdated(changes);
  return { scenario, current };
}

/** As `requireCurrent`, and holds the scenario still until the commit. */
export async function beginApproval(
  transaction: Transaction,
  actor: Actor,
  candidate: Candidate,
): Promise<Current & { record: (change: Change) => Promise<void> }> {
  const { stored, problem } = candidate;
  if (stored.scenarioId === null) throw outdated(changesBetween(problem, undefined));
  const record = await beginChange(transaction, actor, stored.scenarioId);
  return { ...(await requireCurrent(transaction, candidate)), record };
}

function outdated(changes: ProblemChange[]): Refusal {
  const causes = causesOf(changes.map(({ message }) => message));
  return refusal('CONFLICT', 'planId', publishingReasons.PLAN_OUT_OF_DATE(causes));
}
