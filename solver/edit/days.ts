import type { Plan } from '../files/plan.js';
import { metresOf } from '../model/costs.js';
import { fromPlan } from '../model/from-plan.js';
import { type Instance, NONE } from '../model/instance.js';
import { type Schedule, type ScheduledDay, wayOf } from '../model/schedule.js';
import type { DayRoute } from '../rules/timing/time-routes.js';

export const EMPTY_DAY: ScheduledDay = {
  start: 0,
  end: 0,
  lenders: [],
  starts: [],
  breakAfter: NONE,
  hotel: NONE,
};

/**
 * Reads any plan, valid or not, so that its days can be timed. A lender that the plan puts on
 * several days links them, whatever the problem says.
 */
export function openPlan(given: Instance, plan: Plan): { instance: Instance; schedule: Schedule } {
  const schedule = fromPlan(given, plan).map((day) => {
    if (!day) return null;
    const isFirst = day.lenders.map((lender, at) => day.lenders.indexOf(lender) === at);
    const firsts = (items: number[]): number[] => items.filter((_, at) => isFirst[at]);
    return { ...day, lenders: firsts(day.lenders), starts: firsts(day.starts) };
  });
  const visited = given.lenders.map((): number[] => []);
  schedule.forEach((day, index) => day?.lenders.forEach((lender) => visited[lender].push(index)));
  const lenders = given.lenders.map((lender, index) =>
    visited[index].length > 1 && !(lender.patterns[0]?.length > 1)
      ? { ...lender, patterns: [visited[index]] }
      : lender,
  );
  return { instance: { ...given, lenders }, schedule };
}

export function daysServing(schedule: Schedule, lender: number): number[] {
  return [...schedule.keys()].filter((day) => schedule[day]?.lenders.includes(lender));
}

/** The days keep their old times until they are timed again. */
export function without(schedule: Schedule, lenders: readonly number[]): Schedule {
  return schedule.map((day) =>
    day?.lenders.some((lender) => lenders.includes(lender))
      ? { ...day, lenders: day.lenders.filter((lender) => !lenders.includes(lender)) }
      : day,
  );
}

/** These days and all that share a lender with them, however indirectly, ascending. */
export function linkedTo(
  instance: Instance,
  schedule: Schedule,
  days: readonly number[],
): number[] {
  const linked = new Set(days);
  for (const day of linked) {
    for (const lender of schedule[day]?.lenders ?? []) {
      if (!(instance.lenders[lender].patterns[0]?.length > 1)) continue;
      schedule.forEach((other, index) => other?.lenders.includes(lender) && linked.add(index));
    }
  }
  return [...linked].sort((a, b) => a - b);
}

/** The groups that must be timed again when these days have changed. */
export function groupsOf(
  instance: Instance,
  schedule: Schedule,
  days: Iterable<number>,
): number[][] {
  const groups: number[][] = [];
  for (const day of days) {
    if (!groups.some((group) => group.includes(day)))
      groups.push(linkedTo(instance, schedule, [day]));
  }
  return groups;
}

export function routeOf(instance: Instance, schedule: Schedule, day: number): DayRoute {
  return { day, ...wayOf(instance, schedule, day) };
}

/** The route, held to what the other days of its vehicle leave of their week (R13). */
export function withinWeek(instance: Instance, schedule: Schedule, route: DayRoute): DayRoute {
  const { vehicle, week } = instance.days[route.day];
  const { weekRoom } = instance.vehicles[vehicle];
  if (!weekRoom) return route;
  const others = schedule.filter((_, day) => {
    const other = instance.days[day];
    return day !== route.day && other.vehicle === vehicle && other.week === week;
  });
  return { ...route, limit: Math.max(-1, weekRoom[week - 1] - sum(others.map(lengthOf))) };
}

export function isInRange(instance: Instance, route: DayRoute): boolean {
  return (
    metresOf(instance, route) <= instance.vehicles[instance.days[route.day].vehicle].maxDistance
  );
}

/** For each position in a route, the driving that a visit there would add. */
export function detoursOf(instance: Instance, route: DayRoute, lender: number): number[] {
  const { travel, placeCount, lenders } = instance;
  const { place } = lenders[lender];
  const places = [route.from, ...route.lenders.map((stop) => lenders[stop].place), route.to];
  return places.slice(1).map((next, position) => {
    const row = places[position] * placeCount;
    return travel[row + place] + travel[place * placeCount + next] - travel[row + next];
  });
}

export function lengthOf(day: { start: number; end: number } | null): number {
  return day ? day.end - day.start : 0;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
