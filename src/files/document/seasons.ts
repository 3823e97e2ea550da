// A season's own fields. Its times, distances, roads and corrections are apart.
import type { ClosedRoad, DrivingFigure } from '../../travel/osm/driving.js';

export type Season = Record<DrivingFigure, number | null> & {
  key: string;
  source: 'MATRIX' | 'ROADS' | 'OSRM' | 'VALHALLA' | 'ESTIMATE' | 'OSM';
  hasDistances: boolean;
  closedRoads: ClosedRoad[];
};

export const newSeason = (
  key: string,
  source: Season['source'],
  hasDistances: boolean,
): Season => ({
  ...{ key, source, hasDistances, closedRoads: [] },
  ...{ busHeight: null, busWidth: null, busLength: null, busWeight: null, speedFactor: null },
});
