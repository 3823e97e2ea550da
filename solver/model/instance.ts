import type { Window } from '../files/problem.js';

/** The travel time where there is no way: longer than any day, yet safe to add up in 32 bits. */
export const NO_WAY = 1 << 22;

/** In place of an index: no hotel, no break, no day. */
export const NONE = -1;

/**
 * A problem as the solver reads it: ids are indexes, defaults are filled in, and R7 to R9 and the
 * pins have become each lender's patterns. Everything is sorted by id, so the order of a file never
 * changes a plan. It is plain data, and so can be sent to a thread.
 */
export interface Instance {
  weeks: number;
  dayLength: number;
  break: { duration: number; tolerance: number } | null;
  placeCount: number;
  /** `travel[from * placeCount + to]`, or NO_WAY. Shared between threads. */
  travel: Int32Array;
  vehicles: InstanceVehicle[];
  hotels: InstanceHotel[];
  runs: InstanceRun[];
  /** By vehicle, week and weekday, so the days of a run follow each other. */
  days: InstanceDay[];
  lenders: InstanceLender[];
  replanning?: Replanning;
}

/** A price on change: the second goal becomes elapsed time + `movePrice` × visits moved. */
export interface Replanning {
  movePrice: number;
  /** How many periods a visit may shift on its day before it has moved. */
  tolerance: number;
  /** By lender: its visits in the plan to stay close to. The day is NONE where it is gone. */
  former: { day: number; start: number }[][];
}

export interface InstanceVehicle {
  id: string;
  /** The place of its depot. */
  place: number;
  /** Never above the instance's `dayLength`. */
  maxDay: number;
  /** R5: total length ≤ maxAverageDay × driven days + averageCredit. Infinity for no limit. */
  maxAverageDay: number;
  /** What the vehicle's pinned runs, which are not in the instance, leave of its limit. May be < 0. */
  averageCredit: number;
}

export interface InstanceHotel {
  id: string;
  place: number;
  /** Infinity for no limit. */
  maxStays: number;
}

export interface InstanceRun {
  id: string;
  vehicle: number;
  days: number[];
  required: boolean;
}

export interface InstanceDay {
  run: number;
  vehicle: number;
  week: number;
  weekday: number;
  /** Otherwise it starts where the day before it, one index lower, ends. */
  startsAtDepot: boolean;
  /** Otherwise it ends at one of `hotels`. */
  endsAtDepot: boolean;
  hotels: number[];
}

export interface InstanceLender {
  id: string;
  place: number;
  duration: number;
  /** Sorted, apart from each other, and within the day. Never empty. */
  windows: Window[];
  /** Compulsory or pinned. */
  required: boolean;
  /** 0 for a compulsory lender. */
  prize: number;
  /**
   * The ways to serve the lender: on every day of one pattern, at one time of day. Patterns are
   * equally long, ascending and share no day. There may be none.
   */
  patterns: number[][];
  /** Lenders that it may not share a week with (R11). */
  alternates: number[];
}
