import type { Plan, Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import type { Actor } from '../actor.js';
import { beginChange, type Change } from '../audit.js';
import { inPeriodsOf } from '../plans/carry-over.js';
import { readProblems } from '../plans/current-problem.js';
import { readPlans, type StoredPlan } from '../plans/read.js';
import { Refusal } from '../refusal.js';
import { rightsIn, type Rights } from '../rights.js';
import { lineOf, readLinks, type PlanLink } from './history.js';
import { workingPlanReasons } from './reasons.js';

export const NO_PLAN: Plan = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };

/** A plan in the periods of the scenario as it stands. */
export interface CarriedPlan {
  stored?: StoredPlan;
  plan: Plan;
}

/** A scenario's working plan, as one actor sees it within one transaction. */
export interface WorkingPlan {
  transaction: Transaction;
  actor: Actor;
  rights: Rights;
  scenario: Scenario;
  problem: Problem;
  links: PlanLink[];
  /** The current version, then the earlier ones. */
  history: PlanLink[];
  /** Any plan of the scenario. With no id, the empty plan that comes before the first version. */
  readPlan: (id: string | undefined) => Promise<CarriedPlan>;
}

/** Nobody else can change the scenario or its working plan until the transaction ends. */
export interface LockedWorkingPlan extends WorkingPlan {
  record: (change: Change) => Promise<void>;
}

export async function lockWorkingPlan(
  transaction: Transaction,
  actor: Actor,
  scenarioId: string,
): Promise<LockedWorkingPlan> {
  const record = await beginChange(transaction, actor, scenarioId);
  return { ...(await readWorkingPlan(transaction, actor, scenarioId)), record };
}

export async function readWorkingPlan(
  transaction: Transaction,
  actor: Actor,
  scenarioId: string,
): Promise<WorkingPlan> {
  const scenario = await transaction.scenario.findUniqueOrThrow({ where: { id: scenarioId } });
  const problem = (await readProblems(transaction, [scenarioId])).get(scenarioId) as Problem;
  const rights = await rightsIn(transaction, actor, scenario.serviceId);
  const links = await readLinks(transaction, [scenarioId]);
  const history = lineOf(links, scenario.workingPlanId);

  const plans = new Map<string, CarriedPlan>();
  const readPlan = async (id: string | undefined): Promise<CarriedPlan> => {
    if (id === undefined) return { plan: NO_PLAN };
    if (!plans.has(id)) {
      const [stored] = await readPlans(transaction, { id });
      plans.set(id, { stored, plan: inPeriodsOf(problem, stored.document, stored.problem) });
    }
    return plans.get(id) as CarriedPlan;
  };
  return { transaction, actor, rights, scenario, problem, links, history, readPlan };
}

export const currentVersionOf = ({ history }: WorkingPlan): number => history.at(0)?.version ?? 0;

/** A refusal that comes with the current version. */
export async function conflict(working: WorkingPlan, reasons: Reason[]): Promise<Refusal> {
  const { stored } = await working.readPlan(working.history.at(0)?.id);
  return new Refusal(
    reasons.map((reason) => ({ code: 'CONFLICT', field: ['expectedVersion'], ...reason })),
    stored,
  );
}

/** Version 0 is the empty plan that comes before the first. */
export async function idOfVersion(
  working: WorkingPlan,
  expected: number,
): Promise<string | undefined> {
  const link = working.history.find(({ version }) => version === expected);
  if (link || expected === 0) return link?.id;
  const version = currentVersionOf(working);
  throw await conflict(working, [workingPlanReasons.NO_SUCH_PLAN_VERSION({ expected, version })]);
}
