import { NONE } from '../../model/instance.js';
import { areTooClose } from '../../model/spacing.js';
import { FormerSlots } from './former-slots.js';
import { IndexSet } from './index-set.js';
import type { SearchData } from './search-data.js';

export const NO_DAYS: readonly number[] = [];

/** Who a draft serves and how, with the totals that follow. Changes can be kept or undone. */
export class Assignment {
  /** By lender: the pattern that serves it and that pattern's first day, or NONE. */
  readonly patternOf: Int32Array;
  readonly dayOf: Int32Array;
  /** By lender: that pattern's days, or none. */
  readonly servedDays: (readonly number[])[];
  /** The servable lenders that are left out. */
  readonly unserved: IndexSet;
  /** Since the last `keep` or `undo`. */
  readonly changed: IndexSet;
  readonly formerSlots: FormerSlots;
  /** By group: how many of its lenders are served. */
  readonly servedIn: Int32Array;

  prize = 0;
  /** Required lenders that are left out, and what groups lack. */
  missing: number;
  /** Visits that have left their former day or time. */
  moved = 0;

  private readonly keepsSlot: Uint8Array;
  private readonly keptSlot: Uint8Array;
  private readonly formerPattern: Int32Array;

  constructor(private readonly data: SearchData) {
    const { lenderCount, servable, instance } = data;
    this.patternOf = new Int32Array(lenderCount).fill(NONE);
    this.dayOf = new Int32Array(lenderCount).fill(NONE);
    this.servedDays = instance.lenders.map(() => NO_DAYS);
    this.unserved = new IndexSet(lenderCount);
    this.changed = new IndexSet(lenderCount);
    this.formerSlots = new FormerSlots(data);
    this.keepsSlot = new Uint8Array(lenderCount);
    this.keptSlot = new Uint8Array(lenderCount);
    this.formerPattern = new Int32Array(lenderCount);
    for (const lender of servable) this.unserved.add(lender);
    this.missing = instance.lenders.filter((lender) => lender.required).length;
    this.servedIn = new Int32Array(instance.groups.length);
    for (const { atLeast } of instance.groups) this.missing += atLeast;
  }

  serves(lender: number): boolean {
    return this.patternOf[lender] !== NONE;
  }

  /** The days of a served lender. */
  daysOf(lender: number): readonly number[] {
    return this.servedDays[lender];
  }

  /** Whether the lender is required, or in a group that is short of its minimum. */
  needs(lender: number): boolean {
    const { lenders, groups } = this.data.instance;
    if (lenders[lender].required) return true;
    for (const group of lenders[lender].groups) {
      if (this.servedIn[group] < groups[group].atLeast) return true;
    }
    return false;
  }

  /** R11, R15 and R16: whether those who are served leave room for a visit to one who is not. */
  allows(lender: number, day: number): boolean {
    const { isTied, partners, instance } = this.data;
    if (!isTied[lender]) return true;
    for (const group of instance.lenders[lender].groups) {
      if (this.servedIn[group] >= instance.groups[group].atMost) return false;
    }
    for (const other of partners[lender]) if (this.isTooClose(lender, day, other)) return false;
    return true;
  }

  isTooClose(lender: number, day: number, other: number): boolean {
    if (!this.serves(other)) return false;
    for (const otherDay of this.daysOf(other)) {
      if (areTooClose(this.data.instance, lender, day, other, otherDay)) return true;
    }
    return false;
  }

  /** Narrows a lender's windows to its former slot, on that slot's weekday, or widens them again. */
  hold(lender: number, keepsSlot: boolean): void {
    const { tables, instance } = this.data;
    if (!keepsSlot || !tables.varies[lender]) return this.formerSlots.hold(lender, keepsSlot);
    const [day] = instance.lenders[lender].patterns[this.formerSlots.pattern[lender]];
    tables.openOn(lender, instance.days[day].weekday);
    const [opens, closes] = [tables.earliest[lender], tables.latest[lender]];
    this.formerSlots.hold(lender, true);
    tables.earliest[lender] = Math.max(tables.earliest[lender], opens);
    tables.latest[lender] = Math.min(tables.latest[lender], closes);
  }

  /** The caller puts the lender into the pattern's days or, with NONE, takes it out of its own. */
  assign(lender: number, pattern: number, keepsSlot = false): void {
    if (this.changed.add(lender)) {
      this.formerPattern[lender] = this.patternOf[lender];
      this.keptSlot[lender] = this.keepsSlot[lender];
    }
    this.set(lender, pattern, Number(keepsSlot));
  }

  keep(): void {
    this.changed.clear();
  }

  undo(): void {
    for (let slot = 0; slot < this.changed.size; slot++) {
      const lender = this.changed.items[slot];
      this.set(lender, this.formerPattern[lender], this.keptSlot[lender]);
    }
    this.keep();
  }

  private set(lender: number, pattern: number, keepsSlot: number): void {
    const { instance, tables } = this.data;
    const { prize, required, patterns, groups } = instance.lenders[lender];
    const gained = Number(pattern !== NONE) - Number(this.serves(lender));
    this.prize += gained * prize;
    if (required) this.missing -= gained;
    for (let slot = 0; slot < groups.length; slot++) {
      const group = groups[slot];
      const { atLeast } = instance.groups[group];
      this.missing -= Math.max(0, atLeast - this.servedIn[group]);
      this.servedIn[group] += gained;
      this.missing += Math.max(0, atLeast - this.servedIn[group]);
    }
    const days = (this.servedDays[lender] = pattern === NONE ? NO_DAYS : patterns[pattern]);
    if (pattern !== NONE && tables.varies[lender])
      tables.openOn(lender, instance.days[days[0]].weekday);
    this.patternOf[lender] = pattern;
    this.dayOf[lender] = pattern === NONE ? NONE : days[0];
    if (pattern === NONE) this.unserved.add(lender);
    else this.unserved.delete(lender);

    const { formerSlots } = this;
    this.moved += gained * formerSlots.movedIfNotKept[lender];
    const slotsGained = keepsSlot - this.keepsSlot[lender];
    if (slotsGained === 0) return;
    this.moved +=
      slotsGained * (formerSlots.movedIfKept[lender] - formerSlots.movedIfNotKept[lender]);
    this.keepsSlot[lender] = keepsSlot;
    this.hold(lender, keepsSlot === 1);
  }
}
