import type { SearchData } from './search-data.js';

/** What differs between the kinds of problem. */
export interface SearchSettings {
  /** The temperatures at full heat and at none, in typical legs. */
  hottest: number;
  coldest: number;
  /** How many lenders a ruin removes on average. */
  meanRemoved: number;
  /** A lender is tried on the days of so many of its neighbours. */
  nearLenders: number;
  /** How many lenders that were out before get a try. */
  outsiders: number;
  /** What the yield of a lender that was just removed counts for, beside an outsider's. */
  removedWeight: number;
  /** How often yields are guessed, with no look at where the lenders would fit. */
  guessesYield: number;
}

/** Hotels, linked days and the choice of lenders take more heat to shift than routes do. */
const MIXED: SearchSettings = {
  hottest: 7,
  coldest: 0.17,
  meanRemoved: 9,
  nearLenders: 24,
  outsiders: 18,
  removedWeight: 1,
  guessesYield: 0,
};
const ROUTES_ALONE: SearchSettings = {
  ...MIXED,
  hottest: 3.2,
  coldest: 0.16,
  meanRemoved: 11,
  nearLenders: 14,
};
/** Who is served freezes long before the routes would, so small ruins make way for outsiders. */
const PRIZE_ALONE: SearchSettings = {
  hottest: 15,
  coldest: 0.7,
  meanRemoved: 5,
  nearLenders: 24,
  outsiders: 28,
  removedWeight: 0.55,
  guessesYield: 0.5,
};

export function searchSettingsOf({
  instance: { lenders, days },
  maxLinkedDays,
}: SearchData): SearchSettings {
  if (lenders.every((lender) => !lender.required)) return PRIZE_ALONE;
  const hasStructure = maxLinkedDays > 1 || days.some((day) => !day.endsAtDepot);
  return hasStructure || lenders.some((lender) => !lender.required) ? MIXED : ROUTES_ALONE;
}
