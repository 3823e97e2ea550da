import { DEFAULT_CLOCK } from '../files/clock.js';
import { Lookup } from '../files/lookup.js';
import type { Plan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { timetableOf, type TimeTotals } from '../files/timetable.js';
import { SAME_TIME_MINUTES } from '../model/replanning.js';

/** A visit, with its start in minutes from midnight, since two problems' periods may differ. */
export interface ComparedVisit {
  run: string;
  depot: string | null;
  vehicle: string | null;
  week: number | null;
  weekday: number | null;
  startMinute: number;
}

export interface MovedVisit {
  lender: string;
  before: ComparedVisit;
  after: ComparedVisit;
  /** `day`: another week or weekday. `time`: by more than 15 minutes. */
  changes: ('day' | 'time' | 'vehicle' | 'depot')[];
}

/** Times are in minutes. A change is the second plan's figure less the first's. */
export interface PlanComparison {
  gained: string[];
  lost: string[];
  moved: MovedVisit[];
  /** Visits that both plans make, moved or not. */
  sharedVisits: number;
  /** Of the lenders that both plans serve: those with a visit on a new day, and the rest with one at a new time. */
  lenders: { shared: number; newDay: number; newTime: number };
  prizeChange: number;
  /** In hundredths of the currency, and in metres. Each is absent unless both problems have them. */
  costChange?: number;
  distanceChange?: number;
  change: TimeTotals;
  depots: { depot: string; before: TimeTotals; after: TimeTotals; change: TimeTotals }[];
}

interface Side {
  problem: Problem;
  plan: Plan;
}

/** What changes from one plan to another. Lenders and depots are matched by id. */
export function comparePlans(before: Side, after: Side): PlanComparison {
  const [earlier, later] = [before, after].map(survey);
  const pairs = [...later.visits].flatMap(([lender, visits]) =>
    pairUp(earlier.visits.get(lender) ?? [], visits).map((pair) => ({ lender, ...pair })),
  );
  const depots = new Set(
    [before, after].flatMap(({ problem }) => problem.depots.map(({ id }) => id)),
  );
  const lendersWith = (...ways: MovedVisit['changes']): number =>
    new Set(
      pairs
        .filter(({ changes }) => ways.some((way) => changes.includes(way)))
        .map(({ lender }) => lender),
    ).size;
  const [was, is] = [before, after].map(({ problem, plan }) =>
    new Lookup(problem).costAndDistanceOf(plan.runs),
  );
  return {
    gained: [...later.visits.keys()].filter((lender) => !earlier.visits.has(lender)),
    lost: [...earlier.visits.keys()].filter((lender) => !later.visits.has(lender)),
    moved: pairs.filter(({ changes }) => changes.length > 0),
    sharedVisits: pairs.length,
    lenders: {
      shared: new Set(pairs.map(({ lender }) => lender)).size,
      newDay: lendersWith('day'),
      newTime: lendersWith('day', 'time') - lendersWith('day'),
    },
    prizeChange: after.plan.prize - before.plan.prize,
    ...(was.cost !== undefined && is.cost !== undefined && { costChange: is.cost - was.cost }),
    ...(was.distance !== undefined &&
      is.distance !== undefined && { distanceChange: is.distance - was.distance }),
    change: difference(earlier.totalsOf(), later.totalsOf()),
    depots: [...depots].map((depot) => {
      const [first, second] = [earlier.totalsOf(depot), later.totalsOf(depot)];
      return { depot, before: first, after: second, change: difference(first, second) };
    }),
  };
}

function survey({ problem, plan }: Side): {
  visits: Map<string, ComparedVisit[]>;
  totalsOf: (depot?: string) => TimeTotals;
} {
  const { dayStart, periodMinutes } = problem.clock ?? DEFAULT_CLOCK;
  const [hour, minute] = dayStart.split(':').map(Number);
  const { runs } = timetableOf(problem, plan);
  const visits = new Map<string, ComparedVisit[]>();
  for (const { run, depot, vehicle, days } of runs) {
    for (const { week, weekday, visits: stops } of days) {
      for (const { lender, start } of stops) {
        const startMinute = hour * 60 + minute + start * periodMinutes;
        const visit = { run, depot, vehicle, week, weekday, startMinute };
        visits.set(lender, [...(visits.get(lender) ?? []), visit]);
      }
    }
  }
  const totalsOf = (depot?: string): TimeTotals =>
    totals((part) =>
      runs
        .filter((run) => depot === undefined || run.depot === depot)
        .reduce((minutes, run) => minutes + run.totals[part] * periodMinutes, 0),
    );
  return { visits, totalsOf };
}

/** Visits in the same week belong together; the rest are paired in order. */
function pairUp(earlier: ComparedVisit[], later: ComparedVisit[]): Omit<MovedVisit, 'lender'>[] {
  const left = [...earlier];
  const take = (at: number): ComparedVisit | undefined =>
    at < 0 ? undefined : left.splice(at, 1)[0];
  const sameWeek = later.map((visit) => take(left.findIndex(({ week }) => week === visit.week)));
  return later.flatMap((after, index) => {
    const before = sameWeek[index] ?? take(0);
    if (!before) return [];
    const differs = {
      day: before.week !== after.week || before.weekday !== after.weekday,
      time: Math.abs(after.startMinute - before.startMinute) > SAME_TIME_MINUTES,
      vehicle: before.vehicle !== after.vehicle,
      depot: before.depot !== after.depot,
    };
    const changes = (['day', 'time', 'vehicle', 'depot'] as const).filter((way) => differs[way]);
    return { before, after, changes };
  });
}

function difference(before: TimeTotals, after: TimeTotals): TimeTotals {
  return totals((part) => after[part] - before[part]);
}

function totals(of: (part: keyof TimeTotals) => number): TimeTotals {
  return {
    elapsed: of('elapsed'),
    driving: of('driving'),
    service: of('service'),
    break: of('break'),
    idle: of('idle'),
  };
}
