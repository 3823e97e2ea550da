import type { DayClass } from '../relaxation/day-classes.js';
import type { Prices } from '../relaxation/relaxation.js';

/**
 * - `heuristic` keeps few labels and arcs. It finds good routes quickly, and proves nothing.
 * - `windowless` ignores windows, which leaves few labels, and costs that are never too high.
 * - `exact` keeps every label that could matter.
 */
export type Mode = 'heuristic' | 'windowless' | 'exact';

/** What one labelling is to find. */
export interface Task {
  dayClass: DayClass;
  prices: Prices;
  mode: Mode;
  /** No label is longer than this. */
  maxLength: number;
  /** No label that is longer than this is extended. */
  maxToExtend: number;
  /** See `Label.follow`. */
  spareWait: number;
  /** Whole days labelled from the other end, or null. They tell the least that a path must add. */
  completions: { leastCost(stop: number, length: number): number } | null;
  /** With `completions`, a path is dropped unless it could end below this reduced cost. */
  costToBeat: number;
}
