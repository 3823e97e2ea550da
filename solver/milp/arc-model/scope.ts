import type { Window } from '../../files/problem.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';

/** What an arc model may decide: the whole problem, or a neighbourhood of a schedule. */
export interface Scope {
  runs: Map<number, { mustBeDriven: boolean }>;
  lenders: Map<number, ScopedLender>;
  /** The days of all other runs. They stay as they are, and use up hotel stays and hours. */
  settled: Schedule;
  /** Whether `to` may come straight after `from`. NONE is the start or the end of the day. */
  allowsArc: (day: number, from: number, to: number) => boolean;
  precedences: Precedence[];
  /** By group: the fewest of its lenders that must be served. */
  groupFloors: number[];
}

export interface ScopedLender {
  patterns: number[][];
  windows: Window[];
  mustBeServed: boolean;
}

/** Two lenders whose days are fixed: `later` starts at least `lag` after `earlier` does. */
export interface Precedence {
  earlier: number;
  later: number;
  lag: number;
}

export function wholeProblem({ runs, lenders, days, groups }: Instance): Scope {
  return {
    runs: new Map(runs.map(({ required }, run) => [run, { mustBeDriven: required }])),
    lenders: new Map(
      lenders.map(({ patterns, windows, required }, lender) => [
        lender,
        { patterns, windows, mustBeServed: required },
      ]),
    ),
    settled: days.map(() => null),
    allowsArc: () => true,
    precedences: [],
    groupFloors: groups.map(({ atLeast }) => atLeast),
  };
}

/** How many arc variables the whole problem's model has at most. Cheap at any size. */
export function estimateArcCount({ days, lenders }: Instance): number {
  const lenderCounts = days.map(() => 0);
  for (const { patterns } of lenders) for (const day of patterns.flat()) lenderCounts[day]++;
  return days.reduce((arcs, { startsAtDepot, endsAtDepot, hotels }, day) => {
    const origins = startsAtDepot ? 1 : days[day - 1].hotels.length;
    const destinations = endsAtDepot ? 1 : hotels.length;
    return arcs + lenderCounts[day] * (lenderCounts[day] - 1 + origins + destinations);
  }, 0);
}
