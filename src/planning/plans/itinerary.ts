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
export interface Itinerary {
  runs: ItineraryRun[];
  totals: TimeTotals;
  unserved: (Omit<UnservedLender, 'lender'> & { lender: Frozen })[];
}

export interface ItineraryRun extends Frozen {
  vehicle: Frozen;
  depot: Frozen;
  days: ItineraryDay[];
  totals: TimeTotals;
}

export interface ItineraryDay extends Span {
  week: number;
  weekday: number;
  visits: ItineraryVisit[];
  break: Span | null;
  lastDrivingMinutes: number | null;
  hotel: Frozen | null;
  totals: TimeTotals;
}

export interface ItineraryVisit extends Span {
  lender: Frozen;
  drivingMinutes: number | null;
  arrival: number;
  breakAfter: boolean;
}

type Finder = (key: string) => Frozen;

export function itineraryOf(problem: Problem, plan: SolvedPlan): Itinerary {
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
      days: driven.days.map((day) => dayOf(day, periods, lender, hotel)),
      totals: inMinutes(driven.totals, periods),
    })),
    totals: inMinutes(timetable.totals, periods),
    unserved: plan.unserved.map((left) => ({ ...left, lender: lender(left.lender) })),
  };
}

function dayOf(day: TimetableDay, periods: Periods, lender: Finder, hotel: Finder): ItineraryDay {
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
