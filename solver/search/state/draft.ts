import { dayCost, metresOf } from '../../model/costs.js';
import { NONE } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import { UNTIMEABLE } from '../../rules/timing/route.js';
import { Timer } from '../../rules/timing/timer.js';
import { Assignment, NO_DAYS } from './assignment.js';
import { Day } from './day.js';
import { DayTotals } from './day-totals.js';
import { GAP_SIZE, GapSurvey } from './gaps.js';
import { IndexSet } from './index-set.js';
import type { SearchData } from './search-data.js';

/** How many relaxations a timing may solve for each of its days. */
const TIMING_EFFORT = 8;

/** How far past `maxDay` the search may stray, at a price. */
const OVERTIME_ALLOWED = 0.4;

/**
 * The plan that a search works on. Every day in it has a valid timing, but it may leave lenders
 * out and pass the limits that the DayTotals counts. Changes are made through `edit`, timed by
 * `retime`, and then kept or undone as a whole.
 */
export class Draft {
  readonly days: Day[];
  readonly totals: DayTotals;
  readonly timer: Timer;
  readonly assignment: Assignment;

  /** Since the last `keep` or `undo`. */
  readonly changedDays: IndexSet;
  /** The days that `gather` last found. */
  readonly group: Day[];

  private readonly savedDays: Day[];
  /** Edited and not yet timed, and so not in the totals. */
  private readonly untimed: IndexSet;
  private readonly grouped: IndexSet;
  private readonly gapSurvey: GapSurvey;
  private readonly limits: Int32Array;

  constructor(
    readonly data: SearchData,
    private readonly random: Random,
  ) {
    const { instance, dayCount, maxStops, maxLinkedDays } = data;
    this.totals = new DayTotals(data.costs);
    this.timer = new Timer(data.tables, maxLinkedDays, TIMING_EFFORT);
    this.gapSurvey = new GapSurvey(data);
    this.days = instance.days.map(({ vehicle, opens, closes, maxDay }, index) => {
      const { place } = instance.vehicles[vehicle];
      const day = new Day(maxStops, GAP_SIZE);
      day.index = index;
      day.from = day.to = place;
      day.opens = opens;
      day.closes = closes;
      day.limit = Math.min(Math.ceil(maxDay * (1 + OVERTIME_ALLOWED)), Math.max(0, closes - opens));
      this.gapSurvey.survey([day], 1);
      return day;
    });
    this.savedDays = this.days.map(() => new Day(maxStops, GAP_SIZE));
    this.group = this.days.slice(0, maxLinkedDays);
    this.limits = new Int32Array(maxLinkedDays);
    this.assignment = new Assignment(data);
    this.changedDays = new IndexSet(dayCount);
    this.untimed = new IndexSet(dayCount);
    this.grouped = new IndexSet(dayCount);
  }

  /** The day, ready to be changed. */
  edit(index: number): Day {
    if (this.untimed.add(index)) this.totals.book(this.days[index], -1);
    if (this.changedDays.add(index)) {
      this.swapWithSaved(index);
      this.days[index].copyStops(this.savedDays[index]);
    }
    return this.days[index];
  }

  remove(lender: number): void {
    if (!this.assignment.serves(lender)) return;
    for (const index of this.assignment.daysOf(lender)) {
      const day = this.edit(index);
      const position = day.positionOf(lender);
      if (position !== NONE) day.removeAt(position);
    }
    this.assignment.assign(lender, NONE);
  }

  /** Takes out whoever bars a lender from the days of one of its patterns. */
  removeRivals(lender: number, pattern: number): void {
    const { assignment, data } = this;
    const { patterns, groups } = data.instance.lenders[lender];
    this.remove(lender);
    for (const other of data.partners[lender]) {
      if (patterns[pattern].some((day) => assignment.isTooClose(lender, day, other)))
        this.remove(other);
    }
    for (const group of groups) {
      const { lenders, atMost } = data.instance.groups[group];
      if (atMost === 0 || assignment.servedIn[group] < atMost) continue;
      this.remove(this.random.pick(lenders.filter((other) => assignment.serves(other))));
    }
  }

  /** Sets the hotel that a day ends at, and the next one starts from. */
  setHotel(index: number, hotel: number): void {
    const { place } = this.data.instance.hotels[hotel];
    const day = this.edit(index);
    day.hotel = hotel;
    day.to = place;
    this.edit(index + 1).from = place;
  }

  /** Puts these days and all that are linked to them into `group`, ascending. Returns how many. */
  gather(first: number, others = NO_DAYS): number {
    const { grouped, group, days } = this;
    const { repeats } = this.data.tables;
    group[0] = days[first];
    if (this.data.maxLinkedDays === 1) return 1;
    const { servedDays } = this.assignment;
    let lastDays = others;
    grouped.clear();
    grouped.add(first);
    for (let visit = 0; visit < others.length; visit++) grouped.add(others[visit]);
    for (let found = 0; found < grouped.size; found++) {
      const day = days[grouped.items[found]];
      for (let position = 0; position < day.stopCount; position++) {
        const lender = day.lenders[position];
        // Lenders that are alike share their patterns, so most need no second look.
        if (!repeats[lender] || servedDays[lender] === lastDays) continue;
        lastDays = servedDays[lender];
        for (let visit = 0; visit < lastDays.length; visit++) grouped.add(lastDays[visit]);
      }
      let slot = found;
      for (; slot > 0 && group[slot - 1].index > day.index; slot--) group[slot] = group[slot - 1];
      group[slot] = day;
    }
    return grouped.size;
  }

  /** Times every edited day, and takes lenders out where there is no other way. */
  retime(): void {
    const { group, untimed, timer } = this;
    while (untimed.size > 0) {
      const dayCount = this.gather(untimed.items[0]);
      for (let slot = 0; slot < dayCount; slot++) group[slot] = this.edit(group[slot].index);
      if (group[0].stopCount === 0) this.book(1, false);
      else if (timer.time(group, dayCount) !== UNTIMEABLE) this.book(dayCount, true);
      else this.remove(this.lenderToRemove(dayCount));
    }
  }

  /** Like `retime`, where all edits are in one group that the timer has just timed as it now is. */
  adoptTiming(days: readonly number[]): void {
    const { group } = this;
    const dayCount = this.gather(days[0]);
    for (let slot = 0; slot < dayCount; slot++) group[slot] = this.edit(group[slot].index);
    this.book(dayCount, true);
  }

  keep(): void {
    this.changedDays.clear();
    this.assignment.keep();
  }

  undo(): void {
    const { changedDays, totals } = this;
    for (let slot = 0; slot < changedDays.size; slot++) {
      const index = changedDays.items[slot];
      totals.book(this.days[index], -1);
      this.swapWithSaved(index);
      totals.book(this.days[index], 1);
    }
    changedDays.clear();
    this.assignment.undo();
  }

  /** When service starts at each stop. Few lone days are ever asked, so theirs are found on demand. */
  startsOf(day: Day): Int32Array {
    if (!day.isLinked && day.stopCount > 0) this.timer.fillStarts(day);
    return day.starts;
  }

  drives({ index, stopCount }: Day): boolean {
    return stopCount > 0 || (this.totals.travels[index] === 1 && this.totals.hasBegun(index));
  }

  /** Whether the draft, leaving aside who is missing, keeps every rule. */
  get isSound(): boolean {
    const { holes, emptyDays, overbooked } = this.totals;
    return holes + emptyDays + overbooked === 0 && this.totals.excess + this.totals.overspend === 0;
  }

  private book(dayCount: number, isDriven: boolean): void {
    const { group, data } = this;
    if (dayCount > 1) this.timer.apply(group, dayCount);
    else if (isDriven) this.timer.applyFrame(group, 1);
    if (dayCount > 1) this.fitWeeks(dayCount);
    this.gapSurvey.survey(group, dayCount);
    for (let slot = 0; slot < dayCount; slot++) {
      const day = group[slot];
      const drives = isDriven || this.totals.travels[day.index] === 1;
      if (drives && !isDriven) {
        day.start = day.opens;
        day.end = day.opens + data.tables.travel[day.from * data.tables.placeCount + day.to];
        day.breakAfter = NONE;
      }
      day.cost = day.length = drives ? day.end - day.start : 0;
      day.holes = drives && data.hasHoles ? data.holesIn(day) : 0;
      if (data.costs.isActive) {
        const { instance } = data.costs;
        day.cost = drives ? dayCost(instance, day.index, day, day.length, day.hotel) : 0;
        day.metres = drives ? metresOf(instance, day) : 0;
      }
      this.totals.book(day, 1);
      this.untimed.delete(day.index);
    }
  }

  /** The shortest timing of linked days may put its waiting into the week that has no room for it. */
  private fitWeeks(dayCount: number): void {
    const { group, timer, limits } = this;
    const { weekRoom, weekOf } = this.totals;
    let isOver = false;
    for (let slot = 0; slot < dayCount; slot++) {
      const { index, start, end } = group[slot];
      isOver ||= end - start > weekRoom[weekOf[index]];
    }
    if (!isOver) return;
    for (let slot = 0; slot < dayCount; slot++) {
      const day = group[slot];
      limits[slot] = day.limit;
      day.limit = Math.min(day.limit, weekRoom[weekOf[day.index]]);
    }
    if (timer.time(group, dayCount) !== UNTIMEABLE) timer.apply(group, dayCount);
    for (let slot = 0; slot < dayCount; slot++) group[slot].limit = limits[slot];
  }

  /** A lender to take out of a group that has no timing: one that is reached too late, or any. */
  private lenderToRemove(dayCount: number): number {
    const { travel, placeCount, place, duration, earliest, latest } = this.data.tables;
    const { lenders, stopCount, from, opens } = this.group[this.random.below(dayCount)];
    let here = from;
    let clock = opens;
    for (let position = 0; position < stopCount; position++) {
      const lender = lenders[position];
      clock = Math.max(clock + travel[here * placeCount + place[lender]], earliest[lender]);
      if (clock > latest[lender]) return lenders[Math.max(0, position - this.random.below(2))];
      clock += duration[lender];
      here = place[lender];
    }
    return lenders[this.random.below(stopCount)];
  }

  private swapWithSaved(index: number): void {
    const day = this.days[index];
    this.days[index] = this.savedDays[index];
    this.savedDays[index] = day;
  }
}
