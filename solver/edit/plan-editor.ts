import type { Plan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { compile } from '../model/compile.js';
import { type Instance, NO_WAY, NONE } from '../model/instance.js';
import { Pinning } from '../model/pinning.js';
import type { Schedule, ScheduledDay } from '../model/schedule.js';
import { timeRoutesPromptly } from '../rules/timing/time-routes.js';
import {
  daysServing,
  detoursOf,
  EMPTY_DAY,
  groupsOf,
  openPlan,
  routeOf,
  withinWeek,
} from './days.js';
import { type Leg, timeLeniently } from './lenient-timing.js';
import { Placer } from './placer.js';
import { slideTowards } from './steady-times.js';

/** A plan while it is edited: stops change at once, and times when the edits are done. */
export class PlanEditor {
  /** It has every run and lender, pinned or not. A pinned time is the lender's only window. */
  readonly instance: Instance;
  readonly schedule: Schedule;

  private readonly before: Schedule;
  private readonly pinning: Pinning;
  private readonly touched = new Set<number>();
  private readonly placed = new Set<number>();
  private readonly reordered = new Set<number>();

  constructor(
    private readonly problem: Problem,
    plan: Plan,
  ) {
    this.pinning = new Pinning(problem);
    const { instance, schedule } = openPlan(compile({ ...problem, pins: [] }), plan);
    for (const lender of instance.lenders) {
      const windows = this.pinning.narrowWindows(lender.id, lender.windows);
      if (windows.length === 0) continue;
      lender.windows = windows;
      lender.weekdayWindows &&= lender.weekdayWindows.map((open) =>
        this.pinning.narrowWindows(lender.id, open),
      );
    }
    this.instance = instance;
    this.before = schedule;
    this.schedule = [...schedule];

    // A day that has lost a stop which the problem no longer has needs new times too.
    for (const { id, days } of instance.runs) {
      plan.runs
        .find(({ run }) => run === id)
        ?.days.slice(0, days.length)
        .forEach(({ stops }, offset) => {
          if (stops.length !== this.stopsOn(days[offset]).length) this.touched.add(days[offset]);
        });
    }
  }

  stopsOn(day: number): number[] {
    return this.schedule[day]?.lenders ?? [];
  }

  remove(lender: number): void {
    for (const day of daysServing(this.schedule, lender)) {
      this.change(day, { lenders: this.stopsOn(day).filter((stop) => stop !== lender) });
    }
  }

  /** Also on the vehicle's days in the lender's other weeks, as far as it has runs then. */
  add(lender: number, day: number, position?: number): void {
    const { instance, problem } = this;
    const { id, patterns } = instance.lenders[lender];
    const everyWeeks =
      problem.lenders.find((other) => other.id === id)?.everyWeeks ?? problem.weeks;
    const { vehicle, week, weekday } = instance.days[day];
    const days = [...instance.days.keys()].filter((index) => {
      const other = instance.days[index];
      const isInStep = other.weekday === weekday && (other.week - week) % everyWeeks === 0;
      return other.vehicle === vehicle && isInStep;
    });
    if (days.length > 1 && !(patterns[0]?.length > 1)) instance.lenders[lender].patterns = [days];
    for (const index of days) this.open(index, lender);

    // A position that only makes a day too long is better than one that misses a window.
    const fixed = position === undefined ? undefined : { day, position };
    const placed =
      new Placer({ ...instance }).place(this.schedule, lender, days, { fixed }) ??
      new Placer(withoutLimits(instance)).place(this.schedule, lender, days, { fixed });
    for (const index of days) {
      const detours = detoursOf(instance, routeOf(instance, this.schedule, index), lender);
      const nearest = detours.indexOf(Math.min(...detours));
      const at = index === day ? (position ?? nearest) : nearest;
      const lenders = placed?.[index]?.lenders ?? this.stopsOn(index).toSpliced(at, 0, lender);
      this.change(index, { lenders });
    }
    this.placed.add(lender);
    this.passOrderOn(day);
  }

  reorder(day: number, lenders: number[]): void {
    this.change(day, { lenders });
    this.reordered.add(day);
    this.passOrderOn(day);
  }

  setHotel(day: number, hotel: number): void {
    this.change(day, { hotel });
    this.change(day + 1, {});
  }

  /** Times the changed days and those linked to them. No other day is touched. */
  finish(): Schedule {
    const { schedule } = this;
    const instance = { ...this.instance };
    for (const { days } of instance.runs) {
      if (days.some((day) => this.stopsOn(day).length > 0)) continue;
      for (const day of days) schedule[day] = null;
    }
    const leg = legsOf(this.problem, instance);
    const driven = [...this.touched].filter((day) => schedule[day]);
    for (const group of groupsOf(instance, schedule, driven)) {
      const routes = group.map((day) => routeOf(instance, schedule, day));
      if (routes[0].lenders.length === 0) {
        const start = instance.days[group[0]].opens;
        const end = start + leg(routes[0].from, routes[0].to);
        this.change(group[0], { start, end, starts: [], breakAfter: NONE });
        continue;
      }
      const limited = routes.map((route) => withinWeek(instance, schedule, route));
      const exact = timeRoutesPromptly(instance, limited) ?? timeRoutesPromptly(instance, routes);
      const timings = exact ?? timeLeniently(instance, routes, leg, this.placed);
      const pinned = group.filter((day) => !this.touched.has(day) && this.isPinned(day));
      group.forEach((day, slot) => this.change(day, timings[slot]));
      if (exact) slideTowards(instance, schedule, group, this.before);
      for (const day of pinned) schedule[day] = this.before[day];
    }
    return schedule;
  }

  private isPinned(day: number): boolean {
    return this.pinning.fixesRun(this.instance.runs[this.instance.days[day].run].id);
  }

  private change(day: number, fields: Partial<ScheduledDay>): void {
    this.schedule[day] = { ...(this.schedule[day] ?? EMPTY_DAY), ...fields };
    this.touched.add(day);
  }

  /** A run that was not driven gets all its days, and the vacant hotels nearest the lender. */
  private open(day: number, lender: number): void {
    const { runs, days, hotels, lenders, travel, placeCount } = this.instance;
    const distance = (hotel: number): number => {
      const stays = this.schedule.filter((other) => other?.hotel === hotel).length;
      const drive = travel[lenders[lender].place * placeCount + hotels[hotel].place];
      return drive + (stays < hotels[hotel].maxStays ? 0 : 2 * NO_WAY);
    };
    for (const index of runs[days[day].run].days) {
      if (this.schedule[index]) continue;
      const hotel = days[index].hotels.toSorted((a, b) => distance(a) - distance(b)).at(0);
      this.change(index, { hotel: hotel ?? NONE });
    }
  }

  /** Lenders keep one time on all their days (R8), and so one order. */
  private passOrderOn(day: number): void {
    const order = this.stopsOn(day);
    this.schedule.forEach((other, index) => {
      if (!other || this.reordered.has(index)) return;
      const shared = order.filter((lender) => other.lenders.includes(lender));
      let next = 0;
      const lenders = other.lenders.map((stop) => (shared.includes(stop) ? shared[next++] : stop));
      if (lenders.some((stop, at) => stop !== other.lenders[at])) this.change(index, { lenders });
    });
  }
}

export function withoutLimits(instance: Instance): Instance {
  const lifted = {
    maxDay: instance.dayLength,
    maxAverageDay: Infinity,
    weekRoom: null,
    maxDistance: Infinity,
  };
  return {
    ...instance,
    vehicles: instance.vehicles.map((vehicle) => ({ ...vehicle, ...lifted })),
    days: instance.days.map((day) => ({ ...day, maxDay: day.closes - day.opens })),
    maxCost: Infinity,
  };
}

/** The instance has NO_WAY for a drive of over a day too, and the checker counts no way as 0. */
function legsOf({ places, travel }: Problem, instance: Instance): Leg {
  const rows = [...places.keys()].sort((a, b) => (places[a].id < places[b].id ? -1 : 1));
  return (from, to) => Math.min(travel[rows[from]][rows[to]] ?? 0, 2 * instance.dayLength);
}
