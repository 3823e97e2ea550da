// What we use of Valhalla's own binding. Only a map's process may call it.
import { createRequire } from 'node:module';
import type { Point } from '../geography.js';
import { configFor, type MatrixAlgorithm } from './config.js';
import type { Driving } from './driving.js';

interface Edge {
  correlated_lat: number;
  correlated_lon: number;
  /** Only in a verbose reply. */
  edge_info?: { names: string[] };
}

export interface Actor {
  locate(request: object): Promise<{ edges: Edge[] | null }[]>;
  matrix(
    request: object,
  ): Promise<{ sources_to_targets: Record<'durations' | 'distances', (number | null)[][]> }>;
  route(request: object): Promise<{ trip: { legs: { shape: string }[] } }>;
  tile(request: object): Promise<Buffer>;
}

export function actorOn(tiles: string, algorithm?: MatrixAlgorithm): Actor {
  // Required by name, since the package is optional and its types may be missing.
  const valhalla = createRequire(import.meta.url)('@valhallajs/valhallajs') as {
    Actor: new (config: object) => Actor;
  };
  return new valhalla.Actor(configFor(tiles, algorithm));
}

/** The part of a request that says how to drive. */
export function costingOf(driving: Driving): object {
  const { busHeight: height, busWidth: width, busLength: length, busWeight: weight } = driving;
  const closed = driving.closedRoads.map(({ points }) => points);
  return {
    costing: 'bus',
    costing_options: { bus: { height, width, length, weight } },
    exclude_locations: closed.flatMap((points) =>
      points.length === 1 ? { ...nearRoad(points[0]), minimum_reachability: 0 } : [],
    ),
    exclude_polygons: closed
      .filter((points) => points.length > 1)
      .map((points) => [...points, points[0]].map(({ lat, lon }) => [lon, lat])),
  };
}

/** Farther than this from a road, a stop's position is more likely wrong than right. */
export const FARTHEST_ROAD_METRES = 500;

/** Without the cutoff, a stop on an island would be put on the mainland's nearest road. */
export const nearRoad = ({ lat, lon }: Point): object => ({
  ...{ lat, lon },
  search_cutoff: FARTHEST_ROAD_METRES + 10,
});
