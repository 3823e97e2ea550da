import type { PlanDay } from './plan.js';

/**
 * A problem file. Every time is a whole number of periods from the start of the day, every distance
 * is whole metres, and money is whole hundredths of `currency`.
 */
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
  break?: Break;
  places: Place[];
  /** `travel[from][to]`, in the order of `places`; `null` where there is no direct way. */
  travel: (number | null)[][];
  /** Shaped like `travel`. */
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
  apart?: Apart[];
  groups?: Group[];
  /** An ISO 4217 code, used only to show costs. */
  currency?: string;
  /** The budget for one cycle. */
  maxCost?: number;
  pins?: Pin[];
}

/** Has either `tolerance` or `window`. */
export interface Break {
  duration: number;
  /** How far it may lie from the middle of its day. */
  tolerance?: number;
  /** When it may start, by the clock. */
  window?: Window;
  /** A day no longer than this may have one break or none. */
  ifLongerThan?: number;
  /** The only places at which it may be taken. */
  places?: string[];
}

/** Every visit to one lender is at least so many days from every visit to the other. */
export interface Apart {
  lenders: [string, string];
  days: number;
}

/** Limits on how many of some lenders are served. */
export interface Group extends Named {
  lenders: string[];
  atLeast?: number;
  atMost?: number;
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
  /** Each of its days starts and ends within them. */
  hours?: Window;
  /** The most that its days add up to in one week. */
  maxWeek?: number;
  /** The most that it drives in one day. */
  maxDistance?: number;
  costs?: Costs;
}

export interface Costs {
  /** Of each period from a day's start to its end. Absent: 1. */
  period?: number;
  /** Absent: 0. */
  kilometre?: number;
  /** Of each day that is driven. Absent: 0. */
  day?: number;
}

export interface Hotel extends Named {
  place: string;
  /** Stays per cycle. */
  maxStays?: number;
  /** Of one night. */
  cost?: number;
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
  /** As on a vehicle, for each of its days. The vehicle's hold too. */
  hours?: Window;
  maxDay?: number;
  /** Whether a day, though not every day, may have no stop. Such a day has no break. */
  travelDays?: boolean;
}

/** Both ends are included. A lender's window is for the start of service. */
export type Window = [earliest: number, latest: number];

export interface Lender extends Named {
  place: string;
  duration: number;
  /** Absent: all day. */
  windows?: Window[];
  /** It is served only on these weekdays, within that day's windows and also within `windows`. */
  weekdayWindows?: WeekdayWindows[];
  /** Divides `weeks`. Absent: once a cycle. */
  everyWeeks?: number;
  optional?: boolean;
  /** Counts only for an optional lender. Absent: 1. */
  prize?: number;
  depots?: string[];
  vehicles?: string[];
  runs?: string[];
  weekdays?: number[];
  /** Whether the public may see the lender. The solver ignores it. */
  public?: boolean;
}

export interface WeekdayWindows {
  weekday: number;
  windows: Window[];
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
