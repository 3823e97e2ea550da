import type { Place } from '../../solver/index.js';

export const NO_WAY = -1;
export const MAX_DRIVE_SECONDS = 7 * 24 * 60 * 60;

/** One season's travel times while they are worked on. A place is known by its index. */
export interface Travel {
  places: Place[];
  /** `seconds[from][to]`, whole, or `NO_WAY`. */
  seconds: number[][];
  /** The places whose times are estimates, in a matrix that has a better source. */
  estimated: Set<number>;
}
