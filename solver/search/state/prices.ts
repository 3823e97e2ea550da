import type { Assignment } from './assignment.js';
import type { Draft } from './draft.js';
import type { SearchData } from './search-data.js';

// What a required lender and an average optional one are worth, in typical visits. The true
// objective is strict, and BestSoFar keeps to it; finite worths let annealing trade one for another.
const REQUIRED_WORTH = 20;
const OPTIONAL_WORTH = 8;
/** Where no lender is required, the choice of lenders is all there is, and must stay fluid. */
const OPTIONAL_WORTH_ALONE = 5.5;
/** Room for one more lender can take many moves, so under a price on change a visit is worth these too. */
const MOVES_PER_VISIT = 10;
/** A lender may need a day of its own, so a visit is also worth this share of a day's fixed cost. */
const DAYS_PER_VISIT = 0.3;

/**
 * The most that a period of excess costs at full heat; the cap rises without end as the search
 * cools. At a steady price, full days jam, and the hotels and linked days stay as first drawn.
 */
const EXCESS_CAP_HOT = 0.28;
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
  /** For spending past the budget what a period of driving costs. */
  overspend = Infinity;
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
  /** By group: for each lender that it lacks. */
  private readonly shortfall: Float64Array;
  private readonly prizes: Float64Array;
  private readonly prizeWorth: number;
  private readonly visitWorth: number;
  private readonly ceiling: number;
  private excessCap = Infinity;
  private observed = 0;
  private withinLimits = 0;
  private withinBudget = 0;

  constructor(
    private readonly data: SearchData,
    private readonly assignment: Assignment,
  ) {
    const { lenders, groups, dayLength } = data.instance;
    const { perMove: movePrice, dearestDay } = data.costs;
    this.shortfall = new Float64Array(groups.length);
    const paying = lenders.filter((lender) => lender.prize > 0 && !lender.required);
    this.prizes = Float64Array.from(lenders, (lender) => lender.prize);
    const meanPrize = paying.reduce((sum, { prize }) => sum + prize, 0) / paying.length || 1;
    this.absence = new Float64Array(lenders.length);
    this.holeExcess = Math.ceil(data.legScale);
    this.visitWorth = data.visitScale + MOVES_PER_VISIT * movePrice + DAYS_PER_VISIT * dearestDay;
    const worth = lenders.some(({ required }) => required) ? OPTIONAL_WORTH : OPTIONAL_WORTH_ALONE;
    this.prizeWorth = (worth * this.visitWorth) / meanPrize;
    this.inflation = 1 + movePrice / data.visitScale;
    this.ceiling = 1e4 * (dayLength + this.visitWorth);
  }

  /** Starts afresh, with no lender worth any excess until a heat is set. */
  reset(): void {
    this.setHeat(0);
    this.excess = this.overspend = this.ceiling;
    this.shunsLongRuns = true;
    this.fault = REQUIRED_WORTH * this.visitWorth;
    this.data.instance.lenders.forEach(({ required, patterns }, lender) => {
      this.absence[lender] = required ? this.fault * (patterns[0]?.length ?? 1) : 0;
    });
    const { groups, lenders } = this.data.instance;
    groups.forEach((group, index) => {
      const visits = group.lenders.map((lender) => lenders[lender].patterns[0]?.length ?? 1);
      this.shortfall[index] = this.fault * Math.max(1, ...visits);
    });
  }

  setHeat(heat: number): void {
    this.excessCap = Math.min(
      this.ceiling,
      (this.inflation * EXCESS_CAP_HOT) / heat ** EXCESS_CAP_POWER,
    );
    this.excess = Math.min(this.excess, this.excessCap);
    this.overspend = Math.min(this.overspend, this.excessCap);
  }

  /** What serving the lender is worth. */
  worthOf(lender: number): number {
    let worth = this.absence[lender] + this.prizeWorth * this.prizes[lender];
    if (!this.data.isTied[lender]) return worth;
    const { lenders, groups } = this.data.instance;
    for (const group of lenders[lender].groups) {
      if (this.assignment.servedIn[group] < groups[group].atLeast) worth += this.shortfall[group];
    }
    return worth;
  }

  costOf({ totals, assignment }: Draft): number {
    const { perMoney, perMove } = this.data.costs;
    let cost =
      perMoney * (totals.cost + this.overspend * totals.overspend) +
      perMove * assignment.moved +
      this.excess * (totals.excess + this.holeExcess * totals.holes) +
      this.fault * (totals.emptyDays + totals.overbooked) -
      this.prizeWorth * assignment.prize;
    for (let slot = 0; assignment.missing > 0 && slot < assignment.unserved.size; slot++) {
      cost += this.absence[assignment.unserved.items[slot]];
    }
    for (let group = 0; assignment.missing > 0 && group < this.shortfall.length; group++) {
      cost += this.shortfall[group] * this.lackOf(group);
    }
    return cost;
  }

  /** The cost at prices that never change, by which drafts of different searches compare. */
  steadyCostOf({ totals, assignment }: Draft): number {
    const faults = assignment.missing + totals.holes + totals.emptyDays + totals.overbooked;
    const faultCost = REQUIRED_WORTH * this.visitWorth * faults;
    const cost = this.data.costs.perMoney * (totals.cost + 3 * totals.overspend);
    return cost + 3 * totals.excess + faultCost - this.prizeWorth * assignment.prize;
  }

  /** Called once an iteration, with the draft that the search goes on from. */
  observe({ totals, assignment: { unserved } }: Draft): void {
    if (totals.excess + totals.holes === 0) this.withinLimits++;
    if (totals.overspend === 0) this.withinBudget++;
    if (++this.observed < REVIEW_EVERY) return;

    this.excess = this.reviewed(this.excess, this.withinLimits);
    this.overspend = this.reviewed(this.overspend, this.withinBudget);
    if (totals.emptyDays + totals.overbooked > 0) this.fault = this.raised(this.fault);
    for (let slot = 0; slot < unserved.size; slot++) {
      const lender = unserved.items[slot];
      this.absence[lender] = this.raised(this.absence[lender]);
    }
    for (let group = 0; group < this.shortfall.length; group++) {
      if (this.lackOf(group) > 0) this.shortfall[group] = this.raised(this.shortfall[group]);
    }
    this.observed = this.withinLimits = this.withinBudget = 0;
  }

  private lackOf(group: number): number {
    return Math.max(0, this.data.instance.groups[group].atLeast - this.assignment.servedIn[group]);
  }

  private reviewed(price: number, draftsWithin: number): number {
    const isTooLax = draftsWithin < SHARE_WITHIN_LIMITS * REVIEW_EVERY;
    const moved = price * (isTooLax ? REVIEW_FACTOR : 1 / REVIEW_FACTOR);
    return Math.min(this.excessCap, Math.max(LEAST_EXCESS_PRICE, moved));
  }

  private raised(price: number): number {
    return Math.min(this.ceiling, price * REVIEW_FACTOR);
  }
}
