import type { Budget } from '../../model/budget.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import type { Highs } from '../highs.js';
import { boundElapsed, boundPrize } from './campaigns.js';
import { classifyDays } from './day-classes.js';
import { type BoundListener, Findings } from './findings.js';
import { BudgetSpent, Meter } from './meter.js';
import { Pricer } from './pricing/pricer.js';
import type { ProvedBound } from './simple-bound.js';
import type { Workshop } from './workshop.js';

export type { BoundListener } from './findings.js';
export { type ProvedBound, simpleBound } from './simple-bound.js';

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
  const meter = new Meter(budget);
  const findings = new Findings(instance, incumbent, listener);
  const isProved = (): boolean => findings.isPrizeProved && findings.isElapsedProved;
  if (!isProved() && isWorthTrying(instance, meter)) {
    const dayClasses = classifyDays(instance);
    takeTurns(
      { highs, instance, dayClasses, pricer: new Pricer(instance, meter), meter },
      findings,
    );
  }
  return { bound: findings.bound, proved: isProved() };
}

function isWorthTrying({ lenders }: Instance, meter: Meter): boolean {
  const windowCount = lenders.reduce((count, { windows }) => count + windows.length, 0);
  return windowCount <= MAX_WINDOWS && meter.stepsLeft > LEAST_STEPS_PER_PAIR * lenders.length ** 2;
}

/** The bound that has had less work goes next. */
function takeTurns(workshop: Workshop, findings: Findings): void {
  const { meter } = workshop;
  const elapsed = { campaign: boundElapsed(workshop, findings), steps: 0, isOver: false };
  const prize = { campaign: boundPrize(workshop, findings), steps: 0, isOver: false };
  try {
    for (;;) {
      prize.isOver ||= findings.isPrizeProved;
      elapsed.isOver ||= findings.isElapsedProved;
      if (elapsed.isOver && prize.isOver) return;
      const turn =
        elapsed.isOver || (!prize.isOver && prize.steps < elapsed.steps) ? prize : elapsed;
      const stepsBefore = meter.steps;
      const prizeBefore = findings.score.prize;
      turn.isOver = turn.campaign.next().done ?? false;
      turn.steps += meter.steps - stepsBefore;
      if (findings.score.prize > prizeBefore) {
        elapsed.campaign.return();
        elapsed.campaign = boundElapsed(workshop, findings);
        elapsed.isOver = false;
      }
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  } finally {
    elapsed.campaign.return();
    prize.campaign.return();
  }
}
