import { Lookup } from '../files/lookup.js';
import { pinnedRuns } from '../files/pinned-runs.js';
import type { PlanDay } from '../files/plan.js';
import type { Lender, Pin, Problem, Vehicle, Window } from '../files/problem.js';
import { daysBetween } from './spacing.js';

interface CalendarDay {
  vehicle: string;
  week: number;
  weekday: number;
}

type FixedDay = CalendarDay & PlanDay;

/**
 * What the pins leave for the solver to decide. A pinned run is taken out of the problem; the
 * visits, stays and hours that it uses up narrow the choices that remain.
 */
export class Pinning {
  private readonly fixedRuns = new Set<string>();
  private readonly closedRuns = new Set<string>();
  private readonly fixedDays: FixedDay[] = [];
  private readonly fixedVisits = new Map<string, (CalendarDay & { start: number })[]>();
  private readonly lenderPins = new Map<string, Pin[]>();
  private readonly hotelPins: Extract<Pin, { kind: 'hotel' }>[] = [];
  private readonly barredWeeks = new Map<string, number[]>();
  private readonly nearVisits = new Map<string, (CalendarDay & { days: number })[]>();

  constructor(private readonly problem: Problem) {
    for (const pin of problem.pins ?? []) {
      if (pin.kind === 'run') this.fixRun(pin.run, pin.days);
      else if (pin.kind === 'hotel') this.hotelPins.push(pin);
      else append(this.lenderPins, pin.lender, pin);
    }
    for (const [first, second] of problem.alternating ?? []) {
      for (const { week } of this.visitsOf(first)) append(this.barredWeeks, second, week);
      for (const { week } of this.visitsOf(second)) append(this.barredWeeks, first, week);
    }
    for (const { lenders, days } of problem.apart ?? []) {
      for (const [lender, other] of [lenders, lenders.toReversed()])
        for (const visit of this.visitsOf(other))
          append(this.nearVisits, lender, { ...visit, days });
    }
  }

  fixesRun(run: string): boolean {
    return this.fixedRuns.has(run);
  }

  fixesVisitOf(lender: string): boolean {
    return this.fixedVisits.has(lender);
  }

  requiresRun(run: string): boolean {
    return this.hotelPins.some((pin) => pin.run === run);
  }

  requiresLender(lender: string): boolean {
    return this.lenderPins.has(lender) || this.fixesVisitOf(lender);
  }

  visitsLeft(lender: Lender): number {
    const { weeks } = this.problem;
    return weeks / (lender.everyWeeks ?? weeks) - this.visitsOf(lender.id).length;
  }

  /** Whether a pin limits this lender's days more than it does every lender's. */
  limitsDaysOf(lender: string): boolean {
    return (
      this.requiresLender(lender) || this.barredWeeks.has(lender) || this.nearVisits.has(lender)
    );
  }

  /** Whether pinned runs make all of the lender's visits. */
  settlesLender(lender: Lender): boolean {
    return this.visitsLeft(lender) <= 0;
  }

  staysAt(hotel: string): number {
    return this.fixedDays.filter((day) => day.hotel === hotel).length;
  }

  averageCredit({ id, maxAverageDay }: Vehicle): number {
    if (maxAverageDay === undefined) return 0;
    return this.fixedDays
      .filter((day) => day.vehicle === id)
      .reduce((credit, day) => credit + maxAverageDay - (day.end - day.start), 0);
  }

  /** By week from 0: what the pinned runs leave of the vehicle's `maxWeek`. */
  weekRoom({ id, maxWeek }: Vehicle): number[] | null {
    if (maxWeek === undefined) return null;
    const room = new Array<number>(this.problem.weeks).fill(maxWeek);
    for (const day of this.fixedDays)
      if (day.vehicle === id) room[day.week - 1] -= day.end - day.start;
    return room;
  }

  budgetLeft(): number {
    const { maxCost } = this.problem;
    if (maxCost === undefined) return Infinity;
    return maxCost - new Lookup(this.problem).costOf(pinnedRuns(this.problem));
  }

  allowsHotel(run: string, night: number, hotel: string): boolean {
    return this.hotelPins.every(
      (pin) => pin.run !== run || pin.night !== night || pin.hotel === hotel,
    );
  }

  allowsDay(lender: Lender, day: CalendarDay & { depot: string; run: string }): boolean {
    if (this.closedRuns.has(day.run)) return false;
    if (this.barredWeeks.get(lender.id)?.includes(day.week)) return false;
    const isNear = (visit: CalendarDay & { days: number }): boolean =>
      daysBetween(this.problem.weeks, visit, day) < visit.days;
    if (this.nearVisits.get(lender.id)?.some(isNear)) return false;
    if (!this.requiresLender(lender.id)) return true;
    const inStep = (other: { week: number; weekday: number }): boolean =>
      other.weekday === day.weekday &&
      (other.week - day.week) % (lender.everyWeeks ?? this.problem.weeks) === 0;
    return (
      this.visitsOf(lender.id).every((visit) => visit.vehicle === day.vehicle && inStep(visit)) &&
      (this.lenderPins.get(lender.id) ?? []).every((pin) => {
        if (pin.kind === 'depot') return pin.depot === day.depot;
        return pin.kind !== 'day' || inStep(pin);
      })
    );
  }

  narrowWindows(lender: string, windows: Window[]): Window[] {
    const timePins = (this.lenderPins.get(lender) ?? []).filter((pin) => pin.kind === 'time');
    return [...timePins, ...this.visitsOf(lender)].reduce(
      (open, { start }): Window[] =>
        open.some(([earliest, latest]) => earliest <= start && start <= latest)
          ? [[start, start]]
          : [],
      windows,
    );
  }

  private visitsOf(lender: string): (CalendarDay & { start: number })[] {
    return this.fixedVisits.get(lender) ?? [];
  }

  private fixRun(id: string, days: PlanDay[]): void {
    const run = this.problem.runs.find((candidate) => candidate.id === id);
    if (!run || this.fixedRuns.has(id)) return;
    // A compulsory run that may not be driven stays in the problem, where no lender can fill it.
    if (days.length === 0 && !run.optional) this.closedRuns.add(id);
    else this.fixedRuns.add(id);
    days.forEach((day, offset) => {
      const calendarDay = { vehicle: run.vehicle, week: run.week, weekday: run.weekday + offset };
      this.fixedDays.push({ ...calendarDay, ...day });
      for (const { lender, start } of day.stops) {
        append(this.fixedVisits, lender, { ...calendarDay, start });
      }
    });
  }
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  lists.set(key, [...(lists.get(key) ?? []), value]);
}
