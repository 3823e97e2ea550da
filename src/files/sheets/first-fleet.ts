// What a sheet of lenders lacks to be a scenario of its own.
import { showMinute } from '../../clock.js';
import { usualMinutes } from '../../travel/estimate.js';
import { kilometresBetween, type Point } from '../../travel/geography.js';
import { byKey, type Entries, type ScenarioDocument } from '../document/document.js';
import { showWeekday } from '../document/field.js';
import {
  centralPoint,
  depotCandidates,
  FARTHEST_DEPOT_KM,
  optionalRun,
} from '../fleet-defaults.js';
import { keyMaker } from '../keys.js';
import { FileError } from '../table/fault.js';
import type { Draft } from './draft.js';
import { cycleOf, dayNeeded, vehiclesNeeded, WORKDAYS, type DriveTo } from './fleet-needs.js';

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

type Fleet = Required<Omit<FleetOptions, 'depot'>>;

const USUAL_LONGEST_DAY = 9 * 60;
const BREAK_TOLERANCE = 60;

/** Whether there are lenders, each with a position, and no depot to serve them from. */
export function lacksOnlyFleet({ depots, lenders, places }: ScenarioDocument): boolean {
  return depots.length === 0 && lenders.length > 0 && places.every(({ lat }) => lat !== null);
}

/** Gives a draft of lenders its rules, a depot, vehicles and runs, and notes what is assumed. */
export function addFirstFleet(draft: Draft, given: FleetOptions): void {
  const { document } = draft;
  const places = byKey(document.places);
  const pointOf = ({ place }: Lender): Point => places.get(place) as Point;
  const position = depotPosition(draft, given, pointOf);
  const step = document.rules.periodMinutes;
  // With a step to spare, since drives and stays are both rounded up.
  const driveTo: DriveTo = (lender) =>
    step * (1 + Math.ceil(usualMinutes(kilometresBetween(position, pointOf(lender))) / step));
  const fleet = fleetFor(draft, given, driveTo);
  const { weeks, dayStart, dayEnd, maxDayMinutes } = fleet;

  const breakMinutes = fleet.breakMinutes || null;
  const breakToleranceMinutes =
    breakMinutes && (document.rules.breakToleranceMinutes ?? BREAK_TOLERANCE);
  document.rules = {
    ...document.rules,
    weeks,
    dayStart,
    dayEnd,
    breakMinutes,
    breakToleranceMinutes,
  };
  const [name, place] = [given.depot?.name ?? 'Depot', keyMaker(places.keys())('depot')];
  document.places = [...document.places, { key: place, name, ...position, municipality: null }];
  document.depots = [{ key: 'depot', name, place }];
  document.vehicles = Array.from({ length: fleet.vehicles }, (_, index) => ({
    key: `vehicle-${index + 1}`,
    ...{ name: null, depot: 'depot', maxDayMinutes, maxAverageDayMinutes: null },
  }));
  document.runs = document.vehicles.flatMap(({ key: vehicle }) =>
    Array.from({ length: weeks }, (_, index) => index + 1).flatMap((week) =>
      fleet.weekdays.map((weekday) => ({
        key: optionalRun(vehicle, week, weekday).id,
        ...{ name: null, vehicle, week, weekday, days: 1, optional: true, hotels: null },
      })),
    ),
  );
}

function depotPosition(
  { document, notes }: Draft,
  { depot }: FleetOptions,
  pointOf: (lender: Lender) => Point,
): Point {
  const open = depotCandidates(document.lenders, (lender) => lender.public);
  const centre = centralPoint(open.map(pointOf));
  if (!depot) {
    const central = open.find((lender) => kilometresBetween(pointOf(lender), centre) === 0);
    notes.add(`The depot is at the most central stop: ${central?.name ?? central?.key}.`);
    return centre;
  }
  const position = { lat: depot.latitude, lon: depot.longitude };
  const km = Math.round(kilometresBetween(position, centre));
  if (km <= FARTHEST_DEPOT_KM) return position;
  const message = `The depot is ${km} km from the stops. Are latitude and longitude swapped?`;
  throw new FileError([{ message }]);
}

function fleetFor(
  { document: { lenders, rules }, notes }: Draft,
  given: FleetOptions,
  driveTo: DriveTo,
): Fleet {
  const choose = <Option extends keyof Fleet>(
    option: Option,
    assumed: Fleet[Option],
    describe: (value: Fleet[Option]) => string,
  ): Fleet[Option] => {
    if (given[option] === undefined) notes.add(describe(assumed));
    return (given[option] ?? assumed) as Fleet[Option];
  };
  const weeks = choose(
    'weeks',
    cycleOf(lenders),
    (count) => `The cycle is ${count === 1 ? 'one week' : `${count} weeks`}.`,
  );
  const named = new Set([...WORKDAYS, ...lenders.flatMap((lender) => lender.weekdays ?? [])]);
  const weekdays = choose(
    'weekdays',
    [...named].sort(),
    (days) => `A run may be driven on any ${days.map((day) => showWeekday(day, 'en')).join(', ')}.`,
  );
  const breakMinutes = choose('breakMinutes', 0, () => 'Days have no break.');
  const day = dayNeeded(lenders, driveTo, breakMinutes);
  const start = Math.min(rules.dayStart, 60 * Math.max(0, Math.floor(day.start / 60)));
  const end = Math.max(rules.dayEnd, 60 * Math.min(24, Math.ceil(day.end / 60)));
  return {
    ...{ weeks, weekdays, breakMinutes },
    dayStart: choose('dayStart', start, (minute) => `No day starts before ${showMinute(minute)}.`),
    dayEnd: choose('dayEnd', end, (minute) => `No day ends after ${showMinute(minute)}.`),
    maxDayMinutes: choose(
      'maxDayMinutes',
      Math.max(USUAL_LONGEST_DAY, day.length),
      (minutes) => `A day is at most ${minutes} minutes long.`,
    ),
    vehicles: choose('vehicles', vehiclesNeeded(lenders, weeks, weekdays, driveTo), (count) =>
      count === 1 ? 'There is one vehicle.' : `There are ${count} vehicles.`,
    ),
  };
}
