import type { Window } from '../files/problem.js';
import { NONE } from '../model/instance.js';
import { visitsMoved } from '../model/replanning.js';
import type { Terrain } from './terrain.js';

/**
 * When re-planning, a lender is at home on its former days and near its former time. The search
 * holds it there by narrowing its window, so that timing need know nothing of a price on change.
 */
export class Homes {
  readonly movePrice: number;
  /** By lender: the pattern of its home, or NONE, and the visits that move if it is there or not. */
  readonly pattern: Int32Array;
  readonly movedAtHome: Int32Array;
  readonly movedAway: Int32Array;
  private readonly window: Window[] = [];

  constructor(private readonly terrain: Terrain) {
    const { lenders, replanning } = terrain.instance;
    this.movePrice = replanning?.movePrice ?? 0;
    this.pattern = new Int32Array(lenders.length).fill(NONE);
    this.movedAtHome = new Int32Array(lenders.length);
    this.movedAway = new Int32Array(lenders.length);
    replanning?.former.forEach((visits, lender) => {
      const { patterns, windows } = lenders[lender];
      const patternAt = (day: number): number => terrain.patternAt[lender * terrain.dayCount + day];
      this.movedAway[lender] = Math.min(visits.length, patterns[0]?.length ?? 0);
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
      this.movedAtHome[lender] = visitsMoved(replanning, lender, patterns[pattern], visit.start);
    });
  }

  isHome(lender: number, pattern: number, start: number): boolean {
    if (pattern !== this.pattern[lender]) return false;
    return this.window[lender][0] <= start && start <= this.window[lender][1];
  }

  /** What it costs to serve the lender anywhere but at home. */
  priceOfLeaving(lender: number): number {
    return this.movePrice * (this.movedAway[lender] - this.movedAtHome[lender]);
  }

  /** Narrows the lender's window to its home, or widens it again. */
  hold(lender: number, isAtHome: boolean): void {
    const { earliest, latest, windows } = this.terrain.tables;
    earliest[lender] = isAtHome ? this.window[lender][0] : windows[lender][0][0];
    latest[lender] = isAtHome
      ? this.window[lender][1]
      : windows[lender][windows[lender].length - 1][1];
  }
}
