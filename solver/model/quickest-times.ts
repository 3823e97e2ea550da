import { type Instance, NO_WAY } from './instance.js';

/**
 * By place, the least time from or to one place, by Dijkstra's method on the full matrix. A way
 * pays the `toll` of each place that it passes through.
 */
export function quickestTimes(
  { travel, placeCount }: Instance,
  direction: 'from' | 'to',
  source: number,
  toll: Int32Array = new Int32Array(placeCount),
): Int32Array {
  // The strides read the matrix by rows or by columns.
  const [nearStride, farStride] = direction === 'from' ? [placeCount, 1] : [1, placeCount];
  const times = new Int32Array(placeCount).fill(NO_WAY);
  const isSettled = new Uint8Array(placeCount);
  times[source] = 0;
  for (let here = source, leave = 0; leave < NO_WAY;) {
    isSettled[here] = 1;
    const row = here * nearStride;
    let nextLeave = NO_WAY;
    for (let place = 0; place < placeCount; place++) {
      times[place] = Math.min(times[place], leave + travel[row + place * farStride]);
      if (isSettled[place] || times[place] + toll[place] >= nextLeave) continue;
      nextLeave = times[place] + toll[place];
      here = place;
    }
    leave = nextLeave;
  }
  return times;
}
