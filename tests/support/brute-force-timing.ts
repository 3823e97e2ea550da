import type { PlanDay, Stop } from '../../solver/files/plan.js';
import type { Problem } from '../../solver/files/problem.js';

/** A day's lenders in order, between two places. */
export interface Route {
  from: string;
  to: string;
  maxDay: number;
  lenders: string[];
}

/**
 * The least total elapsed time of the routes, where a lender that is in several starts at one time
 * in all; `null` if they cannot be timed.
 */
export function bruteForceTiming(problem: Problem, routes: Route[]): number | null {
  const visited = routes.flatMap((route) => route.lenders);
  const linked = new Set(visited.filter((lender, index) => visited.indexOf(lender) !== index));
  const choices = routes.map((route) => timingsOf(problem, [route], linked));
  const days = shortestTogether(choices, linked);
  return days && elapsedOf(days);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function elapsedOf(days: PlanDay[]): number {
  return days.reduce((total, day) => total + day.end - day.start, 0);
}

/** The shortest day along any of the routes, for each set of starts of the linked lenders. */
export function timingsOf(problem: Problem, routes: Route[], linked: Set<string>): PlanDay[] {
  const placeValues = new Map(
    [...linked].map((lender, digit) => [lender, (problem.dayLength + 1) ** digit]),
  );
  const shortest = new Map<number, PlanDay>();
  for (const route of routes) {
    forEachTiming(problem, route, linked, (start, end, stops) => {
      // The linked starts are the digits of one number.
      let key = 0;
      for (const stop of stops) key += stop.start * (placeValues.get(stop.lender) ?? 0);
      const known = shortest.get(key);
      if (known && known.end - known.start <= end - start) return;
      shortest.set(key, { start, end, stops: [...stops] });
    });
  }
  return [...shortest.values()].sort((a, b) => elapsedOf([a]) - elapsedOf([b]));
}

/**
 * Tries every start of the day, every place for the break, and every time of the stop before the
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
  const openTimes = lenders.map(({ id, windows }) =>
    Array.from({ length: problem.dayLength + 1 }, (_, time) => time).filter(
      (time) =>
        (windows?.some(([earliest, latest]) => earliest <= time && time <= latest) ?? true) &&
        !problem.pins?.some(
          (pin) => pin.kind === 'time' && pin.lender === id && pin.start !== time,
        ),
    ),
  );
  const { duration: rest = 0, tolerance = 0 } = problem.break ?? {};
  const workFrom = (position: number) =>
    sum(legs.slice(position + 1)) + sum(lenders.slice(position).map((lender) => lender.duration));
  const workLeft = lenders.map((_, position) => workFrom(position));
  const stops: Stop[] = [];

  function extend(start: number, lastEnd: number, free: number, breakStart: number | null): void {
    const position = stops.length;
    const arrival = free + legs[position];
    const breakIsDue = problem.break !== undefined && breakStart === null;
    if (position === lenders.length) {
      for (let end = arrival; end <= lastEnd && !breakIsDue; end++) {
        const middle = (start + end) / 2;
        const breakFits =
          breakStart === null ||
          (breakStart <= middle + tolerance && breakStart + rest >= middle - tolerance);
        if (breakFits) return found(start, end, stops);
      }
      return;
    }

    const { id: lender, duration } = lenders[position];
    const latest = lastEnd - workLeft[position] - (breakIsDue ? rest : 0);
    const times = openTimes[position].filter((time) => arrival <= time && time <= latest);
    for (const time of linked.has(lender) ? times : times.slice(0, 1)) {
      stops.push({ lender, start: time });
      extend(start, lastEnd, time + duration, breakStart);
      stops.pop();
    }
    for (const time of breakIsDue ? times : []) {
      stops.push({ lender, start: time, breakAfter: true });
      extend(start, lastEnd, time + duration + rest, time + duration);
      stops.pop();
    }
  }

  const work = legs[0] + workFrom(0) + rest;
  if (work > route.maxDay) return;
  for (let start = 0; start + work <= problem.dayLength; start++) {
    extend(start, Math.min(problem.dayLength, start + route.maxDay), start, null);
  }
}

/** Picks a day from each list (shortest first) so that linked lenders keep one time. */
export function shortestTogether(choices: PlanDay[][], linked: Set<string>): PlanDay[] | null {
  if (choices.some((days) => days.length === 0)) return null;
  let best: PlanDay[] | null = null;
  let bestElapsed = Infinity;

  function pick(picked: PlanDay[]): void {
    if (picked.length === choices.length) {
      [best, bestElapsed] = [picked, elapsedOf(picked)];
      return;
    }
    const stops = picked.flatMap((day) => day.stops).filter((stop) => linked.has(stop.lender));
    const starts = new Map(stops.map((stop) => [stop.lender, stop.start]));
    const shortestLater = choices.slice(picked.length + 1).map((days) => days[0]);
    const otherDays = elapsedOf([...picked, ...shortestLater]);
    for (const day of choices[picked.length]) {
      if (otherDays + day.end - day.start >= bestElapsed) return;
      const agrees = day.stops.every(
        ({ lender, start }) => (starts.get(lender) ?? start) === start,
      );
      if (agrees) pick([...picked, day]);
    }
  }

  pick([]);
  return best;
}
