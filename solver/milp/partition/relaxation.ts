import type { Model } from 'highs';
import type { TimeBudget } from '../../model/time-budget.js';
import type { Highs } from '../common/highs.js';
import { pivotsLeft, secondsPerPivot, secondsToSetUp } from '../common/nominal-time.js';
import type { ColumnClass } from './catalogue.js';
import { objectiveOf, type Choice, type ColumnChoice, type Goal, type Master } from './master.js';

export interface Relaxation {
  /** No selection from the pool costs less. -Infinity if the budget ran out first. */
  bound: number;
  /** By row. */
  duals: Float64Array;
  /** By column of the master: a selection with it costs at least so much more than `bound`. */
  reducedCosts: Float64Array;
}

const TOLERANCE = 1e-6;
const PRIMAL_SIMPLEX = 4;

/**
 * Solves the master's linear relaxation by sifting: HiGHS sees only the columns that pricing has
 * asked for, which is far quicker than the whole pool. `feasible` holds a solution to start from.
 */
export function relax(
  highs: Highs,
  master: Master,
  goal: Goal,
  feasible: ColumnChoice[],
  timeBudget: TimeBudget,
): Relaxation {
  const first = [...master.slots, ...feasible];
  const model = master.restrictedTo(first, 'relaxed');
  const entered = new Set(feasible);
  const batchSize = Math.max(100, master.rows.length);
  let duals: Float64Array = new Float64Array(master.rows.length);
  let reducedCosts: Float64Array = new Float64Array(master.columns.length);

  return highs.withModel((solver) => {
    solver.options.set({ output_flag: false, presolve: 'off', simplex_strategy: PRIMAL_SIMPLEX });
    solver.passModel(model.toHighs(objectiveOf(first, goal), 'relaxed'));
    while (timeBudget.left > 0) {
      solver.zeroAllClocks();
      solver.options.set(
        timeBudget.isClock
          ? { time_limit: timeBudget.left }
          : { simplex_iteration_limit: pivotsLeft(timeBudget, model) },
      );
      const { modelStatus } = solver.run();
      timeBudget.charge(secondsToSetUp(model));
      timeBudget.charge(
        secondsPerPivot(model) * Number(solver.info.get('simplex_iteration_count')),
      );
      if (modelStatus !== highs.constants.modelStatus.optimal) break;

      duals = solver.getSolution().rowDual;
      const costs = (reducedCosts = price(master, goal, duals));
      const entering = [...costs.keys()]
        .filter((index) => costs[index] < -TOLERANCE && !entered.has(master.columns[index]))
        .sort((a, b) => costs[a] - costs[b])
        .slice(0, batchSize)
        .map((index) => master.columns[index]);
      if (entering.length === 0) return { bound: solver.getObjectiveValue(), duals, reducedCosts };
      for (const column of entering) entered.add(column);
      addColumns(solver, entering, goal);
    }
    return { bound: -Infinity, duals, reducedCosts };
  });
}

/** A column also needs a slot, so it bears the reduced cost of its class's cheapest. */
function price(master: Master, goal: Goal, duals: Float64Array): Float64Array {
  const reducedCost = ({ costs, rows, coefficients }: Choice): number =>
    rows.reduce((cost, row, entry) => cost - duals[row] * coefficients[entry], costs[goal]);
  const cheapestSlots = new Map<ColumnClass, number>();
  for (const slot of master.slots) {
    const cheapest = cheapestSlots.get(slot.columnClass) ?? Infinity;
    cheapestSlots.set(slot.columnClass, Math.min(cheapest, reducedCost(slot)));
  }
  return Float64Array.from(
    master.columns,
    (column) => reducedCost(column) + (cheapestSlots.get(column.columnClass) ?? 0),
  );
}

function addColumns(solver: Model, columns: Choice[], goal: Goal): void {
  const starts = [0];
  for (const { rows } of columns) starts.push(starts[starts.length - 1] + rows.length);
  solver.addCols({
    cost: Float64Array.from(columns, ({ costs }) => costs[goal]),
    lower: new Float64Array(columns.length),
    upper: new Float64Array(columns.length).fill(Infinity),
    matrix: {
      format: 'csc',
      numRows: solver.getDimensions().numRows,
      numCols: columns.length,
      starts: Int32Array.from(starts),
      indices: Int32Array.from(columns.flatMap(({ rows }) => rows)),
      values: Float64Array.from(columns.flatMap(({ coefficients }) => coefficients)),
    },
  });
}
