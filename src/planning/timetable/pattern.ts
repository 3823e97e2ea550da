import type { Plan, Problem } from '../../../solver/index.js';
import { dayOfCycle, type Pattern, type PublishedLender } from '../../files/pattern.js';
import { finderOf } from '../../frozen.js';
import { MEASURES, measuresFrom } from '../../measures.js';
import { travelIsEstimated } from '../../travel/estimated.js';
import { itineraryOf } from '../plans/itinerary.js';
import { sharesOfRun } from '../plans/shares.js';
import { originalsOf } from '../plans/twins.js';

/**
 * @param current The scenario as it stands now. A plan stays current when a lender is renamed or
 * made private, so names, positions, who is public and whether it is monthly are taken from here.
 */
export function patternOf(problem: Problem, plan: Plan, current: Problem): Pattern {
  const [run, vehicle, depot] = [current.runs, current.vehicles, current.depots].map((entities) =>
    finderOf(current, entities),
  );
  const lenders = lendersOf(current);
  // A valid plan names only what its problem has.
  const days = itineraryOf(problem, plan).runs.flatMap((driven) => {
    const isMeasured = MEASURES.some((name) => name in driven.totals);
    const shares = isMeasured ? sharesOfRun(driven) : undefined;
    return driven.days.map(({ week, weekday, start, end, ...day }, offset) => ({
      run: run(driven.key),
      vehicle: vehicle(driven.vehicle.key),
      depot: depot(driven.depot.key),
      ...{ dayOfRun: offset + 1, week, weekday, start, end },
      visits: day.visits.map((visit) => ({
        lender: lenders.get(visit.lender.key) as PublishedLender,
        start: visit.start,
        end: visit.end,
        ...(shares && { share: measuresFrom((name) => shares.get(visit)?.[name]) }),
      })),
      ...(problem.break?.window && day.break && { breakStart: day.break.start }),
      ...measuresFrom((name) => day.totals[name]),
    }));
  });
  return {
    weeks: problem.weeks,
    ...(current.monthly && { monthly: true }),
    depots: current.depots.map(({ id }) => depot(id)),
    days: days.sort((one, other) => dayOfCycle(one) - dayOfCycle(other) || one.start - other.start),
    ...(travelIsEstimated(problem) && { travelIsEstimated: true }),
    ...(current.currency !== undefined && { currency: current.currency }),
  };
}

function lendersOf(problem: Problem): Map<string, PublishedLender> {
  const find = finderOf(problem, problem.lenders);
  const municipalities = new Map(problem.places.map((place) => [place.id, place.municipality]));
  const lenders = new Map<string, PublishedLender>(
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
  // A stop keeps its address, its closures and its hiding when a plan serves its twin.
  for (const [twin, original] of originalsOf(problem)) {
    const [own, stop] = [twin, original].map((key) => lenders.get(key) as PublishedLender);
    lenders.set(twin, {
      ...stop,
      everyWeeks: own.everyWeeks,
      isPublic: stop.isPublic && own.isPublic,
    });
  }
  return lenders;
}
