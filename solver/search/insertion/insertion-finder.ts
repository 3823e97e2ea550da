import { NONE } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import type { Day } from '../state/day.js';
import type { Draft } from '../state/draft.js';
import { IndexSet } from '../state/index-set.js';
import type { Prices } from '../state/prices.js';
import { Openings } from './openings.js';
import { Shortlist } from './shortlist.js';

const SHORTLIST_LENGTH = 8;
/** In typical legs. */
const SHORTLIST_MARGIN = 2;

/** Which days to look at: all, or those that serve a neighbour, have just changed or are empty. */
export type Reach = 'everywhere' | 'nearby' | 'changed';

/** Draws up the shortlist of places for a lender. */
export class InsertionFinder {
  readonly shortlist: Shortlist;
  /** The chance of overlooking a place, which keeps the search from repeating itself. */
  blinkRate = 0;

  private readonly openings: Openings[];
  private readonly nearDays: IndexSet;
  private readonly chosen: Int32Array;

  constructor(
    private readonly draft: Draft,
    prices: Prices,
    private readonly nearLenders: number,
    private readonly random: Random,
  ) {
    const { maxLinkedDays, dayCount, legScale } = draft.data;
    this.shortlist = new Shortlist(SHORTLIST_LENGTH, maxLinkedDays, SHORTLIST_MARGIN * legScale);
    this.openings = Array.from({ length: maxLinkedDays }, () => new Openings(draft, prices));
    this.nearDays = new IndexSet(dayCount);
    this.chosen = new Int32Array(maxLinkedDays);
  }

  /** Only places with an estimate below `bar` are listed. */
  look(lender: number, reach: Reach, bar = Infinity): void {
    const { draft } = this;
    const { dayCount, tables, instance } = draft.data;
    this.shortlist.clear(bar);
    if (tables.repeats[lender]) {
      const { patterns } = instance.lenders[lender];
      const days = reach === 'changed' ? draft.changedDays : this.daysNear(lender);
      for (let pattern = 0; pattern < patterns.length; pattern++) {
        const visits = patterns[pattern];
        let isInReach = reach === 'everywhere';
        for (let visit = 0; !isInReach && visit < visits.length; visit++) {
          isInReach = days.has(visits[visit]);
        }
        if (isInReach) this.tryPattern(lender, pattern);
      }
    } else if (reach === 'everywhere') {
      const first = this.random.below(dayCount);
      for (let day = first; day < dayCount; day++) this.tryDay(lender, day);
      for (let day = 0; day < first; day++) this.tryDay(lender, day);
    } else {
      const days = reach === 'nearby' ? this.daysNear(lender) : draft.changedDays;
      for (let slot = 0; slot < days.size; slot++) this.tryDay(lender, days.items[slot]);
    }
  }

  /** The shortlist for one pattern alone. */
  findInPattern(lender: number, pattern: number): void {
    const { tables, instance } = this.draft.data;
    this.shortlist.clear(Infinity);
    if (tables.repeats[lender]) this.tryPattern(lender, pattern);
    else this.tryDay(lender, instance.lenders[lender].patterns[pattern][0]);
  }

  private daysNear(lender: number): IndexSet {
    const { nearDays } = this;
    const { assignment, changedDays, data, totals } = this.draft;
    const { dayOf, servedDays } = assignment;
    const { repeats } = data.tables;
    const neighbours = data.neighbours[lender];
    const last = Math.min(this.nearLenders, neighbours.length - 1);
    nearDays.clear();
    for (let rank = 1, lastDay = NONE; rank <= last; rank++) {
      const neighbour = neighbours[rank];
      const day = dayOf[neighbour];
      if (day === NONE) continue;
      if (repeats[neighbour]) {
        const days = servedDays[neighbour];
        for (let visit = 0; visit < days.length; visit++) nearDays.add(days[visit]);
      } else if (day !== lastDay) nearDays.add((lastDay = day));
    }
    for (let slot = 0; slot < changedDays.size; slot++) nearDays.add(changedDays.items[slot]);
    for (let tries = Math.min(3, totals.idleDays.size); tries > 0; tries--) {
      nearDays.add(totals.idleDays.items[this.random.below(totals.idleDays.size)]);
    }
    return nearDays;
  }

  private tryDay(lender: number, index: number): void {
    const { shortlist, draft } = this;
    const { patternAt, dayCount, tables } = draft.data;
    const pattern = patternAt[lender * dayCount + index];
    if (pattern === NONE || !draft.assignment.allows(lender, index)) return;
    const day = draft.days[index];
    const openings = this.openings[0];
    openings.find(lender, day, shortlist.bar);
    const isExact = day.isPlain && !tables.hasGaps[lender];
    for (let opening = 0; opening < openings.count; opening++) {
      const estimate = openings.estimate[opening];
      if (estimate >= shortlist.bar || this.random.chance(this.blinkRate)) continue;
      const positions = shortlist.add(estimate, openings.surcharge[opening], pattern, isExact);
      positions[0] = openings.position[opening];
    }
  }

  /** Pairs each opening of the first day with the cheapest of each other day that can share its time. */
  private tryPattern(lender: number, pattern: number): void {
    const { shortlist, draft, chosen } = this;
    const { instance, patternAt, dayCount } = draft.data;
    const days = instance.lenders[lender].patterns[pattern];
    if (patternAt[lender * dayCount + days[0]] === NONE) return;
    for (let visit = 0, { bar } = shortlist; visit < days.length; visit++) {
      if (!draft.assignment.allows(lender, days[visit])) return;
      this.openings[visit].find(lender, draft.days[days[visit]], bar);
      if (this.openings[visit].count === 0) return;
      bar -= this.openings[visit].leastEstimate();
    }

    const firsts = this.openings[0];
    for (let first = 0; first < firsts.count; first++) {
      let estimate = firsts.estimate[first];
      let surcharge = firsts.surcharge[first];
      let earliest = firsts.earliest[first];
      let latest = firsts.latest[first];
      chosen[0] = firsts.position[first];
      for (let visit = 1; visit < days.length && estimate < shortlist.bar; visit++) {
        const openings = this.openings[visit];
        const day = draft.days[days[visit]];
        const rank = this.sharedBefore(draft.days[days[0]], chosen[0], day.index);
        let best = NONE;
        for (let opening = 0; opening < openings.count; opening++) {
          if (openings.earliest[opening] > latest || openings.latest[opening] < earliest) continue;
          if (best !== NONE && openings.estimate[opening] >= openings.estimate[best]) continue;
          if (this.sharedBefore(day, openings.position[opening], days[0]) !== rank) continue;
          if (!this.random.chance(this.blinkRate)) best = opening;
        }
        if (best === NONE) {
          estimate = Infinity;
          break;
        }
        estimate += openings.estimate[best];
        surcharge += openings.surcharge[best];
        earliest = Math.max(earliest, openings.earliest[best]);
        latest = Math.min(latest, openings.latest[best]);
        chosen[visit] = openings.position[best];
      }
      if (estimate >= shortlist.bar || this.random.chance(this.blinkRate)) continue;
      const positions = shortlist.add(estimate, surcharge, pattern, false);
      for (let visit = 0; visit < days.length; visit++) positions[visit] = chosen[visit];
    }
  }

  /** How many stops before a position are on the other day too. Both days must agree on that. */
  private sharedBefore(day: Day, position: number, otherDay: number): number {
    if (!day.isLinked) return 0;
    const { patternAt, dayCount } = this.draft.data;
    let shared = 0;
    for (let earlier = 0; earlier < position; earlier++) {
      const lender = day.lenders[earlier];
      if (patternAt[lender * dayCount + otherDay] === this.draft.assignment.patternOf[lender])
        shared++;
    }
    return shared;
  }
}
