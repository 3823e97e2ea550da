import type { Day } from '../state/day.js';
import type { Draft } from '../state/draft.js';
import {
  DAYS_STRETCHED,
  EARLIEST_DAY_END,
  EARLIEST_LEAVE,
  EARLIEST_LEAVE_RESTED,
  FROM,
  GAP_SIZE,
  IDLE,
  LATEST_ARRIVAL,
  LATEST_ARRIVAL_UNRESTED,
  LATEST_DAY_START,
  LEG,
  TO,
  WORK_BEFORE,
} from '../state/gaps.js';
import type { Prices } from '../state/prices.js';
import { Outlay } from './outlay.js';

/** Of two insertions that lengthen the day alike, the one with less driving leaves more room. */
const DETOUR_WEIGHT = 0.06;

/** The gaps of one day where a lender may fit, each judged in constant time. */
export class Openings {
  count = 0;
  readonly position: Int32Array;
  readonly estimate: Float64Array;
  /** The part of the cost that no timing changes. */
  readonly surcharge: Float64Array;
  /** When service could start. */
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  private readonly outlay: Outlay;

  constructor(
    private readonly draft: Draft,
    private readonly prices: Prices,
  ) {
    const capacity = draft.data.maxStops + 1;
    this.outlay = new Outlay(draft);
    this.position = new Int32Array(capacity);
    this.estimate = new Float64Array(capacity);
    this.surcharge = new Float64Array(capacity);
    this.earliest = new Int32Array(capacity);
    this.latest = new Int32Array(capacity);
  }

  /** Finds those with an estimate below `bar`, where the lender is worth the excess that it adds. */
  find(lender: number, day: Day, bar: number): void {
    const { data, totals } = this.draft;
    const { tables, arriving, hasHoles, costs, instance } = data;
    const { travel, breakDuration, longestUnbroken } = tables;
    if (tables.varies[lender]) tables.openOn(lender, instance.days[day.index].weekday);
    const { gaps, stopCount, length } = day;
    const duration = tables.duration[lender];
    const opens = tables.earliest[lender];
    const closes = tables.latest[lender];
    const hasGaps = tables.hasGaps[lender] === 1;
    const place = tables.place[lender];
    const row = place * tables.placeCount;
    const { work } = day;
    const perPeriod = costs.perPeriod[day.index];
    const hasBudget = instance.maxCost < Infinity;
    const stretchesLinks = day.isLinked && !tables.repeats[lender];
    this.count = 0;

    let vehicleRoom = totals.room[data.instance.days[day.index].vehicle];
    let credit = 0;
    if (stopCount === 0) {
      vehicleRoom += totals.roomFromOpening(day.index);
      // Some lender must go there, so the cost of opening the day is not this one's.
      if (totals.needsStop(day.index)) credit = tables.breakDuration + data.visitScale;
      else if (this.prices.shunsLongRuns && !totals.travels[day.index]) {
        const { days, runs } = data.instance;
        credit = -this.prices.fault * (runs[days[day.index].run].days.length - 1);
      }
    }
    vehicleRoom = Math.max(0, vehicleRoom);
    const dayRoom = Math.max(0, totals.maxDay[day.index] - length);
    const weekRoom = Math.max(0, totals.weekRoom[totals.weekOf[day.index]]);
    const excessPrice = this.prices.excess;
    const worth = this.prices.worthOf(lender);

    // The most work that the visit can add, by the windows, the day's limit, the bar and the lender's worth.
    const idle = length - work - (work + duration > longestUnbroken ? breakDuration : 0);
    let mostAdded = Math.min(day.widestGap, day.limit - length + idle);
    if (!hasHoles) {
      const slope = perPeriod + DETOUR_WEIGHT;
      const growth = (bar + credit - DETOUR_WEIGHT * idle) / slope;
      const excess = Math.min((growth - dayRoom) / (1 + excessPrice / slope), worth / excessPrice);
      const mostGrowth = growth > dayRoom ? dayRoom + excess : growth;
      if (idle + mostGrowth < mostAdded) mostAdded = Math.floor(idle + mostGrowth) | 0;
      // Unless the lender is a shortcut, its service alone may rule the day out.
      if (duration > mostAdded && bar < Infinity) return;
    }

    let position = firstGapOpenAt(day, opens + duration);
    for (let gap = position * GAP_SIZE; position <= stopCount; position++, gap += GAP_SIZE) {
      const leave = gaps[gap + EARLIEST_LEAVE];
      if (leave > closes) break;
      const legIn = arriving[row + gaps[gap + FROM]];
      const legOut = travel[row + gaps[gap + TO]];
      const added = legIn + duration + legOut - gaps[gap + LEG];
      if (added > mostAdded) continue;
      const busy = work + added + (work + added > longestUnbroken ? breakDuration : 0);
      if (busy > day.limit) continue;
      const arrival = Math.max(leave + legIn, opens);
      const earliest = hasGaps ? tables.nextOpening(lender, arrival) : arrival;
      const latest = Math.min(closes, gaps[gap + LATEST_ARRIVAL] - legOut - duration);
      if (earliest > latest) continue;
      if (tables.hasClockBreak && work + added > longestUnbroken) {
        if (!this.leavesBreak(lender, gaps, gap, legIn, legOut, earliest, latest)) continue;
      }

      const workTo = gaps[gap + WORK_BEFORE] + legIn;
      const start = Math.min(gaps[gap + LATEST_DAY_START], latest - workTo);
      const end = Math.max(gaps[gap + EARLIEST_DAY_END], earliest + work + added - workTo);
      let growth = Math.max(busy, end - start) - length;
      if (length + growth > day.limit) continue;
      if (!day.isPlain) growth = Math.max(growth, Math.min(0, added));
      let totalGrowth = growth;
      if (stretchesLinks) {
        growth = Math.max(growth, added - gaps[gap + IDLE]);
        totalGrowth = Math.max(growth, (added - gaps[gap + IDLE]) * gaps[gap + DAYS_STRETCHED]);
      }

      let surcharge = DETOUR_WEIGHT * added - credit;
      if (hasHoles) {
        const holeCost = this.holeCost(day, gap, place);
        if (holeCost > worth) continue;
        surcharge += holeCost;
      }
      let cost = perPeriod * totalGrowth;
      let excess = Math.max(0, growth - dayRoom) + Math.max(0, totalGrowth - vehicleRoom);
      if (growth > weekRoom) excess += growth - weekRoom;
      if (costs.isActive) {
        this.outlay.measure(day, position, place);
        cost += this.outlay.cost;
        excess += this.outlay.excess;
      }
      let penalty = excessPrice * excess;
      if (hasBudget) penalty += this.prices.overspend * this.outlay.overspend(cost);
      const estimate = cost + surcharge + penalty;
      if (estimate >= bar || penalty > worth) continue;
      this.position[this.count] = position;
      this.estimate[this.count] = estimate;
      this.surcharge[this.count] = surcharge;
      this.earliest[this.count] = earliest;
      this.latest[this.count++] = latest;
    }
  }

  leastEstimate(): number {
    let least = Infinity;
    for (let opening = 0; opening < this.count; opening++) {
      least = Math.min(least, this.estimate[opening]);
    }
    return least;
  }

  /** Whether the break by the clock still fits: before the visit, straight after it, or later. */
  private leavesBreak(
    lender: number,
    gaps: Int32Array,
    gap: number,
    legIn: number,
    legOut: number,
    earliest: number,
    latest: number,
  ): boolean {
    const { duration, takesBreak, breakOpens, breakCloses, breakDuration } = this.draft.data.tables;
    const done = earliest + duration[lender];
    const rested = Math.max(done, breakOpens) + breakDuration;
    return (
      gaps[gap + EARLIEST_LEAVE_RESTED] + legIn <= latest ||
      done + legOut <= gaps[gap + LATEST_ARRIVAL_UNRESTED] ||
      (takesBreak[lender] === 1 &&
        done <= breakCloses &&
        rested + legOut <= gaps[gap + LATEST_ARRIVAL])
    );
  }

  private holeCost({ gaps, stopCount }: Day, gap: number, place: number): number {
    const { data } = this.draft;
    const from = gaps[gap + FROM];
    const to = gaps[gap + TO];
    const closed = stopCount > 0 ? data.hole(from, to) : 0;
    const holes = data.hole(from, place) + data.hole(place, to) - closed;
    return holes * this.prices.holeExcess * this.prices.excess;
  }
}

/** The first position whose next stop may be reached as late as this. Those times only rise. */
function firstGapOpenAt({ gaps, stopCount }: Day, time: number): number {
  if (gaps[LATEST_ARRIVAL] >= time) return 0;
  let low = 1;
  for (let high = stopCount + 1; low < high;) {
    const middle = (low + high) >> 1;
    if (gaps[middle * GAP_SIZE + LATEST_ARRIVAL] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
