import { NONE } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import { UNTIMEABLE } from '../../rules/timing/route.js';
import type { Draft } from '../state/draft.js';
import type { Prices } from '../state/prices.js';
import type { InsertionFinder, Reach } from './insertion-finder.js';
import { Outlay } from './outlay.js';

/** A lender with no prize is served only to fill a day or shorten one, which may not show at once. */
const BRIDGE_CHANCE = 0.3;
/** A hasty insertion tries no more places once it has timed this many days. */
const MOST_DAYS_TIMED = 14;

/** Puts a lender where it costs least, timing in full only the best few places. */
export class Inserter {
  /** Entries of the shortlist: the cheapest, and the one whose timing the timer still holds. */
  private chosen = NONE;
  private lastTimed = NONE;
  private daysTimed = 0;
  private readonly outlay: Outlay;

  constructor(
    private readonly draft: Draft,
    private readonly prices: Prices,
    readonly finder: InsertionFinder,
    private readonly random: Random,
  ) {
    this.outlay = new Outlay(draft);
  }

  /** False if the lender found no place that costs less than `most`. */
  insert(lender: number, reach: Reach, most = Infinity): boolean {
    const { formerSlots } = this.draft.assignment;
    const costIfKept =
      formerSlots.pattern[lender] === NONE ? Infinity : this.chooseInFormerSlot(lender);
    const priceOfMoving =
      costIfKept === Infinity
        ? 0
        : this.draft.data.costs.perPeriodOfChange * formerSlots.priceOfMoving(lender);
    if (costIfKept <= priceOfMoving) return this.place(lender, costIfKept, true);

    this.finder.look(lender, reach, most);
    const cost = this.choose(lender, most);
    if (costIfKept === Infinity || cost + priceOfMoving < costIfKept) {
      return this.place(lender, cost, false);
    }
    return this.place(lender, this.chooseInFormerSlot(lender), true);
  }

  insertInPattern(lender: number, pattern: number): boolean {
    this.finder.findInPattern(lender, pattern);
    return this.place(lender, this.choose(lender), false);
  }

  private chooseInFormerSlot(lender: number): number {
    const { assignment } = this.draft;
    assignment.hold(lender, true);
    this.finder.findInPattern(lender, assignment.formerSlots.pattern[lender]);
    const cost = this.choose(lender);
    assignment.hold(lender, false);
    return cost;
  }

  /** Sets `chosen` to the cheapest entry of the shortlist, and returns its cost, or Infinity. */
  private choose(lender: number, most = Infinity): number {
    const { shortlist } = this.finder;
    const mostDays = this.draft.timer.effort.isHasty ? MOST_DAYS_TIMED : Infinity;
    this.lastTimed = NONE;
    this.daysTimed = 0;
    let bestCost = most;
    for (let entry = 0; entry < shortlist.size && shortlist.estimates[entry] < bestCost; entry++) {
      if (this.daysTimed >= mostDays) break;
      const cost = shortlist.isExact[entry]
        ? shortlist.estimates[entry]
        : this.trueCost(lender, entry, bestCost);
      if (cost >= bestCost) continue;
      this.chosen = entry;
      bestCost = cost;
    }
    return bestCost < most ? bestCost : Infinity;
  }

  private place(lender: number, cost: number, keepsSlot: boolean): boolean {
    const { draft, chosen } = this;
    const { shortlist } = this.finder;
    if (cost === Infinity) return false;
    if (cost > 0 && this.prices.worthOf(lender) === 0 && !this.random.chance(BRIDGE_CHANCE)) {
      return false;
    }
    draft.assignment.assign(lender, shortlist.patterns[chosen], keepsSlot);
    const days = draft.assignment.daysOf(lender);
    for (let visit = 0; visit < days.length; visit++) {
      draft.edit(days[visit]).insert(shortlist.positions[chosen][visit], lender);
    }
    if (this.lastTimed === chosen) draft.adoptTiming(days);
    else draft.retime();
    return draft.assignment.serves(lender);
  }

  /** Infinity if the lender does not fit there, is not worth it, or costs `toBeat` or more. */
  private trueCost(lender: number, entry: number, toBeat: number): number {
    const { draft, prices, outlay } = this;
    const { group, totals, timer, data } = draft;
    const { shortlist } = this.finder;
    const days = data.instance.lenders[lender].patterns[shortlist.patterns[entry]];
    const positions = shortlist.positions[entry];
    const surcharge = shortlist.surcharges[entry];

    const isLone = days.length === 1 && !draft.days[days[0]].isLinked;
    if (isLone) group[0] = draft.days[days[0]];
    const dayCount = isLone ? 1 : draft.gather(days[0], days);
    this.daysTimed += dayCount;
    const room = totals.room[data.instance.days[days[0]].vehicle];
    let newRoom = room;
    let before = 0;
    for (let slot = 0; slot < dayCount; slot++) {
      before += group[slot].length;
      if (group[slot].stopCount === 0) newRoom += totals.roomFromOpening(group[slot].index);
    }
    let fixedCost = 0;
    let excess = 0;
    for (let visit = 0; data.costs.isActive && visit < days.length; visit++) {
      outlay.measure(draft.days[days[visit]], positions[visit], data.tables.place[lender]);
      fixedCost += outlay.cost;
      excess += outlay.excess;
    }
    const perPeriod = data.costs.perPeriod[days[0]];
    const spare = perPeriod > 0 ? (toBeat - surcharge - fixedCost) / perPeriod : Infinity;
    const cutoff = Math.max(0, before + Math.ceil(spare));
    data.tables.openOn(lender, data.instance.days[days[0]].weekday);
    for (let visit = 0; visit < days.length; visit++) {
      draft.days[days[visit]].insert(positions[visit], lender);
    }
    const after = timer.time(group, dayCount, Math.min(cutoff, UNTIMEABLE) | 0);
    for (let visit = 0; visit < days.length; visit++) {
      draft.days[days[visit]].removeAt(positions[visit]);
    }
    if (after === UNTIMEABLE) return Infinity;
    this.lastTimed = entry;

    excess += Math.max(0, after - before - newRoom) - Math.max(0, -room);
    for (let slot = 0; slot < dayCount; slot++) {
      const { index, length } = group[slot];
      const newLength = timer.frame.end[slot] - timer.frame.start[slot];
      const maxDay = totals.maxDay[index];
      const weekRoom = totals.weekRoom[totals.weekOf[index]];
      excess += Math.max(0, newLength - maxDay) - Math.max(0, length - maxDay);
      excess += Math.max(0, newLength - length - weekRoom) - Math.max(0, -weekRoom);
    }
    const cost = perPeriod * (after - before) + fixedCost;
    const penalty = prices.excess * excess + prices.overspend * outlay.overspend(cost);
    return penalty > prices.worthOf(lender) ? Infinity : cost + surcharge + penalty;
  }
}
