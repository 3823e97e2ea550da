import { NONE } from '../../../model/instance.js';
import type { Label } from '../pricing/label.js';
import type { LenderSet } from './lender-set.js';

const LENDERS = 0;
const STOP = 1;
/** DROPPED once a better order of the same stops is known. */
const LENGTH = 2;
const EARLIEST_LEAVE = 3;
const LATEST_START = 4;
/** The next prefix in the same slot of the hash table. */
const NEXT = 5;
const FIELDS = 6;

const DROPPED = -1;

/**
 * The beginnings of days from one origin, by last stop and set of lenders, which a label holds as
 * its memory. There may be millions, so they lie in one array and keep neither order nor cost.
 */
export class Prefixes {
  size = 0;
  private fields = new Int32Array(64 * FIELDS);
  private slots = new Int32Array(64).fill(NONE);

  /** False if the prefix has been dropped. */
  read(prefix: number, label: Label): boolean {
    const { fields } = this;
    const at = prefix * FIELDS;
    label.memory = fields[at + LENDERS];
    label.stop = fields[at + STOP];
    label.length = fields[at + LENGTH];
    label.earliestLeave = fields[at + EARLIEST_LEAVE];
    label.latestStart = fields[at + LATEST_START];
    return label.length !== DROPPED;
  }

  /** Whether a prefix of these lenders, ending at this stop, is within all three limits. */
  has(
    lenders: LenderSet,
    stop: number,
    length: number,
    earliestLeave: number,
    latestStart: number,
  ): boolean {
    const { fields } = this;
    for (let at = this.slots[this.slotOf(lenders, stop)]; at !== NONE; at = fields[at + NEXT]) {
      if (
        fields[at + LENDERS] === lenders &&
        fields[at + STOP] === stop &&
        fields[at + LENGTH] !== DROPPED &&
        fields[at + LENGTH] <= length &&
        fields[at + EARLIEST_LEAVE] <= earliestLeave &&
        fields[at + LATEST_START] >= latestStart
      ) {
        return true;
      }
    }
    return false;
  }

  /** Adds a prefix, and drops the other orders of its stops that are no better in any way. */
  add({ memory: lenders, stop, length, earliestLeave, latestStart }: Label): void {
    if (this.size === this.slots.length) this.grow();
    const { fields } = this;
    for (let at = this.slots[this.slotOf(lenders, stop)]; at !== NONE; at = fields[at + NEXT]) {
      if (
        fields[at + LENDERS] === lenders &&
        fields[at + STOP] === stop &&
        fields[at + LENGTH] >= length &&
        fields[at + EARLIEST_LEAVE] >= earliestLeave &&
        fields[at + LATEST_START] <= latestStart
      ) {
        fields[at + LENGTH] = DROPPED;
      }
    }
    const at = this.size++ * FIELDS;
    fields[at + LENDERS] = lenders;
    fields[at + STOP] = stop;
    fields[at + LENGTH] = length;
    fields[at + EARLIEST_LEAVE] = earliestLeave;
    fields[at + LATEST_START] = latestStart;
    this.link(at);
  }

  private slotOf(lenders: LenderSet, stop: number): number {
    const mixed = Math.imul(lenders ^ (lenders >>> 15), 0x9e3779b1);
    return ((mixed ^ (mixed >>> 14)) + stop) & (this.slots.length - 1);
  }

  private link(at: number): void {
    const slot = this.slotOf(this.fields[at + LENDERS], this.fields[at + STOP]);
    this.fields[at + NEXT] = this.slots[slot];
    this.slots[slot] = at;
  }

  private grow(): void {
    const { fields } = this;
    this.fields = new Int32Array(2 * fields.length);
    this.fields.set(fields);
    this.slots = new Int32Array(2 * this.slots.length).fill(NONE);
    for (let at = 0; at < fields.length; at += FIELDS) {
      if (fields[at + LENGTH] !== DROPPED) this.link(at);
    }
  }
}
