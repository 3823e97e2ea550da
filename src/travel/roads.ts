import { forgetMetres, metresOf } from './distances.js';
import { MAX_DRIVE_METRES, MAX_DRIVE_SECONDS, NO_WAY, type Travel, UNMEASURED } from './travel.js';

/** Its ends are keys. One that is no place's is a junction. */
export interface Road {
  fromKey: string;
  toKey: string;
  /** Null only if it is closed. */
  seconds: number | null;
  oneWay: boolean;
  isClosed: boolean;
  /** Null: not known. */
  metres: number | null;
}

/** The open roads out of each junction. */
type Exits = { to: number; seconds: number; metres: number }[][];

/**
 * Fills the rows and columns of these places with the quickest paths, and with their lengths if every
 * open road has one. Returns those of the places that no road names, which are left with no way.
 */
export function driveByRoads(travel: Travel, roads: readonly Road[], indices: number[]): number[] {
  const { places, seconds, estimated } = travel;
  // The places come first, so that a place's index is its junction's too.
  const junctions = new Map(places.map(({ id }, index) => [id, index]));
  const named = new Set(roads.flatMap(({ fromKey, toKey }) => [fromKey, toKey]));
  for (const key of named) if (!junctions.has(key)) junctions.set(key, junctions.size);

  const [forward, backward] = [0, 1].map((): Exits => Array.from(junctions, () => []));
  const connect = (from: number, to: number, road: Omit<Exits[0][0], 'to'>): void => {
    forward[from].push({ to, ...road });
    backward[to].push({ to: from, ...road });
  };
  for (const { fromKey, toKey, seconds: time, metres: length, oneWay, isClosed } of roads) {
    if (isClosed || time === null) continue;
    const [from, to] = [fromKey, toKey].map((key) => junctions.get(key) as number);
    const road = { seconds: time, metres: length ?? 0 };
    connect(from, to, road);
    if (!oneWay) connect(to, from, road);
  }

  forgetMetres(travel, indices);
  const hasLengths = roads.every(({ isClosed, metres }) => isClosed || metres !== null);
  const metres = hasLengths ? metresOf(travel) : undefined;
  const isWhole = indices.length === places.length;
  for (const here of indices) {
    estimated.delete(here);
    const outward = shortestFrom(forward, here, places.length);
    seconds[here] = outward.seconds;
    if (metres) metres[here] = outward.metres;
    if (isWhole) continue;
    const inward = shortestFrom(backward, here, places.length);
    for (const from of places.keys()) {
      seconds[from][here] = inward.seconds[from];
      if (metres) metres[from][here] = inward.metres[from];
    }
  }
  return indices.filter((index) => !named.has(places[index].id));
}

/**
 * Dijkstra's algorithm, to the first `count` junctions. Of two ways that are equally quick, the
 * shorter counts, so that a leg is the same from whichever end it is worked out.
 */
function shortestFrom(
  exits: Exits,
  start: number,
  count: number,
): Record<'seconds' | 'metres', number[]> {
  const size = exits.length;
  const best = new Int32Array(size).fill(NO_WAY);
  const lengths = new Int32Array(size).fill(UNMEASURED);
  best[start] = lengths[start] = 0;
  // A time and its junction share one number, which sorts by the time.
  const queue = [start];
  while (queue.length > 0) {
    const entry = popLeast(queue);
    const [time, junction] = [Math.floor(entry / size), entry % size];
    if (time > best[junction]) continue;
    for (const { to, seconds, metres } of exits[junction]) {
      const arrival = time + seconds;
      const length = Math.min(MAX_DRIVE_METRES, lengths[junction] + metres);
      const isBetter = best[to] === NO_WAY || (arrival - best[to] || length - lengths[to]) < 0;
      if (arrival > MAX_DRIVE_SECONDS || !isBetter) continue;
      best[to] = arrival;
      lengths[to] = length;
      push(queue, arrival * size + to);
    }
  }
  return {
    seconds: Array.from(best.subarray(0, count)),
    metres: Array.from(lengths.subarray(0, count)),
  };
}

function push(heap: number[], entry: number): void {
  let slot = heap.length;
  while (slot > 0 && heap[(slot - 1) >> 1] > entry) {
    heap[slot] = heap[(slot - 1) >> 1];
    slot = (slot - 1) >> 1;
  }
  heap[slot] = entry;
}

function popLeast(heap: number[]): number {
  const least = heap[0];
  const last = heap.pop() as number;
  let slot = 0;
  for (let child = 1; child < heap.length; child = 2 * slot + 1) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[child] >= last) break;
    heap[slot] = heap[child];
    slot = child;
  }
  if (heap.length > 0) heap[slot] = last;
  return least;
}
