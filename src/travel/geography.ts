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

/**
 * `kilometresBetween` by index, several times quicker for millions of pairs. It gives NaN for a
 * place that is not located.
 */
export function kilometresAmong(
  located: readonly Located[],
  count: number,
): (from: number, to: number) => number {
  const [x, y, z] = [0, 1, 2].map(() => new Float64Array(count).fill(NaN));
  for (const { index, lat, lon } of located) {
    x[index] = Math.cos(lat * RADIANS) * Math.cos(lon * RADIANS);
    y[index] = Math.cos(lat * RADIANS) * Math.sin(lon * RADIANS);
    z[index] = Math.sin(lat * RADIANS);
  }
  return (from, to) => {
    const chord = Math.sqrt(
      (x[from] - x[to]) ** 2 + (y[from] - y[to]) ** 2 + (z[from] - z[to]) ** 2,
    );
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2));
  };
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
