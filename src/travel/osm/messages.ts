import type { Point } from '../geography.js';

/** In metres and tonnes. */
export interface Bus {
  height: number;
  width: number;
  length: number;
  weight: number;
}

export interface MatrixRequest {
  tiles: string;
  points: Point[];
  bus: Bus;
}

/** Farther than this from a road, a stop's position is more likely wrong than right. */
export const FARTHEST_ROAD_METRES = 500;

export interface MatrixReply {
  /** For each point, how far its nearest road is. Null: there is none within 35 km. */
  metresToRoad: (number | null)[];
  /** Row by row, with `NO_WAY` where there is none. Absent unless every point is near a road. */
  matrix?: { seconds: Int32Array; metres: Int32Array };
}

/** What we use of Valhalla's own. */
export interface Actor {
  locate(
    request: object,
  ): Promise<{ edges: { correlated_lat: number; correlated_lon: number }[] | null }[]>;
  matrix(
    request: object,
  ): Promise<{ sources_to_targets: Record<'durations' | 'distances', (number | null)[][]> }>;
}
