import { dayCost } from '../model/costs.js';
import { certainBreak, type Instance, NONE } from '../model/instance.js';
import { costOf, type Schedule } from '../model/schedule.js';
import { areTooClose, partnersOf } from '../model/spacing.js';
import { type DayRoute, type DayTiming, timeRoutesPromptly } from '../rules/timing/time-routes.js';
import {
  daysServing,
  EMPTY_DAY,
  groupsOf,
  isInRange,
  lengthOf,
  linkedTo,
  routeOf,
  sum,
  withinWeek,
} from './days.js';

/** Beyond this many timings for one pattern, the best found will do. Two days never need them. */
const MAX_TIMINGS = 1000;

/** A day with the lender in one position, and its length if no other day held it back. */
interface Opening {
  route: DayRoute;
  length: number;
  /** What the day costs beside its time. */
  toll: number;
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
    // Without the triangle inequality, a day that has lost a stop may be the longer for it.
    if (!linked.every((day) => isInRange(this.instance, routeOf(this.instance, timed, day))))
      return null;
    const limited = (route: DayRoute): DayRoute => withinWeek(this.instance, timed, route);
    const best = this.combine(
      openings.map((ofDay) =>
        ofDay.map((opening) => ({ ...opening, route: limited(opening.route) })),
      ),
      linked.map((day) => limited(routeOf(this.instance, timed, day))),
      this.roomFor(timed, vehicle, group),
    );
    if (!best) return null;
    [...days, ...linked].forEach((day, slot) => {
      const { lenders } = best.routes[slot];
      timed[day] = { ...(timed[day] ?? EMPTY_DAY), lenders, ...best.timings[slot] };
    });
    const { maxCost } = this.instance;
    return maxCost === Infinity || costOf(this.instance, timed) <= maxCost ? timed : null;
  }

  /** A copy with these days and their linked ones timed again, or null if one has no timing. */
  retime(schedule: Schedule, days: readonly number[]): Schedule | null {
    const timed = [...schedule];
    for (const group of groupsOf(this.instance, schedule, days)) {
      const routes = group.map((day) => routeOf(this.instance, schedule, day));
      if (routes[0].lenders.length === 0) {
        const run = this.instance.runs[this.instance.days[group[0]].run];
        if (!run.required && run.days.length === 1) {
          timed[group[0]] = null;
          continue;
        }
        if (!run.travelDays || run.days.every((day) => !schedule[day]?.lenders.length)) return null;
      }
      if (!routes.every((route) => isInRange(this.instance, route))) return null;
      const limited = routes.map((route) => withinWeek(this.instance, timed, route));
      const timings =
        routes[0].lenders.length > 0 ? this.time(limited) : this.timeDrive(limited[0]);
      if (!timings) return null;
      group.forEach(
        (day, slot) => (timed[day] = { ...(timed[day] ?? EMPTY_DAY), ...timings[slot] }),
      );
    }
    return timed;
  }

  /** A day with no stop. */
  private timeDrive({ day, from, to, limit = Infinity }: DayRoute): DayTiming[] | null {
    const { travel, placeCount, days } = this.instance;
    const { opens, maxDay } = days[day];
    const drive = travel[from * placeCount + to];
    if (drive > Math.min(maxDay, limit)) return null;
    return [{ start: opens, end: opens + drive, starts: [], breakAfter: NONE }];
  }

  /** R11, R15, R16, and R1: one lender cannot open a run of several days. */
  private mayVisit(schedule: Schedule, lender: number, days: readonly number[]): boolean {
    const { instance } = this;
    const isFull = (group: number): boolean => {
      const { lenders, atMost } = instance.groups[group];
      return lenders.filter((other) => daysServing(schedule, other).length > 0).length >= atMost;
    };
    const meetsPartner = (day: number): boolean =>
      partnersOf(instance, lender).some((other) =>
        daysServing(schedule, other).some((near) =>
          areTooClose(instance, lender, day, other, near),
        ),
      );
    const isOpen = (day: number): boolean =>
      schedule[day] !== null || instance.runs[instance.days[day].run].days.length === 1;
    return (
      !instance.lenders[lender].groups.some(isFull) &&
      days.every(isOpen) &&
      !days.some(meetsPartner)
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

  /** Cheapest first. Only positions that leave time for the driving and service are timed. */
  private openingsOf(route: DayRoute, lender: number, only?: number): Opening[] {
    const { travel, placeCount, lenders, days } = this.instance;
    const { place, duration, windows } = lenders[lender];
    const stops = route.lenders.map((stop) => lenders[stop]);
    const places = [route.from, ...stops.map((stop) => stop.place), route.to];
    const leg = (from: number, to: number): number => travel[from * placeCount + to];
    let work = certainBreak(this.instance) + duration;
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
      if ((only ?? gap) === gap && work + detour <= days[route.day].maxDay && onward <= due) {
        const opened = { ...route, lenders: route.lenders.toSpliced(gap, 0, lender) };
        const timings = isInRange(this.instance, opened) ? this.time([opened]) : null;
        const toll = dayCost(this.instance, route.day, opened, 0, NONE);
        if (timings) openings.push({ route: opened, length: lengthOf(timings[0]), toll });
      }
      if (gap === stops.length) break;
      leave = Math.max(leave + leg(here, next), stops[gap].windows[0][0]) + stops[gap].duration;
    }
    const rate = this.rateOn(route.day);
    return openings.sort((a, b) => rate * (a.length - b.length) + a.toll - b.toll);
  }

  /** Branch and bound over one opening a day. Days timed without the others are its bound. */
  private combine(
    openings: Opening[][],
    linked: DayRoute[],
    room: number,
  ): { routes: DayRoute[]; timings: DayTiming[] } | undefined {
    const leastLinked = sum(linked.map((route) => lengthOf(this.time([route])?.[0] ?? null)));
    const lastEffort = this.effort + MAX_TIMINGS * (openings.length + linked.length);
    let best: { routes: DayRoute[]; timings: DayTiming[] } | undefined;
    const rate = this.rateOn(openings[0][0].route.day);
    let toBeat = Infinity;
    const extend = (chosen: DayRoute[], lengthSoFar: number, tollSoFar: number): void => {
      const later = openings.slice(chosen.length + 1);
      const lengthLater =
        leastLinked + sum(later.map((all) => Math.min(...all.map(({ length }) => length))));
      const costLater =
        rate * leastLinked + sum(later.map(([first]) => rate * first.length + first.toll));
      for (const { route, length, toll } of openings[chosen.length]) {
        const tolls = tollSoFar + toll;
        if (rate * (lengthSoFar + length) + tolls + costLater >= toBeat || this.effort > lastEffort)
          return;
        if (lengthSoFar + length + lengthLater > room) continue;
        const isWhole = later.length === 0;
        const routes = [...chosen, route, ...(isWhole ? linked : [])];
        const affordable = Math.ceil((toBeat - tolls - (isWhole ? 0 : costLater)) / rate);
        const timings = this.time(
          routes,
          Math.min(affordable, room + 1 - (isWhole ? 0 : lengthLater)),
        );
        if (!timings) continue;
        const total = sum(timings.map(lengthOf));
        if (isWhole) [best, toBeat] = [{ routes, timings }, rate * total + tolls];
        else extend(routes, total, tolls);
      }
    };
    extend([], 0, 0);
    return best;
  }

  /** Where time is free, it still settles a tie. */
  private rateOn(day: number): number {
    return this.instance.vehicles[this.instance.days[day].vehicle].rates.period || 2 ** -24;
  }

  private time(routes: DayRoute[], cutoff?: number): DayTiming[] | null {
    this.effort += routes.length;
    return timeRoutesPromptly(this.instance, routes, cutoff);
  }
}
