import type { PlanDay, Stop } from '../../solver/files/plan.js';
import type { Problem } from '../../solver/files/problem.js';
import type { Window } from '../../solver/index.js';

/** A day's lenders in order, between two places. */
export interface Route {
  from: string;
  to: string;
  maxDay: number;
  lenders: string[];
  /** Default: all day. */
  hours?: Window;
  weekday?: number;
  /** Default: its length. */
  costOf?: (length: number) => number;
}

export interface Timing {
  day: PlanDay;
  length: number;
  cost: number;
}

/**
 * The least total elapsed time of the routes, where a lender that is in several starts at one time
 * in all; `null` if they cannot be timed.
 */
export function bruteForceTiming(problem: Problem, routes: Route[]): number | null {
  const visited = routes.flatMap((route) => route.lenders);
  const linked = new Set(visited.filter((lender, index) => visited.indexOf(lender) !== index));
  const choices = routes.map((route) => timingsOf(problem, [route], linked));
  const timings = cheapestTogether(choices, linked);
  return timings && lengthOf(timings);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function lengthOf(timings: Timing[]): number {
  return sum(timings.map(({ length }) => length));
}

export function costOf(timings: Timing[]): number {
  return sum(timings.map(({ cost }) => cost));
}

/**
 * For each set of starts of the linked lenders, the days along any of the routes that no other is
 * both as short and as cheap as. Cheapest first.
 */
export function timingsOf(problem: Problem, routes: Route[], linked: Set<string>): Timing[] {
  const placeValues = new Map(
    [...linked].map((lender, digit) => [lender, (problem.dayLength + 1) ** digit]),
  );
  const best = new Map<number, Timing[]>();
  for (const route of routes) {
    forEachTiming(problem, route, linked, (start, end, stops) => {
      // The linked starts are the digits of one number.
      let key = 0;
      for (const stop of stops) key += stop.start * (placeValues.get(stop.lender) ?? 0);
      const length = end - start;
      const cost = route.costOf?.(length) ?? length;
      const known = best.get(key) ?? [];
      if (known.some((other) => other.length <= length && other.cost <= cost)) return;
      const kept = known.filter((other) => other.length < length || other.cost < cost);
      best.set(key, [...kept, { day: { start, end, stops: [...stops] }, length, cost }]);
    });
  }
  return [...best.values()].flat().sort((a, b) => a.cost - b.cost);
}

/**
 * Tries every start of the day, every place and time for the break, and every time of the stop before the
 * break and of each linked stop. No rule gains from a later time at any other stop.
 */
function forEachTiming(
  problem: Problem,
  route: Route,
  linked: Set<string>,
  found: (start: number, end: number, stops: Stop[]) => void,
): void {
  const lenders = route.lenders.flatMap((id) => problem.lenders.filter((each) => each.id === id));
  const places = [route.from, ...lenders.map((lender) => lender.place), route.to].map((id) =>
    problem.places.findIndex((place) => place.id === id),
  );
  const legs = places.slice(1).map((to, leg) => problem.travel[places[leg]][to] ?? Infinity);
  const openTimes = lenders.map(({ id, windows, weekdayWindows }) =>
    Array.from({ length: problem.dayLength + 1 }, (_, time) => time).filter(
      (time) =>
        (windows?.some((window) => holds(window, time)) ?? true) &&
        (weekdayWindows?.some(
          (open) =>
            open.weekday === route.weekday && open.windows.some((window) => holds(window, time)),
        ) ??
          true) &&
        !problem.pins?.some(
          (pin) => pin.kind === 'time' && pin.lender === id && pin.start !== time,
        ),
    ),
  );
  const { duration: rest = 0, tolerance = 0, window, ifLongerThan = -1 } = problem.break ?? {};
  const workFrom = (position: number) =>
    sum(legs.slice(position + 1)) + sum(lenders.slice(position).map((lender) => lender.duration));
  const workLeft = lenders.map((_, position) => workFrom(position));
  const certainRest = ifLongerThan < 0 && lenders.length > 0 ? rest : 0;
  const stops: Stop[] = [];

  function extend(start: number, lastEnd: number, free: number, breakStart: number | null): void {
    const position = stops.length;
    const arrival = free + legs[position];
    const breakIsDue = problem.break !== undefined && breakStart === null && lenders.length > 0;
    if (position === lenders.length) {
      for (let end = arrival; end <= lastEnd; end++) {
        if (breakIsDue && end - start > ifLongerThan) return;
        const middle = (start + end) / 2;
        const breakFits =
          breakStart === null ||
          window !== undefined ||
          (breakStart <= middle + tolerance && breakStart + rest >= middle - tolerance);
        if (breakFits) return found(start, end, stops);
      }
      return;
    }

    const { id: lender, duration, place } = lenders[position];
    const latest = lastEnd - workLeft[position] - (breakIsDue ? certainRest : 0);
    const times = openTimes[position].filter((time) => arrival <= time && time <= latest);
    for (const time of linked.has(lender) ? times : times.slice(0, 1)) {
      stops.push({ lender, start: time });
      extend(start, lastEnd, time + duration, breakStart);
      stops.pop();
    }
    if (!breakIsDue || problem.break?.places?.includes(place) === false) return;
    for (const time of times) {
      const free = time + duration;
      for (let begins = free; begins <= (window ? window[1] : free); begins++) {
        if (window && !holds(window, begins)) continue;
        stops.push({
          lender,
          start: time,
          breakAfter: true,
          ...(begins > free && { breakStart: begins }),
        });
        extend(start, lastEnd, begins + rest, begins);
        stops.pop();
      }
    }
  }

  const work = legs[0] + workFrom(0) + certainRest;
  const [first, last] = route.hours ?? [0, problem.dayLength];
  if (work > route.maxDay) return;
  for (let start = first; start + work <= last; start++) {
    extend(start, Math.min(last, start + route.maxDay), start, null);
  }
}

function holds([earliest, latest]: Window, time: number): boolean {
  return earliest <= time && time <= latest;
}

/**
 * Picks a day from each list (cheapest first) so that linked lenders keep one time, and their
 * lengths are allowed. Lengths that are not allowed must stay so as they grow.
 */
export function cheapestTogether(
  choices: Timing[][],
  linked: Set<string>,
  allows: (lengths: number[]) => boolean = () => true,
): Timing[] | null {
  if (choices.some((timings) => timings.length === 0)) return null;
  const shortest = choices.map((timings) => Math.min(...timings.map(({ length }) => length)));
  let best: Timing[] | null = null;
  let bestCost = Infinity;

  function pick(picked: Timing[]): void {
    if (!allows(shortest.map((least, index) => picked[index]?.length ?? least))) return;
    if (picked.length === choices.length) {
      [best, bestCost] = [picked, costOf(picked)];
      return;
    }
    const stops = picked.flatMap(({ day }) => day.stops).filter((stop) => linked.has(stop.lender));
    const starts = new Map(stops.map((stop) => [stop.lender, stop.start]));
    const cheapestLater = choices.slice(picked.length + 1).map((timings) => timings[0]);
    const otherDays = costOf([...picked, ...cheapestLater]);
    for (const timing of choices[picked.length]) {
      if (otherDays + timing.cost >= bestCost) return;
      const agrees = timing.day.stops.every(
        ({ lender, start }) => (starts.get(lender) ?? start) === start,
      );
      if (agrees) pick([...picked, timing]);
    }
  }

  pick([]);
  return best;
}
