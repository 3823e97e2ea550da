import { DEFAULT_CLOCK } from './clock.js';
import { ratesOf } from './costs.js';
import type { Pin, Problem } from './problem.js';

const EVERY_WEEKDAY = [1, 2, 3, 4, 5, 6, 7];

/**
 * The problem with every default written out, and each list of allowed hotels, depots, runs and
 * weekdays sorted. Costs, a lender's vehicles and a break's places stay absent if
 * they are. Two problems are the same when these are deeply equal.
 */
export function withDefaults(problem: Problem): Problem {
  const hotels = problem.hotels ?? [];
  const [everyHotel, everyDepot, everyRun] = [hotels, problem.depots, problem.runs].map((items) =>
    items.map(({ id }) => id),
  );
  return {
    ...problem,
    clock: problem.clock ?? { ...DEFAULT_CLOCK },
    monthly: problem.monthly ?? false,
    places: problem.places.map((place) => ({
      ...place,
      travelIsEstimated: place.travelIsEstimated ?? false,
    })),
    travelIsEstimated: problem.travelIsEstimated ?? false,
    ...(problem.break?.places && {
      break: { ...problem.break, places: sortedSet(problem.break.places) },
    }),
    vehicles: problem.vehicles.map((vehicle) =>
      vehicle.costs ? { ...vehicle, costs: ratesOf(vehicle) } : vehicle,
    ),
    hotels,
    runs: problem.runs.map((run) => ({
      ...run,
      days: run.days ?? 1,
      hotels: sortedSet(run.hotels ?? everyHotel),
      optional: run.optional ?? false,
      travelDays: run.travelDays ?? false,
    })),
    lenders: problem.lenders.map((lender) => ({
      ...lender,
      windows: lender.windows ?? [[0, problem.dayLength]],
      everyWeeks: lender.everyWeeks ?? problem.weeks,
      optional: lender.optional ?? false,
      prize: lender.prize ?? 1,
      depots: sortedSet(lender.depots ?? everyDepot),
      ...(lender.vehicles && { vehicles: sortedSet(lender.vehicles) }),
      runs: sortedSet(lender.runs ?? everyRun),
      weekdays: sortedSet(lender.weekdays ?? EVERY_WEEKDAY),
      public: lender.public ?? false,
    })),
    alternating: problem.alternating ?? [],
    apart: problem.apart ?? [],
    groups: (problem.groups ?? []).map((group) => ({
      ...group,
      lenders: sortedSet(group.lenders),
      atLeast: group.atLeast ?? 0,
    })),
    pins: (problem.pins ?? []).map(pinWithDefaults),
  };
}

function pinWithDefaults(pin: Pin): Pin {
  if (pin.kind !== 'run') return pin;
  const days = pin.days.map((day) => ({
    ...day,
    stops: day.stops.map((stop) => ({ ...stop, breakAfter: stop.breakAfter ?? false })),
  }));
  return { ...pin, days };
}

function sortedSet<Item>(items: Item[]): Item[] {
  return [...new Set(items)].sort();
}
