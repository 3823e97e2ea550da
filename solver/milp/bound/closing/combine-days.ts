import { NONE } from '../../../model/instance.js';
import type { ProofContext } from '../generation/proof-context.js';
import { dayRulesOf } from './day-rules.js';
import { firstOf, setOf, type LenderSet } from './lender-set.js';
import type { Candidate } from './list-days.js';

/** Both may be lowered while the search runs. */
export interface Limits {
  elapsed: number;
  /** The days' reduced costs add up to less than this. */
  gap: number;
}

/**
 * Visits every choice of one candidate a day, or none, that keeps within the limits and to all rules
 * but those of timing. Of choices that differ only by swapping twin days, it visits one.
 */
export function combineDays(
  { instance, dayClasses, counter }: ProofContext,
  candidatesByClass: Candidate[][],
  leastPrize: number,
  limits: Limits,
  visit: (chosen: (Candidate | null)[]) => void,
): void {
  const { days, runs, lenders } = instance;
  const prizeOf = (set: LenderSet): number => {
    let prize = 0;
    for (let left = set; left !== 0; left &= left - 1) prize += lenders[firstOf(left)].prize;
    return prize;
  };
  const lendersThat = (test: (lender: (typeof lenders)[number]) => boolean): LenderSet =>
    setOf([...lenders.keys()].filter((lender) => test(lenders[lender])));
  const prized = lendersThat(({ prize, patterns }) => prize > 0 && patterns.length > 0);
  const sparePrize = prizeOf(prized) - leastPrize;
  const needed = lendersThat(
    ({ required, prize, patterns }) => required || (patterns.length > 0 && prize > sparePrize),
  );
  const alternating = lendersThat(({ alternates }) => alternates.length > 0);
  const alternateSets = lenders.map(({ alternates }) => setOf(alternates));
  const rules = dayRulesOf(instance, dayClasses);

  // Earlier days decide whether some lenders come on a day, so its candidates are looked up by them.
  const shelves = rules.map(({ beginning, continuing, expired }, day) => {
    const candidates = candidatesByClass[dayClasses.classOfDay[day]];
    counter.spend(15 * candidates.length);
    return shelve(candidates, continuing | (beginning & expired & needed));
  });
  const chosen: (Candidate | null)[] = days.map(() => null);
  const owed: LenderSet[] = days.map(() => 0);
  const staysLeft = instance.hotels.map(({ maxStays }) => maxStays);

  const barredOn = (day: number): LenderSet => {
    let barred = 0;
    for (let earlier = 0; alternating !== 0 && earlier < day; earlier++) {
      if (days[earlier].week !== days[day].week) continue;
      const served = (chosen[earlier]?.lenders ?? 0) & alternating;
      for (let left = served; left !== 0; left &= left - 1) barred |= alternateSets[firstOf(left)];
    }
    return barred;
  };

  const fill = (day: number, served: LenderSet, elapsed: number, cost: number): void => {
    if (day > 0 && prizeOf(prized & rules[day - 1].expired & ~served) > sparePrize) return;
    if (day === days.length) return visit(chosen);
    const { beginning, sequels, expired, twin, expiredButForTwins } = rules[day];
    const { startsAtDepot, run } = days[day];
    const due = owed[day] | (beginning & expired & needed & ~served);
    const yesterday = startsAtDepot ? null : chosen[day - 1];
    const twinLenders = twin === NONE ? 0 : chosen[twin]?.lenders;

    if ((startsAtDepot || yesterday) && twinLenders !== undefined) {
      // Twin days are driven in the order of their first lenders.
      const barred = (beginning & served) | barredOn(day) | before(twinLenders);
      const stranded = expiredButForTwins & needed & ~served;
      let tried = 0;
      for (const candidate of shelves[day].get(due) ?? []) {
        const newCost = cost + Math.max(0, candidate.reducedCost);
        if (newCost >= limits.gap) break;
        tried++;
        if ((candidate.lenders & barred) !== 0) continue;
        if ((stranded & before(candidate.lenders)) !== 0) continue;
        if (elapsed + candidate.length > limits.elapsed) continue;
        if (yesterday && yesterday.destination.hotel !== candidate.origin.hotel) continue;
        const { hotel } = candidate.destination;
        if (hotel !== NONE && staysLeft[hotel] < 1) continue;

        chosen[day] = candidate;
        if (hotel !== NONE) staysLeft[hotel]--;
        for (const sequel of sequels) owed[sequel.day] ^= sequel.lenders & candidate.lenders;
        fill(day + 1, served | candidate.lenders, elapsed + candidate.length, newCost);
        for (const sequel of sequels) owed[sequel.day] ^= sequel.lenders & candidate.lenders;
        if (hotel !== NONE) staysLeft[hotel]++;
      }
      counter.spend(tried);
    }
    counter.spend(15);
    chosen[day] = null;
    if (due === 0 && !yesterday && !runs[run].required) fill(day + 1, served, elapsed, cost);
  };
  if (sparePrize >= 0) fill(0, 0, 0, 0);
}

/** The lenders that come before the first of a set. None, if it is empty. */
function before(set: LenderSet): LenderSet {
  return set === 0 ? 0 : ~set & (set - 1);
}

function shelve(candidates: Candidate[], decided: LenderSet): Map<LenderSet, Candidate[]> {
  const shelves = new Map<LenderSet, Candidate[]>();
  for (const candidate of candidates) {
    const shelf = shelves.get(candidate.lenders & decided);
    if (shelf) shelf.push(candidate);
    else shelves.set(candidate.lenders & decided, [candidate]);
  }
  return shelves;
}
