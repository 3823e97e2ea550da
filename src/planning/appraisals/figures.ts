import type { Plan, Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Figures, Reference, Terms } from '../../files/exports/appraisal.js';
import { sumBy } from '../../lists.js';

/**
 * For a lender's key, the key that it is counted under. Lenders at one place of which only one may
 * be served, as in "fortnightly, or else four-weekly", are one lender to those who use them.
 */
export function countedAs({ lenders, groups = [] }: Problem): (key: string) => string {
  const places = new Map(lenders.map(({ id, place }) => [id, place]));
  const first = new Map(
    groups
      .filter(
        (group) =>
          group.atMost === 1 && new Set(group.lenders.map((id) => places.get(id))).size === 1,
      )
      .flatMap((group) => group.lenders.map((id): [string, string] => [id, group.lenders[0]])),
  );
  return (key) => first.get(key) ?? key;
}

/** Over one cycle, for each lender that is served. */
export function visitsByLender(problem: Problem, { runs }: Plan): Map<string, number> {
  const keyOf = countedAs(problem);
  const visits = new Map<string, number>();
  for (const { lender } of runs.flatMap(({ days }) => days.flatMap(({ stops }) => stops))) {
    visits.set(keyOf(lender), (visits.get(keyOf(lender)) ?? 0) + 1);
  }
  return visits;
}

export function standingCostOf(
  costs: Reference['standingCosts'],
  withoutVehicles: Terms['withoutVehicles'] = [],
): number | null {
  if (costs.length === 0) return null;
  return sumBy(costs, ([vehicle, cost]) =>
    withoutVehicles.some(({ key }) => key === vehicle) ? 0 : cost,
  );
}

export function figuresOf(
  problem: Problem,
  plan: Plan,
  { runningCost, standingCost }: Pick<Figures, 'runningCost' | 'standingCost'>,
): Figures {
  const visits = [...visitsByLender(problem, plan).values()];
  const vehicles = new Map(problem.runs.map(({ id, vehicle }) => [id, vehicle]));
  return {
    runningCost,
    standingCost,
    totalCost: runningCost === null ? null : runningCost + (standingCost ?? 0),
    elapsedMinutes: plan.elapsed * periodsOf(problem.clock).periodMinutes,
    metres: plan.distance ?? null,
    vehicles: new Set(plan.runs.map(({ run }) => vehicles.get(run))).size,
    days: sumBy(plan.runs, ({ days }) => days.length),
    lenders: visits.length,
    visits: sumBy(visits, (count) => count),
  };
}
