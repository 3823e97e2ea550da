import {
  editPlan,
  type Plan,
  type PlanEdit,
  type Problem,
  type Run,
  type SolvedPlan,
  type Vehicle,
} from '../../../solver/index.js';
import { periodAt, periodsOf } from '../../clock.js';
import type { Day } from '../../dates.js';

/** What a timetable does, apart from any travel times. It is stored, so only add to it. */
export interface TodaysPlan {
  weeks: number;
  /** From each day's first arrival to its last departure, over a cycle. */
  timetableMinutes: number;
  /** How many days are far from drivable at the timetable's own times. */
  doubtfulDays?: number;
  days: TodaysDay[];
  /** A Monday on which week 1 falls. Absent if no date tells, or the cycle is monthly. */
  weekOneOn?: Day;
  exceptions?: ExceptedDate[];
}

/** A date on which the timetable says that some lenders get no visit. */
export interface ExceptedDate {
  date: Day;
  lenderKeys: string[];
}

export interface TodaysDay {
  run: string;
  vehicle: string;
  depot: string;
  week: number;
  weekday: number;
  /** `minutes` is the printed stay, which baselines stored by 0.1.0 lack. */
  visits: { lender: string; startMinute: number; minutes?: number }[];
}

export interface Baseline {
  /** The problem that was given, with any of today's runs and vehicles that it has lost. */
  problem: Problem;
  /** `feasible` or `invalid`. */
  plan: SolvedPlan;
}

/**
 * Today's days and order, made as short as this problem's travel times and rules allow: just what
 * the solver does with the days that it finds. Lenders that the problem has lost are left out.
 */
export function timeBaseline(given: Problem, { days }: TodaysPlan): Baseline {
  const problem = withTodaysRuns(given, days);
  const driven = drivenDays(problem, days);
  const timeEachDay = driven.map(({ run, visits }): PlanEdit => ({
    kind: 'reorder',
    run,
    lenders: visits.map(({ lender }) => lender),
  }));
  // Pins say what a new plan must do, and today's knows nothing of them.
  const { plan } = editPlan({ ...problem, pins: [] }, listedPlan(problem, days), timeEachDay);
  return { problem, plan };
}

/** The days and times that lenders know today. It has no other times, and is not a plan to drive. */
export function listedPlan(problem: Problem, days: TodaysDay[]): Plan {
  const periods = periodsOf(problem.clock);
  const runs = drivenDays(problem, days).map(({ run, visits }) => {
    const stops = visits.map(({ lender, startMinute }) => ({
      lender,
      start: Math.round(periodAt(periods, startMinute)),
    }));
    return { run, days: [{ start: 0, end: 0, stops }] };
  });
  return { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs };
}

/** Without the runs and lenders that the problem has lost. */
export function drivenDays(problem: Problem, days: TodaysDay[]): TodaysDay[] {
  const [lenders, runs] = [problem.lenders, problem.runs].map(
    (items) => new Set(items.map(({ id }) => id)),
  );
  return days
    .map((day) => ({ ...day, visits: day.visits.filter(({ lender }) => lenders.has(lender)) }))
    .filter(({ run, visits }) => runs.has(run) && visits.length > 0);
}

/** "What if we had no Fridays?" is measured against a today that has them. */
export function withTodaysRuns(problem: Problem, days: TodaysDay[]): Problem {
  const runs: Run[] = [...problem.runs];
  const vehicles: Vehicle[] = [...problem.vehicles];
  for (const { run: id, vehicle, depot, week, weekday } of days) {
    const isInTheWay = (run: Run): boolean =>
      run.id === id ||
      (run.vehicle === vehicle &&
        run.week === week &&
        run.weekday <= weekday &&
        weekday < run.weekday + (run.days ?? 1));
    const home = problem.depots.find((each) => each.id === depot) ?? problem.depots.at(0);
    if (!home || week > problem.weeks || runs.some(isInTheWay)) continue;
    if (!vehicles.some((each) => each.id === vehicle))
      vehicles.push({ id: vehicle, depot: home.id });
    runs.push({ id, vehicle, week, weekday, optional: true });
  }
  return { ...problem, vehicles, runs };
}
