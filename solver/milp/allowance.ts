import type { Budget } from '../model/budget.js';
import type { LinearModel } from './linear-model.js';

// Rough rates of exchange. They only set how much work a count buys, never whether a result holds.
const SECONDS_PER_SEARCH_ITERATION = 50e-6;
const SECONDS_PER_PIVOT = 30e-6;
const SECONDS_PER_PIVOT_AND_TERM = 8e-9;
const SECONDS_TO_SET_UP = 2e-3;
const SECONDS_TO_SET_UP_A_TERM = 5e-6;

/**
 * What is left of a budget, in seconds. Under a count they are nominal seconds, charged by model
 * and by simplex pivot, so that every machine stops at the same point.
 */
export class Allowance {
  private readonly began: number;
  private charged = 0;

  private constructor(
    readonly isClock: boolean,
    private readonly seconds: number,
    private readonly parent?: Allowance,
  ) {
    this.began = isClock ? performance.now() : 0;
  }

  static of(budget: Budget): Allowance {
    return budget.kind === 'clock'
      ? new Allowance(true, budget.seconds)
      : new Allowance(false, budget.iterations * SECONDS_PER_SEARCH_ITERATION);
  }

  get spent(): number {
    return this.isClock ? (performance.now() - this.began) / 1000 : this.charged;
  }

  get left(): number {
    return Math.max(0, this.seconds - this.spent);
  }

  /** At most so many seconds of what is left. What the part spends, the whole spends too. */
  part(seconds: number): Allowance {
    return new Allowance(this.isClock, Math.min(seconds, this.left), this);
  }

  /** The pivots in this model that a count still pays for. */
  pivotsLeft(model: LinearModel): number {
    return Math.min(Math.ceil(this.left / secondsPerPivot(model)), 2 ** 31 - 1);
  }

  chargePivots(model: LinearModel, pivots: number): void {
    this.charge(pivots * secondsPerPivot(model));
  }

  chargeSetUp(model: LinearModel): void {
    this.charge(SECONDS_TO_SET_UP + model.termCount * SECONDS_TO_SET_UP_A_TERM);
  }

  private charge(seconds: number): void {
    this.charged += seconds;
    this.parent?.charge(seconds);
  }
}

function secondsPerPivot(model: LinearModel): number {
  return SECONDS_PER_PIVOT + model.termCount * SECONDS_PER_PIVOT_AND_TERM;
}
