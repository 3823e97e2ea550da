import type { Budget } from '../model/budget.js';

/** What a count of iterations is reckoned to be worth when it is shared out. */
const SECONDS_PER_ITERATION = 50e-6;

/** What is left of a solve's time on each thread: real seconds, or nominal ones under a count. */
export class Purse {
  readonly total: number;
  private counted = 0;

  constructor(
    private readonly limit: Budget,
    private readonly clock: () => number,
  ) {
    this.total = limit.kind === 'clock' ? limit.seconds : limit.iterations * SECONDS_PER_ITERATION;
  }

  get left(): number {
    return Math.max(0, this.total - (this.limit.kind === 'clock' ? this.clock() : this.counted));
  }

  /** A budget for one round, which every thread gets. */
  take(wanted: number): Budget {
    const seconds = Math.min(wanted, this.left);
    this.counted += seconds;
    return this.limit.kind === 'clock'
      ? { kind: 'clock', seconds }
      : { kind: 'count', iterations: Math.round(seconds / SECONDS_PER_ITERATION) };
  }
}
