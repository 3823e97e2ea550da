import type { Draft } from './draft.js';
import type { Terrain } from './terrain.js';

const REVIEW_EVERY = 40;
const SOUND_SHARE = 0.3;
const STEP = 1.1;
const EXCESS0 = 10;
const EXCESSMIN = 0.3;

/**
 * What a draft pays, in periods, for each thing that keeps it from being a better valid plan. A
 * fault that the search keeps accepting gets dearer, so it can cross invalid plans but not stay.
 */
export class Prices {
  /** For a period past a day limit or an average limit. */
  excess = EXCESS0;
  /** For an empty day that needs a stop, or a stay too many. */
  fault: number;
  /** Whether to begin an optional run of several days, which needs more stops, only as a last resort. */
  shunsLongRuns = true;
  /** For a unit of prize. */
  prize = 0;
  /** By lender: for leaving out a required one. */
  readonly absence: Float64Array;
  /** How many periods of excess a leg with no way counts as. */
  readonly holeExcess: number;

  private readonly prizes: Float64Array;
  private readonly meanPrize: number;
  private readonly ceiling: number;
  private observed = 0;
  private withinLimits = 0;

  constructor(private readonly terrain: Terrain) {
    const { lenders, dayLength } = terrain.instance;
    this.prizes = Float64Array.from(lenders, (lender) => lender.prize);
    const paying = lenders.filter((lender) => lender.prize > 0 && !lender.required);
    this.meanPrize = paying.reduce((sum, { prize }) => sum + prize, 0) / paying.length || 1;
    this.holeExcess = Math.ceil(terrain.legScale);
    this.ceiling = 1e4 * (dayLength + terrain.visitScale);
    this.absence = new Float64Array(lenders.length);
    this.fault = 0;
    this.reset();
  }

  reset(): void {
    const { instance, visitScale } = this.terrain;
    this.excess = EXCESS0;
    this.shunsLongRuns = true;
    this.fault = 20 * visitScale;
    instance.lenders.forEach(({ required, patterns }, lender) => {
      this.absence[lender] = required ? 20 * visitScale * (patterns[0]?.length ?? 1) : 0;
    });
  }

  /** Until the next `reset`, no lender is worth any excess. */
  forbidExcess(): void {
    this.reset();
    this.setLenderWorth(1);
    this.excess = this.ceiling;
  }

  capExcess(cap: number): void {
    this.excess = Math.min(this.excess, cap);
    this.cap = cap;
  }
  private cap = Infinity;

  /** Makes an average optional lender worth the time of this many typical visits. */
  setLenderWorth(visits: number): void {
    this.prize = (visits * this.terrain.visitScale) / this.meanPrize;
  }

  /** What serving the lender is worth. */
  worthOf(lender: number): number {
    return this.absence[lender] + this.prize * this.prizes[lender];
  }

  costOf({ ledger, unserved, prize, missing }: Draft): number {
    let cost =
      ledger.elapsed +
      this.excess * (ledger.excess + this.holeExcess * ledger.holes) +
      this.fault * (ledger.emptyDays + ledger.overbooked) -
      this.prize * prize;
    for (let slot = 0; missing > 0 && slot < unserved.size; slot++) {
      cost += this.absence[unserved.items[slot]];
    }
    return cost;
  }

  /** The cost at prices that never change, by which drafts of different searches compare. */
  steadyCostOf({ ledger, prize, missing }: Draft): number {
    const faults = missing + ledger.holes + ledger.emptyDays + ledger.overbooked;
    const lenders = 20 * faults - (3 * prize) / this.meanPrize;
    return ledger.elapsed + 3 * ledger.excess + lenders * this.terrain.visitScale;
  }

  /** Called once an iteration, with the draft that the search goes on from. */
  observe(draft: Draft): void {
    const { ledger, unserved } = draft;
    if (ledger.excess + ledger.holes === 0) this.withinLimits++;
    if (++this.observed < REVIEW_EVERY) return;

    const isTooLax = this.withinLimits < SOUND_SHARE * REVIEW_EVERY;
    this.excess = Math.min(this.cap, Math.max(EXCESSMIN, this.raise(this.excess, isTooLax ? STEP : 1 / STEP)));
    if (ledger.emptyDays + ledger.overbooked > 0) this.fault = this.raise(this.fault, STEP);
    for (let slot = 0; slot < unserved.size; slot++) {
      const lender = unserved.items[slot];
      this.absence[lender] = this.raise(this.absence[lender], STEP);
    }
    this.observed = this.withinLimits = 0;
  }

  private raise(price: number, factor: number): number {
    return Math.min(this.ceiling, price * factor);
  }
}
