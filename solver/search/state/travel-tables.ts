import { NO_WAY, type Instance } from '../../model/instance.js';
import { quickestTimes } from '../../model/quickest-times.js';

/** Matrix cells to spend on each direction: every place is a hub up to about 300 of them. */
const WORK = 3e7;
const FEWEST_HUBS = 4;

/**
 * The travel matrix with each missing leg filled in by a way round: the shortest, or in a large
 * problem the shortest through one of a few hubs. It stays NO_WAY only where there is none.
 */
export function bridgeHoles(instance: Instance): Int32Array {
  const { travel, placeCount, vehicles } = instance;
  const hubCount = Math.min(placeCount, Math.max(FEWEST_HUBS, Math.floor(WORK / placeCount ** 2)));
  const hubs = new Set([
    ...vehicles.slice(0, hubCount).map((vehicle) => vehicle.place),
    ...Array.from({ length: hubCount }, (_, hub) => Math.floor((hub * placeCount) / hubCount)),
  ]);
  const bridged = travel.slice();
  for (const hub of hubs) {
    const toHub = quickestTimes(instance, 'to', hub);
    const fromHub = quickestTimes(instance, 'from', hub);
    for (let from = 0, cell = 0; from < placeCount; from++) {
      for (let to = 0; to < placeCount; to++, cell++) {
        if (travel[cell] === NO_WAY)
          bridged[cell] = Math.min(bridged[cell], toHub[from] + fromHub[to]);
      }
    }
  }
  return bridged;
}
