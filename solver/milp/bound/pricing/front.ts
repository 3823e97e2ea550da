import { NONE } from '../../../model/instance.js';
import type { Label } from './label.js';

// A label's fields lie side by side, since the scans below are the hot loops of the whole bound.
const COST = 0;
/** The least cost of this label and all before it. */
const LEAST_COST = 1;
const LENGTH = 2;
const EARLIEST_LEAVE = 3;
const LATEST_START = 4;
const MEMORY = 5;
const PATH = 6;
const FIELDS = 7;

const TOLERANCE = 1e-10;

/** What a path from the other end of the day needs of a label to make a route with it. */
export class Fit {
  /** The other path's length, with the leg and the break between the two. */
  length = 0;
  /** The route lasts at least this long, less the label's latest start. */
  span = 0;
  maxDay = 0;
  maxEarliestLeave = 0;
  /** Bits that the label's memory must not have. */
  memory = 0;
  perPeriod = 0;
  /** The route's reduced cost, less the label's and that of the route's length. */
  cost = 0;
  /** The reduced cost to beat, and the length of the route that last beat it. */
  bestCost = 0;
  bestLength = 0;
}

/** The labels of one stop that no other dominates, from short to long. */
export class Front {
  size = 0;
  /** The labels compared since it was last reset, for the counter. */
  comparisons = 0;
  private fields = new Float64Array(8 * FIELDS);

  add(label: Label, path: number): void {
    const at = this.size++ * FIELDS;
    if (at === this.fields.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.fields);
      this.fields = larger;
    }
    const { fields } = this;
    fields[at + COST] = label.cost;
    fields[at + LEAST_COST] =
      at === 0 ? label.cost : Math.min(label.cost, fields[at - FIELDS + LEAST_COST]);
    fields[at + LENGTH] = label.length;
    fields[at + EARLIEST_LEAVE] = label.earliestLeave;
    fields[at + LATEST_START] = label.latestStart;
    fields[at + MEMORY] = label.memory;
    fields[at + PATH] = path;
  }

  get leastCost(): number {
    return this.size === 0 ? Infinity : this.fields[(this.size - 1) * FIELDS + LEAST_COST];
  }

  pathAt(position: number): number {
    return this.fields[position * FIELDS + PATH];
  }

  /**
   * Whether a label from position `first` on does at least as well as this one, however the day
   * goes on: with no waiting ahead, and with so much that the day starts as late as it can.
   */
  dominates(label: Label, perPeriod: number, first: number): boolean {
    const { fields } = this;
    const { length, earliestLeave, latestStart, memory } = label;
    const cost = label.cost + TOLERANCE;
    const costIfWaiting = cost - perPeriod * (length + latestStart);
    let position = this.size - 1;
    for (; position >= first; position--) {
      const at = position * FIELDS;
      if (fields[at + COST] > cost) {
        if (fields[at + LEAST_COST] > cost) break;
      } else if (
        (fields[at + MEMORY] & ~memory) === 0 &&
        fields[at + EARLIEST_LEAVE] <= earliestLeave &&
        fields[at + LATEST_START] >= latestStart &&
        fields[at + LENGTH] <= length &&
        fields[at + COST] - perPeriod * (fields[at + LENGTH] + fields[at + LATEST_START]) <=
          costIfWaiting
      ) {
        this.comparisons += this.size - position;
        return true;
      }
    }
    this.comparisons += this.size - position;
    return false;
  }

  /** The path, among the first `count`, that lowers the fit's best cost most, or NONE. */
  bestFit(fit: Fit, count: number, isAnyEnough = false): number {
    const { fields } = this;
    const { perPeriod, memory, maxEarliestLeave } = fit;
    const costWithoutWaiting = fit.cost + perPeriod * fit.length;
    let best = NONE;
    let position = count - 1;
    for (; position >= 0; position--) {
      const at = position * FIELDS;
      if (costWithoutWaiting + fields[at + LEAST_COST] >= fit.bestCost) break;
      if ((fields[at + MEMORY] & memory) !== 0) continue;
      if (fields[at + EARLIEST_LEAVE] > maxEarliestLeave) continue;
      const length = Math.max(
        fit.length + fields[at + LENGTH],
        fit.span - fields[at + LATEST_START],
      );
      const cost = fit.cost + fields[at + COST] + perPeriod * (length - fields[at + LENGTH]);
      if (length > fit.maxDay || cost >= fit.bestCost) continue;
      fit.bestCost = cost;
      fit.bestLength = length;
      best = fields[at + PATH];
      if (isAnyEnough) break;
    }
    this.comparisons += count - position;
    return best;
  }
}
