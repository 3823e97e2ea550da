/** The few cheapest ways found to insert a lender, by estimated cost, cheapest first. */
export class Shortlist {
  size = 0;
  /** An estimate must be below this to get in. */
  bar = Infinity;
  readonly estimates: Float64Array;
  /** The part of each estimate that no timing changes. */
  readonly surcharges: Float64Array;
  readonly patterns: Int32Array;
  /** 1 where the estimate is the true cost. */
  readonly isExact: Uint8Array;
  /** For each entry, the position on each day of its pattern. */
  readonly positions: Int32Array[];

  constructor(
    readonly capacity: number,
    maxDays: number,
    /** An entry this much dearer than the first is hardly ever the best in truth. */
    private readonly margin: number,
  ) {
    this.estimates = new Float64Array(capacity);
    this.surcharges = new Float64Array(capacity);
    this.patterns = new Int32Array(capacity);
    this.isExact = new Uint8Array(capacity);
    this.positions = Array.from({ length: capacity }, () => new Int32Array(maxDays));
  }

  clear(bar: number): void {
    this.size = 0;
    this.bar = bar;
  }

  /** Adds an entry that is below the bar, and returns its positions to be filled in. */
  add(estimate: number, surcharge: number, pattern: number, isExact: boolean): Int32Array {
    const { estimates, surcharges, patterns, positions } = this;
    let slot = Math.min(this.size, this.capacity - 1);
    this.size = slot + 1;
    const spare = positions[slot];
    for (; slot > 0 && estimates[slot - 1] > estimate; slot--) {
      estimates[slot] = estimates[slot - 1];
      surcharges[slot] = surcharges[slot - 1];
      patterns[slot] = patterns[slot - 1];
      positions[slot] = positions[slot - 1];
      this.isExact[slot] = this.isExact[slot - 1];
    }
    estimates[slot] = estimate;
    surcharges[slot] = surcharge;
    patterns[slot] = pattern;
    positions[slot] = spare;
    this.isExact[slot] = Number(isExact);
    if (isExact) {
      this.size = slot + 1;
      this.bar = estimate;
    } else if (this.size === this.capacity) this.bar = Math.min(this.bar, estimates[this.size - 1]);
    this.bar = Math.min(this.bar, estimates[0] + this.margin);
    return spare;
  }
}
