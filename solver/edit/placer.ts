import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { type DayRoute, type DayTiming, timeRoutesPromptly } from '../rules/timing/time-routes.js';
import { EMPTY_DAY, groupsOf, lengthOf, linkedTo, routeOf, sum } from './days.js';

/** Beyond this many timings for one pattern, the best found will do. Two days never need them. */
const MAX_TIMINGS = 1000;

/** A day with the lender in one position, and its length if no other day held it back. */
interface Opening {
  route: DayRoute;
  length: number;
}

interface PlacingOptions {
  /** Days of one vehicle that have lost a lender and have not been timed since. */
  untimed?: readonly number[];
  /** Leaves no choice on one of the days. */
  fixed?: { day: number; position: number };
}

/** Finds the cheapest positions for a lender on given days, and leaves the other stops in order. */
export class Placer {
  /** Days scanned and timed so far: a measure of work that reads no clock. */
  effort = 0;

  constructor(readonly instance: Instance) {}

  /** The schedule with the lender on all of `days`, or null if that would break a rule. */
  place(
    schedule: Schedule,
    lender: number,
    days: readonly number[],
    { untimed = [], fixed }: PlacingOptions = {},
  ): Schedule | null {
    if (!this.mayVisit(schedule, lender, days)) return null;
    const openings: Opening[][] = [];
    for (const day of days) {
      const only = fixed?.day === day ? fixed.position : undefined;
      openings.push(this.openingsOf(routeOf(this.instance, schedule, day), lender, only));
      if (openings.at(-1)?.length === 0) return null;
    }
    const group = linkedTo(this.instance, schedule, days);
    const apart = untimed.filter((day) => !group.includes(day));
    const timed = this.retime(schedule, apart);
    if (!timed) return null;
    const [vehicle, other] = [days[0], apart[0] ?? days[0]].map(
      (day) => this.instance.days[day].vehicle,
    );
    if (other !== vehicle && this.roomFor(timed, other, []) < 0) return null;

    const linked = group.filter((day) => !days.includes(day));
    const linkedRoutes = linked.map((day) => routeOf(this.instance, timed, day));
    const best = this.combine(openings, linkedRoutes, this.roomFor(timed, vehicle, group) + 1);
    if (!best) return null;
    [...days, ...linked].forEach((day, slot) => {
      const { lenders } = best.routes[slot];
      timed[day] = { ...(timed[day] ?? EMPTY_DAY), lenders, ...best.timings[slot] };
    });
    return timed;
  }

  /** A copy with these days and their linked ones timed again, or null if one has no timing. */
  retime(schedule: Schedule, days: readonly number[]): Schedule | null {
    const timed = [...schedule];
    for (const group of groupsOf(this.instance, schedule, days)) {
      const routes = group.map((day) => routeOf(this.instance, schedule, day));
      if (routes[0].lenders.length === 0) {
        const run = this.instance.runs[this.instance.days[group[0]].run];
        if (run.required || run.days.length > 1) return null;
        timed[group[0]] = null;
        continue;
      }
      const timings = this.time(routes);
      if (!timings) return null;
      group.forEach(
        (day, slot) => (timed[day] = { ...(timed[day] ?? EMPTY_DAY), ...timings[slot] }),
      );
    }
    return timed;
  }

  /** R11, and R1: one lender cannot open a run of several days. */
  private mayVisit(schedule: Schedule, lender: number, days: readonly number[]): boolean {
    const { instance } = this;
    const { alternates } = instance.lenders[lender];
    const meetsAlternate = (day: number): boolean =>
      schedule.some(
        (other, index) =>
          instance.days[index].week === instance.days[day].week &&
          other?.lenders.some((stop) => alternates.includes(stop)),
      );
    return days.every(
      (day) =>
        (schedule[day] !== null || instance.runs[instance.days[day].run].days.length === 1) &&
        (alternates.length === 0 || !meetsAlternate(day)),
    );
  }

  /** R5: the most that the days of a group may take together. */
  private roomFor(schedule: Schedule, vehicle: number, group: number[]): number {
    const { maxAverageDay, averageCredit } = this.instance.vehicles[vehicle];
    const spare = this.instance.days.map((day, index) => {
      if (group.includes(index)) return maxAverageDay;
      return day.vehicle === vehicle && schedule[index]
        ? maxAverageDay - lengthOf(schedule[index])
        : 0;
    });
    return averageCredit + sum(spare);
  }

  /** Shortest first. Only positions that leave time for the driving and service are timed. */
  private openingsOf(route: DayRoute, lender: number, only?: number): Opening[] {
    const { travel, placeCount, lenders, vehicles } = this.instance;
    const { place, duration, windows } = lenders[lender];
    const stops = route.lenders.map((stop) => lenders[stop]);
    const places = [route.from, ...stops.map((stop) => stop.place), route.to];
    const leg = (from: number, to: number): number => travel[from * placeCount + to];
    let work = (this.instance.break?.duration ?? 0) + duration;
    for (let gap = 0; gap <= stops.length; gap++) {
      work += leg(places[gap], places[gap + 1]) + (stops[gap]?.duration ?? 0);
    }
    this.effort++;

    const openings: Opening[] = [];
    let leave = 0;
    for (let gap = 0; gap <= stops.length && leave <= windows[windows.length - 1][1]; gap++) {
      const [here, next] = [places[gap], places[gap + 1]];
      const detour = leg(here, place) + leg(place, next) - leg(here, next);
      const onward =
        Math.max(leave + leg(here, place), windows[0][0]) + duration + leg(place, next);
      const due = stops[gap]?.windows.at(-1)?.[1] ?? this.instance.dayLength;
      if (
        (only ?? gap) === gap &&
        work + detour <= vehicles[route.vehicle].maxDay &&
        onward <= due
      ) {
        const opened = { ...route, lenders: route.lenders.toSpliced(gap, 0, lender) };
        const timings = this.time([opened]);
        if (timings) openings.push({ route: opened, length: lengthOf(timings[0]) });
      }
      if (gap === stops.length) break;
      leave = Math.max(leave + leg(here, next), stops[gap].windows[0][0]) + stops[gap].duration;
    }
    return openings.sort((a, b) => a.length - b.length);
  }

  /** Branch and bound over one opening a day. Days timed without the others are its bound. */
  private combine(
    openings: Opening[][],
    linked: DayRoute[],
    toBeat: number,
  ): { routes: DayRoute[]; timings: DayTiming[] } | undefined {
    const leastLinked = sum(linked.map((route) => lengthOf(this.time([route])?.[0] ?? null)));
    const lastEffort = this.effort + MAX_TIMINGS * (openings.length + linked.length);
    let best: { routes: DayRoute[]; timings: DayTiming[] } | undefined;
    const extend = (chosen: DayRoute[], lengthSoFar: number): void => {
      const later = openings.slice(chosen.length + 1);
      const leastLater = sum(later.map(([first]) => first.length)) + leastLinked;
      for (const { route, length } of openings[chosen.length]) {
        if (lengthSoFar + length + leastLater >= toBeat || this.effort > lastEffort) return;
        const isWhole = later.length === 0;
        const routes = [...chosen, route, ...(isWhole ? linked : [])];
        const timings = this.time(routes, isWhole ? toBeat : toBeat - leastLater);
        if (!timings) continue;
        const total = sum(timings.map(lengthOf));
        if (isWhole) [best, toBeat] = [{ routes, timings }, total];
        else extend(routes, total);
      }
    };
    extend([], 0);
    return best;
  }

  private time(routes: DayRoute[], cutoff?: number): DayTiming[] | null {
    this.effort += routes.length;
    return timeRoutesPromptly(this.instance, routes, cutoff);
  }
}
