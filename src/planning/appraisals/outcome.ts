import { comparePlans, type Lender, type Plan, type Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type {
  MunicipalityOutcome,
  NextStop,
  Outcome,
  Reference,
  Terms,
} from '../../files/exports/appraisal.js';
import { grouped, sumBy } from '../../lists.js';
import { sortByName } from '../text.js';
import { figuresOf, standingCostOf, visitsByLender } from './figures.js';

interface Solved {
  problem: Problem;
  plan: Plan;
  keepTo: Plan;
  terms: Terms;
}

export interface Audience {
  locale: string;
  /** By key, as they are now. Every other lender is private. */
  publicNames: Map<string, string>;
}

/** What an option's plan means, beside today's service. */
export function outcomeOf(
  { problem, plan, keepTo, terms }: Solved,
  reference: Reference,
  { locale, publicNames }: Audience,
): Outcome {
  const [before, after] = [new Map(reference.visits), visitsByLender(problem, plan)];
  const visitsBefore = ({ id }: Lender): number => before.get(id) ?? 0;
  const visitsAfter = ({ id }: Lender): number => after.get(id) ?? 0;
  const concerned = problem.lenders.filter(({ id }) => before.has(id) || after.has(id));
  const kept = concerned.filter(({ id }) => before.has(id) && after.has(id));
  const nextStopOf = nextStopFinder(problem, after, publicNames);
  const municipalityOf = new Map(problem.places.map(({ id, municipality }) => [id, municipality]));

  const municipalities = [
    ...grouped(concerned, ({ place }) => municipalityOf.get(place) ?? null),
  ].map(([name, lenders]): MunicipalityOutcome => {
    const lost = lenders.filter(({ id }) => !after.has(id));
    const lostStops = lost.flatMap((lender) => {
      const publicName = publicNames.get(lender.id);
      return publicName === undefined
        ? []
        : { key: lender.id, name: publicName, next: nextStopOf(lender) };
    });
    const furthest = lost
      .flatMap((lender) => (publicNames.has(lender.id) ? [] : (nextStopOf(lender) ?? [])))
      .sort((a, b) => b.minutes - a.minutes)
      .at(0);
    return {
      name,
      lendersBefore: lenders.filter(({ id }) => before.has(id)).length,
      lenders: lenders.length - lost.length,
      visitsBefore: sumBy(lenders, visitsBefore),
      visits: sumBy(lenders, visitsAfter),
      lostStops: sortByName(lostStops, locale),
      privateLost: lost.length - lostStops.length,
      privateDrive: furthest ? { minutes: furthest.minutes, metres: furthest.metres } : null,
    };
  });
  const { compare } = new Intl.Collator(locale);
  const moves = comparePlans({ problem, plan: keepTo }, { problem, plan }).lenders;
  return {
    ...figuresOf(problem, plan, {
      // A cut in hours is a budget to the solver, but no sum of money.
      runningCost: reference.figures.runningCost === null ? null : (plan.cost ?? null),
      standingCost: standingCostOf(reference.standingCosts, terms.withoutVehicles),
    }),
    lendersKept: kept.length,
    visitsKept: sumBy(kept, (lender) => Math.min(visitsBefore(lender), visitsAfter(lender))),
    lendersLost: before.size - kept.length,
    lendersWithFewerVisits: kept.filter((lender) => visitsAfter(lender) < visitsBefore(lender))
      .length,
    lendersOnNewDay: moves.newDay,
    lendersAtNewTime: moves.newTime,
    municipalities: municipalities.sort(
      (a, b) =>
        Number(a.name === null) - Number(b.name === null) || compare(a.name ?? '', b.name ?? ''),
    ),
  };
}

function nextStopFinder(
  problem: Problem,
  served: Map<string, number>,
  publicNames: Audience['publicNames'],
): (lost: Lender) => NextStop | null {
  const indexes = new Map(problem.places.map(({ id }, index) => [id, index]));
  const open = problem.lenders.flatMap(({ id, place }) => {
    const name = served.has(id) ? publicNames.get(id) : undefined;
    return name === undefined ? [] : { name, to: indexes.get(place) as number };
  });
  const { periodMinutes } = periodsOf(problem.clock);
  return ({ place }) => {
    const from = indexes.get(place) as number;
    let nearest: NextStop | null = null;
    for (const { name, to } of open) {
      const periods = problem.travel[from][to];
      if (periods === null) continue;
      const [minutes, metres] = [periods * periodMinutes, problem.distances?.[from][to] ?? null];
      // Periods are coarse, so many stops may be equally many minutes away.
      const order = nearest && (minutes - nearest.minutes || (metres ?? 0) - (nearest.metres ?? 0));
      if (order === null || order < 0) nearest = { name, minutes, metres };
    }
    return nearest;
  };
}
