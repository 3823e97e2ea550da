import type { Place } from '../../solver/index.js';

export const NO_WAY = -1;
export const UNMEASURED = -1;
export const MAX_DRIVE_METRES = 100_000_000;
export const MAX_DRIVE_SECONDS = 7 * 24 * 60 * 60;

/** One season's travel times while they are worked on. A place is known by its index. */
export interface Travel {
  places: Place[];
  /** `seconds[from][to]`, whole, or `NO_WAY`. */
  seconds: number[][];
  /** Likewise, with `UNMEASURED` where the source does not say. Absent: it says of no leg. */
  metres?: number[][];
  /** The places whose times are estimates, in a matrix that has a better source. */
  estimated: Set<number>;
}

/** In `GivenTimes`, a leg that the source says nothing of. */
export const NOT_GIVEN = -2;

/** What a file or a routing service gives for some places: row after row, a cell for each leg. */
export type GivenTimes = Int32Array;

export interface Given {
  given: GivenTimes;
  /** In the same order. Absent: the source has no distances. */
  metres?: Int32Array;
}

export const nothingGiven = (placeCount: number): GivenTimes =>
  new Int32Array(placeCount ** 2).fill(NOT_GIVEN);
