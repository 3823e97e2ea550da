import type { ScheduledDay } from './schedule.js';

/**
 * A group of days linked by repeating lenders, or one unlinked day, validly timed, as a search saw
 * it. Set partitioning may move it to any other days that suit its lenders, ends and lengths.
 */
export interface Column {
  /** Ascending. */
  days: number[];
  /** For each of `days`. */
  scheduled: ScheduledDay[];
  /** For each of `days`: the hotel that it starts from, or NONE for the depot. */
  startHotels: number[];
  /** The cost of the best search state that held it. Lower is better; it decides what a pool keeps. */
  planCost: number;
}
