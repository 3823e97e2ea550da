import type { ProvedBound } from '../milp/bound/relaxation/simple-bound.js';
import type { Partitioning } from '../milp/partition/partitioner.js';
import type { Budget } from '../model/budget.js';
import type { Column } from '../model/column.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import type { Cooling } from '../search/search.js';
import type { TravelTables } from '../search/state/travel-tables.js';

export interface ThreadSetUp {
  instance: Instance;
  seed: number;
  /** Which stream of the seed's random numbers is the thread's own. */
  stream: number;
  lowPriority?: boolean;
  /** Whether its search notes days for set partitioning. */
  keepsPool?: boolean;
}

/** What a thread starts with. */
export interface ThreadData extends ThreadSetUp {
  travelTables: TravelTables;
}

/** An anneal may work on an easier problem, whose plans are plans of the real one too. */
export interface Relaxation {
  /** In place of the instance's price on change. */
  movePrice?: number;
  /** Optional lenders are left out, and added greedily at the end. */
  requiredOnly?: boolean;
  /** Looks for the least cost, with no regard to prize or budget. */
  cheapest?: boolean;
}

export type Task =
  /** Greedy insertion into what fits of the schedule. */
  | { kind: 'construct'; schedule: Schedule }
  | {
      kind: 'anneal';
      schedule: Schedule;
      cooling: Cooling;
      budget: Budget;
      relaxation?: Relaxation;
    }
  | { kind: 'share-pool'; count: number }
  | ({ kind: 'set-partitioning' } & Partitioning)
  | { kind: 'arc-model' | 'whole-arc-model' | 'bound'; schedule: Schedule; budget: Budget };

export interface Outcome {
  /** The best that the task found. */
  schedule?: Schedule;
  /** Of an anneal by the clock: iterations a second. */
  pace?: number;
  /** Of the best complete schedule of a search for the `cheapest`. */
  leastCost?: number;
  pool?: Column[];
  proof?: 'optimal' | 'infeasible' | 'none';
}

/** Gains are sent as they come, so that ending a thread at any moment loses next to nothing. */
export type Report =
  | { kind: 'searched'; iterations: number; schedule?: Schedule }
  | { kind: 'better'; schedule: Schedule }
  | { kind: 'bound'; bound: ProvedBound }
  | { kind: 'done'; outcome: Outcome; models: number };
