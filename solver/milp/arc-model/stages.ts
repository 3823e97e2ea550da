import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import type { TimeBudget } from '../../model/time-budget.js';
import type { Highs } from '../common/highs.js';
import { sum, type Term, valueOf } from '../common/linear-model.js';
import { minimise } from '../common/minimise.js';
import type { Tuning } from '../common/tuning.js';
import { addBreakRows } from './break-rows.js';
import { addLimitRows, costTerms } from './cost-rows.js';
import { addRouteRows } from './route-rows.js';
import type { Scope } from './scope.js';
import { addServiceRows } from './service-rows.js';
import { addTimeRows } from './time-rows.js';
import { toSchedule, toValues } from './translate.js';
import { addVariables, type ArcModel } from './variables.js';

export interface StageOptions {
  start?: Schedule | null;
  onSolution: (schedule: Schedule) => void;
  tuning?: Tuning;
}

export interface StageOutcome {
  /** Whether the last solution is the best in the scope, or, with none, that the scope has none. */
  proved: boolean;
  models: number;
}

interface Goal {
  objective: Term[];
  /** No solution does better than this. */
  floor: number;
}

export function buildArcModel(instance: Instance, scope: Scope): ArcModel {
  const arcModel = addVariables(instance, scope);
  addServiceRows(arcModel);
  addRouteRows(arcModel);
  addTimeRows(arcModel);
  addBreakRows(arcModel);
  addLimitRows(arcModel);
  return arcModel;
}

/**
 * Equation (1) as a strict order: each goal is solved in turn and then held, since no weight M is
 * both large enough for every problem and small enough for floating point.
 */
export function solveInStages(
  highs: Highs,
  arcModel: ArcModel,
  timeBudget: TimeBudget,
  { start, onSolution, tuning }: StageOptions,
): StageOutcome {
  const { instance, model } = arcModel;
  let values = start ? toValues(arcModel, start) : null;
  if (values && model.brokenBy(values)) values = null;
  const outcome = { proved: true, models: 0 };
  // A binary that is off by the tolerance must not buy a whole period through its big-M.
  const tolerance = Math.min(1e-6, 0.01 / instance.dayLength);

  const goals = goalsOf(arcModel);
  for (const [stage, { objective, floor }] of goals.entries()) {
    if (!values || valueOf(objective, values) > floor) {
      // With no solution yet, a later stage would have nothing to improve.
      const share = values && stage < goals.length - 1 ? 0.6 : 1;
      const minimum = minimise(highs, model, objective, timeBudget.part(share * timeBudget.left), {
        start: values,
        onBetter: (better) => onSolution(toSchedule(arcModel, better)),
        tuning: { mip_feasibility_tolerance: tolerance, ...tuning },
      });
      outcome.models++;
      outcome.proved &&= minimum.proved;
      values = minimum.values;
      if (!values) break;
    }
    model.atMost('(1) an earlier goal is held', objective, valueOf(objective, values));
  }
  return outcome;
}

/** First the required runs and lenders that the scope lets a schedule leave out, then prize, cost. */
function goalsOf(arcModel: ArcModel): Goal[] {
  const { instance, scope, lenders, days } = arcModel;
  const complete: Goal = { objective: [], floor: 0 };
  const prize: Goal = { objective: [], floor: 0 };
  const reward = (goal: Goal, choices: number[], amount: number): void => {
    if (amount === 0 || choices.length === 0) return;
    goal.objective.push(...sum(choices, -amount));
    goal.floor -= amount;
  };
  for (const [index, { inPattern, mustBeServed }] of lenders) {
    if (mustBeServed) continue;
    reward(complete, inPattern, Number(instance.lenders[index].required));
    reward(prize, inPattern, instance.lenders[index].prize);
  }
  for (const [index, { driven }] of days) {
    const { run, startsAtDepot } = instance.days[index];
    if (!startsAtDepot || scope.runs.get(run)?.mustBeDriven) continue;
    reward(complete, [driven], Number(instance.runs[run].required));
  }
  const cost: Goal = { objective: costTerms(arcModel), floor: 0 };
  return [...[complete, prize].filter(({ floor }) => floor < 0), cost];
}
