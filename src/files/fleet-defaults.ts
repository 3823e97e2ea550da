// What stands in for the depots, vehicles and runs that a file of stops does not name.
import type { Depot, Place, Run } from '../../solver/index.js';
import { kilometresBetween, medianBy, type Point } from '../travel/geography.js';

const WEEKDAY_KEYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

const MOST_CANDIDATES = 500;
/** No bookmobile drives this far to its stops, so such a depot has a wrong position. */
export const FARTHEST_DEPOT_KM = 500;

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

/** The public sees where a depot is, so an assumed one is at a household only if all stops are. */
export function depotCandidates<Stop>(stops: Stop[], isPublic: (stop: Stop) => boolean): Stop[] {
  return stops.some(isPublic) ? stops.filter(isPublic) : stops;
}

/** A place is far away if it is this many times farther out than the median one. */
const FAR_FACTOR = 5;
const LEAST_FAR_KM = 50;

/** Those whose positions are more likely mistyped than right, and how far out each is. */
export function farAway<Item>(
  items: Item[],
  pointOf: (item: Item) => Point,
): { item: Item; km: number }[] {
  if (items.length === 0) return [];
  const centre = centralPoint(items.map(pointOf));
  const all = items.map((item) => ({
    item,
    km: Math.round(kilometresBetween(centre, pointOf(item))),
  }));
  const reach = Math.max(LEAST_FAR_KM, FAR_FACTOR * medianBy(all, ({ km }) => km).km);
  return all.filter(({ km }) => km > reach);
}
