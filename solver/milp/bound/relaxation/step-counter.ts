import type { Budget } from '../../../model/budget.js';

/** A step is about one comparison of two labels. The rates only set how much a budget buys. */
export const STEPS_PER_SECOND = 1e8;
const STEPS_PER_SEARCH_ITERATION = 5000;
const STEPS_BETWEEN_CLOCK_READS = 200_000;

/** Thrown from wherever the work stands. All that was proved has been reported by then. */
export class BudgetSpent extends Error {}

/** Counts work in steps. Every choice is made by the count, so a clock only decides when to stop. */
export class StepCounter {
  steps = 0;
  private nextCheck = 0;
  private readonly deadline: number;

  constructor(private readonly budget: Budget) {
    this.deadline = budget.kind === 'clock' ? performance.now() + 1000 * budget.seconds : Infinity;
  }

  get isClock(): boolean {
    return this.budget.kind === 'clock';
  }

  /** Under a clock this is an estimate. */
  get stepsLeft(): number {
    return this.budget.kind === 'clock'
      ? ((this.deadline - performance.now()) / 1000) * STEPS_PER_SECOND
      : this.budget.iterations * STEPS_PER_SEARCH_ITERATION - this.steps;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps < this.nextCheck) return;
    if (this.stepsLeft <= 0) throw new BudgetSpent();
    this.nextCheck = this.steps + STEPS_BETWEEN_CLOCK_READS;
  }
}
