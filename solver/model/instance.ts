import type { Rates } from '../files/costs.js';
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
  break: InstanceBreak | null;
  placeCount: number;
  /** `travel[from * placeCount + to]`, or NO_WAY. Shared between threads. */
  travel: Int32Array;
  /** In metres, laid out like `travel`. Null unless a cost or a range depends on them. */
  distances: Int32Array | null;
  vehicles: InstanceVehicle[];
  hotels: InstanceHotel[];
  runs: InstanceRun[];
  /** By vehicle, week and weekday, so the days of a run follow each other. */
  days: InstanceDay[];
  lenders: InstanceLender[];
  groups: InstanceGroup[];
  /** What the pinned runs leave of the budget. Infinity for none. */
  maxCost: number;
  replanning?: Replanning;
}

export interface InstanceBreak {
  duration: number;
  /** From the middle of the day. It counts only where there is no `window`. */
  tolerance: number;
  window: Window | null;
  /** A day no longer than this needs no break. -1 if every day does. */
  ifLongerThan: number;
}

/** Less the lenders that pinned runs serve. */
export interface InstanceGroup {
  id: string;
  lenders: number[];
  atLeast: number;
  /** Infinity for no limit. */
  atMost: number;
}

/** A price on change: each visit moved adds the cost of `movePrice` periods to the second goal. */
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
  /** Never above the instance's `dayLength`. A day's own `maxDay` may be less. */
  maxDay: number;
  /** R5: total length ≤ maxAverageDay × driven days + averageCredit. Infinity for no limit. */
  maxAverageDay: number;
  /** What the vehicle's pinned runs, which are not in the instance, leave of its limit. May be < 0. */
  averageCredit: number;
  /** R13, by week from 0: what its pinned runs leave of `maxWeek`. Null for no limit. */
  weekRoom: number[] | null;
  /** Infinity for no limit. */
  maxDistance: number;
  rates: Rates;
}

export interface InstanceHotel {
  id: string;
  place: number;
  /** Infinity for no limit. */
  maxStays: number;
  cost: number;
}

export interface InstanceRun {
  id: string;
  vehicle: number;
  days: number[];
  required: boolean;
  /** Whether some of its days may have no stop. Never so in a run of one day. */
  travelDays: boolean;
}

export interface InstanceDay {
  run: number;
  vehicle: number;
  week: number;
  weekday: number;
  /** R4, with the vehicle's and the run's limits together. */
  opens: number;
  closes: number;
  maxDay: number;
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
  /** Sorted, apart from each other, and within the day. Never empty. They cover every weekday's. */
  windows: Window[];
  /** By weekday, where they differ: see `windowsOn`. */
  weekdayWindows: Window[][] | null;
  /** Whether a break may follow its visit. */
  takesBreak: boolean;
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
  /** Lenders whose visits must be at least so many days from its own (R15). */
  apart: { lender: number; days: number }[];
  /** The groups that it is in (R16). */
  groups: number[];
}

/** Never empty: on a weekday for which it has none, and so no pattern, they are all its windows. */
export function windowsOn({ windows, weekdayWindows }: InstanceLender, weekday: number): Window[] {
  return weekdayWindows?.[weekday].length ? weekdayWindows[weekday] : windows;
}

export function isWithin(windows: readonly Window[], time: number): boolean {
  return windows.some(([earliest, latest]) => earliest <= time && time <= latest);
}

/** The break that every day with a stop is sure to take. Proofs may count on no more. */
export function certainBreak({ break: rule }: Instance): number {
  return rule && rule.ifLongerThan < 0 ? rule.duration : 0;
}

export function hasTravelDays({ runs }: Instance): boolean {
  return runs.some(({ travelDays }) => travelDays);
}

/** It is compulsory, or may be the one that a group needs to reach its minimum. */
export function mayBeNeeded({ groups }: Instance, lender: InstanceLender): boolean {
  return lender.required || lender.groups.some((group) => groups[group].atLeast > 0);
}
