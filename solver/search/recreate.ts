import { NONE } from '../model/instance.js';
import type { Random } from '../model/random.js';
import type { Draft } from './draft.js';
import { IndexSet } from './index-set.js';
import type { Inserter } from './inserter.js';
import type { Prices } from './prices.js';
import type { Reach } from './scout.js';

const OUTSIDERS = 30;
const NEARBY_FROM = 12;
const RATIO = 0.9;
const NOISE = 1;
const REPEATFIRST = 0.5;
const REQFIRST = 0.9;

enum Order {
  Random,
  Longest,
  Farthest,
  Nearest,
  Tightest,
  Earliest,
  Latest,
}
const ORDERS = [0, 0, 0, 0, 1, 1, 2, 2, 3, 4, 4, 5, 6] as Order[];

/** Puts the lenders that a ruin took out back in, with some that were left out before. */
export class Recreate {
  private readonly waiting: IndexSet;
  private readonly queue: Int32Array;
  private readonly urgency: Float64Array;
  private readonly remoteness: Float64Array;
  private readonly reach: Reach;

  constructor(
    private readonly draft: Draft,
    private readonly prices: Prices,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    const { lenderCount, instance, tables, dayCount } = draft.terrain;
    this.waiting = new IndexSet(lenderCount);
    this.queue = new Int32Array(lenderCount);
    this.urgency = new Float64Array(lenderCount);
    this.remoteness = Float64Array.from(tables.place, (place) =>
      Math.min(
        ...instance.vehicles.map(
          (vehicle) => tables.travel[vehicle.place * tables.placeCount + place],
        ),
      ),
    );
    this.reach = dayCount > NEARBY_FROM ? 'nearby' : 'everywhere';
  }

  around(centre: number): void {
    const { draft, inserter, queue } = this;
    const { lenders } = draft.terrain.instance;
    draft.retime();
    this.prices.shunsLongRuns = this.random.chance(0.5);
    this.collect(centre);
    const count = this.sort();
    for (let slot = 0; slot < count; slot++) {
      const lender = queue[slot];
      if (draft.patternOf[lender] !== NONE) continue;
      if (inserter.insert(lender, this.reachFor(lender))) continue;
      if (lenders[lender].required && this.reach === 'nearby')
        inserter.insert(lender, 'everywhere');
    }
    if (draft.ledger.emptyDays > 0) this.fillEmptyDays();
  }

  /** A lender that was out before has already been tried on the days that are as they were. */
  private reachFor(lender: number): Reach {
    return this.draft.changedLenders.has(lender) || this.random.chance(0.05)
      ? this.reach
      : 'changed';
  }

  private collect(centre: number): void {
    const { draft, waiting, random } = this;
    const { changedLenders, unserved, patternOf, terrain } = draft;
    waiting.clear();
    for (let slot = 0; slot < changedLenders.size; slot++) {
      const lender = changedLenders.items[slot];
      if (patternOf[lender] === NONE) waiting.add(lender);
    }
    const most = Math.min(unserved.size, waiting.size + OUTSIDERS);
    if (most < unserved.size) {
      const neighbours = terrain.neighbours[centre];
      const mostNear = most - (OUTSIDERS >> 2);
      for (let rank = 0; rank < neighbours.length && waiting.size < mostNear; rank++) {
        if (patternOf[neighbours[rank]] === NONE && random.chance(0.8))
          waiting.add(neighbours[rank]);
      }
    }
    for (let slot = random.below(unserved.size); waiting.size < most; slot++) {
      waiting.add(unserved.items[slot % unserved.size]);
    }
  }

  /** Fills the queue, the most urgent first, and returns its length. */
  private sort(): number {
    const { draft, waiting, random, queue, urgency } = this;
    const { instance, tables } = draft.terrain;
    const order = random.pick(ORDERS);
    const repeatsFirst = random.chance(REPEATFIRST);
    const requiredFirst = random.chance(REQFIRST);
    const byYield = random.chance(RATIO);
    let count = 0;
    for (let slot = 0; slot < waiting.size; slot++) {
      const lender = waiting.items[slot];
      const { required } = instance.lenders[lender];
      let key = this.keyOf(lender, order) + random.next();
      if (!required && byYield) {
        key = this.yieldOf(lender);
        if (key < 0) continue;
      }
      if (required) key += requiredFirst ? 2e9 : byYield ? 2e9 * (random.next() - 0.5) : 0;
      if (tables.repeats[lender] && repeatsFirst) key += 1e9;
      let place = count++;
      for (; place > 0 && urgency[place - 1] < key; place--) {
        urgency[place] = urgency[place - 1];
        queue[place] = queue[place - 1];
      }
      urgency[place] = key;
      queue[place] = lender;
    }
    return count;
  }

  private keyOf(lender: number, order: Order): number {
    const { duration, earliest, latest } = this.draft.terrain.tables;
    switch (order) {
      case Order.Random:
        return 0;
      case Order.Longest:
        return duration[lender];
      case Order.Farthest:
        return this.remoteness[lender];
      case Order.Nearest:
        return -this.remoteness[lender];
      case Order.Tightest:
        return earliest[lender] - latest[lender];
      case Order.Earliest:
        return -earliest[lender];
      case Order.Latest:
        return latest[lender];
    }
  }

  /** Roughly the prize for each period that the lender would take; −1 if it has no place. */
  private yieldOf(lender: number): number {
    const { scout } = this.inserter;
    const { terrain } = this.draft;
    scout.look(lender, this.reachFor(lender));
    if (scout.shortlist.size === 0) return -1;
    const time = Math.max(0, scout.shortlist.estimates[0]) + 0.3 * terrain.visitScale;
    return (this.prices.worthOf(lender) / time) * (1 + NOISE * this.random.next());
  }

  /** Gives each empty day that needs a stop a lender near its way, taken from wherever it is. */
  fillEmptyDays(): void {
    const { draft, random } = this;
    const { ledger, terrain } = draft;
    const { patternAt, dayCount, servable, tables, arriving } = terrain;
    for (let index = 0; index < dayCount && ledger.emptyDays > 0; index++) {
      const { stopCount, from, to } = draft.days[index];
      if (stopCount > 0 || !ledger.needsStop(index)) continue;
      let nearest = NONE;
      let leastTime = Infinity;
      for (const lender of servable) {
        if (patternAt[lender * dayCount + index] === NONE) continue;
        const row = tables.place[lender] * tables.placeCount;
        const time = arriving[row + from] + tables.duration[lender] + tables.travel[row + to];
        if (time >= leastTime || random.chance(0.4)) continue;
        if (draft.dayOf[lender] !== NONE && draft.days[draft.dayOf[lender]].stopCount === 1)
          continue;
        nearest = lender;
        leastTime = time;
      }
      if (nearest === NONE) continue;
      draft.remove(nearest);
      draft.retime();
      if (this.inserter.insertInPattern(nearest, patternAt[nearest * dayCount + index])) continue;
      this.inserter.insert(nearest, 'everywhere');
    }
  }
}
