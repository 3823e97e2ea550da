import type { Score } from '../model/schedule.js';
import type { PolishReport } from './solve-options.js';

/** One use of a MILP step. A solve may end in the middle of it. */
export interface Polishing {
  step: PolishReport['step'];
  models: number;
  /** Readings of `performance.now()`. */
  began: number;
  ended?: number;
  before: Score;
  after: Score;
}

/** What each step gained, over all its uses. */
export function summarise(uses: Polishing[]): PolishReport[] {
  return [...new Set(uses.map((use) => use.step))].map((step) => {
    const sum = (part: (use: Polishing) => number): number =>
      uses.reduce((total, use) => total + (use.step === step ? part(use) : 0), 0);
    return {
      step,
      models: sum((use) => use.models),
      seconds: sum((use) => (use.ended ?? performance.now()) - use.began) / 1000,
      prizeGained: sum((use) => use.after.prize - use.before.prize),
      elapsedSaved: sum((use) => use.before.elapsed - use.after.elapsed),
    };
  });
}
