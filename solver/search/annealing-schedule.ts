import type { SearchData } from './state/search-data.js';

/** The temperatures at full heat and at none, in typical legs, for a kind of problem. */
export interface AnnealingSchedule {
  hottest: number;
  coldest: number;
}

const ROUTES_ALONE: AnnealingSchedule = { hottest: 2.5, coldest: 0.12 };
/** Hotels, linked days and the choice of lenders take more heat to shift than routes do. */
const MIXED: AnnealingSchedule = { hottest: 7, coldest: 0.17 };
/** Who is served freezes long before the routes would. */
const PRIZE_ALONE: AnnealingSchedule = { hottest: 9, coldest: 0.9 };

export function annealingScheduleOf({
  instance: { lenders, days },
  maxLinkedDays,
}: SearchData): AnnealingSchedule {
  if (lenders.every((lender) => !lender.required)) return PRIZE_ALONE;
  const hasStructure = maxLinkedDays > 1 || days.some((day) => !day.endsAtDepot);
  return hasStructure || lenders.some((lender) => !lender.required) ? MIXED : ROUTES_ALONE;
}
