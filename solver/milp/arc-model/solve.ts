import type { Budget } from '../../model/budget.js';
import type { Instance } from '../../model/instance.js';
import { compareScores, scoreOf, type Schedule } from '../../model/schedule.js';
import { TimeBudget } from '../../model/time-budget.js';
import type { Highs } from '../common/highs.js';
import type { OnBetter } from '../common/incumbent.js';
import { wholeProblem } from './scope.js';
import { buildArcModel, solveInStages } from './stages.js';
import { toValues } from './translate.js';

export interface ArcModelResult {
  /** The best valid schedule, which may be the start. Never a partial one. */
  schedule: Schedule | null;
  proof: 'optimal' | 'infeasible' | 'none';
  models: number;
}

/**
 * Solves the whole problem by the paper's model. `start` is used if it is a valid schedule. The
 * model is built whatever its size, so ask `estimateArcCount` first.
 */
export function solveArcModel(
  highs: Highs,
  instance: Instance,
  budget: Budget,
  start?: Schedule | null,
  onBetter?: OnBetter,
): ArcModelResult {
  const timeBudget = TimeBudget.of(budget);
  const arcModel = buildArcModel(instance, wholeProblem(instance));
  const validStart = start && !arcModel.model.brokenBy(toValues(arcModel, start)) ? start : null;
  let schedule = validStart;
  const { proved, models } = solveInStages(highs, arcModel, timeBudget, {
    start: validStart,
    onSolution: (found) => {
      if (schedule && compareScores(scoreOf(instance, found), scoreOf(instance, schedule)) >= 0)
        return;
      schedule = found;
      onBetter?.(found);
    },
  });
  if (!proved) return { schedule, proof: 'none', models };
  return { schedule, proof: schedule ? 'optimal' : 'infeasible', models };
}
