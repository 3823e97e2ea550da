// What a sheet of lenders lacks to be a scenario of its own.
import { showMinute } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { usualMinutes } from '../../travel/estimate.js';
import { kilometresBetween, type Point } from '../../travel/geography.js';
import { byKey, type Entries, type ScenarioDocument } from '../document/document.js';
import { blankEntry } from '../document/entities.js';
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
import { sheetReasons } from './reasons.js';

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
    breakMinutes && !document.rules.breakWindow
      ? (document.rules.breakToleranceMinutes ?? BREAK_TOLERANCE)
      : null;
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
    ...(blankEntry('vehicles') as unknown as Entries['vehicles']),
    ...{ key: `vehicle-${index + 1}`, depot: 'depot', maxDayMinutes },
  }));
  document.runs = document.vehicles.flatMap(({ key: vehicle }) =>
    Array.from({ length: weeks }, (_, index) => index + 1).flatMap((week) =>
      fleet.weekdays.map((weekday) => ({
        ...(blankEntry('runs') as unknown as Entries['runs']),
        ...{ key: optionalRun(vehicle, week, weekday).id, vehicle, week, weekday, optional: true },
      })),
    ),
  );
}

function depotPosition(
  draft: Draft,
  { depot }: FleetOptions,
  pointOf: (lender: Lender) => Point,
): Point {
  const open = depotCandidates(draft.document.lenders, (lender) => lender.public);
  const centre = centralPoint(open.map(pointOf));
  if (!depot) {
    const central = open.find((lender) => kilometresBetween(pointOf(lender), centre) === 0);
    draft.note(sheetReasons.FLEET_DEPOT({ stop: central?.name ?? central?.key }));
    return centre;
  }
  const position = { lat: depot.latitude, lon: depot.longitude };
  const km = Math.round(kilometresBetween(position, centre));
  if (km <= FARTHEST_DEPOT_KM) return position;
  const reason = sheetReasons.FLEET_DEPOT_FAR({ km });
  throw new FileError([{ ...reason }]);
}

function fleetFor(draft: Draft, given: FleetOptions, driveTo: DriveTo): Fleet {
  const { lenders, rules } = draft.document;
  const choose = <Option extends keyof Fleet>(
    option: Option,
    assumed: Fleet[Option],
    describe: (value: Fleet[Option]) => Reason,
  ): Fleet[Option] => {
    if (given[option] === undefined) draft.note(describe(assumed));
    return (given[option] ?? assumed) as Fleet[Option];
  };
  const weeks = choose('weeks', cycleOf(lenders), (count) => sheetReasons.FLEET_WEEKS({ count }));
  const named = new Set([...WORKDAYS, ...lenders.flatMap((lender) => lender.weekdays ?? [])]);
  const weekdays = choose('weekdays', [...named].sort(), (days) =>
    sheetReasons.FLEET_WEEKDAYS({ days }),
  );
  const breakMinutes = choose('breakMinutes', 0, () => sheetReasons.FLEET_NO_BREAK());
  const day = dayNeeded(lenders, driveTo, breakMinutes);
  const start = Math.min(rules.dayStart, 60 * Math.max(0, Math.floor(day.start / 60)));
  const end = Math.max(rules.dayEnd, 60 * Math.min(24, Math.ceil(day.end / 60)));
  return {
    ...{ weeks, weekdays, breakMinutes },
    dayStart: choose('dayStart', start, (minute) =>
      sheetReasons.FLEET_DAY_START({ time: showMinute(minute) }),
    ),
    dayEnd: choose('dayEnd', end, (minute) =>
      sheetReasons.FLEET_DAY_END({ time: showMinute(minute) }),
    ),
    maxDayMinutes: choose('maxDayMinutes', Math.max(USUAL_LONGEST_DAY, day.length), (minutes) =>
      sheetReasons.FLEET_LONGEST_DAY({ minutes }),
    ),
    vehicles: choose('vehicles', vehiclesNeeded(lenders, weeks, weekdays, driveTo), (count) =>
      sheetReasons.FLEET_VEHICLES({ count }),
    ),
  };
}
