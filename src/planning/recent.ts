import type { Problem } from '../../solver/index.js';

/**
 * Options of an `LRUCache` for what is slow to read, while planners work on it. A key must change
 * with its value, since other processes change the database too. Nobody may change what is kept.
 */
export const KEEP_WHILE_USED = { ttl: 5 * 60_000, ttlAutopurge: true, updateAgeOnGet: true };

/** The same, for values that are mostly a travel matrix: two of 3,000 places, at 8 bytes a time. */
export const KEEP_MATRICES = { ...KEEP_WHILE_USED, maxSize: 20_000_000 };

/** In cells, with an allowance for the rest of a problem. */
export const matrixSize = ({ travel, distances }: Pick<Problem, 'travel' | 'distances'>): number =>
  1000 + travel.length * (100 + travel.length + (distances?.length ?? 0));
