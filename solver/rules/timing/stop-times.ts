import { NONE } from '../../model/instance.js';
import type { Frame } from './frame.js';
import type { Route } from './route.js';
import type { Tables } from './tables.js';

/** Gives every stop of a group the earliest time that a frame allows, inside its windows. */
export class StopTimes {
  /** By lender, so that a repeating lender has one time on all its days. */
  readonly startOf: Int32Array;
  /** The first lender that had to wait for a later window, and the time that it was reached. */
  delayedLender = NONE;
  delayedFrom = 0;

  constructor(private readonly tables: Tables) {
    this.startOf = new Int32Array(tables.place.length);
  }

  /** False if gaps between windows push the stops out of the frame. */
  fill(routes: readonly Route[], dayCount: number, frame: Frame): boolean {
    const { travel, placeCount, place, duration, earliest, latest, hasGaps } = this.tables;
    const { breakDuration, breakTolerance, centresBreak, breakOpens, breakCloses } = this.tables;
    const { startOf } = this;
    this.delayedLender = NONE;
    for (let day = 0; day < dayCount; day++) {
      const { lenders, stopCount } = routes[day];
      for (let position = 0; position < stopCount; position++) startOf[lenders[position]] = -1;
    }
    for (let changed = true; changed;) {
      changed = false;
      for (let day = 0; day < dayCount; day++) {
        const route = routes[day];
        let here = route.from;
        let clock = frame.start[day];
        for (let position = 0; position < route.stopCount; position++) {
          const lender = route.lenders[position];
          const takesBreak = position === frame.breakAfter[day];
          clock = Math.max(clock + travel[here * placeCount + place[lender]], earliest[lender]);
          if (takesBreak && centresBreak) clock = Math.max(clock, frame.breakStop[day]);
          if (clock > startOf[lender]) {
            startOf[lender] = hasGaps[lender] ? this.waitForWindow(lender, clock) : clock;
            if (startOf[lender] > latest[lender]) return false;
            changed = dayCount > 1;
          }
          clock = startOf[lender] + duration[lender];
          if (takesBreak) {
            const isLate = centresBreak
              ? 2 * (clock - breakTolerance) > frame.start[day] + frame.end[day]
              : clock > breakCloses;
            if (isLate) return false;
            clock = Math.max(clock, breakOpens) + breakDuration;
          }
          here = place[lender];
        }
        if (clock + travel[here * placeCount + route.to] > frame.end[day]) return false;
      }
    }
    return true;
  }

  private waitForWindow(lender: number, time: number): number {
    const opening = this.tables.nextOpening(lender, time);
    if (opening > time && this.delayedLender === NONE) {
      this.delayedLender = lender;
      this.delayedFrom = time;
    }
    return opening;
  }
}
