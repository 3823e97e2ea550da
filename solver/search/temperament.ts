import type { Terrain } from './terrain.js';

/** How a kind of problem is annealed. */
export interface Temperament {
  /** The temperature at full heat, in typical legs. */
  hottest: number;
  /** Heat falls as (time left) to this power; below 1, the search lingers while it is hot. */
  coolingPower: number;
  /** Days from hotter drafts than this are too rough for set partitioning to choose. */
  poolBelowHeat: number;
}

const ROUTES_ALONE: Temperament = { hottest: 2.5, coolingPower: 1, poolBelowHeat: 0.7 };
/** Hotels, linked days and the choice of lenders take more heat to shift than routes do. */
const MIXED: Temperament = { hottest: 7, coolingPower: 1, poolBelowHeat: 0.7 };
/** Who is served is settled in the heat, and hardly changes after. */
const PRIZE_ALONE: Temperament = { hottest: 10, coolingPower: 0.5, poolBelowHeat: 0.85 };

export function temperamentOf({
  instance: { lenders, days },
  maxLinkedDays,
}: Terrain): Temperament {
  if (lenders.every((lender) => !lender.required)) return PRIZE_ALONE;
  const hasStructure = maxLinkedDays > 1 || days.some((day) => !day.endsAtDepot);
  return hasStructure || lenders.some((lender) => !lender.required) ? MIXED : ROUTES_ALONE;
}
