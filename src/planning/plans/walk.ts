import {
  timetableOf,
  type Problem,
  type SolvedPlan,
  type TimetableDay,
  type TimeTotals,
  type UnservedLender,
} from '../../../solver/index.js';
import { minuteAt, periodsOf, type Periods, type Span } from '../../clock.js';
import { finderOf, type Frozen } from '../../frozen.js';

/** A plan as people read it: with names, in minutes of the day and minutes. */
export interface PlanWalk {
  runs: WalkedRun[];
  totals: TimeTotals;
  unserved: (Omit<UnservedLender, 'lender'> & { lender: Frozen })[];
}

export interface WalkedRun extends Frozen {
  vehicle: Frozen;
  depot: Frozen;
  days: WalkedDay[];
  totals: TimeTotals;
}

export interface WalkedDay extends Span {
  week: number;
  weekday: number;
  visits: WalkedVisit[];
  break: Span | null;
  lastDrivingMinutes: number | null;
  hotel: Frozen | null;
  totals: TimeTotals;
}

export interface WalkedVisit extends Span {
  lender: Frozen;
  drivingMinutes: number | null;
  arrival: number;
  breakAfter: boolean;
}

type Finder = (key: string) => Frozen;

export function walk(problem: Problem, plan: SolvedPlan): PlanWalk {
  const periods = periodsOf(problem.clock);
  const { lenders, hotels = [], depots, vehicles, runs } = problem;
  const [lender, hotel, depot, vehicle, run] = [lenders, hotels, depots, vehicles, runs].map(
    (entities) => finderOf(problem, entities),
  );
  const timetable = timetableOf(problem, plan);
  return {
    // A stored plan drives only runs of its problem, so their vehicles and days are known.
    runs: timetable.runs.map((driven) => ({
      ...run(driven.run),
      vehicle: vehicle(driven.vehicle as string),
      depot: depot(driven.depot as string),
      days: driven.days.map((day) => walkDay(day, periods, lender, hotel)),
      totals: inMinutes(driven.totals, periods),
    })),
    totals: inMinutes(timetable.totals, periods),
    unserved: plan.unserved.map((left) => ({ ...left, lender: lender(left.lender) })),
  };
}

function walkDay(day: TimetableDay, periods: Periods, lender: Finder, hotel: Finder): WalkedDay {
  const span = ({ start, end }: Span): Span => ({
    start: minuteAt(periods, start),
    end: minuteAt(periods, end),
  });
  return {
    week: day.week as number,
    weekday: day.weekday as number,
    ...span(day),
    visits: day.visits.map((visit) => ({
      lender: lender(visit.lender),
      drivingMinutes: visit.travel && visit.travel * periods.periodMinutes,
      arrival: minuteAt(periods, visit.arrival),
      ...span(visit),
      breakAfter: visit.breakAfter,
    })),
    break: day.break && span(day.break),
    lastDrivingMinutes: day.lastTravel && day.lastTravel * periods.periodMinutes,
    hotel: day.hotel === null ? null : hotel(day.hotel),
    totals: inMinutes(day.totals, periods),
  };
}

function inMinutes(totals: TimeTotals, { periodMinutes }: Periods): TimeTotals {
  return {
    elapsed: totals.elapsed * periodMinutes,
    driving: totals.driving * periodMinutes,
    service: totals.service * periodMinutes,
    break: totals.break * periodMinutes,
    idle: totals.idle * periodMinutes,
  };
}
