import { MAX_DRIVE_SECONDS, NO_WAY, type Travel } from './travel.js';

/** Its ends are keys. One that is no place's is a junction. */
export interface Road {
  fromKey: string;
  toKey: string;
  /** Null only if it is closed. */
  seconds: number | null;
  oneWay: boolean;
  isClosed: boolean;
}

/** The open roads out of each junction. */
type Exits = { to: number; seconds: number }[][];

/**
 * Fills the rows and columns of these places with the shortest paths. Returns those of them that
 * no road names, which are left with no way.
 */
export function driveByRoads(travel: Travel, roads: readonly Road[], indices: number[]): number[] {
  const { places, seconds, estimated } = travel;
  // The places come first, so that a place's index is its junction's too.
  const junctions = new Map(places.map(({ id }, index) => [id, index]));
  const named = new Set(roads.flatMap(({ fromKey, toKey }) => [fromKey, toKey]));
  for (const key of named) if (!junctions.has(key)) junctions.set(key, junctions.size);

  const [forward, backward] = [0, 1].map((): Exits => Array.from(junctions, () => []));
  const connect = (from: number, to: number, time: number): void => {
    forward[from].push({ to, seconds: time });
    backward[to].push({ to: from, seconds: time });
  };
  for (const { fromKey, toKey, seconds: time, oneWay, isClosed } of roads) {
    if (isClosed || time === null) continue;
    const [from, to] = [fromKey, toKey].map((key) => junctions.get(key) as number);
    connect(from, to, time);
    if (!oneWay) connect(to, from, time);
  }

  const isWhole = indices.length === places.length;
  for (const here of indices) {
    estimated.delete(here);
    seconds[here] = shortestFrom(forward, here, places.length);
    if (isWhole) continue;
    shortestFrom(backward, here, places.length).forEach((time, from) => {
      seconds[from][here] = time;
    });
  }
  return indices.filter((index) => !named.has(places[index].id));
}

/** Dijkstra's algorithm. Returns the seconds to the first `count` junctions. */
function shortestFrom(exits: Exits, start: number, count: number): number[] {
  const size = exits.length;
  const best = new Int32Array(size).fill(NO_WAY);
  best[start] = 0;
  // A time and its junction share one number, which sorts by the time.
  const queue = [start];
  while (queue.length > 0) {
    const entry = popLeast(queue);
    const [time, junction] = [Math.floor(entry / size), entry % size];
    if (time > best[junction]) continue;
    for (const { to, seconds } of exits[junction]) {
      const arrival = time + seconds;
      if (arrival > MAX_DRIVE_SECONDS || (best[to] !== NO_WAY && best[to] <= arrival)) continue;
      best[to] = arrival;
      push(queue, arrival * size + to);
    }
  }
  return Array.from(best.subarray(0, count));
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
