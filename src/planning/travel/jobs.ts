import { estimateFromNeighbours } from '../../travel/calibrated.js';
import { estimateFromCoordinates } from '../../travel/estimate.js';
import { driveByRoads, type Road } from '../../travel/roads.js';
import type { Travel } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';

/** One way to fill a matrix. */
export type Job = {
  /** The places whose rows and columns it fills. Absent: all. */
  only?: number[];
} & ({ kind: 'coordinates' } | { kind: 'neighbours' } | { kind: 'roads'; roads: Road[] });

export function fill(travel: Travel, job: Job): TravelWarning[] {
  const indices = job.only ?? [...travel.places.keys()];
  switch (job.kind) {
    case 'coordinates':
      estimateFromCoordinates(travel, indices);
      return [];
    case 'neighbours':
      estimateFromNeighbours(travel, indices);
      return [];
    case 'roads':
      estimateFromNeighbours(travel, driveByRoads(travel, job.roads, indices));
      return [];
  }
}
