import { NONE } from '../../model/instance.js';
import { type Route, UNTIMEABLE } from './route.js';
import type { Tables } from './tables.js';

/**
 * Times one day as if nothing were linked to it and each lender's windows had no gaps. That has a
 * closed form for each place of the break, so it is the whole answer for most days, and a lower
 * bound for the rest.
 */
export class LoneDay {
  /** The places of the break that work, each with the least length that it allows. */
  optionCount = 0;
  readonly optionBreakAfter: Int32Array;
  readonly optionLength: Int32Array;

  /** The shortest timing. */
  start = 0;
  breakAfter = NONE;
  breakStart = 0;
  /** Driving and service. */
  work = 0;

  // Per stop, up to the end of its service: driving and service so far, the earliest time, and the
  // latest start of the day that keeps every window so far.
  readonly workThrough: Int32Array;
  private readonly earliestDone: Int32Array;
  private readonly latestDayStart: Int32Array;

  constructor(
    private readonly tables: Tables,
    capacity: number,
  ) {
    this.optionBreakAfter = new Int32Array(capacity + 1);
    this.optionLength = new Int32Array(capacity + 1);
    this.workThrough = new Int32Array(capacity);
    this.earliestDone = new Int32Array(capacity);
    this.latestDayStart = new Int32Array(capacity);
  }

  /** The least length of the day, or UNTIMEABLE. */
  time(route: Route): number {
    const { travel, placeCount, place, duration, earliest, latest } = this.tables;
    const { lenders, stopCount, closes } = route;
    this.optionCount = 0;
    let here = route.from;
    let work = 0;
    let clock = route.opens;
    let latestStart = closes;
    for (let position = 0; position < stopCount; position++) {
      const lender = lenders[position];
      const leg = travel[here * placeCount + place[lender]];
      clock = Math.max(clock + leg, earliest[lender]);
      if (clock > latest[lender]) return UNTIMEABLE;
      latestStart = Math.min(latestStart, latest[lender] - work - leg);
      work += leg + duration[lender];
      clock += duration[lender];
      here = place[lender];
      this.workThrough[position] = work;
      this.earliestDone[position] = clock;
      this.latestDayStart[position] = latestStart;
    }
    const lastLeg = travel[here * placeCount + route.to];
    const earliestEnd = clock + lastLeg;
    this.work = work += lastLeg;
    if (earliestEnd > closes || work > route.limit) return UNTIMEABLE;

    const length = Math.max(work, earliestEnd - latestStart);
    if (length > route.limit) return UNTIMEABLE;
    const { hasBreak, centresBreak, longestUnbroken } = this.tables;
    if (hasBreak) {
      // Linked days may stretch a short day until it needs its break, so those options stay.
      const withBreak = centresBreak ? this.centreBreak(route, work) : this.placeBreak(route, work);
      if (length > longestUnbroken) return withBreak;
    }
    this.start = earliestEnd - length;
    this.breakAfter = NONE;
    this.addOption(NONE, length);
    return length;
  }

  /** A break by the clock is one more stop, with a window, at the place of the stop before it. */
  private placeBreak(route: Route, work: number): number {
    const { duration, earliest, latest, takesBreak } = this.tables;
    const { breakDuration, breakOpens, breakCloses } = this.tables;
    let shortest = UNTIMEABLE;
    // As in `centreBreak`.
    let earliestEnd = 0;
    let latestShift = route.closes - work;
    for (let position = route.stopCount - 1; position >= 0; position--) {
      const lender = route.lenders[position];
      const workBefore = this.workThrough[position];
      const workAfter = work - workBefore;
      const first = Math.max(this.earliestDone[position], breakOpens);
      const last = Math.min(latestShift + workBefore - breakDuration, breakCloses);
      if (last < breakOpens) break;
      if (first <= last && takesBreak[lender]) {
        const end = Math.max(first + breakDuration + workAfter, earliestEnd);
        const latestStart = Math.min(this.latestDayStart[position], last - workBefore);
        const length = Math.max(work + breakDuration, end - latestStart);
        if (length <= route.limit) {
          this.addOption(position, length);
          if (length < shortest) {
            shortest = length;
            this.start = end - length;
            this.breakAfter = position;
          }
        }
      }
      earliestEnd = Math.max(earliestEnd, earliest[lender] + duration[lender] + workAfter);
      latestShift = Math.min(latestShift, latest[lender] + duration[lender] - workBefore);
    }
    return shortest;
  }

  /**
   * R6 says that the parts of the day before and after the break differ by at most `imbalance`.
   * The first part grows with the time of the break and the second shrinks, so the padded length
   * is convex in that time, and least where the two are closest.
   */
  private centreBreak(route: Route, work: number): number {
    const { duration, earliest, latest, takesBreak, breakDuration, breakTolerance } = this.tables;
    const { opens, closes } = route;
    const imbalance = breakDuration + 2 * breakTolerance;
    const lastBreak = closes - breakDuration;
    const longestPart = (route.limit - breakDuration + imbalance) >> 1;
    let shortest = UNTIMEABLE;
    // Of the stops after the break: the earliest end of the day that their windows allow, and the
    // latest that a day with no waiting could have started.
    let earliestEnd = 0;
    let latestShift = closes - work;
    for (let position = route.stopCount - 1; position >= 0; position--) {
      const lender = route.lenders[position];
      const workBefore = this.workThrough[position];
      const workAfter = work - workBefore;
      if (workAfter > longestPart) break;
      if (workBefore <= longestPart && takesBreak[lender]) {
        const latestStart = this.latestDayStart[position];
        const endLessBreak = earliestEnd - breakDuration;
        const first = Math.max(
          this.earliestDone[position],
          opens + workAfter - imbalance,
          (opens + endLessBreak - imbalance + 1) >> 1,
        );
        const last = Math.min(
          latest[lender] + duration[lender],
          latestShift + workBefore - breakDuration,
          lastBreak + imbalance - workBefore,
          (lastBreak + imbalance + latestStart) >> 1,
        );
        if (first <= last) {
          const noWaitBefore = latestStart + workBefore;
          const noWaitAfter = endLessBreak - workAfter;
          const ideal =
            noWaitAfter <= noWaitBefore
              ? noWaitAfter
              : clamp((latestStart + endLessBreak) >> 1, noWaitBefore, noWaitAfter);
          const breakStart = clamp(ideal, first, last);
          const before = Math.max(workBefore, breakStart - latestStart);
          const after = Math.max(workAfter, endLessBreak - breakStart);
          const paddedBefore = Math.max(before, after - imbalance);
          const length = paddedBefore + breakDuration + Math.max(after, before - imbalance);
          if (length <= route.limit) {
            this.addOption(position, length);
            if (length < shortest) {
              shortest = length;
              this.start = breakStart - paddedBefore;
              this.breakAfter = position;
              this.breakStart = breakStart;
            }
          }
        }
      }
      earliestEnd = Math.max(earliestEnd, earliest[lender] + duration[lender] + workAfter);
      latestShift = Math.min(latestShift, latest[lender] + duration[lender] - workBefore);
    }
    return shortest;
  }

  /** The option whose break is nearest to a position or, with NONE, the shortest. */
  optionNearest(position: number): number {
    const { optionBreakAfter } = this;
    const wanted = position === NONE ? this.breakAfter : position;
    let nearest = 0;
    for (let option = 1; option < this.optionCount; option++) {
      const distance = Math.abs(optionBreakAfter[option] - wanted);
      if (distance < Math.abs(optionBreakAfter[nearest] - wanted)) nearest = option;
    }
    return nearest;
  }

  /** Drops every other option, if this is one. */
  confineTo(breakAfter: number): boolean {
    for (let option = 0; option < this.optionCount; option++) {
      if (this.optionBreakAfter[option] !== breakAfter) continue;
      this.optionCount = 0;
      this.addOption(breakAfter, this.optionLength[option]);
      return true;
    }
    return false;
  }

  private addOption(breakAfter: number, length: number): void {
    this.optionBreakAfter[this.optionCount] = breakAfter;
    this.optionLength[this.optionCount++] = length;
  }
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}
