/** A seeded generator (Chris Doty-Humphrey's sfc32), the solver's only source of chance. */
export class Random {
  // A typed array, because a plain field would box each value above 2³⁰.
  private readonly state: Int32Array;

  /** Generators with the same seed and different streams are independent. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream, 1);
    for (let warmUp = 0; warmUp < 16; warmUp++) this.next();
  }

  /** In [0, 1). */
  next(): number {
    const { state } = this;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  }

  /** A whole number in [0, count). */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}
