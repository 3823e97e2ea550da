import { NONE } from '../../model/instance.js';
import { Route } from '../../rules/timing/route.js';

/** One day of a draft. */
export class Day extends Route {
  index = 0;
  /** Where it ends, or NONE for the depot. A day that is not driven keeps one in reserve. */
  hotel = NONE;
  /** With no stops, these are 0, or those of the direct drive if its run allows that. */
  length = 0;
  cost = 0;
  metres = 0;
  /** Legs with no way. */
  holes = 0;
  /** Driving and service. */
  work = 0;
  /** The most that a visit could add to any of its legs, by the windows. */
  widestGap = 0;
  /** Whether a repeating lender ties it to other days. */
  isLinked = false;
  /** Whether its gaps give the exact cost of an insertion: no break, link or several windows. */
  isPlain = true;
  /** See gaps.ts. */
  readonly gaps: Int32Array;

  constructor(capacity: number, gapSize: number) {
    super(capacity);
    this.gaps = new Int32Array((capacity + 1) * gapSize);
  }

  /** Takes over the stops and the totals, but no times: the copy is about to be changed. */
  copyStops(source: Day): void {
    this.index = source.index;
    this.from = source.from;
    this.to = source.to;
    this.opens = source.opens;
    this.closes = source.closes;
    this.limit = source.limit;
    this.hotel = source.hotel;
    this.length = source.length;
    this.holes = source.holes;
    this.formerBreak = source.formerBreak;
    this.formerStopCount = source.formerStopCount;
    this.stopCount = source.stopCount;
    for (let position = 0; position < source.stopCount; position++) {
      this.lenders[position] = source.lenders[position];
    }
  }
}
