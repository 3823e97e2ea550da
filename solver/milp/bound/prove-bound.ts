import type { Budget } from '../../model/budget.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import type { Highs } from '../common/highs.js';
import { boundElapsed, boundPrize } from './bound-searches.js';
import type { ProofContext } from './generation/proof-context.js';
import { Pricer } from './pricing/pricer.js';
import { ProofState, type BoundListener } from './proof-state.js';
import { classifyDays } from './relaxation/day-classes.js';
import type { ProvedBound } from './relaxation/simple-bound.js';
import { BudgetSpent, StepCounter } from './relaxation/step-counter.js';

export type { BoundListener } from './proof-state.js';
export { type ProvedBound, simpleBound } from './relaxation/simple-bound.js';

/** With fewer steps than this times lenders², column generation would not beat the simple bound. */
const LEAST_STEPS_PER_PAIR = 5000;
/** Above this, a proof takes hundreds of megabytes and longer than a solve has. */
const MAX_WINDOWS = 1000;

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
  const isProved = (): boolean => state.isPrizeProved && state.isElapsedProved;
  if (!isProved() && isWorthTrying(instance, counter)) {
    const dayClasses = classifyDays(instance);
    takeTurns(
      { highs, instance, dayClasses, pricer: new Pricer(instance, counter), counter },
      state,
    );
  }
  return { bound: state.bound, proved: isProved() };
}

function isWorthTrying({ lenders }: Instance, counter: StepCounter): boolean {
  const windowCount = lenders.reduce((count, { windows }) => count + windows.length, 0);
  return (
    windowCount <= MAX_WINDOWS && counter.stepsLeft > LEAST_STEPS_PER_PAIR * lenders.length ** 2
  );
}

/** The bound that has had less work goes next. */
function takeTurns(context: ProofContext, state: ProofState): void {
  const { counter } = context;
  const elapsed = { search: boundElapsed(context, state), steps: 0, isOver: false };
  const prize = { search: boundPrize(context, state), steps: 0, isOver: false };
  try {
    for (;;) {
      prize.isOver ||= state.isPrizeProved;
      elapsed.isOver ||= state.isElapsedProved;
      if (elapsed.isOver && prize.isOver) return;
      const turn =
        elapsed.isOver || (!prize.isOver && prize.steps < elapsed.steps) ? prize : elapsed;
      const stepsBefore = counter.steps;
      const prizeBefore = state.score.prize;
      turn.isOver = turn.search.next().done ?? false;
      turn.steps += counter.steps - stepsBefore;
      if (state.score.prize > prizeBefore) {
        elapsed.search.return();
        elapsed.search = boundElapsed(context, state);
        elapsed.isOver = false;
      }
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  } finally {
    elapsed.search.return();
    prize.search.return();
  }
}
