import type { Place, Problem } from '../../solver/index.js';
import type { Reason } from '../reasons.js';
import { travelReasons } from './reasons.js';
import { listedPlaces } from './warnings.js';

/** The places in use whose times alone are estimates. */
function estimatedPlaces({ places, depots, hotels = [], lenders }: Problem): Place[] {
  const used = new Set([...depots, ...hotels, ...lenders].map(({ place }) => place));
  return places.filter((place) => place.travelIsEstimated && used.has(place.id));
}

/** Whether a plan for this problem rests on times that were estimated from coordinates. */
export const travelIsEstimated = (problem: Problem): boolean =>
  problem.travelIsEstimated === true || estimatedPlaces(problem).length > 0;

/** What to say of that beside a plan. Nothing if no time is an estimate. */
export function estimateNote(problem: Problem): Reason | undefined {
  if (problem.travelIsEstimated) return travelReasons.ALL_ESTIMATED();
  const places = estimatedPlaces(problem);
  return places.length > 0
    ? travelReasons.SOME_ESTIMATED({ places: listedPlaces(places) })
    : undefined;
}
