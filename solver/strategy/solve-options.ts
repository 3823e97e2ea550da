import type { Obstacle } from '../explain/obstacle.js';
import type { Bound, Plan, SolvedPlan } from '../files/plan.js';

export interface SolveOptions {
  /** Covers set-up and HiGHS too, but the greedy plan is always finished. Default: 30. */
  timeLimitSeconds?: number;
  /** Per thread. Replaces every clock, so that a solve can be repeated exactly. */
  iterations?: number;
  /** Default: 1. */
  seed?: number;
  /** Default: one a core. */
  threads?: number;
  /** On Linux, its threads yield the processor to other work. The calling thread does not. */
  lowPriority?: boolean;
  /** Any plan, even one that no longer fits. The result is never worse than a valid one. */
  startFrom?: Plan;
  /**
   * The plan that lenders know. Of plans with equal prize and cost, the solve prefers the one that
   * keeps most of them on their day, and then on their time. It need not be valid.
   */
  keepTo?: Plan;
  /**
   * How many periods each moved visit must save, when re-planning from `startFrom`. A visit has
   * moved if it is on another day or vehicle than in `keepTo` or else `startFrom`, or starts more
   * than 15 minutes earlier or later.
   * With a price the plan has no `bound`, and HiGHS is not used.
   */
  movePrice?: number;
  /** With `movePrice`: a new time on the same day is free. */
  priceDaysOnly?: boolean;
  /**
   * The plan of an interrupted solve with the same `startFrom` and `movePrice`. The result is never
   * worse, and moves still count from `startFrom`.
   */
  bestSoFar?: Plan;
  /** Also polishes with the paper's arc model, a few days at a time. It seldom gains anything. */
  arcModel?: boolean;
  /** Ends the solve early; it still resolves, with the best plan so far. */
  signal?: AbortSignal;
  /** Called with each better plan or bound, and at each change of phase. */
  onProgress?: (progress: SolveProgress) => void;
}

export type SolvePhase = 'constructing' | 'improving' | 'polishing' | 'bounding';

export interface SolveProgress {
  phase: SolvePhase;
  /** Since the solve began. */
  seconds: number;
  /** The best so far: the same object until a better one is found. Absent before the first. */
  plan?: SolvedPlan;
  bound?: Bound;
}

/** What one MILP step did for the plan over a whole solve. */
export interface PolishReport {
  step: 'set-partitioning' | 'arc-model';
  /** Models that HiGHS solved. */
  models: number;
  seconds: number;
  prizeGained: number;
  /** In periods. Negative where more prize took more time. */
  elapsedSaved: number;
}

export interface SolveResult {
  plan: SolvedPlan;
  /** Why there is no valid plan. Empty unless the plan's status is `infeasible`. */
  obstacles: Obstacle[];
  cancelled: boolean;
  seconds: number;
  /** Ruin-and-recreate steps, over all threads. */
  iterations: number;
  polishing: PolishReport[];
  /** Trouble that the solve got past, such as a failure of HiGHS. */
  warnings: string[];
}
