import type { Lender, Problem, Run, Vehicle, Window } from '../../solver/files/problem.js';
import { Random } from '../../solver/model/random.js';
import { tinyPins } from './tiny-pins.js';
import { withServiceRules } from './tiny-rules.js';

export interface TinyOptions {
  /** Adds up to three pins, of any kind. Default: none. */
  pins?: boolean;
  /** Mixes in costs, hours, a break by the clock, and R13 to R17. Default: none of them. */
  service?: boolean;
  /** Default: 6, or 5 with pins or the rules of a service. Brute force slows steeply above that. */
  maxLenders?: number;
}

const MAX_DAYS = 5;

/** A seeded random problem that mixes every feature and is small enough for `bruteForce`. */
export function tinyProblem(seed: number, options: TinyOptions = {}): Problem {
  const random = new Random(seed);
  const between = (min: number, max: number) => min + random.below(max - min + 1);
  const maybe = <Fields>(chance: number, fields: Fields) => (random.chance(chance) ? fields : {});
  const someOf = <Item>(items: Item[]) => {
    const kept = random.pick(items);
    return items.filter((item) => item === kept || random.chance(0.6));
  };

  const weeks = random.pick([1, 2, 2, 2, 3, 4, 4]);
  const dayLength = between(13, 21);
  const places = listOf(between(3, 6), 'p').map((id) => ({ id }));
  const anyPlace = () => random.pick(places).id;
  const depots = listOf(random.chance(0.35) ? 2 : 1, 'd').map((id) => ({ id, place: anyPlace() }));
  const vehicles = listOf(Math.max(depots.length, random.chance(0.15) ? 2 : 1), 'v').map(
    (id, index): Vehicle => ({
      id,
      depot: depots[index % depots.length].id,
      ...maybe(0.4, { maxDay: between(9, dayLength) }),
      ...maybe(0.35, { maxAverageDay: between(7, 14) }),
    }),
  );
  const hotels = listOf(between(1, 3), 'h').map((id) => ({
    id,
    place: anyPlace(),
    ...maybe(0.4, { maxStays: random.pick([0, 1, 1, 1, 2, 2]) }),
  }));
  const runs = tinyRuns(random, weeks, vehicles).map((run) => ({
    ...run,
    ...maybe(0.4, { optional: true }),
    ...maybe(run.days ? 0.3 : 0, { hotels: someOf(idsOf(hotels)) }),
  }));

  // A repeat that no series of days can hold is rare, since it settles the problem at once.
  const weekdays = [...new Set(runs.flatMap(weekdaysOf))];
  const repeats = [1, 2].filter(
    (step) =>
      step < weeks && weeks % step === 0 && (hasSeries(runs, weeks, step) || random.chance(0.1)),
  );
  const window = (): Window => {
    const earliest = between(0, dayLength - 5);
    return [earliest, earliest + random.pick([0, 1, 2, 4, 6, 10])];
  };
  const { maxLenders = options.pins || options.service ? 5 : 6 } = options;
  const lenderCount = Math.min(
    maxLenders,
    between(Math.max(3, runs.length), Math.max(6, maxLenders)),
  );
  const lenders = listOf(lenderCount, 'l').map((id, index): Lender => ({
    id,
    place: anyPlace(),
    duration: random.pick([0, 1, 1, 2, 2, 3]),
    ...maybe(0.55, { windows: Array.from({ length: random.pick([1, 1, 2, 3]) }, window) }),
    ...maybe(repeats.length > 0 && index < 3 ? 0.6 : 0, { everyWeeks: random.pick(repeats) }),
    ...maybe(0.5, { optional: true, ...maybe(0.7, { prize: between(0, 3) }) }),
    ...maybe(0.12, { depots: someOf(idsOf(depots)) }),
    ...maybe(0.08, { runs: someOf(idsOf(runs)) }),
    ...maybe(0.12, { weekdays: someOf(weekdays) }),
  }));
  const pair = idsOf(lenders.filter((lender) => lender.everyWeeks !== 1 || random.chance(0.2)));

  const plain: Problem = {
    format: 'bokbuss-problem/1',
    name: `Tiny ${seed}`,
    weeks,
    dayLength,
    ...maybe(0.6, { break: { duration: between(0, 3), tolerance: between(0, 3) } }),
    places,
    travel: places.map((from) =>
      places.map((to) => (from === to ? 0 : random.pick([null, 0, 1, 1, 1, 2, 2, 2, 3, 3, 5]))),
    ),
    depots,
    vehicles,
    ...(runs.some((run) => run.days) && { hotels }),
    runs,
    lenders,
    ...maybe(pair.length < 2 ? 0 : weeks > 1 ? 0.35 : 0.05, { alternating: [pair.slice(0, 2)] }),
  };
  const problem = options.service ? withServiceRules(plain, new Random(seed, 2)) : plain;
  return options.pins ? { ...problem, pins: tinyPins(problem, random) } : problem;
}

/** Runs mostly come as a series on one weekday, which repeating lenders need. */
function tinyRuns(random: Random, weeks: number, vehicles: Vehicle[]): Run[] {
  const runs: Run[] = [];
  const wantedDays = Math.max(weeks, 1 + random.below(MAX_DAYS));
  const dayCount = () => runs.flatMap(weekdaysOf).length;
  for (let series = 0; series < 6 && dayCount() < wantedDays; series++) {
    const vehicle = vehicles[series % vehicles.length].id;
    const weekday = 1 + random.below(3);
    const step = random.pick([1, 1, 2, weeks]);
    for (let week = 1 + random.below(Math.min(step, weeks)); week <= weeks; week += step) {
      const days = random.pick([1, 1, 1, 1, 1, 1, 2, 2, 3]);
      const run = { id: `r${runs.length + 1}`, vehicle, week, weekday, ...(days > 1 && { days }) };
      const taken = runs.filter((other) => other.vehicle === vehicle && other.week === week);
      const clashes = taken.flatMap(weekdaysOf).some((day) => weekdaysOf(run).includes(day));
      if (!clashes && dayCount() + days <= MAX_DAYS) runs.push(run);
    }
  }
  return runs;
}

function hasSeries(runs: Run[], weeks: number, step: number): boolean {
  return runs.some((first) => {
    const series = runs.filter(
      (run) =>
        run.vehicle === first.vehicle &&
        weekdaysOf(run).includes(first.weekday) &&
        (run.week - first.week) % step === 0,
    );
    return series.length === weeks / step;
  });
}

function weekdaysOf({ weekday, days = 1 }: Run): number[] {
  return Array.from({ length: days }, (_, offset) => weekday + offset);
}

function listOf(count: number, prefix: string): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

function idsOf(items: { id: string }[]): string[] {
  return items.map(({ id }) => id);
}
