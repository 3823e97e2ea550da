import { NONE } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import type { Inserter } from '../insertion/inserter.js';
import type { Reach } from '../insertion/insertion-finder.js';
import type { SearchSettings } from '../state/search-settings.js';
import type { Draft } from '../state/draft.js';
import { IndexSet } from '../state/index-set.js';
import type { Prices } from '../state/prices.js';
import { InsertionOrder } from './insertion-order.js';

/** The share of the outsiders that is drawn from anywhere. */
const FAR_OUTSIDERS = 1 / 3;
const PASS_OVER_OUTSIDER = 0.2;
const OUTSIDER_LOOKS_AROUND = 0.05;

/** With no more days than this, finding the near ones costs more than looking at all. */
const FEW_DAYS = 12;

/** An insertion's estimate holds a little more than its cost, so its limit is raised by this factor. */
const ESTIMATE_SLACK = 1.1;
const PASS_OVER_FILLER = 0.4;

/** Puts the lenders that a ruin took out back in, with some that were left out before. */
export class Recreate {
  private readonly waiting: IndexSet;
  private readonly order: InsertionOrder;
  private readonly reach: Reach;
  /** By rank in the order: the most that serving that lender and all after it could gain. */
  private readonly gains: Float64Array;
  private guessesYield = false;

  constructor(
    private readonly draft: Draft,
    private readonly prices: Prices,
    private readonly inserter: Inserter,
    private readonly settings: SearchSettings,
    private readonly random: Random,
  ) {
    this.waiting = new IndexSet(draft.data.lenderCount);
    this.gains = new Float64Array(draft.data.lenderCount + 1);
    this.order = new InsertionOrder(draft, random, (lender) => this.yieldOf(lender));
    this.reach = draft.data.dayCount > FEW_DAYS ? 'nearby' : 'everywhere';
  }

  /** Gives up, with false, as soon as the draft's cost can no longer end below `threshold`. */
  around(centre: number, threshold: number): boolean {
    const { draft, inserter, order, gains, prices } = this;
    draft.retime();
    this.prices.shunsLongRuns = this.random.chance(0.5);
    this.guessesYield = this.random.chance(this.settings.guessesYield);
    this.collect(centre);
    const count = order.arrange(this.waiting);
    const { leastCost } = draft.data;
    gains[count] = 0;
    for (let rank = count - 1; rank >= 0; rank--) {
      const lender = order.lenders[rank];
      gains[rank] = gains[rank + 1] + Math.max(0, prices.worthOf(lender) - leastCost[lender]);
    }
    for (let rank = 0, room = this.roomUnder(threshold); rank < count; rank++) {
      if (room + gains[rank] < 0) return false;
      const lender = order.lenders[rank];
      const worth = prices.worthOf(lender);
      const most = ESTIMATE_SLACK * (room + gains[rank + 1] + worth) + 1;
      const looksAgain =
        this.reach !== 'everywhere' && draft.assignment.needs(lender) && most > worth;
      const isPlaced =
        inserter.insert(lender, this.reachFor(lender), most) ||
        (looksAgain && inserter.insert(lender, 'everywhere', most));
      if (isPlaced || draft.assignment.changed.has(lender)) room = this.roomUnder(threshold);
    }
    this.fillEmptyDays();
    return true;
  }

  /** How much dearer the draft may get, if its new lenders make full use of the time spent waiting. */
  private roomUnder(threshold: number): number {
    const { draft } = this;
    const { totals, changedDays, days, data } = draft;
    // An insertion that mends a fault may gain more than any lender is worth.
    if (totals.emptyDays + totals.holes > 0) return Infinity;
    let room = threshold - this.prices.costOf(draft);
    for (let slot = 0; slot < changedDays.size; slot++) {
      const { index, length, work, breakAfter, stopCount } = days[changedDays.items[slot]];
      const idle = length - work - (breakAfter === NONE ? 0 : data.tables.breakDuration);
      if (stopCount > 0) room += data.costs.perPeriod[index] * idle;
    }
    return room;
  }

  /** Gives each empty day that needs a stop a lender near its way, taken from wherever it is. */
  fillEmptyDays(): void {
    const { draft, inserter } = this;
    const { totals, data } = draft;
    for (let day = 0; totals.emptyDays > 0 && day < data.dayCount; day++) {
      if (draft.days[day].stopCount > 0 || !totals.needsStop(day)) continue;
      const lender = this.fillerFor(day);
      if (lender === NONE) continue;
      draft.remove(lender);
      draft.retime();
      const pattern = data.patternAt[lender * data.dayCount + day];
      if (!inserter.insertInPattern(lender, pattern)) inserter.insert(lender, 'everywhere');
    }
  }

  private fillerFor(day: number): number {
    const { days, assignment, data } = this.draft;
    const { patternAt, dayCount, servable, tables, arriving } = data;
    const { from, to } = days[day];
    let filler = NONE;
    let leastTime = Infinity;
    for (const lender of servable) {
      if (patternAt[lender * dayCount + day] === NONE) continue;
      const row = tables.place[lender] * tables.placeCount;
      const time = arriving[row + from] + tables.duration[lender] + tables.travel[row + to];
      if (time >= leastTime || this.random.chance(PASS_OVER_FILLER)) continue;
      if (assignment.serves(lender) && days[assignment.dayOf[lender]].stopCount === 1) continue;
      filler = lender;
      leastTime = time;
    }
    return filler;
  }

  /** A lender that was out before has already been tried on the days that are as they were. */
  private reachFor(lender: number): Reach {
    const looksAround =
      this.draft.assignment.changed.has(lender) || this.random.chance(OUTSIDER_LOOKS_AROUND);
    return looksAround ? this.reach : 'changed';
  }

  private collect(centre: number): void {
    const { waiting, random } = this;
    const { assignment, data } = this.draft;
    const { changed, unserved } = assignment;
    waiting.clear();
    for (let slot = 0; slot < changed.size; slot++) {
      if (!assignment.serves(changed.items[slot])) waiting.add(changed.items[slot]);
    }
    const { outsiders } = this.settings;
    const most = Math.min(unserved.size, waiting.size + outsiders);
    const mostNear = most < unserved.size ? most - FAR_OUTSIDERS * outsiders : 0;
    const neighbours = data.neighbours[centre];
    for (let rank = 0; rank < neighbours.length && waiting.size < mostNear; rank++) {
      const lender = neighbours[rank];
      if (!assignment.serves(lender) && !random.chance(PASS_OVER_OUTSIDER)) waiting.add(lender);
    }
    for (let slot = random.below(unserved.size); waiting.size < most; slot++) {
      waiting.add(unserved.items[slot % unserved.size]);
    }
  }

  /** Worth counts twice, or small lenders that fit easily would crowd the large ones out. */
  private yieldOf(lender: number): number {
    const { finder } = this.inserter;
    const { assignment, data } = this.draft;
    let time = data.leastCost[lender] + data.visitScale;
    if (!this.guessesYield) {
      finder.look(lender, this.reachFor(lender));
      if (finder.shortlist.size === 0) return -1;
      time = Math.max(0, finder.shortlist.estimates[0]);
    }
    const worth = this.prices.worthOf(lender);
    const weight = assignment.changed.has(lender) ? this.settings.removedWeight : 1;
    return (weight * worth * worth) / (time + data.visitScale);
  }
}
