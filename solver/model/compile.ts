import { ratesOf } from '../files/costs.js';
import type { Problem, Window } from '../files/problem.js';
import { flattenTravel } from './flat-travel.js';
import { type Instance, type InstanceDay, type InstanceLender, NO_WAY } from './instance.js';
import { patternFinder } from './patterns.js';
import { Pinning } from './pinning.js';
import { hoursOf, openTimes } from './windows.js';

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
  const rows = places.map((place) => place.id).map(indexById(problem.places));
  const usesMetres = vehicles.some(
    ({ costs, maxDistance }) => costs?.kilometre || maxDistance !== undefined,
  );
  const clipped = (window: Window): Window => [
    Math.min(window[0], NO_WAY),
    Math.min(window[1], NO_WAY),
  ];

  const instance: Instance = {
    weeks: problem.weeks,
    dayLength: problem.dayLength,
    break: problem.break
      ? {
          duration: problem.break.duration,
          tolerance: problem.break.tolerance ?? 0,
          window: problem.break.window ? clipped(problem.break.window) : null,
          ifLongerThan: Math.min(problem.break.ifLongerThan ?? -1, problem.dayLength),
        }
      : null,
    placeCount: places.length,
    travel: flattenTravel(problem.travel, rows),
    distances: problem.distances && usesMetres ? flattenTravel(problem.distances, rows, 0) : null,
    vehicles: vehicles.map((vehicle) => ({
      id: vehicle.id,
      place: placeIndex(depotPlaces.get(vehicle.depot) ?? ''),
      maxDay: Math.min(vehicle.maxDay ?? Infinity, problem.dayLength),
      maxAverageDay: vehicle.maxAverageDay ?? Infinity,
      averageCredit: pinning.averageCredit(vehicle),
      weekRoom: pinning.weekRoom(vehicle),
      maxDistance: vehicle.maxDistance ?? Infinity,
      rates: ratesOf(vehicle),
    })),
    hotels: hotels.map((hotel) => ({
      id: hotel.id,
      place: placeIndex(hotel.place),
      maxStays: Math.max(0, (hotel.maxStays ?? Infinity) - pinning.staysAt(hotel.id)),
      cost: hotel.cost ?? 0,
    })),
    runs: [],
    days: [],
    lenders: [],
    groups: [],
    maxCost: pinning.budgetLeft(),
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
    const [opens, closes] = hoursOf(problem, run) ?? [0, 0];
    const maxDay = Math.min(
      instance.vehicles[vehicle].maxDay,
      run.maxDay ?? Infinity,
      closes - opens,
    );
    const allowedHotels = hotels.filter((hotel) => run.hotels?.includes(hotel.id) ?? true);
    const days = Array.from({ length: dayCount }, (_, offset): InstanceDay => {
      const endsAtDepot = offset === dayCount - 1;
      return {
        run: instance.runs.length,
        vehicle,
        week: run.week,
        weekday: run.weekday + offset,
        opens,
        closes,
        maxDay,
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
      travelDays: (run.travelDays ?? false) && dayCount > 1,
    });
  }

  const breakPlaces = problem.break?.places && new Set(problem.break.places);
  const patternsOf = patternFinder(problem, instance, pinning);
  instance.lenders = sortedById(problem.lenders)
    .filter((lender) => !pinning.settlesLender(lender))
    .map((lender): InstanceLender => {
      const open = (weekday?: number): Window[] =>
        pinning.narrowWindows(lender.id, openTimes(lender, problem.dayLength, weekday));
      const windows = open();
      const byWeekday =
        lender.weekdayWindows && Array.from({ length: 8 }, (_, weekday) => open(weekday));
      const openWeekdays = byWeekday?.flatMap((times, weekday) =>
        times.length > 0 ? weekday : [],
      );
      const fitsInDay = windows.length > 0 && lender.duration <= problem.dayLength;
      return {
        id: lender.id,
        place: placeIndex(lender.place),
        duration: Math.min(lender.duration, NO_WAY),
        windows: fitsInDay ? windows : [[0, 0]],
        weekdayWindows: byWeekday ?? null,
        takesBreak: breakPlaces?.has(lender.place) ?? true,
        required: !lender.optional || pinning.requiresLender(lender.id),
        prize: lender.optional && !pinning.fixesVisitOf(lender.id) ? (lender.prize ?? 1) : 0,
        patterns: fitsInDay ? patternsOf(lender, openWeekdays) : [],
        alternates: [],
        apart: [],
        groups: [],
      };
    });
  linkLenders(problem, instance, pinning);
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

/** R11, R15 and R16. */
function linkLenders(problem: Problem, { lenders, groups }: Instance, pinning: Pinning): void {
  const indexes = new Map(lenders.map((lender, index) => [lender.id, index]));
  for (const pair of problem.alternating ?? []) {
    const [first, second] = pair.map((id) => indexes.get(id));
    if (first === undefined || second === undefined) continue;
    if (lenders[first].alternates.includes(second)) continue;
    lenders[first].alternates.push(second);
    lenders[second].alternates.push(first);
  }
  for (const { lenders: pair, days } of problem.apart ?? []) {
    const [first, second] = pair.map((id) => indexes.get(id));
    if (first === undefined || second === undefined || days === 0) continue;
    lenders[first].apart.push({ lender: second, days });
    lenders[second].apart.push({ lender: first, days });
  }
  for (const { alternates, apart } of lenders) {
    alternates.sort((a, b) => a - b);
    apart.sort((a, b) => a.lender - b.lender || a.days - b.days);
  }
  for (const { id, atLeast = 0, atMost = Infinity, ...group } of sortedById(problem.groups ?? [])) {
    const free = group.lenders.filter((lender) => !pinning.fixesVisitOf(lender));
    const served = group.lenders.length - free.length;
    const members = free.flatMap((lender) => indexes.get(lender) ?? []).sort((a, b) => a - b);
    for (const member of members) lenders[member].groups.push(groups.length);
    groups.push({
      id,
      lenders: members,
      atLeast: Math.max(0, atLeast - served),
      atMost: Math.max(0, atMost - served),
    });
  }
}
