import {
  checkPlan,
  timetableOf,
  type Plan,
  type PlanDay,
  type Problem,
  type TimetableDay,
} from '../../../solver/index.js';
import { periodAt, periodsOf, showMinute } from '../../clock.js';
import { gcd, sumBy } from '../../lists.js';
import { drivenDays, withTodaysRuns, type Baseline, type TodaysPlan } from './baseline.js';
import { openTimetableReasons } from './reasons.js';

/**
 * Today's timetable at its own times, whatever rules that breaks. Its problem is the given one with
 * the printed stays, no pins, and periods that are short enough to hold every printed time.
 */
export function printedBaseline(given: Problem, today: TodaysPlan): Baseline {
  const problem = withPrintedStays(withTodaysRuns(given, today.days), today);
  const periods = periodsOf(problem.clock);
  const untimed = drivenDays(problem, today.days).map(({ run, visits }) => {
    const stops = visits
      .map(({ lender, startMinute }) => ({ lender, start: periodAt(periods, startMinute) }))
      .sort((one, other) => one.start - other.start);
    return { run, days: [{ start: 0, end: 0, stops }] };
  });
  const empty: Plan = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };
  const runs = timetableOf(problem, { ...empty, runs: untimed }).runs.map(({ run, days }) => ({
    run,
    days: [fromDepotToDepot(days[0], problem.break?.duration)],
  }));

  const served = new Set(runs.flatMap(({ days }) => days[0].stops.map(({ lender }) => lender)));
  const plan = {
    ...empty,
    prize: sumBy(problem.lenders, ({ id, optional, prize = 1 }) =>
      optional && served.has(id) ? prize : 0,
    ),
    elapsed: sumBy(runs, ({ days: [{ start, end }] }) => end - start),
    runs,
  };
  const unserved = problem.lenders
    .filter(({ id }) => !served.has(id))
    .map(({ id: lender }) => ({
      lender,
      reason: 'UNKNOWN' as const,
      message: openTimetableReasons.NOT_PRINTED().message,
    }));
  const status = checkPlan(problem, plan).length > 0 ? 'invalid' : 'feasible';
  return { problem, plan: { ...plan, status, unserved } };
}

function fromDepotToDepot({ visits, lastTravel }: TimetableDay, breakLength?: number): PlanDay {
  const before = breakLength === undefined ? undefined : visitBeforeBreak(visits, breakLength);
  const lastFree = Math.max(
    ...visits.map((visit) => visit.end + (visit === before ? (breakLength ?? 0) : 0)),
  );
  return {
    start: visits[0].start - (visits[0].travel ?? 0),
    end: lastFree + (lastTravel ?? 0),
    stops: visits.map((visit) => ({
      lender: visit.lender,
      start: visit.start,
      ...(visit === before && { breakAfter: true }),
    })),
  };
}

type Visits = TimetableDay['visits'];

/** The break takes the gap nearest the middle of the day that has room for it, or else comes last. */
function visitBeforeBreak(visits: Visits, breakLength: number): Visits[number] {
  const last = visits[visits.length - 1];
  const middle = (visits[0].start + last.end - breakLength) / 2;
  const [nearest = last] = visits
    .slice(0, -1)
    .filter((_, turn) => visits[turn + 1].start - visits[turn + 1].arrival >= breakLength)
    .sort((one, other) => Math.abs(one.end - middle) - Math.abs(other.end - middle));
  return nearest;
}

function withPrintedStays(problem: Problem, { days }: TodaysPlan): Problem {
  const { dayStartMinute, periodMinutes } = periodsOf(problem.clock);
  const visits = days.flatMap((day) => day.visits);
  const step = visits
    .flatMap(({ startMinute, minutes = 0 }) => [Math.abs(startMinute - dayStartMinute), minutes])
    .reduce(gcd, periodMinutes);
  const stays = new Map(visits.map(({ lender, minutes }) => [lender, minutes]));
  const { pins: _, ...finer } = step === periodMinutes ? problem : inPeriodsOf(step, problem);
  const lenders = finer.lenders.map((lender) => {
    const minutes = stays.get(lender.id);
    return minutes === undefined ? lender : { ...lender, duration: minutes / step };
  });
  return { ...finer, lenders };
}

/** @param minutes Divides the problem's own period. */
function inPeriodsOf(minutes: number, problem: Problem): Problem {
  const { dayStartMinute, periodMinutes } = periodsOf(problem.clock);
  const scale = (periods: number): number => (periods * periodMinutes) / minutes;
  return {
    ...problem,
    clock: { dayStart: showMinute(dayStartMinute), periodMinutes: minutes },
    dayLength: scale(problem.dayLength),
    ...(problem.break && {
      break: {
        duration: scale(problem.break.duration),
        tolerance: scale(problem.break.tolerance ?? 0),
      },
    }),
    travel: problem.travel.map((row) => row.map((time) => time && scale(time))),
    vehicles: problem.vehicles.map((vehicle) => ({
      ...vehicle,
      ...(vehicle.maxDay && { maxDay: scale(vehicle.maxDay) }),
      ...(vehicle.maxAverageDay && { maxAverageDay: scale(vehicle.maxAverageDay) }),
    })),
    lenders: problem.lenders.map((lender) => ({
      ...lender,
      duration: scale(lender.duration),
      ...(lender.windows && {
        windows: lender.windows.map(([earliest, latest]) => [scale(earliest), scale(latest)]),
      }),
    })),
  };
}
