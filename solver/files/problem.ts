import type { PlanDay } from './plan.js';

/** A problem file. Every time is a whole number of periods from the start of the day. */
export interface Problem {
  format: 'bokbuss-problem/1';
  name: string;
  /** How periods read on a clock. Absent: a period is a minute from 00:00. */
  clock?: Clock;
  /** The length of the cycle. */
  weeks: number;
  /** Week k is the k-th such weekday of each month. Needs 4 weeks. The solver ignores it. */
  monthly?: boolean;
  /** The last period of any day. */
  dayLength: number;
  /** Absent: days have no break. */
  break?: { duration: number; tolerance: number };
  places: Place[];
  /** `travel[from][to]`, in the order of `places`; `null` where there is no direct way. */
  travel: (number | null)[][];
  /** In metres, shaped like `travel`. Plans are measured by them, and not chosen by them. */
  distances?: (number | null)[][];
  /** Whether `travel` was estimated from coordinates. The solver ignores it. */
  travelIsEstimated?: boolean;
  depots: Depot[];
  vehicles: Vehicle[];
  hotels?: Hotel[];
  runs: Run[];
  lenders: Lender[];
  /** Pairs of lenders that are never served in the same week. */
  alternating?: [string, string][];
  pins?: Pin[];
}

export interface Clock {
  /** The time of period 0, as `HH:MM`. */
  dayStart: string;
  periodMinutes: number;
}

interface Named {
  id: string;
  name?: string;
}

export interface Place extends Named {
  lat?: number;
  lon?: number;
  municipality?: string;
  /** Whether the times to and from this place were estimated. The solver ignores it. */
  travelIsEstimated?: boolean;
}

export interface Depot extends Named {
  place: string;
}

export interface Vehicle extends Named {
  depot: string;
  maxDay?: number;
  maxAverageDay?: number;
}

export interface Hotel extends Named {
  place: string;
  /** Stays per cycle. */
  maxStays?: number;
}

export interface Run extends Named {
  vehicle: string;
  /** Counts from 1. */
  week: number;
  /** 1 is Monday. */
  weekday: number;
  /** Absent: 1. A longer run takes the following weekdays. */
  days?: number;
  /** Where the run may stay. Absent: at any hotel. */
  hotels?: string[];
  optional?: boolean;
}

/** The earliest and the latest start of service, both inclusive. */
export type Window = [earliest: number, latest: number];

export interface Lender extends Named {
  place: string;
  duration: number;
  /** Absent: all day. */
  windows?: Window[];
  /** Divides `weeks`. Absent: once a cycle. */
  everyWeeks?: number;
  optional?: boolean;
  /** Counts only for an optional lender. Absent: 1. */
  prize?: number;
  depots?: string[];
  runs?: string[];
  weekdays?: number[];
  /** Whether the public may see the lender. The solver ignores it. */
  public?: boolean;
}

/** What a planner has fixed. A pinned lender is served even if it is optional. */
export type Pin =
  | { kind: 'depot'; lender: string; depot: string }
  /** One of the lender's visits falls on this day. */
  | { kind: 'day'; lender: string; week: number; weekday: number }
  | { kind: 'time'; lender: string; start: number }
  /** The run is driven, and spends this night (counted from 1) at this hotel. */
  | { kind: 'hotel'; run: string; night: number; hotel: string }
  /** The run is driven exactly so; with no days, it is not driven. */
  | { kind: 'run'; run: string; days: PlanDay[] };
