import { kilometresBetween, type Located } from '../geography.js';
import type { Router } from './router.js';

/** The legs of one request: from each of some places to each of some others. */
export interface Block {
  from: Located[];
  to: Located[];
}

/** Keeps OSRM's address within the 8 KB that proxies allow. */
const MOST_PLACES_A_SIDE = 120;
/** A service may take the earth to be a little larger. */
const DISTANCE_MARGIN = 0.995;

/** Cuts a block into ones that have no more pairs than the service takes. */
export function* withinPairs({ maxPairs }: Router, { from, to }: Block): Generator<Block> {
  const sideBeside = (other: number): number =>
    Math.min(MOST_PLACES_A_SIDE, Math.floor(maxPairs / other));
  const square = Math.min(MOST_PLACES_A_SIDE, Math.floor(Math.sqrt(maxPairs)));
  const height = Math.min(from.length, sideBeside(Math.min(square, to.length)));
  const width = sideBeside(height);
  for (let top = 0; top < from.length; top += height) {
    for (let left = 0; left < to.length; left += width) {
      yield { from: from.slice(top, top + height), to: to.slice(left, left + width) };
    }
  }
}

/** Cuts a block into ones that leave out the legs which are longer than the service takes. */
export function withinReach({ maxKilometres }: Router, block: Block): Block[] {
  if (maxKilometres === Infinity) return [block];
  const byDestinations = new Map<string, Block>();
  for (const origin of block.from) {
    const to = block.to.filter(
      (place) => kilometresBetween(origin, place) <= DISTANCE_MARGIN * maxKilometres,
    );
    const key = to.map(({ index }) => index).join();
    byDestinations.set(key, { from: [...(byDestinations.get(key)?.from ?? []), origin], to });
  }
  return [...byDestinations.values()].filter(({ to }) => to.length > 0);
}

/** None if it is a single leg. */
export function halvesOf(block: Block): Block[] {
  const side = block.from.length > block.to.length ? 'from' : 'to';
  const places = block[side];
  if (places.length === 1) return [];
  const middle = places.length >> 1;
  return [places.slice(0, middle), places.slice(middle)].map((half) => ({
    ...block,
    [side]: half,
  }));
}
