// What a sheet of lenders lacks to be a scenario of its own.
import { showMinute } from '../../planning/clock.js';
import { usualMinutes } from '../../travel/estimate.js';
import { kilometresBetween, type Point } from '../../travel/geography.js';
import { centralPoint, defaultFleet, optionalRun } from '../fleet-defaults.js';
import { keyMaker } from '../open-timetable/keys.js';
import { FileError } from '../table/fault.js';
import { byKey, type Book, type Entries } from './book.js';
import type { Draft } from './draft.js';
import { showWeekday } from './fields.js';
import { MAX_WEEKS } from './frequency.js';

/** Times are minutes from midnight. */
export interface FleetOptions {
  depot?: { name?: string; latitude: number; longitude: number };
  vehicles?: number;
  weeks?: number;
  weekdays?: number[];
  dayStart?: number;
  dayEnd?: number;
  maxDayMinutes?: number;
  breakMinutes?: number;
}

type Lender = Entries['lenders'];

const WORKDAYS = [1, 2, 3, 4, 5];
const USUAL_WEEKS = 4;
const USUAL_LONGEST_DAY = 9 * 60;
const BREAK_TOLERANCE = 60;
/** No bookmobile drives this far to its stops, so such a depot has a wrong position. */
const FARTHEST_DEPOT_KM = 500;

/** Whether there are lenders, each with a position, and no depot to serve them from. */
export function lacksOnlyFleet({ depots, lenders, places }: Book): boolean {
  return depots.length === 0 && lenders.length > 0 && places.every(({ lat }) => lat !== null);
}

/** Gives a draft of lenders its rules, a depot, vehicles and runs, and notes what is assumed. */
export function addFirstFleet(draft: Draft, given: FleetOptions): void {
  const { lenders, rules } = draft.book;
  const places = byKey(draft.book.places);
  const pointOf = ({ place }: Lender): Point => places.get(place) as Point;
  const choose = <Value>(option: Value | undefined, fallback: Value, note: string): Value => {
    if (option === undefined) draft.notes.add(note);
    return option ?? fallback;
  };

  const centre = centralPoint(lenders.map(pointOf));
  const central = lenders.find((lender) => kilometresBetween(pointOf(lender), centre) === 0);
  const depot = choose(
    given.depot && { lat: given.depot.latitude, lon: given.depot.longitude },
    centre,
    `The depot is at the most central stop: ${central?.name ?? central?.key}.`,
  );
  if (kilometresBetween(depot, centre) > FARTHEST_DEPOT_KM) {
    const far = `${Math.round(kilometresBetween(depot, centre))} km from the stops`;
    throw new FileError([{ message: `The depot is ${far}. Are latitude and longitude swapped?` }]);
  }
  const step = rules.periodMinutes;
  const driveTo = (lender: Lender): number =>
    step * (1 + Math.ceil(usualMinutes(kilometresBetween(depot, pointOf(lender))) / step));
  const most = (least: number, measure: (lender: Lender) => number): number =>
    lenders.reduce((greatest, lender) => Math.max(greatest, measure(lender)), least);
  const breakMinutes = choose(given.breakMinutes, 0, 'Days have no break.');

  const cycle = cycleOf(lenders);
  const weeks = choose(
    given.weeks,
    cycle,
    `The cycle is ${cycle} ${cycle === 1 ? 'week' : 'weeks'}.`,
  );
  const opening = (lender: Lender): number | undefined => lender.windows?.at(0)?.[0];
  const early = -most(
    -rules.dayStart,
    (each) => driveTo(each) - (each.windows?.at(0)?.[1] ?? Infinity),
  );
  const late = most(
    rules.dayEnd,
    (each) => (opening(each) ?? 0) + each.durationMinutes + breakMinutes + driveTo(each),
  );
  const dayStart = given.dayStart ?? Math.max(0, 60 * Math.floor(early / 60));
  const dayEnd = given.dayEnd ?? 60 * Math.min(24, Math.ceil(late / 60));
  if (given.dayStart === undefined || given.dayEnd === undefined) {
    draft.notes.add(`Days lie between ${showMinute(dayStart)} and ${showMinute(dayEnd)}.`);
  }
  const longest = most(
    USUAL_LONGEST_DAY,
    (each) => 2 * driveTo(each) + each.durationMinutes + step + breakMinutes,
  );
  const maxDayMinutes = choose(
    given.maxDayMinutes,
    longest,
    `A day is at most ${longest} minutes long.`,
  );

  const named = [
    ...new Set([...WORKDAYS, ...lenders.flatMap((each) => each.weekdays ?? [])]),
  ].sort();
  const listed = named.map((day) => showWeekday(day, 'en')).join(', ');
  const weekdays = choose(given.weekdays, named, `A run may be driven in any week on ${listed}.`);
  const needed = vehiclesNeeded(lenders, weeks, weekdays, driveTo);
  const count = choose(
    given.vehicles,
    needed,
    needed === 1 ? 'There is one vehicle.' : `There are ${needed} vehicles.`,
  );

  const [name, place] = [given.depot?.name ?? 'Depot', keyMaker(places.keys())('depot')];
  const vehicles = Array.from({ length: count }, (_, index) => `vehicle-${index + 1}`);
  const days = Array.from({ length: weeks }, (_, index) =>
    weekdays.map((day) => [index + 1, day]),
  ).flat();
  const hasBreak = breakMinutes > 0;
  Object.assign(draft.book, {
    rules: {
      ...rules,
      ...{ weeks, dayStart, dayEnd },
      breakMinutes: hasBreak ? breakMinutes : null,
      breakToleranceMinutes: hasBreak ? (rules.breakToleranceMinutes ?? BREAK_TOLERANCE) : null,
    },
    places: [...places.values(), { key: place, name, ...depot, municipality: null }],
    depots: [{ key: 'depot', name, place }],
    vehicles: vehicles.map((key) => ({
      key,
      name: null,
      depot: 'depot',
      maxDayMinutes,
      maxAverageDayMinutes: null,
    })),
    runs: vehicles.flatMap((vehicle) =>
      days.map(([week, weekday]) => ({
        key: optionalRun(vehicle, week, weekday).id,
        ...{ name: null, vehicle, week, weekday, days: 1, optional: true, hotels: null },
      })),
    ),
  } satisfies Partial<Book>);
}

/** The shortest that holds every frequency. One that would make it too long is left to be refused. */
function cycleOf(lenders: Lender[]): number {
  const gcd = (one: number, other: number): number => (other === 0 ? one : gcd(other, one % other));
  return lenders.reduce((weeks, { everyWeeks }) => {
    const every = everyWeeks ?? USUAL_WEEKS;
    const multiple = (weeks / gcd(weeks, every)) * every;
    return multiple > MAX_WEEKS ? weeks : multiple;
  }, 1);
}

/** Enough for the busiest weekday, with each lender spread over the days that it may have. */
function vehiclesNeeded(
  lenders: Lender[],
  weeks: number,
  weekdays: number[],
  driveTo: (lender: Lender) => number,
): number {
  const counts = weekdays.map((day) => {
    const work = { points: [{ lat: 0, lon: 0 }], weeks, visits: 0, serviceMinutes: 0 };
    for (const lender of lenders) {
      const allowed = lender.weekdays ?? weekdays;
      if (!allowed.includes(day)) continue;
      // As if each of the five workdays were this one.
      const visits = (WORKDAYS.length * weeks) / (lender.everyWeeks ?? weeks) / allowed.length;
      work.visits += visits;
      work.serviceMinutes += visits * (lender.durationMinutes + driveTo(lender) / 4);
    }
    return defaultFleet(work).vehicles.length;
  });
  return Math.max(...counts);
}
