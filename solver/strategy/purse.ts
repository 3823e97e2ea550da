import type { Budget } from '../model/budget.js';

/** What an iteration is reckoned to take when a count is shared out. */
export const SECONDS_PER_ITERATION = 50e-6;

/** The time that is left for some work: real seconds, or nominal ones under a count. */
export class Purse {
  private counted = 0;

  private constructor(
    readonly total: number,
    /** When it runs out, as a reading of `performance.now()`. Null under a count. */
    private readonly deadline: number | null,
  ) {}

  static of(limit: Budget, began = performance.now()): Purse {
    return limit.kind === 'clock'
      ? new Purse(limit.seconds, began + 1000 * limit.seconds)
      : new Purse(limit.iterations * SECONDS_PER_ITERATION, null);
  }

  get isClock(): boolean {
    return this.deadline !== null;
  }

  get left(): number {
    const left =
      this.deadline === null
        ? this.total - this.counted
        : (this.deadline - performance.now()) / 1000;
    return Math.max(0, left);
  }

  /** A budget of at most so many seconds. On a clock, what a task does not use stays in the purse. */
  take(wanted: number): Budget {
    const seconds = Math.min(wanted, this.left);
    this.counted += seconds;
    return this.isClock
      ? { kind: 'clock', seconds }
      : { kind: 'count', iterations: Math.round(seconds / SECONDS_PER_ITERATION) };
  }
}
