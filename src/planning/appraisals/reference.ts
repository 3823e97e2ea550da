import type { Plan, Problem } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Reference, ReferenceSource } from '../../files/exports/appraisal.js';
import { travelIsEstimated } from '../../travel/estimated.js';
import type { Actor } from '../actor.js';
import { baselinePlanId } from '../baselines/plans.js';
import { readBaselines } from '../baselines/stored.js';
import { carryOver, requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { notFound, refusal } from '../refusal.js';
import { knownPlan, planInForce } from '../solves/in-force.js';
import { callSolver } from '../threads/solver-tasks.js';
import { figuresOf, standingCostOf, visitsByLender } from './figures.js';
import { appraisalReasons } from './reasons.js';

export interface Today {
  reference: Reference;
  /** In the periods of the scenario's problem, with its totals at the scenario's rates. */
  plan: Plan;
  /** The same, but for an imported timetable, whose own times are not those of `plan`. */
  keepTo: Plan;
}

/** @param planId Absent: the cycle in force, or else the imported timetable, or else the working plan. */
export async function readToday(
  db: Database,
  actor: Actor,
  { scenario, problem }: { scenario: Scenario; problem: Problem },
  planId?: string | null,
): Promise<Today> {
  const [source, found] = await findSource(db, actor, scenario, problem, planId);
  const whole = withRunsOf(found, problem);
  const { plan } = await callSolver('editPlan', [whole, carryOver(found, problem), []]);
  if (plan.runs.length === 0) {
    throw refusal('INVALID', 'referencePlanId', appraisalReasons.REFERENCE_SERVES_NOBODY());
  }
  const vehicles = await db.vehicle.findMany({ where: { scenarioId: scenario.id } });
  const standingCosts = vehicles.flatMap(({ key, standingCost }): Reference['standingCosts'] =>
    standingCost === null ? [] : [[key, standingCost]],
  );
  const reference = {
    source,
    weeks: problem.weeks,
    currency: problem.currency ?? null,
    travelIsEstimated: travelIsEstimated(problem),
    figures: figuresOf(whole, plan, {
      runningCost: plan.cost ?? null,
      standingCost: standingCostOf(standingCosts),
    }),
    visits: [...visitsByLender(whole, plan)],
    standingCosts,
  };
  const listed = source === 'TIMETABLE' ? await knownPlan(db, scenario, problem) : undefined;
  const start = { ...plan, unserved: undefined };
  return { reference, plan: start, keepTo: listed ?? start };
}

async function findSource(
  db: Database,
  actor: Actor,
  scenario: Scenario,
  problem: Problem,
  planId?: string | null,
): Promise<[ReferenceSource, PlanWithProblem]> {
  const field = 'referencePlanId';
  const read = async (source: ReferenceSource, id: string): ReturnType<typeof findSource> => {
    const found = await requirePlan(db, actor, id, field);
    if (found.stored.serviceId !== scenario.serviceId) {
      throw notFound(field, "plan of this scenario's service", id);
    }
    return comparable(source, found);
  };
  const comparable = (
    source: ReferenceSource,
    found: PlanWithProblem,
  ): [ReferenceSource, PlanWithProblem] => {
    const [weeks, own] = [found.problem.weeks, problem.weeks];
    if (weeks === own) return [source, found];
    throw refusal('INVALID', field, appraisalReasons.REFERENCE_CYCLE_DIFFERS({ weeks, own }));
  };
  if (planId) return read(planId === scenario.workingPlanId ? 'WORKING_PLAN' : 'PLAN', planId);
  const inForce = await planInForce(db, scenario.serviceId, problem);
  if (inForce?.problem.weeks === problem.weeks) return ['CYCLE', inForce];
  const baseline = (await readBaselines(db, [scenario.id])).at(0);
  if (baseline?.today.weeks === problem.weeks) {
    return read('TIMETABLE', await baselinePlanId(db, scenario, baseline, problem));
  }
  if (scenario.workingPlanId) return read('WORKING_PLAN', scenario.workingPlanId);
  throw refusal('INVALID', 'scenarioId', appraisalReasons.NOTHING_TO_APPRAISE_AGAINST());
}

/** Today's service costs what it costs, even if the scenario has done away with some of its runs. */
function withRunsOf({ problem: own }: PlanWithProblem, problem: Problem): Problem {
  const lacking = <Item extends { id: string }>(theirs: Item[], ours: Item[]): Item[] =>
    theirs.filter(({ id }) => !ours.some((item) => item.id === id));
  // A vehicle's limits and rates may be in other periods, so one that is gone takes those of another.
  const vehicles = [
    ...problem.vehicles,
    ...lacking(own.vehicles, problem.vehicles).map(({ id, depot }) => ({
      ...(problem.vehicles.find((other) => other.depot === depot) ?? problem.vehicles[0]),
      id,
    })),
  ];
  const runs = [...problem.runs, ...lacking(own.runs, problem.runs)];
  return { ...problem, vehicles, runs, pins: [] };
}
