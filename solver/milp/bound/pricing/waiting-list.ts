/** More than a labelling has paths. A sort key is a rank times this, plus a position. */
const POSITIONS = 2 ** 22;
const RANKS = 2 ** 30;

/** Paths that wait for their turn, each with how much of its front it has been compared with. */
export class WaitingList {
  size = 0;
  paths = new Int32Array(16);
  compared = new Int32Array(16);

  push(path: number, compared: number): void {
    if (this.size === this.paths.length) {
      this.paths = doubled(this.paths);
      this.compared = doubled(this.compared);
    }
    this.paths[this.size] = path;
    this.compared[this.size++] = compared;
  }

  /** The positions from `first` on, cheapest first. Sorting plain numbers needs no callback. */
  byCost(first: number, costs: Float64Array): Float64Array {
    const keys = new Float64Array(this.size - first);
    let least = Infinity;
    let most = -Infinity;
    for (let entry = 0; entry < keys.length; entry++) {
      keys[entry] = costs[this.paths[first + entry]];
      least = Math.min(least, keys[entry]);
      most = Math.max(most, keys[entry]);
    }
    const ranksPerCost = RANKS / (most - least + 1e-6);
    for (let entry = 0; entry < keys.length; entry++) {
      keys[entry] = Math.floor((keys[entry] - least) * ranksPerCost) * POSITIONS + first + entry;
    }
    keys.sort();
    for (let entry = 0; entry < keys.length; entry++) {
      keys[entry] -= Math.floor(keys[entry] / POSITIONS) * POSITIONS;
    }
    return keys;
  }
}

function doubled(values: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * values.length);
  larger.set(values);
  return larger;
}
