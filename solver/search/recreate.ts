import { NONE } from '../model/instance.js';
import type { Random } from '../model/random.js';
import type { Draft } from './draft.js';
import { IndexSet } from './index-set.js';
import type { Inserter } from './inserter.js';
import { Lineup } from './lineup.js';
import type { Prices } from './prices.js';
import type { Reach } from './scout.js';

/** How many lenders that were out before get a try, and how many of those are drawn from anywhere. */
const OUTSIDERS = 30;
const FAR_OUTSIDERS = 7;
const PASS_OVER_OUTSIDER = 0.2;
const OUTSIDER_LOOKS_AROUND = 0.05;

/** With no more days than this, finding the near ones costs more than looking at all. */
const FEW_DAYS = 12;

const PASS_OVER_FILLER = 0.4;

/** Puts the lenders that a ruin took out back in, with some that were left out before. */
export class Recreate {
  private readonly waiting: IndexSet;
  private readonly lineup: Lineup;
  private readonly reach: Reach;

  constructor(
    private readonly draft: Draft,
    private readonly prices: Prices,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    this.waiting = new IndexSet(draft.terrain.lenderCount);
    this.lineup = new Lineup(draft, random, (lender) => this.yieldOf(lender));
    this.reach = draft.terrain.dayCount > FEW_DAYS ? 'nearby' : 'everywhere';
  }

  around(centre: number): void {
    const { draft, inserter, lineup } = this;
    const { lenders } = draft.terrain.instance;
    draft.retime();
    this.prices.shunsLongRuns = this.random.chance(0.5);
    this.collect(centre);
    const count = lineup.arrange(this.waiting);
    for (let rank = 0; rank < count; rank++) {
      const lender = lineup.lenders[rank];
      if (inserter.insert(lender, this.reachFor(lender)) || this.reach === 'everywhere') continue;
      if (lenders[lender].required) inserter.insert(lender, 'everywhere');
    }
    this.fillEmptyDays();
  }

  /** Gives each empty day that needs a stop a lender near its way, taken from wherever it is. */
  fillEmptyDays(): void {
    const { draft, inserter } = this;
    const { ledger, terrain } = draft;
    for (let day = 0; ledger.emptyDays > 0 && day < terrain.dayCount; day++) {
      if (draft.days[day].stopCount > 0 || !ledger.needsStop(day)) continue;
      const lender = this.fillerFor(day);
      if (lender === NONE) continue;
      draft.remove(lender);
      draft.retime();
      const pattern = terrain.patternAt[lender * terrain.dayCount + day];
      if (!inserter.insertInPattern(lender, pattern)) inserter.insert(lender, 'everywhere');
    }
  }

  private fillerFor(day: number): number {
    const { days, roll, terrain } = this.draft;
    const { patternAt, dayCount, servable, tables, arriving } = terrain;
    const { from, to } = days[day];
    let filler = NONE;
    let leastTime = Infinity;
    for (const lender of servable) {
      if (patternAt[lender * dayCount + day] === NONE) continue;
      const row = tables.place[lender] * tables.placeCount;
      const time = arriving[row + from] + tables.duration[lender] + tables.travel[row + to];
      if (time >= leastTime || this.random.chance(PASS_OVER_FILLER)) continue;
      if (roll.serves(lender) && days[roll.dayOf[lender]].stopCount === 1) continue;
      filler = lender;
      leastTime = time;
    }
    return filler;
  }

  /** A lender that was out before has already been tried on the days that are as they were. */
  private reachFor(lender: number): Reach {
    const looksAround =
      this.draft.roll.changed.has(lender) || this.random.chance(OUTSIDER_LOOKS_AROUND);
    return looksAround ? this.reach : 'changed';
  }

  private collect(centre: number): void {
    const { waiting, random } = this;
    const { roll, terrain } = this.draft;
    const { changed, unserved } = roll;
    waiting.clear();
    for (let slot = 0; slot < changed.size; slot++) {
      if (!roll.serves(changed.items[slot])) waiting.add(changed.items[slot]);
    }
    const most = Math.min(unserved.size, waiting.size + OUTSIDERS);
    const mostNear = most < unserved.size ? most - FAR_OUTSIDERS : 0;
    const neighbours = terrain.neighbours[centre];
    for (let rank = 0; rank < neighbours.length && waiting.size < mostNear; rank++) {
      const lender = neighbours[rank];
      if (!roll.serves(lender) && !random.chance(PASS_OVER_OUTSIDER)) waiting.add(lender);
    }
    for (let slot = random.below(unserved.size); waiting.size < most; slot++) {
      waiting.add(unserved.items[slot % unserved.size]);
    }
  }

  private yieldOf(lender: number): number {
    const { scout } = this.inserter;
    scout.look(lender, this.reachFor(lender));
    if (scout.shortlist.size === 0) return -1;
    const time = Math.max(0, scout.shortlist.estimates[0]) + 0.3 * this.draft.terrain.visitScale;
    return this.prices.worthOf(lender) / time;
  }
}
