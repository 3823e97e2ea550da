import { fork } from 'node:child_process';
import type { Place } from '../../../solver/index.js';
import { packagePath } from '../../package-root.js';
import type { Reason } from '../../reasons.js';
import { firstFew, sentences } from '../../words.js';
import { locate, type Point } from '../geography.js';
import type { Measured } from '../measured.js';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';
import { NO_WAY } from '../travel.js';
import { listedPlaces, nameOf } from '../warnings.js';
import type { MapExtract } from './extract.js';
import {
  type Bus,
  FARTHEST_ROAD_METRES,
  type MatrixReply,
  type MatrixRequest,
} from './messages.js';

/** A large bookmobile. */
export const USUAL_BUS: Bus = { height: 3.5, width: 2.55, length: 10, weight: 12 };

export interface Driving {
  bus: Bus;
  /** 0.9 drives a tenth slower than the map's speeds. */
  speedFactor: number;
}

/**
 * The times and distances between places, on the roads of an extract.
 * @throws RoutingError, which names any place that is off the map or that the bus cannot serve.
 */
export async function measureTravel(
  extract: MapExtract,
  tiles: string,
  places: Place[],
  { bus, speedFactor }: Driving,
): Promise<Measured> {
  const unplaced = places.filter(({ lat, lon }) => lat === undefined || lon === undefined);
  refuseAny(unplaced, travelReasons.MAP_NEEDS_POSITIONS);
  const points = locate(places).map(({ lat, lon }) => ({ lat, lon }));
  if (points.length === 0) return { seconds: [], metres: [] };

  const { metresToRoad, matrix } = await askRouter({ tiles, points, bus });
  if (!matrix) throw offTheRoads(places, points, metresToRoad, extract);
  const rowsOf = (cells: Int32Array, scale: number): Measured['seconds'] =>
    places.map((_, from) =>
      Array.from(cells.subarray(from * places.length, (from + 1) * places.length), (cell) =>
        cell === NO_WAY ? null : Math.round(cell * scale),
      ),
    );
  const seconds = rowsOf(matrix.seconds, 1 / speedFactor);
  requireConnected(places, seconds);
  return { seconds, metres: rowsOf(matrix.metres, 1) };
}

function refuseAny(places: Place[], reason: (values: { places: Reason }) => Reason): void {
  if (places.length > 0) throw new RoutingError(reason({ places: listedPlaces(places) }), true);
}

function offTheRoads(
  places: Place[],
  points: Point[],
  metresToRoad: MatrixReply['metresToRoad'],
  { bounds }: MapExtract,
): RoutingError {
  const isInside = ({ lat, lon }: Point): boolean =>
    !bounds ||
    (bounds.south <= lat && lat <= bounds.north && bounds.west <= lon && lon <= bounds.east);
  const off = [...places.keys()].filter(
    (index) => (metresToRoad[index] ?? Infinity) > FARTHEST_ROAD_METRES,
  );
  const isOutside = (index: number): boolean =>
    metresToRoad[index] === null || !isInside(points[index]);
  const outside = off.filter(isOutside).map((index) => places[index]);
  const far = off
    .filter((index) => !isOutside(index))
    .map((index) => `${nameOf(places[index])} (${metresToRoad[index]} m)`);
  return new RoutingError(
    sentences(
      outside.length > 0 && travelReasons.OUTSIDE_THE_EXTRACT({ places: listedPlaces(outside) }),
      far.length > 0 &&
        travelReasons.FAR_FROM_ANY_ROAD({ places: firstFew(far), most: FARTHEST_ROAD_METRES }),
    ),
    true,
  );
}

/** Every place must have a way to and from the one that is best connected. */
function requireConnected(places: Place[], seconds: Measured['seconds']): void {
  const links = seconds.map(
    (row, from) => row.filter((time, to) => time !== null && seconds[to][from] !== null).length,
  );
  const hub = links.indexOf(links.reduce((most, count) => Math.max(most, count)));
  refuseAny(
    places.filter((_, index) => seconds[hub][index] === null),
    travelReasons.BUS_CANNOT_REACH,
  );
  refuseAny(
    places.filter((_, index) => seconds[index][hub] === null),
    travelReasons.BUS_CANNOT_LEAVE,
  );
}

function askRouter(request: MatrixRequest): Promise<MatrixReply> {
  const child = fork(packagePath('dist', 'src', 'travel', 'osm', 'router-process.js'), {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let lastWords = '';
  child.stderr?.on(
    'data',
    (text: Buffer) => (lastWords = (lastWords + text.toString()).slice(-4000)),
  );
  return new Promise<MatrixReply>((resolve, reject) => {
    child.once('message', resolve).once('error', reject);
    child.once('close', (_, signal) => {
      const detail = signal ?? /Error: (.*)/.exec(lastWords)?.[1] ?? '';
      reject(new RoutingError(travelReasons.MAP_ROUTER_CRASHED({ detail })));
    });
    // If it has died already, its close says so.
    child.send(request, () => {});
  }).finally(() => child.kill('SIGKILL'));
}
