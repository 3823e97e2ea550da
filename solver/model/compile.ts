import type { Lender, Problem, Window } from '../files/problem.js';
import { flattenTravel } from './flat-travel.js';
import { type Instance, type InstanceDay, type InstanceLender, NO_WAY } from './instance.js';
import { Pinning } from './pinning.js';

/** Turns a problem that has passed `parseProblem` into the solver's own form. */
export function compile(problem: Problem): Instance {
  const pinning = new Pinning(problem);
  const places = sortedById(problem.places);
  const placeIndex = indexById(places);
  const depotPlaces = new Map(problem.depots.map((depot) => [depot.id, depot.place]));
  const vehicles = sortedById(problem.vehicles);
  const vehicleIndex = indexById(vehicles);
  const hotels = sortedById(problem.hotels ?? []);
  const hotelIndex = indexById(hotels);

  const instance: Instance = {
    weeks: problem.weeks,
    dayLength: problem.dayLength,
    break: problem.break ? { tolerance: 0, ...problem.break } : null,
    placeCount: places.length,
    travel: flattenTravel(
      problem.travel,
      places.map((place) => place.id).map(indexById(problem.places)),
    ),
    vehicles: vehicles.map((vehicle) => ({
      id: vehicle.id,
      place: placeIndex(depotPlaces.get(vehicle.depot) ?? ''),
      maxDay: Math.min(vehicle.maxDay ?? Infinity, problem.dayLength),
      maxAverageDay: vehicle.maxAverageDay ?? Infinity,
      averageCredit: pinning.averageCredit(vehicle),
    })),
    hotels: hotels.map((hotel) => ({
      id: hotel.id,
      place: placeIndex(hotel.place),
      maxStays: Math.max(0, (hotel.maxStays ?? Infinity) - pinning.staysAt(hotel.id)),
    })),
    runs: [],
    days: [],
    lenders: [],
  };

  const freeRuns = problem.runs
    .filter((run) => !pinning.fixesRun(run.id))
    .sort(
      (a, b) =>
        vehicleIndex(a.vehicle) - vehicleIndex(b.vehicle) ||
        a.week - b.week ||
        a.weekday - b.weekday,
    );
  for (const run of freeRuns) {
    const vehicle = vehicleIndex(run.vehicle);
    const dayCount = run.days ?? 1;
    const allowedHotels = hotels.filter((hotel) => run.hotels?.includes(hotel.id) ?? true);
    const days = Array.from({ length: dayCount }, (_, offset): InstanceDay => {
      const endsAtDepot = offset === dayCount - 1;
      return {
        run: instance.runs.length,
        vehicle,
        week: run.week,
        weekday: run.weekday + offset,
        startsAtDepot: offset === 0,
        endsAtDepot,
        hotels: (endsAtDepot ? [] : allowedHotels)
          .filter((hotel) => pinning.allowsHotel(run.id, offset + 1, hotel.id))
          .map((hotel) => hotelIndex(hotel.id)),
      };
    });
    instance.runs.push({
      id: run.id,
      vehicle,
      days: days.map((day) => instance.days.push(day) - 1),
      required: !run.optional || pinning.requiresRun(run.id),
    });
  }

  const patternsOf = patternFinder(problem, instance, pinning);
  instance.lenders = sortedById(problem.lenders)
    .filter((lender) => !pinning.settlesLender(lender))
    .map((lender): InstanceLender => {
      const windows = pinning.narrowWindows(lender.id, tidyWindows(lender, problem.dayLength));
      const fitsInDay = windows.length > 0 && lender.duration <= problem.dayLength;
      return {
        id: lender.id,
        place: placeIndex(lender.place),
        duration: Math.min(lender.duration, NO_WAY),
        windows: fitsInDay ? windows : [[0, 0]],
        required: !lender.optional || pinning.requiresLender(lender.id),
        prize: lender.optional && !pinning.fixesVisitOf(lender.id) ? (lender.prize ?? 1) : 0,
        patterns: fitsInDay ? patternsOf(lender) : [],
        alternates: [],
      };
    });
  linkAlternates(problem, instance);
  return instance;
}

function sortedById<Item extends { id: string }>(items: Item[]): Item[] {
  return items.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

function indexById(items: { id: string }[]): (id: string) => number {
  const indexes = new Map(items.map((item, index) => [item.id, index]));
  return (id) => {
    const index = indexes.get(id);
    if (index === undefined) throw new Error(`The problem was not checked: "${id}" is unknown.`);
    return index;
  };
}

/** Sorts, joins and clips the windows to the starts that end within the day. */
function tidyWindows(lender: Lender, dayLength: number): Window[] {
  const windows: Window[] = [];
  const given: Window[] = lender.windows ?? [[0, dayLength]];
  for (const [earliest, statedLatest] of given.toSorted((a, b) => a[0] - b[0])) {
    const latest = Math.min(statedLatest, dayLength - lender.duration);
    if (earliest > latest) continue;
    const previous = windows.at(-1);
    if (previous && earliest <= previous[1] + 1) previous[1] = Math.max(previous[1], latest);
    else windows.push([earliest, latest]);
  }
  return windows;
}

/** R7 to R9: a lender's visits are `everyWeeks` apart, on one vehicle and weekday that it allows. */
function patternFinder(
  problem: Problem,
  instance: Instance,
  pinning: Pinning,
): (lender: Lender) => number[][] {
  const depotOf = new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle.depot]));
  const seriesByStep = new Map<number, number[][]>();

  function seriesOf(everyWeeks: number): number[][] {
    const series = new Map<string, number[]>();
    instance.days.forEach(({ vehicle, week, weekday }, day) => {
      const key = `${vehicle} ${weekday} ${week % everyWeeks}`;
      series.set(key, [...(series.get(key) ?? []), day]);
    });
    return [...series.values()];
  }

  function patternsOf(lender: Lender): number[][] {
    const everyWeeks = lender.everyWeeks ?? problem.weeks;
    const series = seriesByStep.get(everyWeeks) ?? seriesOf(everyWeeks);
    seriesByStep.set(everyWeeks, series);
    const visitsLeft = pinning.visitsLeft(lender);
    const allows = (day: number): boolean => {
      const { run, vehicle, week, weekday } = instance.days[day];
      const runId = instance.runs[run].id;
      const vehicleId = instance.vehicles[vehicle].id;
      const depot = depotOf.get(vehicleId) ?? '';
      return (
        (lender.depots?.includes(depot) ?? true) &&
        (lender.runs?.includes(runId) ?? true) &&
        (lender.weekdays?.includes(weekday) ?? true) &&
        pinning.allowsDay(lender, { depot, run: runId, vehicle: vehicleId, week, weekday })
      );
    };
    return series.filter((days) => days.length === visitsLeft && days.every(allows));
  }

  // Most lenders are alike in this, and there may be thousands.
  const known = new Map<string, number[][]>();
  return (lender) => {
    if (pinning.limitsDaysOf(lender.id)) return patternsOf(lender);
    const kind = JSON.stringify([lender.everyWeeks, lender.depots, lender.runs, lender.weekdays]);
    const patterns = known.get(kind) ?? patternsOf(lender);
    known.set(kind, patterns);
    return [...patterns];
  };
}

function linkAlternates(problem: Problem, { lenders }: Instance): void {
  const indexes = new Map(lenders.map((lender, index) => [lender.id, index]));
  for (const pair of problem.alternating ?? []) {
    const [first, second] = pair.map((id) => indexes.get(id));
    if (first === undefined || second === undefined) continue;
    if (lenders[first].alternates.includes(second)) continue;
    lenders[first].alternates.push(second);
    lenders[second].alternates.push(first);
  }
  for (const lender of lenders) lender.alternates.sort((a, b) => a - b);
}
