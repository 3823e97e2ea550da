import type { Place } from '../../solver/index.js';
import { kilometresAmong, locate, type Point } from './geography.js';
import { NO_WAY, type Travel } from './travel.js';

/** Close to the median drive between the stops of British mobile libraries, for a straight line. */
export const usualMinutes = (km: number): number => 2.6 * km ** 0.84;

/** The straight line that usually takes so long. */
export const usualKilometres = (minutes: number): number => (minutes / 2.6) ** (1 / 0.84);

/** Whole seconds between every two points, from the straight line alone: `[from][to]`. */
export function estimateSeconds(points: readonly Point[]): number[][] {
  const seconds = points.map(() => new Array<number>(points.length).fill(0));
  const places = points.map(({ lat, lon }) => ({ id: '', lat, lon }));
  estimateFromCoordinates({ places, seconds, estimated: new Set() }, [...points.keys()]);
  return seconds;
}

/** Whole seconds between two of these places, by index. One with no coordinates has no way. */
export function estimatorAmong(places: readonly Place[]): (from: number, to: number) => number {
  const kilometres = kilometresAmong(locate(places), places.length);
  return (from, to) => {
    const km = from === to ? 0 : kilometres(from, to);
    return Number.isNaN(km) ? NO_WAY : Math.round(60 * usualMinutes(km));
  };
}

/** Fills the rows and columns of these places. One with no coordinates has no way. */
export function estimateFromCoordinates({ places, seconds }: Travel, indices: number[]): void {
  const secondsBetween = estimatorAmong(places);
  const isDone = new Uint8Array(places.length);
  for (const here of indices) {
    isDone[here] = 1;
    for (let other = 0; other < places.length; other++) {
      if (isDone[other]) continue;
      seconds[here][other] = seconds[other][here] = secondsBetween(here, other);
    }
  }
}
