// The questions that a map's process answers about roads.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { kilometresBetween, type Point } from '../geography.js';
import { NO_WAY, nothingGiven, type Given } from '../travel.js';
import { drivingOf, type Driving } from './driving.js';
import { type Actor, actorOn, costingOf, FARTHEST_ROAD_METRES, nearRoad } from './valhalla.js';

/** Valhalla's memory grows with the legs of one request. */
const ROWS_AT_ONCE = 50;
/** For so few destinations, the thorough algorithm is the quicker. */
const FEW_COLUMNS = 5;

const inBatches = (items: number[], size: number): number[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, batch) =>
    items.slice(batch * size, (batch + 1) * size),
  );

export interface MapMatrix {
  /** For each point, how far its nearest road is. Null: there is none within 35 km. */
  metresToRoad: (number | null)[];
  /** Absent unless each wanted point is near a road. Those that are not have no legs in it. */
  legs?: Required<Given>;
}

/** @param wanted The points whose rows and columns it fills. */
export async function matrixOf(
  tiles: string,
  points: Point[],
  driving: Driving,
  wanted: number[],
): Promise<MapMatrix> {
  const [quick, thorough] = [actorOn(tiles, 'timedistancematrix'), actorOn(tiles, 'costmatrix')];
  const roads = await nearestRoads(quick, points, driving);
  const metresToRoad = roads.map((road) => road?.metres ?? null);
  const isNear = (index: number): boolean =>
    (metresToRoad[index] ?? Infinity) <= FARTHEST_ROAD_METRES;
  if (!wanted.every(isNear)) return { metresToRoad };

  const size = points.length;
  const [given, metres] = [nothingGiven(size), nothingGiven(size)];
  const costing = costingOf(driving);
  const ask = async (actor: Actor, origins: number[], destinations: number[]): Promise<void> => {
    const [sources, targets] = [origins, destinations].map((all) =>
      all.map((index) => nearRoad(points[index])),
    );
    const reply = await actor.matrix({ ...costing, sources, targets, verbose: false });
    const { durations, distances } = reply.sources_to_targets;
    origins.forEach((from, row) =>
      destinations.forEach((to, column) => {
        const [time, km] = from === to ? [0, 0] : [durations[row][column], distances[row][column]];
        given[from * size + to] = time === null ? NO_WAY : Math.round(time / driving.speedFactor);
        metres[from * size + to] = km === null ? NO_WAY : Math.round(1000 * km);
      }),
    );
  };

  const all = [...points.keys()].filter(isNear);
  const chosen = new Set(wanted);
  const rest = all.filter((index) => !chosen.has(index));
  for (const origins of inBatches(wanted, ROWS_AT_ONCE)) await ask(quick, origins, all);
  // With more origins than destinations the quick algorithm searches backwards, and is minutes off.
  const isFew = wanted.length < FEW_COLUMNS;
  for (const origins of inBatches(rest, Math.min(ROWS_AT_ONCE, isFew ? Infinity : wanted.length)))
    await ask(isFew ? thorough : quick, origins, wanted);
  // The quick algorithm leaves some legs out that do have a way.
  const isHole = (from: number, to: number): boolean => given[from * size + to] === NO_WAY;
  for (const here of wanted) {
    const [ends, starts] = [
      all.filter((to) => isHole(here, to)),
      rest.filter((from) => isHole(from, here)),
    ];
    if (ends.length > 0) await ask(thorough, [here], ends);
    if (starts.length > 0) await ask(thorough, starts, [here]);
  }
  return { metresToRoad, legs: { given, metres } };
}

/** The nearest spot on a road, and how far it is from the point that was asked about. */
export interface RoadSpot extends Point {
  metres: number;
  name?: string;
}

async function nearestRoads(
  actor: Actor,
  points: Point[],
  driving: Driving,
  verbose = false,
): Promise<(RoadSpot | undefined)[]> {
  const locations = points.map((point) => ({ ...point, minimum_reachability: 0 }));
  const costing = costingOf({ ...driving, closedRoads: [] });
  return (await actor.locate({ ...costing, locations, verbose })).map(({ edges }, index) =>
    (edges ?? [])
      .map(({ correlated_lat: lat, correlated_lon: lon, edge_info: road }) => ({
        ...{ lat, lon, name: road?.names.at(0) },
        metres: Math.round(1000 * kilometresBetween(points[index], { lat, lon })),
      }))
      .sort((one, other) => one.metres - other.metres)
      .at(0),
  );
}

const actors = new LRUCache<string, Actor>({ max: 4, memoMethod: (tiles) => actorOn(tiles) });

/** Of the roads that any bus may use. */
export async function roadAt(tiles: string, point: Point): Promise<RoadSpot | undefined> {
  const smallest = drivingOf({ busHeight: 1, busWidth: 1, busLength: 1, busWeight: 1 });
  const [road] = await nearestRoads(actors.memo(tiles), [point], smallest, true);
  return road && road.metres <= FARTHEST_ROAD_METRES ? road : undefined;
}

/** A Mapbox vector tile, whose layer `edges` has the roads. */
export const roadTile = (
  tiles: string,
  tile: Record<'z' | 'x' | 'y', number>,
): Promise<Uint8Array> => actors.memo(tiles).tile({ tile });

/** Empty for a leg that has no way. */
const shapes = new LRUCache<string, string>({
  maxSize: 50_000_000,
  sizeCalculation: (shape, key) => shape.length + key.length,
});

/** Each leg's way, as an encoded polyline with six decimals. Null: it has none. */
export async function shapesOf(
  tiles: string,
  legs: [Point, Point][],
  driving: Driving,
): Promise<(string | null)[]> {
  const costing = { ...costingOf(driving), directions_type: 'none' };
  const digest = createHash('sha256')
    .update(JSON.stringify([tiles, costing]))
    .digest('hex');
  const found: (string | null)[] = [];
  for (const ends of legs) {
    const key = digest + JSON.stringify(ends);
    const shape =
      shapes.get(key) ??
      (await actors
        .memo(tiles)
        .route({ ...costing, locations: ends.map(nearRoad) })
        .then(
          ({ trip }) => trip.legs[0].shape,
          () => '',
        ));
    shapes.set(key, shape);
    found.push(shape || null);
  }
  return found;
}
