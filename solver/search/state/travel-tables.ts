import { NO_WAY, type Instance } from '../../model/instance.js';
import { quickestTimes } from '../../model/quickest-times.js';

/** Matrix cells to spend on each direction: every place is a hub up to about 300 of them. */
const WORK = 3e7;
const FEWEST_HUBS = 4;

/** The matrices that a search reads. They lie in shared memory, so threads need no copies. */
export interface TravelTables {
  hasHoles: boolean;
  /** `travel` with its holes bridged. */
  bridged: Int32Array;
  /** `bridged` turned over. */
  arriving: Int32Array;
}

const known = new WeakMap<Int32Array, TravelTables>();

/** Built once for a matrix. A thread passes in those that it was `given` with its instance. */
export function travelTablesOf(instance: Instance, given?: TravelTables): TravelTables {
  const tables = given ?? known.get(instance.travel) ?? build(instance);
  known.set(instance.travel, tables);
  return tables;
}

function build(instance: Instance): TravelTables {
  const hasHoles = instance.travel.includes(NO_WAY);
  const bridged = hasHoles ? bridgeHoles(instance) : instance.travel;
  return { hasHoles, bridged, arriving: transpose(bridged, instance.placeCount) };
}

/**
 * The travel matrix with each missing leg filled in by a way round: the shortest, or in a large
 * problem the shortest through one of a few hubs. It stays NO_WAY only where there is none.
 */
function bridgeHoles(instance: Instance): Int32Array {
  const { travel, placeCount, vehicles } = instance;
  const hubCount = Math.min(placeCount, Math.max(FEWEST_HUBS, Math.floor(WORK / placeCount ** 2)));
  const hubs = new Set([
    ...vehicles.slice(0, hubCount).map((vehicle) => vehicle.place),
    ...Array.from({ length: hubCount }, (_, hub) => Math.floor((hub * placeCount) / hubCount)),
  ]);
  const bridged = sharedCopy(travel);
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

/** Returns the matrix itself if it is symmetric. */
function transpose(matrix: Int32Array, size: number): Int32Array {
  let turned = matrix;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const below = matrix[row * size + column];
      const above = matrix[column * size + row];
      if (below === above) continue;
      if (turned === matrix) turned = sharedCopy(matrix);
      turned[row * size + column] = above;
      turned[column * size + row] = below;
    }
  }
  return turned;
}

function sharedCopy(matrix: Int32Array): Int32Array {
  const copy = new Int32Array(new SharedArrayBuffer(matrix.byteLength));
  copy.set(matrix);
  return copy;
}
