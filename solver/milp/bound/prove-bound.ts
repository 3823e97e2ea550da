import type { Budget } from '../../model/budget.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import type { Highs } from '../common/highs.js';
import { beyondColumnGeneration, isWorthGenerating, suitsFullSearch } from '../common/support.js';
import { boundCost, boundPrize } from './bound-searches.js';
import { MAX_LENDERS } from './closing/lender-set.js';
import type { ProofContext } from './generation/proof-context.js';
import { Pricer } from './pricing/pricer.js';
import { type BoundListener, ProofState } from './proof-state.js';
import { classifyDays } from './relaxation/day-classes.js';
import type { ProvedBound } from './relaxation/simple-bound.js';
import { BudgetSpent, StepCounter, STEPS_PER_SECOND } from './relaxation/step-counter.js';

export type { BoundListener } from './proof-state.js';
export { type ProvedBound, simpleBound } from './relaxation/simple-bound.js';

export interface BoundResult {
  bound: ProvedBound;
  /** Whether the best schedule, the incumbent or the last one passed to `onBetter`, is optimal. */
  proved: boolean;
}

/**
 * Proves how much better than a valid incumbent any schedule could be (docs/bounds.md). Each gain
 * is reported at once, so it may be stopped at any time. It returns early when it can gain no more.
 */
export function proveBound(
  highs: Highs,
  instance: Instance,
  incumbent: Schedule,
  budget: Budget,
  listener: BoundListener,
): BoundResult {
  const counter = new StepCounter(budget);
  const state = new ProofState(instance, incumbent, listener);
  const isProved = (): boolean => state.isPrizeProved && state.isCostProved;
  if (
    !isProved() &&
    !beyondColumnGeneration(instance) &&
    isWorthGenerating(instance, counter.stepsLeft / STEPS_PER_SECOND)
  ) {
    // Pricing knows a break only near the middle of every day. Any other is left out, which relaxes.
    const isCentred = instance.break?.window === null && instance.break.ifLongerThan < 0;
    const relaxed = isCentred ? instance : { ...instance, break: null };
    const context = {
      highs,
      instance: relaxed,
      dayClasses: classifyDays(instance),
      pricer: new Pricer(relaxed, counter),
      counter,
      searchesInFull: instance.lenders.length <= MAX_LENDERS && suitsFullSearch(instance),
    };
    takeTurns(context, state);
  }
  return { bound: state.bound, proved: isProved() };
}

/** The bound that has had less work goes next. */
function takeTurns(context: ProofContext, state: ProofState): void {
  const { counter } = context;
  const cost = { search: boundCost(context, state), steps: 0, isOver: false };
  const prize = { search: boundPrize(context, state), steps: 0, isOver: false };
  try {
    for (;;) {
      prize.isOver ||= state.isPrizeProved;
      cost.isOver ||= state.isCostProved;
      if (cost.isOver && prize.isOver) return;
      const turn = cost.isOver || (!prize.isOver && prize.steps < cost.steps) ? prize : cost;
      const stepsBefore = counter.steps;
      const prizeBefore = state.score.prize;
      turn.isOver = turn.search.next().done ?? false;
      turn.steps += counter.steps - stepsBefore;
      if (state.score.prize > prizeBefore) {
        cost.search.return();
        cost.search = boundCost(context, state);
        cost.isOver = false;
      }
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  } finally {
    cost.search.return();
    prize.search.return();
  }
}
