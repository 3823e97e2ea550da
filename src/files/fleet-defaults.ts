// What stands in for the depots, vehicles and runs that a file of stops does not name.
import type { Depot, Place, Run, Vehicle } from '../../solver/index.js';
import { kilometresBetween, type Point } from '../travel/geography.js';

const WEEKDAY_KEYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const WORKDAYS = [1, 2, 3, 4, 5];
const WORKDAY_MINUTES = 8 * 60;
/** A generous allowance for the drive to each visit, since a run that is not needed stays at home. */
const MINUTES_TO_EACH_VISIT = 25;
const MOST_CANDIDATES = 500;

/** The point with the least distance to the others, whatever their order. There must be one. */
export function centralPoint(points: readonly Point[]): Point {
  const sorted = points.toSorted((one, other) => one.lat - other.lat || one.lon - other.lon);
  const stride = Math.ceil(sorted.length / MOST_CANDIDATES);
  const sample = sorted.filter((_, position) => position % stride === 0);
  const distances = sample.map((from) =>
    sample.reduce((sum, to) => sum + kilometresBetween(from, to), 0),
  );
  const { lat, lon } = sample[distances.indexOf(Math.min(...distances))];
  return { lat, lon };
}

/** A depot has a place of its own, so that moving it moves no stop. */
export function depotAt(id: string, name: string, { lat, lon }: Point): [Depot, Place & Point] {
  return [
    { id, name, place: id },
    { id, name, lat, lon },
  ];
}

/** A day that the solver may leave out, which is one way to save hours. */
export function optionalRun(vehicle: string, week: number, weekday: number): Run {
  const id = `${vehicle}-w${week}-${WEEKDAY_KEYS[weekday - 1]}`;
  return { id, vehicle, week, weekday, optional: true };
}

export interface Workload {
  /** Where the stops are. At least one. */
  points: readonly Point[];
  weeks: number;
  /** In a cycle. */
  visits: number;
  serviceMinutes: number;
}

export interface DefaultFleet {
  /** The depot's. */
  place: Place & Point;
  depot: Depot;
  /** With no limits. */
  vehicles: Vehicle[];
  runs: Run[];
}

/** A depot at the most central stop, and vehicles enough to do the work from Monday to Friday. */
export function defaultFleet({ points, weeks, visits, serviceMinutes }: Workload): DefaultFleet {
  const [depot, place] = depotAt('depot', 'Depot', centralPoint(points));
  const work = serviceMinutes + visits * MINUTES_TO_EACH_VISIT;
  const needed = Math.ceil(work / (weeks * WORKDAYS.length * WORKDAY_MINUTES));
  const vehicles = Array.from({ length: Math.max(1, needed) }, (_, index) => ({
    id: `vehicle-${index + 1}`,
    depot: depot.id,
  }));
  const runs = vehicles.flatMap(({ id }) =>
    Array.from({ length: weeks }, (_, index) =>
      WORKDAYS.map((weekday) => optionalRun(id, index + 1, weekday)),
    ).flat(),
  );
  return { place, depot, vehicles, runs };
}
