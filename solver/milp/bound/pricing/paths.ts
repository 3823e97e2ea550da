import { NONE } from '../../../model/instance.js';
import type { Label } from './label.js';

const STOP = 0;
const LENGTH = 1;
const EARLIEST_LEAVE = 2;
const LATEST_START = 3;
const MEMORY = 4;
/** For the empty path, which of the day's possible ends it lies at. */
const PARENT = 5;
const DEPTH = 6;
const FIELDS = 7;

/** Every label made in one labelling, each with the path that it extends. A path is an index. */
export class Paths {
  size = 0;
  costs = new Float64Array(64);
  private fields = new Int32Array(64 * FIELDS);

  add(label: Label, parent: number): number {
    if (this.size === this.costs.length) this.grow();
    const { fields } = this;
    const at = this.size * FIELDS;
    fields[at + STOP] = label.stop;
    fields[at + LENGTH] = label.length;
    fields[at + EARLIEST_LEAVE] = label.earliestLeave;
    fields[at + LATEST_START] = label.latestStart;
    fields[at + MEMORY] = label.memory;
    fields[at + PARENT] = parent;
    fields[at + DEPTH] = label.stop === NONE ? 0 : this.depthOf(parent) + 1;
    this.costs[this.size] = label.cost;
    return this.size++;
  }

  read(path: number, label: Label): void {
    const { fields } = this;
    const at = path * FIELDS;
    label.stop = fields[at + STOP];
    label.length = fields[at + LENGTH];
    label.earliestLeave = fields[at + EARLIEST_LEAVE];
    label.latestStart = fields[at + LATEST_START];
    label.memory = fields[at + MEMORY];
    label.cost = this.costs[path];
  }

  /** Whether a path is no longer than this, and remembers no more. */
  isNoWorse(path: number, length: number, memory: number): boolean {
    const at = path * FIELDS;
    return this.fields[at + LENGTH] <= length && (this.fields[at + MEMORY] & ~memory) === 0;
  }

  depthOf(path: number): number {
    return this.fields[path * FIELDS + DEPTH];
  }

  /** The path's stops, last first, and the end of the day that it comes from. */
  trace(path: number): { stops: number[]; source: number } {
    const stops: number[] = [];
    let at = path * FIELDS;
    for (; this.fields[at + STOP] !== NONE; at = this.fields[at + PARENT] * FIELDS) {
      stops.push(this.fields[at + STOP]);
    }
    return { stops, source: this.fields[at + PARENT] };
  }

  private grow(): void {
    const { costs, fields } = this;
    this.costs = new Float64Array(2 * costs.length);
    this.costs.set(costs);
    this.fields = new Int32Array(2 * fields.length);
    this.fields.set(fields);
  }
}
