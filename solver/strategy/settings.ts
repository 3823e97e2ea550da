import { availableParallelism } from 'node:os';
import type { Budget } from '../model/budget.js';
import type { SolveOptions } from './solve-options.js';

const DEFAULT_SECONDS = 30;
/** Two weeks, which a timer can still count in milliseconds. */
const MOST_SECONDS = 14 * 24 * 3600;
const MOST_THREADS = 256;
const MOST_MOVE_PRICE = 1_000_000;

export interface Settings {
  limit: Budget;
  seed: number;
  threads: number;
}

/** Fills in the defaults, and refuses what makes no sense. */
export function settingsOf(options: SolveOptions): Settings {
  const { timeLimitSeconds: seconds = DEFAULT_SECONDS, iterations, seed = 1 } = options;
  const { threads = Math.min(availableParallelism(), MOST_THREADS) } = options;
  const demand = (holds: boolean, name: keyof SolveOptions, value: unknown, need: string): void => {
    if (!holds) throw new RangeError(`${name} must be ${need}, but is ${String(value)}.`);
  };
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
  demand(
    seconds >= 0 && seconds <= MOST_SECONDS,
    'timeLimitSeconds',
    seconds,
    `from 0 to ${MOST_SECONDS}`,
  );
  demand(isCount(iterations ?? 0), 'iterations', iterations, 'a whole number, 0 or more');
  demand(Number.isSafeInteger(seed), 'seed', seed, 'a whole number');
  demand(
    isCount(threads - 1) && threads <= MOST_THREADS,
    'threads',
    threads,
    `a whole number from 1 to ${MOST_THREADS}`,
  );
  const { movePrice = 0, startFrom } = options;
  demand(
    movePrice >= 0 && movePrice <= MOST_MOVE_PRICE,
    'movePrice',
    movePrice,
    `from 0 to ${MOST_MOVE_PRICE}`,
  );
  demand(
    options.movePrice === undefined || !!startFrom,
    'startFrom',
    startFrom,
    'given with movePrice',
  );
  return {
    limit: iterations === undefined ? { kind: 'clock', seconds } : { kind: 'count', iterations },
    seed,
    threads,
  };
}
