import type { TravelMatrix } from '../../db/generated/client.js';
import type { Season } from '../../files/document/seasons.js';
import type { ClosedRoad } from '../../travel/osm/driving.js';

export type SeasonColumns = Omit<TravelMatrix, 'id' | 'scenarioId' | 'version'>;

export function seasonOf(matrix: SeasonColumns): Season {
  const { season, source, hasDistances, busHeight, busWidth, busLength, busWeight } = matrix;
  return {
    ...{ key: season, source, hasDistances, busHeight, busWidth, busLength, busWeight },
    speedFactor: matrix.speedFactor,
    closedRoads: matrix.closedRoads as ClosedRoad[],
  };
}

export const seasonColumnsOf = ({
  key,
  ...columns
}: Season): Omit<Season, 'key'> & { season: string } => ({
  season: key,
  ...columns,
});
