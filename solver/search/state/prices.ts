import type { Draft } from './draft.js';
import type { SearchData } from './search-data.js';

// What a required lender and an average optional one are worth, in typical visits. The true
// objective is strict, and BestSoFar keeps to it; finite worths let annealing trade one for another.
const REQUIRED_WORTH = 20;
const OPTIONAL_WORTH = 5.5;
/** Room for one more lender can take many moves, so under a price on change a visit is worth these too. */
const MOVES_PER_VISIT = 10;

/**
 * The most that a period of excess costs at full heat; the cap rises without end as the search
 * cools. At a steady price, full days jam, and the hotels and linked days stay as first drawn.
 */
const EXCESS_CAP_HOT = 0.15;
const EXCESS_CAP_POWER = 2.5;
const LEAST_EXCESS_PRICE = 0.3;

// Prices are reviewed every so many iterations, and move by a factor, so that about this share of
// the drafts keeps the limits.
const REVIEW_EVERY = 40;
const REVIEW_FACTOR = 1.1;
const SHARE_WITHIN_LIMITS = 0.3;

/**
 * What a draft pays, in periods, for each thing that keeps it from being a better valid plan. A
 * fault that the search keeps accepting gets dearer, so it can cross invalid plans but not stay.
 */
export class Prices {
  /** For a period past a day limit or an average limit. */
  excess = Infinity;
  /** For an empty day that needs a stop, or a stay too many. */
  fault = Infinity;
  /** Whether an optional run of several days, which needs more stops, is begun only as a last resort. */
  shunsLongRuns = true;
  /** How many periods of excess a leg with no way counts as. */
  readonly holeExcess: number;
  /** How much dearer a price on change makes every step, and so every price. */
  readonly inflation: number;

  /** By lender: for leaving out a required one. */
  private readonly absence: Float64Array;
  private readonly prizes: Float64Array;
  private readonly prizeWorth: number;
  private readonly visitWorth: number;
  private readonly ceiling: number;
  private excessCap = Infinity;
  private observed = 0;
  private withinLimits = 0;

  constructor(private readonly data: SearchData) {
    const { lenders, dayLength, replanning } = data.instance;
    const paying = lenders.filter((lender) => lender.prize > 0 && !lender.required);
    this.prizes = Float64Array.from(lenders, (lender) => lender.prize);
    const meanPrize = paying.reduce((sum, { prize }) => sum + prize, 0) / paying.length || 1;
    this.absence = new Float64Array(lenders.length);
    this.holeExcess = Math.ceil(data.legScale);
    const movePrice = replanning?.movePrice ?? 0;
    this.visitWorth = data.visitScale + MOVES_PER_VISIT * movePrice;
    this.prizeWorth = (OPTIONAL_WORTH * this.visitWorth) / meanPrize;
    this.inflation = 1 + movePrice / data.visitScale;
    this.ceiling = 1e4 * (dayLength + this.visitWorth);
  }

  /** Starts afresh, with no lender worth any excess until a heat is set. */
  reset(): void {
    this.setHeat(0);
    this.excess = this.ceiling;
    this.shunsLongRuns = true;
    this.fault = REQUIRED_WORTH * this.visitWorth;
    this.data.instance.lenders.forEach(({ required, patterns }, lender) => {
      this.absence[lender] = required ? this.fault * (patterns[0]?.length ?? 1) : 0;
    });
  }

  setHeat(heat: number): void {
    this.excessCap = Math.min(
      this.ceiling,
      (this.inflation * EXCESS_CAP_HOT) / heat ** EXCESS_CAP_POWER,
    );
    this.excess = Math.min(this.excess, this.excessCap);
  }

  /** What serving the lender is worth. */
  worthOf(lender: number): number {
    return this.absence[lender] + this.prizeWorth * this.prizes[lender];
  }

  costOf({ totals, assignment }: Draft): number {
    let cost =
      totals.elapsed +
      assignment.formerSlots.movePrice * assignment.moved +
      this.excess * (totals.excess + this.holeExcess * totals.holes) +
      this.fault * (totals.emptyDays + totals.overbooked) -
      this.prizeWorth * assignment.prize;
    for (let slot = 0; assignment.missing > 0 && slot < assignment.unserved.size; slot++) {
      cost += this.absence[assignment.unserved.items[slot]];
    }
    return cost;
  }

  /** The cost at prices that never change, by which drafts of different searches compare. */
  steadyCostOf({ totals, assignment }: Draft): number {
    const faults = assignment.missing + totals.holes + totals.emptyDays + totals.overbooked;
    const faultCost = REQUIRED_WORTH * this.visitWorth * faults;
    return totals.elapsed + 3 * totals.excess + faultCost - this.prizeWorth * assignment.prize;
  }

  /** Called once an iteration, with the draft that the search goes on from. */
  observe({ totals, assignment: { unserved } }: Draft): void {
    if (totals.excess + totals.holes === 0) this.withinLimits++;
    if (++this.observed < REVIEW_EVERY) return;

    const isTooLax = this.withinLimits < SHARE_WITHIN_LIMITS * REVIEW_EVERY;
    const excess = this.excess * (isTooLax ? REVIEW_FACTOR : 1 / REVIEW_FACTOR);
    this.excess = Math.min(this.excessCap, Math.max(LEAST_EXCESS_PRICE, excess));
    if (totals.emptyDays + totals.overbooked > 0) this.fault = this.raised(this.fault);
    for (let slot = 0; slot < unserved.size; slot++) {
      const lender = unserved.items[slot];
      this.absence[lender] = this.raised(this.absence[lender]);
    }
    this.observed = this.withinLimits = 0;
  }

  private raised(price: number): number {
    return Math.min(this.ceiling, price * REVIEW_FACTOR);
  }
}
