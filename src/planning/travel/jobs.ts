import { estimateFromNeighbours } from '../../travel/calibrated.js';
import { forgetMetres } from '../../travel/distances.js';
import { estimateFromCoordinates } from '../../travel/estimate.js';
import { takeGiven } from '../../travel/given.js';
import { driveByRoads, type Road } from '../../travel/roads.js';
import type { Given, Travel } from '../../travel/travel.js';
import { listedPlaces, warningOf, type TravelWarning } from '../../travel/warnings.js';
import { seasonReasons } from './reasons.js';

/** One way to fill a matrix. */
export type Job = {
  /** The places whose rows and columns it fills. Absent: all. */
  only?: number[];
} & (
  | { kind: 'coordinates' }
  | { kind: 'neighbours' }
  | { kind: 'roads'; roads: Road[]; closesARoad?: boolean }
  | (Given & {
      kind: 'given';
      /** As `takeGiven` has them. Absent: the places are in the same order. */
      slots?: number[];
      /** Whether every time that it leaves standing is an estimate. */
      isOverEstimates?: boolean;
    })
);

export function fill(travel: Travel, job: Job): TravelWarning[] {
  const all = [...travel.places.keys()];
  const indices = job.only ?? all;
  switch (job.kind) {
    case 'coordinates':
      // The matrix as a whole is the estimate.
      travel.estimated.clear();
      estimateFromCoordinates(travel, indices);
      forgetMetres(travel, indices);
      return [];
    case 'neighbours':
      estimateFromNeighbours(travel, indices);
      forgetMetres(travel, indices);
      return [];
    case 'roads':
      return fillByRoads(travel, job.roads, indices);
    case 'given':
      if (job.isOverEstimates) {
        travel.estimated = new Set(all);
        forgetMetres(travel, all);
      }
      takeGiven(travel, job, job.slots ?? all);
      return [];
  }
}

function fillByRoads(travel: Travel, roads: Road[], indices: number[]): TravelWarning[] {
  const offRoad = driveByRoads(travel, roads, indices);
  estimateFromNeighbours(travel, offRoad);
  const places = offRoad.map((index) => travel.places[index]);
  const reason = seasonReasons.OFF_THE_ROADS({ places: listedPlaces(places) });
  const warning = warningOf('NOT_ON_ROADS', places, reason);
  const lacksLengths = !travel.metres && roads.some(({ metres }) => metres !== null);
  return [...(warning ? [warning] : []), ...(lacksLengths ? [SOME_ROADS_UNMEASURED] : [])];
}

const SOME_ROADS_UNMEASURED: TravelWarning = {
  kind: 'NOT_READ',
  places: [],
  ...seasonReasons.SOME_LENGTHS_MISSING(),
};
