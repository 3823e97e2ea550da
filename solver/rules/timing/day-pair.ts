import { NONE } from '../../model/instance.js';
import type { LoneDay } from './lone-day.js';
import type { Route } from './route.js';
import type { Tables } from './tables.js';

/**
 * A lower bound on the length of two linked days, in constant time for each choice of breaks. The
 * lenders that they share cut both into sections, and in each the day with less to do must wait.
 */
export class DayPair {
  /** By day and position: how many shared lenders have been served by then. */
  private readonly sectionAfter: Int32Array[];
  /** By section: the first day's work less the second's. */
  private readonly surplus: Int32Array;
  /** By lender, and 0 between two calls. */
  private readonly visits: Uint8Array;
  private sharedCount = 0;
  /** What each day waits for the other, with no break on either. */
  private firstWait = 0;
  private secondWait = 0;

  constructor(
    private readonly tables: Tables,
    private readonly loneDays: readonly LoneDay[],
  ) {
    const capacity = tables.place.length;
    this.sectionAfter = [new Int32Array(capacity), new Int32Array(capacity)];
    this.surplus = new Int32Array(capacity + 1);
    this.visits = new Uint8Array(capacity);
  }

  /** Each route must just have been timed alone. */
  measure(routes: readonly Route[]): void {
    const { surplus, visits } = this;
    for (let day = 0; day < 2; day++) {
      const { lenders, stopCount } = routes[day];
      for (let position = 0; position < stopCount; position++) visits[lenders[position]]++;
    }
    for (let day = 0; day < 2; day++) {
      const { lenders, stopCount } = routes[day];
      const { workThrough } = this.loneDays[day];
      const sectionAfter = this.sectionAfter[day];
      let section = 0;
      for (let position = 0, workBefore = 0; position < stopCount; position++) {
        const lender = lenders[position];
        if (visits[lender] === 2) {
          const work = workThrough[position] - workBefore;
          surplus[section] = day === 0 ? work : surplus[section] - work;
          workBefore = workThrough[position];
          section++;
          if (day === 1) visits[lender] = 0;
        } else visits[lender] = 0;
        sectionAfter[position] = section;
      }
      this.sharedCount = section;
    }
    this.firstWait = this.secondWait = 0;
    for (let section = 1; section < this.sharedCount; section++) {
      this.firstWait += Math.max(0, -surplus[section]);
      this.secondWait += Math.max(0, surplus[section]);
    }
  }

  /** With these options of the two lone days. */
  leastTotal(firstOption: number, secondOption: number): number {
    const { surplus, loneDays } = this;
    const first = loneDays[0];
    const second = loneDays[1];
    const firstBreak = first.optionBreakAfter[firstOption];
    const secondBreak = second.optionBreakAfter[secondOption];
    const rest = this.tables.breakDuration;
    let firstLength = first.work + this.firstWait + (firstBreak === NONE ? 0 : rest);
    let secondLength = second.work + this.secondWait + (secondBreak === NONE ? 0 : rest);
    const firstSection = this.innerSection(0, firstBreak);
    const secondSection = this.innerSection(1, secondBreak);
    if (firstSection !== secondSection) {
      // A break first fills its own day's wait, and the other day waits for the rest of it.
      if (firstSection !== NONE) {
        const filled = Math.min(rest, Math.max(0, -surplus[firstSection]));
        firstLength -= filled;
        secondLength += rest - filled;
      }
      if (secondSection !== NONE) {
        const filled = Math.min(rest, Math.max(0, surplus[secondSection]));
        secondLength -= filled;
        firstLength += rest - filled;
      }
    }
    return (
      Math.max(firstLength, first.optionLength[firstOption]) +
      Math.max(secondLength, second.optionLength[secondOption])
    );
  }

  /** NONE before the first shared lender and after the last, where the days need not keep step. */
  private innerSection(day: number, position: number): number {
    const section = position === NONE ? 0 : this.sectionAfter[day][position];
    return section > 0 && section < this.sharedCount ? section : NONE;
  }
}
