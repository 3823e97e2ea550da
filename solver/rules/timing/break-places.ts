import { NONE } from '../../model/instance.js';
import { DayPair } from './day-pair.js';
import type { Effort } from './effort.js';
import { Frame } from './frame.js';
import { LinkedDays } from './linked-days.js';
import { LoneDay } from './lone-day.js';
import { Midpoints } from './midpoints.js';
import { type Route, UNTIMEABLE } from './route.js';
import { Separations } from './separations.js';
import type { Tables } from './tables.js';

const FEW_DAYS = 2;
/** In a larger group, a hasty timing has no time to try the breaks' places in combination. */
export const MOST_DAYS_BRANCHED = 4;
const NUDGES = 2;
const EFFORT_FOR_FEW_DAYS = 10;

/** Times a group of days, as if windows had no gaps, by trying the stops that each break can follow. */
export class BreakPlaces {
  /** The last timing that beat its cutoff. */
  readonly frame: Frame;

  private readonly loneDays: LoneDay[];
  private readonly pair: DayPair;
  private readonly linkedDays: LinkedDays;
  private readonly separations: Separations;
  private readonly midpoints: Midpoints;
  private readonly breakAfter: Int32Array;
  private readonly leastLength: Int32Array;
  /** Per day and option: a lower bound on the whole group's length. */
  private readonly optionBounds: Int32Array[];

  /** Per day: the option that `nudgeBreaks` has reached. */
  private readonly options: Int32Array;
  private routes: readonly Route[] = [];
  private dayCount = 0;
  private firstOption = 0;
  private cutoff = 0;
  private looksAhead = false;

  constructor(
    private readonly tables: Tables,
    maxDays: number,
    private readonly effort: Effort,
  ) {
    const capacity = tables.place.length;
    this.frame = new Frame(maxDays);
    this.loneDays = Array.from({ length: maxDays }, () => new LoneDay(tables, capacity));
    this.optionBounds = this.loneDays.map(() => new Int32Array(capacity + 1));
    this.pair = new DayPair(tables, this.loneDays);
    this.linkedDays = new LinkedDays(tables, maxDays);
    this.separations = new Separations(maxDays);
    this.midpoints = new Midpoints(tables, maxDays, effort, this.frame);
    this.breakAfter = new Int32Array(maxDays);
    this.options = new Int32Array(maxDays);
    this.leastLength = new Int32Array(maxDays);
  }

  /** The least total length, or UNTIMEABLE if there is none below `cutoff`. */
  time(routes: readonly Route[], dayCount: number, cutoff: number): number {
    let loneTotal = 0;
    for (let day = 0; day < dayCount; day++) {
      this.leastLength[day] = this.loneDays[day].time(routes[day]);
      this.breakAfter[day] = NONE;
      loneTotal += this.leastLength[day];
      if (loneTotal >= cutoff) return UNTIMEABLE;
    }
    if (dayCount === 1) return this.keepLoneDay(routes[0], loneTotal);
    this.routes = routes;
    this.dayCount = dayCount;
    this.cutoff = cutoff;
    if (dayCount > MOST_DAYS_BRANCHED && this.effort.isHasty) {
      this.nudgeBreaks();
      return this.cutoff < cutoff ? this.cutoff : UNTIMEABLE;
    }
    if (dayCount === 2) this.pair.measure(routes);
    this.looksAhead = dayCount > FEW_DAYS;
    if (dayCount > FEW_DAYS && dayCount <= MOST_DAYS_BRANCHED) loneTotal += this.keepFormerBreaks();
    this.placeBreak(0, loneTotal);
    return this.cutoff < cutoff ? this.cutoff : UNTIMEABLE;
  }

  /**
   * Choosing every break of a weekly lender's days afresh is slow. Where routes remember theirs,
   * only a day or two that have changed choose again. Returns what that adds to the least lengths.
   */
  private keepFormerBreaks(): number {
    const { routes, dayCount, loneDays, leastLength, effort } = this;
    let changedDays = 0;
    for (let day = 0; day < dayCount; day++) {
      if (routes[day].stopCount !== routes[day].formerStopCount) changedDays++;
    }
    let freeDays = dayCount;
    let added = 0;
    for (let day = 0; day < dayCount; day++) {
      const route = routes[day];
      if (route.formerBreak === NONE) continue;
      if (changedDays <= FEW_DAYS && route.stopCount !== route.formerStopCount) continue;
      const position = route.positionOf(route.formerBreak);
      if (position === NONE || !loneDays[day].confineTo(position)) continue;
      freeDays--;
      added += loneDays[day].optionLength[0] - leastLength[day];
      leastLength[day] = loneDays[day].optionLength[0];
    }
    if (freeDays <= FEW_DAYS) {
      this.looksAhead = false;
      effort.left = Math.min(effort.left, EFFORT_FOR_FEW_DAYS);
    }
    return added;
  }

  /** Leaves each break where it was, and then moves those that are off centre, a stop at a time. */
  private nudgeBreaks(): void {
    const { routes, dayCount, loneDays, breakAfter, leastLength, options, midpoints } = this;
    for (let day = 0; day < dayCount; day++) {
      const route = routes[day];
      options[day] = loneDays[day].optionNearest(route.positionOf(route.formerBreak));
    }
    for (let round = 0, hasMoved = true; round <= NUDGES && hasMoved; round++) {
      for (let day = 0; day < dayCount; day++) {
        breakAfter[day] = loneDays[day].optionBreakAfter[options[day]];
        leastLength[day] = loneDays[day].optionLength[options[day]];
      }
      if (!this.separate()) {
        hasMoved = round === 0 && this.chooseShortestOptions();
        continue;
      }
      this.effort.left = 0;
      this.cutoff = midpoints.settle(routes, dayCount, breakAfter, this.separations, this.cutoff);
      hasMoved = false;
      for (let day = 0; day < dayCount; day++) {
        const step = Math.sign(midpoints.offCentre[day]);
        const option =
          step === 0 ? options[day] : loneDays[day].optionNearest(breakAfter[day] - step);
        hasMoved ||= option !== options[day];
        options[day] = option;
      }
    }
  }

  /** Returns whether that changed any. */
  private chooseShortestOptions(): boolean {
    const { options, loneDays } = this;
    let hasMoved = false;
    for (let day = 0; day < this.dayCount; day++) {
      const option = loneDays[day].optionNearest(NONE);
      hasMoved ||= option !== options[day];
      options[day] = option;
    }
    return hasMoved;
  }

  private keepLoneDay(route: Route, length: number): number {
    const { start, breakAfter, breakStart } = this.loneDays[0];
    this.frame.start[0] = start;
    this.frame.end[0] = start + length;
    this.frame.breakAfter[0] = breakAfter;
    if (breakAfter !== NONE) {
      this.frame.breakStop[0] = breakStart - this.tables.duration[route.lenders[breakAfter]];
    }
    return length;
  }

  /** Depth first, the most promising option first. */
  private placeBreak(day: number, loneTotal: number): void {
    const { routes, dayCount, breakAfter, leastLength } = this;
    if (day === dayCount) {
      if (!this.separate()) return;
      this.cutoff = this.midpoints.settle(
        routes,
        dayCount,
        breakAfter,
        this.separations,
        this.cutoff,
      );
      return;
    }
    const { optionCount, optionBreakAfter, optionLength } = this.loneDays[day];
    const bounds = this.optionBounds[day];
    const shortest = leastLength[day];
    const looksAhead = this.looksAhead && day < dayCount - 1 && optionCount > 1;
    for (let option = 0; option < optionCount; option++) {
      bounds[option] =
        dayCount === 2 ? this.pairBound(day, option) : loneTotal - shortest + optionLength[option];
      if (!looksAhead || bounds[option] >= this.cutoff) continue;
      breakAfter[day] = optionBreakAfter[option];
      leastLength[day] = optionLength[option];
      bounds[option] = this.separate()
        ? this.midpoints.relax(this.separations, dayCount)
        : UNTIMEABLE;
    }
    while (this.effort.left > 0) {
      let best = 0;
      for (let option = 1; option < optionCount; option++) {
        if (bounds[option] < bounds[best]) best = option;
      }
      if (bounds[best] >= this.cutoff) break;
      bounds[best] = UNTIMEABLE;
      if (day === 0) this.firstOption = best;
      breakAfter[day] = optionBreakAfter[best];
      leastLength[day] = optionLength[best];
      this.placeBreak(day + 1, loneTotal - shortest + optionLength[best]);
    }
    breakAfter[day] = NONE;
    leastLength[day] = shortest;
  }

  private pairBound(day: number, option: number): number {
    if (day === 1) return this.pair.leastTotal(this.firstOption, option);
    let least = UNTIMEABLE;
    for (let second = this.loneDays[1].optionCount - 1; second >= 0; second--) {
      least = Math.min(least, this.pair.leastTotal(option, second));
    }
    return least;
  }

  private separate(): boolean {
    const { routes, dayCount, breakAfter, leastLength } = this;
    this.effort.spend();
    return this.linkedDays.separate(routes, dayCount, breakAfter, leastLength, this.separations);
  }
}
