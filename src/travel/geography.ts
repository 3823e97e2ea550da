import type { Place } from '../../solver/index.js';

export interface Point {
  lat: number;
  lon: number;
}

/** A place that has coordinates. `index` is its row and column in the matrix. */
export interface Located extends Point {
  index: number;
}

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

export function locate(places: readonly Place[]): Located[] {
  return places.flatMap(({ lat, lon }, index) =>
    lat === undefined || lon === undefined ? [] : { index, lat, lon },
  );
}

export function kilometresBetween(from: Point, to: Point): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const narrowing = Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS);
  const share = haversine(to.lat - from.lat) + narrowing * haversine(to.lon - from.lon);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, Math.max(0, share))));
}

export function swapped<Spot extends Point>(spot: Spot): Spot {
  return { ...spot, lat: spot.lon, lon: spot.lat };
}

/** A longitude beyond ±90 cannot be a latitude. */
export const canBeSwapped = ({ lon }: Point): boolean => Math.abs(lon) <= 90;

/** Of an even number, the lower of the middle two. */
export function medianBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  return items.toSorted((a, b) => measure(a) - measure(b))[(items.length - 1) >> 1];
}
