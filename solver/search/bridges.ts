import { type Instance, NO_WAY } from '../model/instance.js';

/** Matrix cells to spend on each direction: every place is a hub up to about 300 of them. */
const WORK = 3e7;
const FEWEST_HUBS = 4;

/**
 * The travel matrix with each missing leg filled in by a way round: the shortest, or in a large
 * problem the shortest through one of a few hubs. It stays NO_WAY only where there is none.
 */
export function bridgeHoles({ travel, placeCount, vehicles }: Instance): Int32Array {
  const hubCount = Math.min(placeCount, Math.max(FEWEST_HUBS, Math.floor(WORK / placeCount ** 2)));
  const hubs = new Set([
    ...vehicles.slice(0, hubCount).map((vehicle) => vehicle.place),
    ...Array.from({ length: hubCount }, (_, hub) => Math.floor((hub * placeCount) / hubCount)),
  ]);
  const bridged = travel.slice();
  for (const hub of hubs) {
    const toHub = shortestTimes(placeCount, hub, (near, far) => travel[far * placeCount + near]);
    const fromHub = shortestTimes(placeCount, hub, (near, far) => travel[near * placeCount + far]);
    for (let from = 0, cell = 0; from < placeCount; from++) {
      for (let to = 0; to < placeCount; to++, cell++) {
        if (travel[cell] === NO_WAY)
          bridged[cell] = Math.min(bridged[cell], toHub[from] + fromHub[to]);
      }
    }
  }
  return bridged;
}

/** Dijkstra's method, on a full matrix. */
function shortestTimes(
  placeCount: number,
  source: number,
  leg: (near: number, far: number) => number,
): Int32Array {
  const times = new Int32Array(placeCount).fill(NO_WAY);
  const isSettled = new Uint8Array(placeCount);
  times[source] = 0;
  for (let near = source; !isSettled[near];) {
    isSettled[near] = 1;
    let next = near;
    let nextTime = NO_WAY;
    for (let far = 0; far < placeCount; far++) {
      if (isSettled[far]) continue;
      times[far] = Math.min(times[far], times[near] + leg(near, far));
      if (times[far] >= nextTime) continue;
      next = far;
      nextTime = times[far];
    }
    near = next;
  }
  return times;
}
