import { NONE } from '../../model/instance.js';

/** Longer than any valid timing, and still a small integer. */
export const UNTIMEABLE = 1 << 29;

/** The stops of one day in order, between two places, and the times that a Timer last gave them. */
export class Route {
  from = 0;
  to = 0;
  /** The earliest start, the latest end, and the longest that the day may be. */
  opens = 0;
  closes = 0;
  limit = 0;
  stopCount = 0;
  readonly lenders: Int32Array;

  start = 0;
  end = 0;
  breakAfter = NONE;
  /** As in a Frame. */
  breakStop = 0;
  readonly starts: Int32Array;
  /** The lender that the break followed when it was last timed, or NONE, and its stops then. */
  formerBreak = NONE;
  formerStopCount = 0;

  constructor(capacity: number) {
    this.lenders = new Int32Array(capacity);
    this.starts = new Int32Array(capacity);
  }

  insert(position: number, lender: number): void {
    const { lenders } = this;
    for (let later = this.stopCount++; later > position; later--) {
      lenders[later] = lenders[later - 1];
    }
    lenders[position] = lender;
  }

  removeAt(position: number): void {
    const { lenders } = this;
    const stopCount = --this.stopCount;
    for (let later = position; later < stopCount; later++) lenders[later] = lenders[later + 1];
  }

  positionOf(lender: number): number {
    for (let position = 0; position < this.stopCount; position++) {
      if (this.lenders[position] === lender) return position;
    }
    return NONE;
  }
}
