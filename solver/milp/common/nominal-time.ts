// What HiGHS's work is charged under a count. These rough rates only set how much work a count
// buys, never whether a result holds.
import type { TimeBudget } from '../../model/time-budget.js';
import type { LinearModel } from './linear-model.js';

const SECONDS_PER_PIVOT = 30e-6;
const SECONDS_PER_PIVOT_AND_TERM = 8e-9;
const SECONDS_TO_SET_UP = 2e-3;
const SECONDS_TO_SET_UP_A_TERM = 5e-6;

export const secondsPerPivot = (model: LinearModel): number =>
  SECONDS_PER_PIVOT + model.termCount * SECONDS_PER_PIVOT_AND_TERM;

export const secondsToSetUp = (model: LinearModel): number =>
  SECONDS_TO_SET_UP + model.termCount * SECONDS_TO_SET_UP_A_TERM;

export const pivotsLeft = (timeBudget: TimeBudget, model: LinearModel): number =>
  Math.min(Math.ceil(timeBudget.left / secondsPerPivot(model)), 2 ** 31 - 1);
