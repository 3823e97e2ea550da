import { timetableOf, type Plan, type Problem } from '../../../solver/index.js';
import { minuteAt, periodsOf, type Span } from '../../clock.js';
import { dayOfCycle, type Pattern, type PublishedLender } from '../../files/pattern.js';
import { finderOf } from '../../frozen.js';
import { travelIsEstimated } from '../../travel/estimated.js';

/**
 * @param current The scenario as it stands now. A plan stays current when a lender is renamed or
 * made private, so names, positions, who is public and whether it is monthly are taken from here.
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
    ...(current.monthly && { monthly: true }),
    depots: current.depots.map(({ id }) => depot(id)),
    days: days.sort((one, other) => dayOfCycle(one) - dayOfCycle(other) || one.start - other.start),
    ...(travelIsEstimated(problem) && { travelIsEstimated: true }),
  };
}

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
