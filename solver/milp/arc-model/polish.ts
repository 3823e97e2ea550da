import type { Budget } from '../../model/budget.js';
import type { Instance } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import type { Schedule } from '../../model/schedule.js';
import { TimeBudget } from '../../model/time-budget.js';
import type { Highs } from '../common/highs.js';
import { Incumbent, type OnBetter, type Polished } from '../common/incumbent.js';
import { secondsToSetUp } from '../common/nominal-time.js';
import { NO_SUB_MODELS, SHORT_SOLVE } from '../common/tuning.js';
import { localScope } from './local-scope.js';
import { chooseNeighbourhood } from './neighbourhood.js';
import { buildArcModel, solveInStages } from './stages.js';

const FIRST_SIZE = 6;
const LEAST_SIZE = 3;
/** Neighbourhoods grow while they are solved within this time, and shrink when they are not. */
const AIMED_SECONDS = 0.12;
const MOST_SECONDS = 0.4;

/** Improves a schedule, which may be partial, by the arc model on one neighbourhood after another. */
export function polishWithArcModel(
  highs: Highs,
  instance: Instance,
  schedule: Schedule,
  budget: Budget,
  random: Random,
  onBetter?: OnBetter,
): Polished {
  if (instance.lenders.every(({ patterns }) => patterns.length === 0))
    return { schedule, models: 0 };
  const timeBudget = TimeBudget.of(budget);
  const incumbent = new Incumbent(instance, schedule, onBetter);
  let size = FIRST_SIZE;
  let models = 0;
  while (timeBudget.left > 0) {
    const part = timeBudget.part(MOST_SECONDS);
    const start = incumbent.schedule;
    const neighbourhood = chooseNeighbourhood(instance, start, Math.round(size), random);
    const arcModel = buildArcModel(instance, localScope(instance, start, neighbourhood));
    const outcome = solveInStages(highs, arcModel, part, {
      start,
      onSolution: (found) => incumbent.offer(found),
      tuning: { ...SHORT_SOLVE, ...NO_SUB_MODELS },
    });
    // Also when HiGHS had nothing to do, or a count would never run out.
    part.charge(secondsToSetUp(arcModel.model));
    models += outcome.models;
    const wasQuick = outcome.proved && part.spent < AIMED_SECONDS;
    size = Math.max(LEAST_SIZE, Math.min(size * (wasQuick ? 1.08 : 0.88), instance.lenders.length));
  }
  return { schedule: incumbent.schedule, models };
}
