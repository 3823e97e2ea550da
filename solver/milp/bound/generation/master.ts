import type { Model } from 'highs';
import { NONE } from '../../../model/instance.js';
import type { Highs } from '../../common/highs.js';
import type { Route } from '../relaxation/day-classes.js';
import { reducedCost, type Relaxation, type Variable } from '../relaxation/relaxation.js';
import { STEPS_PER_SECOND, type StepCounter } from '../relaxation/step-counter.js';

const PRIMAL_SIMPLEX = 4;
const STEPS_TO_START = 30_000;
const ROUTES_PER_ROW = 5;
const TOLERANCE = 1e-6;

export interface MasterSolution {
  duals: Float64Array;
  objective: number;
  /** Whether the box held a dual back. If not, `objective` is that of a real mix of routes. */
  leansOnBox: boolean;
  routesUsed: Route[];
}

interface Column {
  route: Route;
  variable: Variable;
}

/**
 * The relaxation over the routes found so far, kept warm in HiGHS. Each lender's row may be missed
 * either way at a price, which holds its dual in a box and keeps the programme feasible.
 */
export class Master {
  private readonly model: Model;
  private readonly boxedRows: number[];
  /** The box's variables come first, then the choices, then the routes. */
  private readonly firstRoute: number;
  private columns: Column[] = [];

  /** `seeds` are the days of a valid schedule. They stay for good. */
  constructor(
    private readonly highs: Highs,
    private readonly relaxation: Relaxation,
    private readonly seeds: Route[],
    private readonly counter: StepCounter,
  ) {
    const { rows, choices } = relaxation;
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: 'off',
      simplex_strategy: PRIMAL_SIMPLEX,
    });
    const noTerms = { indices: [], values: [] };
    for (const { lower, upper } of rows) this.model.addRow(lower, upper, noTerms);
    this.boxedRows = [...rows.keys()].filter((row) => rows[row].lender !== NONE);
    const misses = this.boxedRows.flatMap((row) =>
      [1, -1].map((sign) => ({
        cost: 0,
        lower: 0,
        upper: Infinity,
        terms: new Map([[row, sign]]),
      })),
    );
    this.addVariables([...misses, ...choices]);
    this.firstRoute = misses.length + choices.length;
    this.add(seeds);
  }

  get routes(): Route[] {
    return this.columns.map(({ route }) => route);
  }

  add(routes: Route[]): void {
    const columns = routes.map((route) => ({ route, variable: this.relaxation.variableOf(route) }));
    this.addVariables(columns.map(({ variable }) => variable));
    this.columns = this.columns.concat(columns);
  }

  remove(isUnwanted: (route: Route, position: number) => boolean): void {
    const indices: number[] = [];
    this.columns = this.columns.filter(({ route }, position) => {
      if (position < this.seeds.length || !isUnwanted(route, position)) return true;
      indices.push(this.firstRoute + position);
      return false;
    });
    if (indices.length > 0) this.model.deleteCols({ kind: 'set', indices });
  }

  /** Keeps each lender's dual within `widths` of `centre`. Both are by row. */
  setBox(centre: Float64Array, widths: Float64Array): void {
    const costs = this.boxedRows.flatMap((row) => [
      widths[row] + centre[row],
      widths[row] - centre[row],
    ]);
    if (costs.length === 0) return;
    this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
  }

  /** Null if HiGHS fails, or is stopped by the budget. */
  solve(): MasterSolution | null {
    const { model, counter } = this;
    const stepsPerPivot = 1500 + 4 * this.relaxation.rows.length + 3 * this.columns.length;
    const stepsLeft = Math.max(1, counter.stepsLeft);
    model.zeroAllClocks();
    model.options.set(
      counter.isClock
        ? { time_limit: stepsLeft / STEPS_PER_SECOND }
        : { simplex_iteration_limit: Math.min(Math.ceil(stepsLeft / stepsPerPivot), 2 ** 30) },
    );
    model.raw.run();
    const isSolved = model.getModelStatus() === this.highs.constants.modelStatus.optimal;
    const pivots = isSolved ? Number(model.info.get('simplex_iteration_count')) : 0;
    counter.spend(STEPS_TO_START + (pivots + 20) * stepsPerPivot);
    if (!isSolved) return null;

    const { colValue, colDual, rowDual } = model.getSolution();
    const solution = {
      duals: this.relaxation.signed(rowDual),
      objective: model.getObjectiveValue(),
      leansOnBox: colValue.subarray(0, 2 * this.boxedRows.length).some((miss) => miss > TOLERANCE),
      routesUsed: this.routes.filter(
        (_, position) => colValue[this.firstRoute + position] > TOLERANCE,
      ),
    };
    this.dropDearest(colDual.subarray(this.firstRoute));
    return solution;
  }

  /** For each class, the least reduced cost of its routes so far, or 0. */
  leastCosts(duals: Float64Array, classCount: number): number[] {
    const least = new Array<number>(classCount).fill(0);
    for (const { route, variable } of this.columns) {
      least[route.dayClass] = Math.min(least[route.dayClass], reducedCost(variable, duals));
    }
    this.counter.spend(20 * this.columns.length);
    return least;
  }

  dispose(): void {
    this.model.dispose();
  }

  private dropDearest(reducedCosts: Float64Array): void {
    const limit = 300 + ROUTES_PER_ROW * this.relaxation.rows.length;
    if (this.columns.length <= limit) return;
    const cutOff = Math.max(TOLERANCE, reducedCosts.toSorted()[Math.floor(0.6 * limit)]);
    this.remove((_, position) => reducedCosts[position] > cutOff);
  }

  private addVariables(variables: Variable[]): void {
    if (variables.length === 0) return;
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    for (const { terms } of variables) {
      indices.push(...terms.keys());
      starts.push(values.push(...terms.values()));
    }
    this.model.addCols({
      cost: Float64Array.from(variables, ({ cost }) => cost),
      lower: Float64Array.from(variables, ({ lower }) => lower),
      upper: Float64Array.from(variables, ({ upper }) => upper),
      matrix: {
        format: 'csc',
        numRows: this.relaxation.rows.length,
        numCols: variables.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
  }
}
