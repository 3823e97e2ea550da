// The moments that decide the length of linked days: period 0, then each day's start, the start of
// service at the stop that its break follows, and its end.
export const ORIGIN = 0;
export const startOf = (day: number): number => 3 * day + 1;
export const breakOf = (day: number): number => 3 * day + 2;
export const endOf = (day: number): number => 3 * day + 3;
export const momentCount = (dayCount: number): number => 3 * dayCount + 1;

/**
 * How far apart each two moments must be: `least[earlier * size + later]` bounds
 * `later − earlier` from below, and may be negative. The matrix is kept closed, so times for some
 * moments that respect it can always be completed with times for the rest.
 */
export class Separations {
  size = 0;
  readonly least: Int32Array;

  constructor(maxDays: number) {
    this.least = new Int32Array(momentCount(maxDays) ** 2);
  }

  between(earlier: number, later: number): number {
    return this.least[earlier * this.size + later];
  }

  /** For filling the matrix in: unlike `require`, it draws no conclusions. */
  raise(earlier: number, later: number, gap: number): void {
    const cell = earlier * this.size + later;
    this.least[cell] = Math.max(this.least[cell], gap);
  }

  copy(source: Separations): void {
    this.size = source.size;
    for (let cell = this.size * this.size - 1; cell >= 0; cell--) {
      this.least[cell] = source.least[cell];
    }
  }

  /** Adds `later − earlier ≥ gap`. False if that cannot hold. */
  require(earlier: number, later: number, gap: number): boolean {
    const { least, size } = this;
    if (least[earlier * size + later] >= gap) return true;
    if (least[later * size + earlier] + gap > 0) return false;
    for (let row = 0; row < size * size; row += size) {
      const toLater = least[row + earlier] + gap;
      if (toLater <= least[row + later]) continue;
      for (let moment = 0; moment < size; moment++) {
        least[row + moment] = Math.max(least[row + moment], toLater + least[later * size + moment]);
      }
    }
    return true;
  }
}
