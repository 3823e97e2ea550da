import type { PlanRun } from './plan.js';
import type { Problem } from './problem.js';

/** The runs that are pinned as a whole and driven, each once. */
export function pinnedRuns({ pins = [] }: Problem): PlanRun[] {
  const runs = new Map<string, PlanRun>();
  for (const pin of pins) {
    if (pin.kind === 'run' && pin.days.length > 0)
      runs.set(pin.run, { run: pin.run, days: pin.days });
  }
  return [...runs.values()];
}
