import type { TimeBudget } from '../../model/time-budget.js';
import type { Highs } from './highs.js';
import { valueOf, type LinearModel, type Term } from './linear-model.js';
import { pivotsLeft, secondsPerPivot, secondsToSetUp } from './nominal-time.js';
import type { Tuning } from './tuning.js';

export interface MinimiseOptions {
  /** A solution to improve on. One that breaks the model is ignored. */
  start?: Float64Array | null;
  /** Called with each better solution as soon as HiGHS has it. */
  onBetter?: (values: Float64Array) => void;
  tuning?: Tuning;
}

export interface Minimum {
  /** The best solution known, the start included. */
  values: Float64Array | null;
  /** Whether no better solution exists; with no `values`, whether none exists at all. */
  proved: boolean;
}

/**
 * Minimises over a model whose data and solutions are whole numbers. HiGHS works to tolerances, so
 * each of its solutions is rounded and checked exactly, and its proof counts only if it is about a
 * solution that passed.
 */
export function minimise(
  highs: Highs,
  model: LinearModel,
  objective: Term[],
  timeBudget: TimeBudget,
  { start, onBetter, tuning }: MinimiseOptions = {},
): Minimum {
  let values = start && !model.brokenBy(start) ? start : null;
  const bestCost = (): number => (values ? valueOf(objective, values) : Infinity);
  const consider = (solution: Float64Array | undefined): undefined => {
    const rounded = solution?.map((value) => Math.round(value) + 0);
    if (!rounded || valueOf(objective, rounded) >= bestCost() || model.brokenBy(rounded)) return;
    values = rounded;
    onBetter?.(rounded);
  };
  if (model.variableCount === 0) {
    consider(new Float64Array());
    return { values, proved: true };
  }
  if (timeBudget.left === 0) return { values, proved: false };

  timeBudget.charge(secondsToSetUp(model));
  return highs.withModel((solver) => {
    solver.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0.4, ...tuning });
    solver.passModel(model.toHighs(objective, 'integer'));
    if (values) solver.setSolution({ colValue: values });
    const pivotLimit = timeBudget.isClock ? Infinity : pivotsLeft(timeBudget, model);
    solver.options.set(
      timeBudget.isClock ? { time_limit: timeBudget.left } : { mip_max_nodes: pivotLimit },
    );

    const { callbackType, modelStatus, solutionStatus } = highs.constants;
    const status = solver.run({
      [callbackType.mipImprovingSolution]: ({ data }) => consider(data.mip_solution),
      ...(!timeBudget.isClock && {
        [callbackType.mipInterrupt]: (event) => {
          if (Number(event.data.mip_total_lp_iterations) > pivotLimit) event.interrupt();
        },
      }),
    }).modelStatus;
    timeBudget.charge(
      secondsPerPivot(model) * Math.max(0, Number(solver.info.get('simplex_iteration_count'))),
    );
    if (solver.info.get('primal_solution_status') === solutionStatus.feasible) {
      consider(solver.getSolution().colValue);
    }

    const proved = values
      ? status === modelStatus.optimal && Math.abs(solver.getObjectiveValue() - bestCost()) < 0.4
      : status === modelStatus.infeasible;
    return { values, proved };
  });
}
