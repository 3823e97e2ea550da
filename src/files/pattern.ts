// What a cycle repeats, with no travel matrix. It is a stored format, which a cycle's hash covers.
import type { Span } from '../clock.js';
import { columnOf, mondayOf, type DateRange, type Day } from '../dates.js';
import type { Frozen } from '../frozen.js';
import type { Measures } from '../measures.js';

export interface Pattern {
  weeks: number;
  /** Week k is the k-th such weekday of each month. */
  monthly?: true;
  depots: Frozen[];
  /** In the order of the calendar. */
  days: PatternDay[];
  /** Whether it was planned on times that were estimated from coordinates. */
  travelIsEstimated?: true;
  /** Of its costs. */
  currency?: string;
}

/** Its cost includes the night that follows it. */
export interface PatternDay extends Span, Measures {
  run: Frozen;
  vehicle: Frozen;
  depot: Frozen;
  /** Within the run, counted from 1. */
  dayOfRun: number;
  week: number;
  weekday: number;
  visits: PatternVisit[];
  /** Only of a break by the clock. */
  breakStart?: number;
}

export interface PatternVisit extends Span {
  lender: PublishedLender;
  /** Of its run's kilometres and cost. */
  share?: Measures;
}

export interface PublishedLender extends Frozen {
  municipality?: string;
  everyWeeks: number;
  optional: boolean;
  isPublic: boolean;
}

/** How a pattern's weeks fall on the calendar. */
export interface Repetition extends Pick<Pattern, 'weeks' | 'monthly'> {
  /** A Monday of week 1. */
  weekOneOn: Day;
}

type DayOfPattern = Pick<PatternDay, 'week' | 'weekday'>;

/** Counted from 0. */
export const dayOfCycle = ({ week, weekday }: DayOfPattern): number => (week - 1) * 7 + weekday - 1;

/** The dates of a range on which a day of a pattern falls. */
export function datesOf(
  { weeks, monthly, weekOneOn }: Repetition,
  day: DayOfPattern,
  { from, to }: DateRange,
): Day[] {
  const step = monthly ? 7 : weeks * 7;
  const anchor = monthly ? mondayOf(from) + day.weekday - 1 : weekOneOn + dayOfCycle(day);
  const dates: Day[] = [];
  for (let date = anchor + Math.ceil((from - anchor) / step) * step; date <= to; date += step) {
    if (!monthly || Math.ceil(columnOf(date).getUTCDate() / 7) === day.week) dates.push(date);
  }
  return dates;
}

/** So many days in a row hold every day of the pattern. */
export const repeatDaysOf = ({ weeks, monthly }: Pick<Pattern, 'weeks' | 'monthly'>): number =>
  monthly ? 35 : weeks * 7;
