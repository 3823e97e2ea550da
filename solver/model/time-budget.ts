import type { Budget } from './budget.js';

/** What an iteration of the search is reckoned to take when a count is shared out. */
export const SECONDS_PER_ITERATION = 50e-6;

/**
 * The time that is left for some work. Under a count the seconds are nominal, and are spent only by
 * `charge`, so that every machine stops at the same point.
 */
export class TimeBudget {
  private charged = 0;

  private constructor(
    readonly isClock: boolean,
    readonly total: number,
    private readonly began: number,
    private readonly parent?: TimeBudget,
  ) {}

  static of(budget: Budget, began = performance.now()): TimeBudget {
    return budget.kind === 'clock'
      ? new TimeBudget(true, budget.seconds, began)
      : new TimeBudget(false, budget.iterations * SECONDS_PER_ITERATION, began);
  }

  get spent(): number {
    return this.isClock ? (performance.now() - this.began) / 1000 : this.charged;
  }

  get left(): number {
    return Math.max(0, this.total - this.spent);
  }

  /** At most so many seconds of what is left. What the part spends, the whole spends too. */
  part(seconds: number): TimeBudget {
    return new TimeBudget(this.isClock, Math.min(seconds, this.left), performance.now(), this);
  }

  /** At most so many seconds, for another thread. On a clock, what it does not use stays here. */
  take(wanted: number): Budget {
    const seconds = Math.min(wanted, this.left);
    this.charge(seconds);
    return this.isClock
      ? { kind: 'clock', seconds }
      : { kind: 'count', iterations: Math.round(seconds / SECONDS_PER_ITERATION) };
  }

  charge(seconds: number): void {
    this.charged += seconds;
    this.parent?.charge(seconds);
  }
}
