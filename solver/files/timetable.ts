import { type Located, Lookup } from './lookup.js';
import type { Plan, PlanDay, PlanRun } from './plan.js';
import type { Problem } from './problem.js';

/** A plan with all its times worked out, in periods. `null` marks what the problem cannot tell. */
export interface Timetable {
  /** In the order of the calendar. */
  runs: TimetableRun[];
  totals: TimeTotals;
}

export interface TimetableRun {
  run: string;
  vehicle: string | null;
  depot: string | null;
  days: TimetableDay[];
  totals: TimeTotals;
}

export interface TimetableDay {
  /** Within the run, counted from 1. */
  day: number;
  week: number | null;
  weekday: number | null;
  start: number;
  end: number;
  visits: TimetableVisit[];
  break: { start: number; end: number } | null;
  /** The drive from the last visit to the hotel or depot. */
  lastTravel: number | null;
  hotel: string | null;
  totals: TimeTotals;
}

export interface TimetableVisit {
  lender: string;
  /** The drive to here. */
  travel: number | null;
  /** If the vehicle leaves its last stop as soon as it can. */
  arrival: number;
  start: number;
  end: number;
  breakAfter: boolean;
}

/** `elapsed` is the sum of the rest. Only an invalid plan has negative `idle` time. */
export interface TimeTotals {
  elapsed: number;
  driving: number;
  service: number;
  break: number;
  idle: number;
}

/** Lays out any plan, valid or not. */
export function timetableOf(problem: Problem, plan: Plan): Timetable {
  const lookup = new Lookup(problem);
  const dayOfCycle = ({ run: id }: PlanRun): number => {
    const run = lookup.runs.get(id);
    return run ? run.week * 7 + run.weekday : Number.MAX_SAFE_INTEGER;
  };
  const runs = plan.runs
    .toSorted((a, b) => dayOfCycle(a) - dayOfCycle(b))
    .map((planRun) => layOutRun(lookup, planRun));
  return { runs, totals: sumOf(runs) };
}

function layOutRun(lookup: Lookup, planRun: PlanRun): TimetableRun {
  const run = lookup.runs.get(planRun.run);
  const depot = lookup.depotOf(run);
  let origin: Located | undefined = depot;
  const days = planRun.days.map((day, offset): TimetableDay => {
    const destination = day.hotel === undefined ? depot : lookup.hotels.get(day.hotel);
    const times = layOutDay(lookup, day, origin, destination);
    origin = destination;
    return {
      day: offset + 1,
      week: run?.week ?? null,
      weekday: run ? run.weekday + offset : null,
      ...times,
    };
  });
  const vehicle = run?.vehicle ?? null;
  return { run: planRun.run, vehicle, depot: depot?.id ?? null, days, totals: sumOf(days) };
}

function layOutDay(
  lookup: Lookup,
  { start, end, stops, hotel }: PlanDay,
  origin: Located | undefined,
  destination: Located | undefined,
): Omit<TimetableDay, 'day' | 'week' | 'weekday'> {
  const totals = { elapsed: end - start, driving: 0, service: 0, break: 0, idle: 0 };
  const breakDuration = lookup.problem.break?.duration ?? 0;
  let dayBreak: TimetableDay['break'] = null;
  let here = origin;
  let freeAt = start;
  const visits = stops.map((stop): TimetableVisit => {
    const lender = lookup.lenders.get(stop.lender);
    const travel = lookup.travel(here, lender) ?? null;
    const arrival = freeAt + (travel ?? 0);
    const serviceEnd = stop.start + (lender?.duration ?? 0);
    const breakAfter = stop.breakAfter ?? false;
    here = lender;
    const breakStart = stop.breakStart ?? serviceEnd;
    freeAt = breakAfter ? breakStart + breakDuration : serviceEnd;
    if (breakAfter) dayBreak ??= { start: breakStart, end: freeAt };
    totals.driving += travel ?? 0;
    totals.service += serviceEnd - stop.start;
    if (breakAfter) totals.break += breakDuration;
    return { lender: stop.lender, travel, arrival, start: stop.start, end: serviceEnd, breakAfter };
  });
  const lastTravel = lookup.travel(here, destination) ?? null;
  totals.driving += lastTravel ?? 0;
  totals.idle = totals.elapsed - totals.driving - totals.service - totals.break;
  return { start, end, visits, break: dayBreak, lastTravel, hotel: hotel ?? null, totals };
}

function sumOf(parts: { totals: TimeTotals }[]): TimeTotals {
  const sum = (key: keyof TimeTotals): number =>
    parts.reduce((total, part) => total + part.totals[key], 0);
  return {
    elapsed: sum('elapsed'),
    driving: sum('driving'),
    service: sum('service'),
    break: sum('break'),
    idle: sum('idle'),
  };
}
