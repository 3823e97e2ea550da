import { type Reason } from '../../files/template.js';
export type Rule =
  `R${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17}` | 'PIN';

/** One way in which a plan breaks a rule. Its message is in clock times and minutes. */
export interface Violation extends Reason {
  rule: Rule;
  run?: string;
  /** The day within the run, counted from 1. */
  day?: number;
  lender?: string;
  vehicle?: string;
  hotel?: string;
  group?: string;
  /** What the plan has, in periods, metres or money, or as a count. */
  actual?: number;
  /** The nearest value that the rule allows. */
  limit?: number;
}

export type Violations = Generator<Violation, void, void>;
