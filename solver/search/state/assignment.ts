import { NONE } from '../../model/instance.js';
import { FormerSlots } from './former-slots.js';
import { IndexSet } from './index-set.js';
import type { SearchData } from './search-data.js';

/** Who a draft serves and how, with the totals that follow. Changes can be kept or undone. */
export class Assignment {
  /** By lender: the pattern that serves it and that pattern's first day, or NONE. */
  readonly patternOf: Int32Array;
  readonly dayOf: Int32Array;
  /** The servable lenders that are left out. */
  readonly unserved: IndexSet;
  /** Since the last `keep` or `undo`. */
  readonly changed: IndexSet;
  readonly formerSlots: FormerSlots;

  prize = 0;
  /** Required lenders that are left out. */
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
    this.unserved = new IndexSet(lenderCount);
    this.changed = new IndexSet(lenderCount);
    this.formerSlots = new FormerSlots(data);
    this.keepsSlot = new Uint8Array(lenderCount);
    this.keptSlot = new Uint8Array(lenderCount);
    this.formerPattern = new Int32Array(lenderCount);
    for (const lender of servable) this.unserved.add(lender);
    this.missing = instance.lenders.filter((lender) => lender.required).length;
  }

  serves(lender: number): boolean {
    return this.patternOf[lender] !== NONE;
  }

  /** The days of a served lender. */
  daysOf(lender: number): readonly number[] {
    return this.data.instance.lenders[lender].patterns[this.patternOf[lender]];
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
    const { prize, required, patterns } = this.data.instance.lenders[lender];
    const gained = Number(pattern !== NONE) - Number(this.serves(lender));
    this.prize += gained * prize;
    if (required) this.missing -= gained;
    this.patternOf[lender] = pattern;
    this.dayOf[lender] = pattern === NONE ? NONE : patterns[pattern][0];
    if (pattern === NONE) this.unserved.add(lender);
    else this.unserved.delete(lender);

    const { formerSlots } = this;
    this.moved += gained * formerSlots.movedIfNotKept[lender];
    const slotsGained = keepsSlot - this.keepsSlot[lender];
    if (slotsGained === 0) return;
    this.moved +=
      slotsGained * (formerSlots.movedIfKept[lender] - formerSlots.movedIfNotKept[lender]);
    this.keepsSlot[lender] = keepsSlot;
    formerSlots.hold(lender, keepsSlot === 1);
  }
}
