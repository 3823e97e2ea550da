import { NONE } from '../../model/instance.js';
import { BreakPlaces } from './break-places.js';
import { Effort } from './effort.js';
import { Frame } from './frame.js';
import { type Route, UNTIMEABLE } from './route.js';
import { StopTimes } from './stop-times.js';
import type { Tables } from './tables.js';

/**
 * Finds the shortest timing of a group of days, where a lender on several of them has one time
 * (R2 to R4, R6 and R8). It branches on three things in turn, each only where the relaxation below
 * it falls short: the window of a lender that has several, the stop that a break follows, and the
 * time before the break. Nothing is allocated, and nothing grows with the length of the day.
 */
export class Timer {
  /** The last timing that beat its cutoff. */
  readonly frame: Frame;

  private readonly loneFrame = new Frame(1);
  readonly effort = new Effort();
  private readonly breakPlaces: BreakPlaces;
  private readonly stopTimes: StopTimes;
  private readonly hasAnyGaps: boolean;

  /**
   * With a finite `effortPerDay`, or routes that have a `formerBreak`, a timing is always valid but
   * need not be the shortest, and one that exists may be missed.
   */
  constructor(
    private readonly tables: Tables,
    maxDays: number,
    public effortPerDay = Infinity,
  ) {
    this.breakPlaces = new BreakPlaces(tables, maxDays, this.effort);
    this.stopTimes = new StopTimes(tables);
    this.hasAnyGaps = tables.hasAnyGaps;
    this.frame = this.hasAnyGaps ? new Frame(maxDays) : this.breakPlaces.frame;
  }

  /** The least total length of the first `dayCount` routes, or UNTIMEABLE if not below `cutoff`. */
  time(routes: readonly Route[], dayCount: number, cutoff = UNTIMEABLE): number {
    this.effort.left = this.effortPerDay * dayCount;
    if (!this.hasAnyGaps) return this.breakPlaces.time(routes, dayCount, cutoff);
    const total = this.chooseWindows(routes, dayCount, cutoff);
    return total < cutoff ? total : UNTIMEABLE;
  }

  /** Writes the last timing into the routes that it was found for. */
  apply(routes: readonly Route[], dayCount: number): void {
    this.applyFrame(routes, dayCount);
    this.writeStarts(routes, dayCount, this.frame);
  }

  /** Like `apply`, but leaves the stops' times to `fillStarts`. */
  applyFrame(routes: readonly Route[], dayCount: number): void {
    const { frame } = this;
    for (let day = 0; day < dayCount; day++) {
      const route = routes[day];
      route.start = frame.start[day];
      route.end = frame.end[day];
      route.breakAfter = frame.breakAfter[day];
      route.breakStop = frame.breakStop[day];
      route.formerBreak = route.breakAfter === NONE ? NONE : route.lenders[route.breakAfter];
      route.formerStopCount = route.stopCount;
    }
  }

  /** Gives times to the stops of a lone day that has its frame. */
  fillStarts(route: Route): void {
    const { loneFrame } = this;
    loneFrame.start[0] = route.start;
    loneFrame.end[0] = route.end;
    loneFrame.breakAfter[0] = route.breakAfter;
    loneFrame.breakStop[0] = route.breakStop;
    this.writeStarts([route], 1, loneFrame);
  }

  private writeStarts(routes: readonly Route[], dayCount: number, frame: Frame): void {
    const { startOf } = this.stopTimes;
    this.stopTimes.fill(routes, dayCount, frame);
    for (let day = 0; day < dayCount; day++) {
      const { lenders, starts, stopCount } = routes[day];
      for (let position = 0; position < stopCount; position++) {
        starts[position] = startOf[lenders[position]];
      }
    }
  }

  /** Returns the new cutoff. */
  private chooseWindows(routes: readonly Route[], dayCount: number, cutoff: number): number {
    const total = this.breakPlaces.time(routes, dayCount, cutoff);
    if (total === UNTIMEABLE) return cutoff;
    if (this.stopTimes.fill(routes, dayCount, this.breakPlaces.frame)) {
      this.frame.copy(this.breakPlaces.frame, dayCount);
      return total;
    }
    const { delayedLender: lender, delayedFrom } = this.stopTimes;
    if (lender === NONE) throw new Error('A frame does not hold its stops.');
    if (!this.effort.spend()) return cutoff;

    const { earliest, latest, windows } = this.tables;
    let later = 1;
    while (windows[lender][later][0] <= delayedFrom) later++;
    const spanStart = earliest[lender];
    earliest[lender] = windows[lender][later][0];
    let best = this.chooseWindows(routes, dayCount, cutoff);
    earliest[lender] = spanStart;
    if (best === total) return best;
    const spanEnd = latest[lender];
    latest[lender] = windows[lender][later - 1][1];
    best = this.chooseWindows(routes, dayCount, best);
    latest[lender] = spanEnd;
    return best;
  }
}
