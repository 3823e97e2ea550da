import type { Random } from '../../model/random.js';
import type { Draft } from '../state/draft.js';
import type { IndexSet } from '../state/index-set.js';

const REPEATING_FIRST = 0.5;
const REQUIRED_FIRST = 0.9;
const OPTIONAL_BY_YIELD = 0.9;

/** Above any key, so that a whole kind of lender comes first. */
const TIER = 1e12;

/** Decides in which order lenders are put back. Each time, the rule is drawn at random. */
export class InsertionOrder {
  /** The first `arrange` of these are the line. */
  readonly lenders: Int32Array;
  private readonly urgency: Float64Array;
  /** Each rule's key by lender. A rule that is listed twice is drawn twice as often. */
  private readonly rules: Int32Array[];

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
    /** How much an optional lender gives for the time that it takes; negative if it has no place. */
    private readonly yieldOf: (lender: number) => number,
  ) {
    const { lenderCount, instance, tables } = draft.data;
    const { travel, placeCount, place, duration, earliest, latest } = tables;
    this.lenders = new Int32Array(lenderCount);
    this.urgency = new Float64Array(lenderCount);
    const chance = new Int32Array(lenderCount);
    const farthest = place.map((to) =>
      Math.min(...instance.vehicles.map((vehicle) => travel[vehicle.place * placeCount + to])),
    );
    const nearest = farthest.map((time) => -time);
    const tightest = earliest.map((opens, lender) => opens - latest[lender]);
    const firstToOpen = earliest.map((opens) => -opens);
    this.rules = [
      ...[chance, chance, chance, chance, duration, duration, farthest, farthest],
      ...[nearest, tightest, tightest, firstToOpen, latest.slice()],
    ];
  }

  /** Lines up the waiting lenders, less those that are known to have no place. Returns how many. */
  arrange(waiting: IndexSet): number {
    const { random, lenders, urgency } = this;
    const { assignment, data } = this.draft;
    const keys = random.pick(this.rules);
    const repeatingFirst = random.chance(REPEATING_FIRST);
    const requiredFirst = random.chance(REQUIRED_FIRST);
    const byYield = random.chance(OPTIONAL_BY_YIELD);
    let count = 0;
    for (let slot = 0; slot < waiting.size; slot++) {
      const lender = waiting.items[slot];
      let key = keys[lender] + random.next();
      if (assignment.needs(lender)) {
        if (requiredFirst) key += 2 * TIER;
        else if (byYield) key += TIER * (random.next() - 0.5);
      } else if (byYield) {
        key = this.yieldOf(lender) * (1 + random.next());
        if (key < 0) continue;
      }
      if (repeatingFirst && data.tables.repeats[lender]) key += TIER;

      let rank = count++;
      for (; rank > 0 && urgency[rank - 1] < key; rank--) {
        urgency[rank] = urgency[rank - 1];
        lenders[rank] = lenders[rank - 1];
      }
      urgency[rank] = key;
      lenders[rank] = lender;
    }
    return count;
  }
}
