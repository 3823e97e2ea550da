/** How long a step may work: by the clock, or by a count that gives the same result every time. */
export type Budget =
  | { kind: 'clock'; seconds: number }
  /** About as much work as this many ruin-and-recreate iterations. No clock may be read. */
  | { kind: 'count'; iterations: number };
