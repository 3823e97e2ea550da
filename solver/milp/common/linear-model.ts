import type { ModelData } from 'highs';

export type Variable = number;
export type Term = [variable: Variable, coefficient: number];

/** Each of the variables, times one coefficient. */
export function sum(variables: Variable[], coefficient = 1): Term[] {
  return variables.map((variable) => [variable, coefficient]);
}

export function valueOf(terms: Term[], values: ArrayLike<number>): number {
  return terms.reduce(
    (total, [variable, coefficient]) => total + coefficient * values[variable],
    0,
  );
}

/** Variables and named rows, as plain data. The objective is given when the model is solved. */
export class LinearModel {
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly integrality: (0 | 1)[] = [];
  private readonly rowNames: string[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly rowStarts = [0];
  private readonly variables: Variable[] = [];
  private readonly coefficients: number[] = [];

  get variableCount(): number {
    return this.lower.length;
  }

  get rowCount(): number {
    return this.rowNames.length;
  }

  get termCount(): number {
    return this.variables.length;
  }

  binary(): Variable {
    return this.integer(0, 1);
  }

  integer(lower: number, upper: number): Variable {
    const variable = this.continuous(lower, upper);
    this.integrality[variable] = 1;
    return variable;
  }

  continuous(lower: number, upper: number): Variable {
    this.lower.push(lower);
    this.upper.push(upper);
    return this.integrality.push(0) - 1;
  }

  atMost(name: string, terms: Term[], upper: number): number {
    return this.between(name, terms, -Infinity, upper);
  }

  atLeast(name: string, terms: Term[], lower: number): number {
    return this.between(name, terms, lower, Infinity);
  }

  exactly(name: string, terms: Term[], value: number): number {
    return this.between(name, terms, value, value);
  }

  /** Adds a row and returns its index. Terms of the same variable add up. */
  between(name: string, terms: Term[], lower: number, upper: number): number {
    const merged = new Map<Variable, number>();
    for (const [variable, coefficient] of terms) {
      merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    }
    for (const [variable, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.variables.push(variable);
      this.coefficients.push(coefficient);
    }
    this.rowStarts.push(this.variables.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.rowNames.push(name) - 1;
  }

  /**
   * `terms ≤ upper`, but only while `condition`, which is 0 or 1, is 1. The big-M is the smallest
   * that the variables' bounds allow, and a row that could never bind is left out.
   */
  atMostIf(name: string, condition: Term[], terms: Term[], upper: number): void {
    const largest = terms.reduce(
      (total, [variable, coefficient]) =>
        total + coefficient * (coefficient > 0 ? this.upper : this.lower)[variable],
      0,
    );
    const bigM = largest - upper;
    if (bigM <= 0 || condition.length === 0) return;
    const switched = condition.map(([variable, sign]): Term => [variable, sign * bigM]);
    this.atMost(name, [...terms, ...switched], largest);
  }

  /** What the values break, with no tolerance at all: a row's name, 'bounds', or null. */
  brokenBy(values: ArrayLike<number>): string | null {
    const isInBounds = (lower: number, variable: Variable): boolean =>
      lower <= values[variable] && values[variable] <= this.upper[variable];
    if (!this.lower.every(isInBounds)) return 'bounds';
    for (let row = 0; row < this.rowCount; row++) {
      let activity = 0;
      for (let term = this.rowStarts[row]; term < this.rowStarts[row + 1]; term++) {
        activity += this.coefficients[term] * values[this.variables[term]];
      }
      if (activity < this.rowLower[row] || activity > this.rowUpper[row]) return this.rowNames[row];
    }
    return null;
  }

  /** The model in the form that HiGHS takes, to be minimised. */
  toHighs(objective: Term[], kind: 'integer' | 'relaxed'): ModelData {
    const colCost = new Float64Array(this.variableCount);
    for (const [variable, cost] of objective) colCost[variable] += cost;
    const size = { numCols: this.variableCount, numRows: this.rowCount };
    return {
      ...size,
      colCost,
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      matrix: {
        ...size,
        format: 'csr',
        starts: this.rowStarts,
        indices: this.variables,
        values: this.coefficients,
      },
      ...(kind === 'integer' && { integrality: this.integrality }),
    };
  }
}
