import { timetableOf, type Plan, type Problem } from '../../../solver/index.js';
import { travelIsEstimated } from '../../travel/estimated.js';
import { minuteAt, periodsOf } from '../clock.js';
import { finderOf, type Frozen, type Span } from '../plans/walk.js';

/** What a cycle repeats, with no dates and no travel matrix. A stored format. */
export interface Pattern {
  weeks: number;
  depots: Frozen[];
  /** In the order of the calendar. */
  days: PatternDay[];
  /** Whether it was planned on times that were estimated from coordinates. */
  travelIsEstimated?: true;
}

export interface PatternDay extends Span {
  run: Frozen;
  vehicle: Frozen;
  depot: Frozen;
  /** Within the run, counted from 1. */
  dayOfRun: number;
  week: number;
  weekday: number;
  visits: PatternVisit[];
}

export interface PatternVisit extends Span {
  lender: PublishedLender;
}

export interface PublishedLender extends Frozen {
  municipality?: string;
  everyWeeks: number;
  optional: boolean;
  isPublic: boolean;
}

/**
 * @param current The scenario as it stands now. A plan stays current when a lender is renamed or
 * made private, so names, positions and who is public are taken from here.
 */
export function patternOf(problem: Problem, plan: Plan, current: Problem): Pattern {
  const periods = periodsOf(problem.clock);
  const span = ({ start, end }: Span): Span => ({
    start: minuteAt(periods, start),
    end: minuteAt(periods, end),
  });
  const [run, vehicle, depot] = [current.runs, current.vehicles, current.depots].map((entities) =>
    finderOf(current, entities),
  );
  const lenders = lendersOf(current);
  // A valid plan names only what its problem has.
  const days = timetableOf(problem, plan).runs.flatMap((driven) =>
    driven.days.map((day) => ({
      run: run(driven.run),
      vehicle: vehicle(driven.vehicle as string),
      depot: depot(driven.depot as string),
      dayOfRun: day.day,
      week: day.week as number,
      weekday: day.weekday as number,
      ...span(day),
      visits: day.visits.map((visit) => ({
        lender: lenders.get(visit.lender) as PublishedLender,
        ...span(visit),
      })),
    })),
  );
  return {
    weeks: problem.weeks,
    depots: current.depots.map(({ id }) => depot(id)),
    days: days.sort((one, other) => dayOfCycle(one) - dayOfCycle(other) || one.start - other.start),
    ...(travelIsEstimated(problem) && { travelIsEstimated: true }),
  };
}

/** Counted from 0. */
export const dayOfCycle = ({ week, weekday }: PatternDay): number => (week - 1) * 7 + weekday - 1;

function lendersOf(problem: Problem): Map<string, PublishedLender> {
  const find = finderOf(problem, problem.lenders);
  const municipalities = new Map(problem.places.map((place) => [place.id, place.municipality]));
  return new Map(
    problem.lenders.map((lender) => [
      lender.id,
      {
        ...find(lender.id),
        municipality: municipalities.get(lender.place),
        everyWeeks: lender.everyWeeks ?? problem.weeks,
        optional: lender.optional ?? false,
        isPublic: lender.public ?? false,
      },
    ]),
  );
}
