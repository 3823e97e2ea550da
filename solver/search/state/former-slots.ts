import type { Window } from '../../files/problem.js';
import { NONE } from '../../model/instance.js';
import { visitsMoved } from '../../model/replanning.js';
import type { SearchData } from './search-data.js';

/**
 * When re-planning, a lender's former slot is its former days, near its former time. The search
 * holds it there by narrowing its window, so that timing need know nothing of a price on change.
 */
export class FormerSlots {
  readonly movePrice: number;
  /** By lender: the pattern of its slot, or NONE, and the visits that move if it is there or not. */
  readonly pattern: Int32Array;
  readonly movedIfKept: Int32Array;
  readonly movedIfNotKept: Int32Array;
  private readonly window: Window[] = [];

  constructor(private readonly data: SearchData) {
    const { lenders, replanning } = data.instance;
    this.movePrice = replanning?.movePrice ?? 0;
    this.pattern = new Int32Array(lenders.length).fill(NONE);
    this.movedIfKept = new Int32Array(lenders.length);
    this.movedIfNotKept = new Int32Array(lenders.length);
    replanning?.former.forEach((visits, lender) => {
      const { patterns, windows } = lenders[lender];
      const patternAt = (day: number): number => data.patternAt[lender * data.dayCount + day];
      this.movedIfNotKept[lender] = Math.min(visits.length, patterns[0]?.length ?? 0);
      const visit = visits.find(({ day }) => day !== NONE && patternAt(day) !== NONE);
      if (!visit) return;
      const earliest = visit.start - replanning.tolerance;
      const latest = visit.start + replanning.tolerance;
      const open = windows.filter(([opens, closes]) => opens <= latest && closes >= earliest);
      if (open.length === 0) return;
      const pattern = (this.pattern[lender] = patternAt(visit.day));
      this.window[lender] = [
        Math.max(earliest, open[0][0]),
        Math.min(latest, open[open.length - 1][1]),
      ];
      this.movedIfKept[lender] = visitsMoved(replanning, lender, patterns[pattern], visit.start);
    });
  }

  isFormerSlot(lender: number, pattern: number, start: number): boolean {
    if (pattern !== this.pattern[lender]) return false;
    return this.window[lender][0] <= start && start <= this.window[lender][1];
  }

  /** What it costs to serve the lender outside its former slot. */
  priceOfMoving(lender: number): number {
    return this.movePrice * (this.movedIfNotKept[lender] - this.movedIfKept[lender]);
  }

  /** Narrows the lender's window to its former slot, or widens it again. */
  hold(lender: number, keepsSlot: boolean): void {
    const { earliest, latest, windows } = this.data.tables;
    earliest[lender] = keepsSlot ? this.window[lender][0] : windows[lender][0][0];
    latest[lender] = keepsSlot
      ? this.window[lender][1]
      : windows[lender][windows[lender].length - 1][1];
  }
}
