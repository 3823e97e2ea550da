import { NONE } from '../model/instance.js';
import { Homes } from './homes.js';
import { IndexSet } from './index-set.js';
import type { Terrain } from './terrain.js';

/** Who a draft serves and how, with the totals that follow. Changes can be kept or undone. */
export class Roll {
  /** By lender: the pattern that serves it and that pattern's first day, or NONE. */
  readonly patternOf: Int32Array;
  readonly dayOf: Int32Array;
  /** The servable lenders that are left out. */
  readonly unserved: IndexSet;
  /** Since the last `keep` or `undo`. */
  readonly changed: IndexSet;
  readonly homes: Homes;

  prize = 0;
  /** Required lenders that are left out. */
  missing: number;
  /** Visits that are not held at home. */
  moved = 0;

  private readonly isAtHome: Uint8Array;
  private readonly wasAtHome: Uint8Array;
  private readonly formerPattern: Int32Array;

  constructor(private readonly terrain: Terrain) {
    const { lenderCount, servable, instance } = terrain;
    this.patternOf = new Int32Array(lenderCount).fill(NONE);
    this.dayOf = new Int32Array(lenderCount).fill(NONE);
    this.unserved = new IndexSet(lenderCount);
    this.changed = new IndexSet(lenderCount);
    this.homes = new Homes(terrain);
    this.isAtHome = new Uint8Array(lenderCount);
    this.wasAtHome = new Uint8Array(lenderCount);
    this.formerPattern = new Int32Array(lenderCount);
    for (const lender of servable) this.unserved.add(lender);
    this.missing = instance.lenders.filter((lender) => lender.required).length;
  }

  serves(lender: number): boolean {
    return this.patternOf[lender] !== NONE;
  }

  /** The days of a served lender. */
  daysOf(lender: number): readonly number[] {
    return this.terrain.instance.lenders[lender].patterns[this.patternOf[lender]];
  }

  /** The caller puts the lender into the pattern's days or, with NONE, takes it out of its own. */
  assign(lender: number, pattern: number, isAtHome = false): void {
    if (this.changed.add(lender)) {
      this.formerPattern[lender] = this.patternOf[lender];
      this.wasAtHome[lender] = this.isAtHome[lender];
    }
    this.set(lender, pattern, Number(isAtHome));
  }

  keep(): void {
    this.changed.clear();
  }

  undo(): void {
    for (let slot = 0; slot < this.changed.size; slot++) {
      const lender = this.changed.items[slot];
      this.set(lender, this.formerPattern[lender], this.wasAtHome[lender]);
    }
    this.keep();
  }

  private set(lender: number, pattern: number, isAtHome: number): void {
    const { prize, required, patterns } = this.terrain.instance.lenders[lender];
    const gained = Number(pattern !== NONE) - Number(this.serves(lender));
    this.prize += gained * prize;
    if (required) this.missing -= gained;
    this.patternOf[lender] = pattern;
    this.dayOf[lender] = pattern === NONE ? NONE : patterns[pattern][0];
    if (pattern === NONE) this.unserved.add(lender);
    else this.unserved.delete(lender);

    const { homes } = this;
    this.moved += gained * homes.movedAway[lender];
    const cameHome = isAtHome - this.isAtHome[lender];
    if (cameHome === 0) return;
    this.moved += cameHome * (homes.movedAtHome[lender] - homes.movedAway[lender]);
    this.isAtHome[lender] = isAtHome;
    homes.hold(lender, isAtHome === 1);
  }
}
