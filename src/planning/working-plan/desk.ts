import { randomUUID } from 'node:crypto';
import type { Plan, Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { beginChange, type Change } from '../audit.js';
import { inPeriodsOf } from '../plans/carry-over.js';
import { freeze } from '../plans/frozen-problems.js';
import { readPlans, type StoredPlan } from '../plans/read.js';
import { storePlan } from '../plans/store.js';
import { Refusal } from '../refusal.js';
import { requireDepots, requireRight, rightsIn, type Rights } from '../rights.js';
import { readContents, type ScenarioContents } from '../scenarios/contents.js';
import { problemOf } from '../scenarios/to-problem.js';
import { callSolver } from '../threads/solver-tasks.js';
import { lineOf, readLinks, type PlanLink } from './history.js';
import { changedRuns, depotsOfRuns, mergeRuns, NO_PLAN } from './merge.js';

/** A scenario's working plan, held by one actor until the transaction ends. */
export interface Desk {
  transaction: Transaction;
  actor: Actor;
  rights: Rights;
  scenario: ScenarioContents;
  problem: Problem;
  links: PlanLink[];
  /** The working plan, then its earlier versions. */
  history: PlanLink[];
  record: (change: Change) => Promise<void>;
}

/** A plan in the periods of the scenario as it stands. */
export interface Laid {
  stored?: StoredPlan;
  plan: Plan;
}

export async function openDesk(
  transaction: Transaction,
  actor: Actor,
  scenarioId: string,
): Promise<Desk> {
  const record = await beginChange(transaction, actor, scenarioId);
  const [scenario] = await readContents(transaction, { id: scenarioId });
  const rights = await rightsIn(transaction, actor, scenario.serviceId);
  const links = await readLinks(transaction, [scenarioId]);
  const history = lineOf(links, scenario.workingPlanId);
  return {
    transaction,
    actor,
    rights,
    scenario,
    problem: problemOf(scenario),
    links,
    history,
    record,
  };
}

export async function lay({ transaction, problem }: Desk, id: string | undefined): Promise<Laid> {
  if (id === undefined) return { plan: NO_PLAN };
  const [stored] = await readPlans(transaction, { id });
  return { stored, plan: inPeriodsOf(problem, stored.document, stored.problem) };
}

export async function conflict(desk: Desk, messages: string[]): Promise<Refusal> {
  const { stored } = await lay(desk, desk.history.at(0)?.id);
  const advice = stored ? ` The working plan is at version ${stored.version}.` : '';
  return new Refusal(
    messages.map((message) => ({
      code: 'CONFLICT',
      message: message + advice,
      field: ['expectedVersion'],
    })),
    stored,
  );
}

export interface Offer extends Laid {
  action: string;
  /** Where the caller's input names what is offered. */
  field: string;
  base: Plan;
  /** Only this depot's runs are taken. */
  depotKey?: string | null;
  details?: Prisma.InputJsonObject;
}

/** Makes the next version, with the runs that the offer has changed since its base. */
export async function mergeIn(desk: Desk, offer: Offer): Promise<StoredPlan> {
  const { transaction, problem, rights, scenario } = desk;
  const { base, depotKey, stored: source } = offer;
  requireRight(rights, 'plan', offer.field);
  const runs = (await changedRuns(problem, base, offer.plan)).filter(
    (key) => !depotKey || depotsOfRuns(problem, [key]).includes(depotKey),
  );
  requireDepots(rights, depotsOfRuns(problem, runs), offer.field);
  const { stored: parent, plan: working } = await lay(desk, desk.history.at(0)?.id);
  const { merged, conflicts } = await mergeRuns(
    problem,
    { base, working, offer: offer.plan },
    runs,
  );
  if (conflicts.length > 0) throw await conflict(desk, conflicts);

  const problemDigest = await freeze(transaction, problem);
  // Taken whole and under its own rules, a plan keeps what its solve has proved.
  const isWhole =
    source?.problemDigest === problemDigest &&
    (await changedRuns(problem, offer.plan, merged)).length === 0;
  const plan = isWhole
    ? source.document
    : (await callSolver('editPlan', [problem, merged, []])).plan;

  const id = randomUUID();
  const lineage = {
    parentId: parent?.id,
    sourceId: source?.id,
    version: (parent?.version ?? 0) + 1,
  };
  const header = {
    id,
    serviceId: scenario.serviceId,
    scenarioId: scenario.id,
    problemDigest,
    createdBy: desk.actor.name,
  };
  await storePlan(
    transaction,
    { ...header, ...lineage, origin: source ? 'ADOPTION' : 'EDIT' },
    problem,
    plan,
  );
  await transaction.scenario.update({ where: { id: scenario.id }, data: { workingPlanId: id } });
  const [stored] = await readPlans(transaction, { id });
  await desk.record({
    action: offer.action,
    entityType: 'Plan',
    entityId: id,
    before: parent && { id: parent.id, version: parent.version, status: parent.status },
    after: { ...lineage, status: stored.status, runs, ...offer.details },
  });
  return stored;
}
