import type { Choice, Master, SlotChoice } from './master.js';

/** Most exchanges need a slot or two changed. One that needs many seldom has any slots at all. */
const MOST_TRIES = 100;

/** Changes slots to suit a change of columns, so that all rows but the lenders' still hold. */
export class SlotFinder {
  readonly filled: Set<SlotChoice>;

  /** By row. */
  private readonly sums: Float64Array;
  private readonly slotsIn: { slot: SlotChoice; coefficient: number }[][];
  private readonly changed = new Set<SlotChoice>();
  private triesLeft = 0;

  constructor(
    private readonly master: Master,
    columns: Choice[],
    slots: SlotChoice[],
  ) {
    this.filled = new Set(slots);
    this.sums = new Float64Array(master.rows.length);
    for (const choice of [...columns, ...slots]) this.enter(choice, 1);
    this.slotsIn = master.rows.map(() => []);
    for (const slot of master.slots) {
      slot.rows.forEach((row, entry) =>
        this.slotsIn[row].push({ slot, coefficient: slot.coefficients[entry] }),
      );
    }
  }

  /** Changes nothing unless it finds slots. 'past a limit' is a fault that no slot could mend. */
  exchange(removed: Choice[], added: Choice[]): 'done' | 'no slots' | 'past a limit' {
    const enterAll = (sign: number): void => {
      for (const choice of removed) this.enter(choice, -sign);
      for (const choice of added) this.enter(choice, sign);
    };
    enterAll(1);
    this.changed.clear();
    this.triesLeft = MOST_TRIES;
    const isPastLimit = this.brokenRows().some((row) => this.slotsIn[row].length === 0);
    if (!isPastLimit && this.mend()) return 'done';
    enterAll(-1);
    return isPastLimit ? 'past a limit' : 'no slots';
  }

  /** Depth first, from the broken row with the fewest ways to mend it. */
  private mend(): boolean {
    const broken = this.brokenRows();
    if (broken.length === 0) return true;
    if (this.triesLeft-- <= 0) return false;
    const options = broken
      .map((row) => this.optionsFor(row))
      .reduce((fewest, other) => (other.length < fewest.length ? other : fewest))
      .map((slot) => ({ slot, harm: this.harmOf(slot) }))
      .sort((a, b) => a.harm - b.harm);
    // One that has failed stays out of the later branches, which would only meet it again.
    for (const { slot } of options) {
      this.changed.add(slot);
      this.flip(slot);
      if (this.mend()) return true;
      this.flip(slot);
      if (this.triesLeft <= 0) break;
    }
    for (const { slot } of options) this.changed.delete(slot);
    return false;
  }

  private brokenRows(): number[] {
    const broken = [];
    for (let row = this.master.lenderCount; row < this.sums.length; row++) {
      if (this.faultOf(row, this.sums[row]) > 0) broken.push(row);
    }
    return broken;
  }

  private optionsFor(row: number): SlotChoice[] {
    const wanted = this.sums[row] < this.master.rows[row].lower ? 1 : -1;
    const options = [];
    for (const { slot, coefficient } of this.slotsIn[row]) {
      if (wanted * coefficient * this.signOf(slot) > 0 && !this.changed.has(slot)) {
        options.push(slot);
      }
    }
    return options;
  }

  private harmOf(slot: SlotChoice): number {
    const sign = this.signOf(slot);
    return slot.rows.reduce((harm, row, entry) => {
      const sum = this.sums[row];
      const after = sum + sign * slot.coefficients[entry];
      return harm + this.faultOf(row, after) - this.faultOf(row, sum);
    }, 0);
  }

  private faultOf(row: number, sum: number): number {
    const { lower, upper } = this.master.rows[row];
    return Math.max(0, lower - sum, sum - upper);
  }

  private signOf(slot: SlotChoice): number {
    return this.filled.has(slot) ? -1 : 1;
  }

  private flip(slot: SlotChoice): void {
    this.enter(slot, this.signOf(slot));
    if (!this.filled.delete(slot)) this.filled.add(slot);
  }

  private enter({ rows, coefficients }: Choice, sign: number): void {
    rows.forEach((row, entry) => (this.sums[row] += sign * coefficients[entry]));
  }
}
