/** A plan file. Times are periods of its problem. */
export interface Plan {
  format: 'bokbuss-plan/1';
  status?: PlanStatus;
  prize: number;
  elapsed: number;
  /** In hundredths of the currency, if the problem has costs or a budget. */
  cost?: number;
  /** In metres, if the problem has `distances`. */
  distance?: number;
  bound?: Bound;
  /** A run that is not driven is left out. */
  runs: PlanRun[];
  unserved?: UnservedLender[];
}

/**
 * `optimal` and `infeasible` are proved. With `infeasible` and `unknown` the plan is partial: it
 * may leave out compulsory lenders and runs, and breaks no other rule.
 */
export type PlanStatus = 'optimal' | 'feasible' | 'infeasible' | 'unknown' | 'invalid';

/** A plan from the solver. It has passed the checker, as a partial plan if its status says so. */
export interface SolvedPlan extends Plan {
  status: PlanStatus;
  unserved: UnservedLender[];
}

/** No valid plan has more prize; none with at least this plan's prize has less time, or less cost. */
export interface Bound {
  prize: number;
  elapsed: number;
  /** If the plan has a `cost`. */
  cost?: number;
}

export interface PlanRun {
  run: string;
  days: PlanDay[];
}

export interface PlanDay {
  start: number;
  end: number;
  stops: Stop[];
  /** Where the day ends, unless it is the last of its run. */
  hotel?: string;
}

export interface Stop {
  lender: string;
  start: number;
  breakAfter?: boolean;
  /** With a break's `window` only. Absent: the break begins as the service ends. */
  breakStart?: number;
}

export interface UnservedLender {
  lender: string;
  reason: 'IMPOSSIBLE_ALONE' | 'CROWDED_OUT' | 'UNKNOWN';
  message: string;
}
