import { scoreOf, type Schedule } from '../../../model/schedule.js';
import type { Proof } from '../generation/column-generation.js';
import type { ProofContext } from '../generation/proof-context.js';
import { combineDays } from './combine-days.js';
import { DayLister, type Candidate } from './list-days.js';
import { Scheduler } from './scheduler.js';

/**
 * Searches all schedules with at least `leastPrize` and at most `target` elapsed, and passes on ever
 * quicker ones, down to the quickest. Returns false if they were too many to search.
 *
 * A schedule takes at least the proof's bound plus the reduced costs of its days, so only days
 * within the gap between bound and target need listing (Baldacci, Christofides and Mingozzi).
 */
export function searchWithin(
  context: ProofContext,
  { relaxation, duals, bound }: Proof,
  leastPrize: number,
  target: number,
  onFound: (schedule: Schedule) => void,
): boolean {
  const limits = { elapsed: target, gap: target - bound };
  const lister = new DayLister(context, limits.gap);
  const candidatesByClass: Candidate[][] = [];
  for (const dayClass of context.dayClasses.classes) {
    const candidates = lister.list(dayClass, relaxation.pricesOf(dayClass, duals));
    if (!candidates) return false;
    candidatesByClass.push(candidates);
  }

  const scheduler = new Scheduler(context);
  combineDays(context, candidatesByClass, leastPrize, limits, (chosen) => {
    const schedule = scheduler.schedule(chosen, limits.elapsed);
    if (!schedule) return;
    limits.elapsed = scoreOf(context.instance, schedule).elapsed - 1;
    limits.gap = limits.elapsed - bound;
    onFound(schedule);
  });
  return true;
}
