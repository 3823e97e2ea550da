import { LRUCache } from 'lru-cache';

/** Two scenarios of 3,000 places, at 8 bytes each. */
const MOST_TRAVEL_TIMES = 20_000_000;
/** What the rest of a problem weighs, in travel times: in all, and for each place. */
const WEIGHTS = { base: 1000, place: 100 };
const KEPT_FOR_MS = 5 * 60_000;

/**
 * Keeps what is slow to read for its travel matrix, while planners work on it. The key must change
 * with the value, since other processes change the database too. Nobody may change what is kept.
 */
export function recentMatrices<Value extends object>(
  placesIn: (value: Value) => number,
): LRUCache<string, Value> {
  return new LRUCache({
    maxSize: MOST_TRAVEL_TIMES,
    sizeCalculation: (value) => WEIGHTS.base + placesIn(value) * (WEIGHTS.place + placesIn(value)),
    ttl: KEPT_FOR_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
  });
}
