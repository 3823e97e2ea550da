import { NONE } from '../../model/instance.js';
import type { Tables } from './tables.js';

const UNREACHED = -(1 << 29);

/**
 * The repeating lenders of linked days, each with one time (R8), and the least time from each to
 * the next on any day. The other stops fold into the arcs and the bounds.
 */
export class LinkGraph {
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  /** The longest path to each node from the last `measureFrom`, or far below 0. */
  readonly distance: Int32Array;

  private nodeCount = 0;
  private readonly nodeOfLender: Int32Array;
  private readonly lenderOfNode: Int32Array;
  private readonly lastArcFrom: Int32Array;
  private measuredFrom = NONE;

  private arcCount = 0;
  private readonly arcTail: Int32Array;
  private readonly arcHead: Int32Array;
  private readonly arcGap: Int32Array;
  /** Whether each arc comes after all that lead to it, so that one sweep is enough. */
  private isSorted = true;

  constructor(
    private readonly tables: Tables,
    maxDays: number,
  ) {
    const maxNodes = tables.repeats.reduce((sum, repeats) => sum + repeats, 0);
    this.earliest = new Int32Array(maxNodes);
    this.latest = new Int32Array(maxNodes);
    this.distance = new Int32Array(maxNodes);
    this.nodeOfLender = new Int32Array(tables.repeats.length);
    this.lenderOfNode = new Int32Array(maxNodes);
    this.lastArcFrom = new Int32Array(maxNodes);
    this.arcTail = new Int32Array(maxDays * maxNodes);
    this.arcHead = new Int32Array(maxDays * maxNodes);
    this.arcGap = new Int32Array(maxDays * maxNodes);
  }

  clear(): void {
    this.nodeCount = this.arcCount = 0;
    this.measuredFrom = NONE;
    this.isSorted = true;
  }

  nodeOf(lender: number): number {
    const known = this.nodeOfLender[lender];
    if (known < this.nodeCount && this.lenderOfNode[known] === lender) return known;
    const node = this.nodeCount++;
    this.nodeOfLender[lender] = node;
    this.lenderOfNode[node] = lender;
    this.lastArcFrom[node] = NONE;
    this.earliest[node] = 0;
    this.latest[node] = this.tables.latest[lender];
    return node;
  }

  addArc(tail: number, head: number, gap: number): void {
    const parallel = this.lastArcFrom[tail];
    if (parallel !== NONE && this.arcHead[parallel] === head) {
      this.arcGap[parallel] = Math.max(this.arcGap[parallel], gap);
      return;
    }
    const arc = (this.lastArcFrom[tail] = this.arcCount++);
    this.arcTail[arc] = tail;
    this.arcHead[arc] = head;
    this.arcGap[arc] = gap;
    if (tail !== arc || head !== arc + 1) this.isSorted = false;
  }

  /** Carries the bounds along the arcs. False if no times keep them, or the days' orders clash. */
  tighten(): boolean {
    const { arcTail, arcHead, arcGap, earliest, latest } = this;
    if (!this.pushForward(earliest)) return false;
    for (let node = 0; node < this.nodeCount; node++) {
      if (earliest[node] > latest[node]) return false;
    }
    if (!this.isSorted) this.sortArcs();
    for (let changed = true; changed;) {
      changed = false;
      for (let arc = this.arcCount - 1; arc >= 0; arc--) {
        const time = latest[arcHead[arc]] - arcGap[arc];
        if (time >= latest[arcTail[arc]]) continue;
        latest[arcTail[arc]] = time;
        changed = !this.isSorted;
      }
    }
    return true;
  }

  measureFrom(source: number): void {
    if (source === this.measuredFrom) return;
    this.measuredFrom = source;
    for (let node = 0; node < this.nodeCount; node++) this.distance[node] = UNREACHED;
    this.distance[source] = 0;
    this.pushForward(this.distance);
  }

  /** By the earliest times, which rise along every arc that takes any time. */
  private sortArcs(): void {
    const { arcTail, arcHead, arcGap, earliest } = this;
    this.isSorted = true;
    for (let arc = 0; arc < this.arcCount; arc++) {
      const tail = arcTail[arc];
      const head = arcHead[arc];
      const gap = arcGap[arc];
      if (gap === 0) this.isSorted = false;
      let slot = arc;
      for (; slot > 0 && earliest[arcTail[slot - 1]] > earliest[tail]; slot--) {
        arcTail[slot] = arcTail[slot - 1];
        arcHead[slot] = arcHead[slot - 1];
        arcGap[slot] = arcGap[slot - 1];
      }
      arcTail[slot] = tail;
      arcHead[slot] = head;
      arcGap[slot] = gap;
    }
  }

  private pushForward(times: Int32Array): boolean {
    const { arcTail, arcHead, arcGap, arcCount } = this;
    for (let sweep = 0; sweep <= this.nodeCount; sweep++) {
      let changed = false;
      for (let arc = 0; arc < arcCount; arc++) {
        const tailTime = times[arcTail[arc]];
        if (tailTime === UNREACHED || tailTime + arcGap[arc] <= times[arcHead[arc]]) continue;
        if (tailTime > this.tables.dayLength) return false;
        times[arcHead[arc]] = tailTime + arcGap[arc];
        changed = true;
      }
      if (!changed || this.isSorted) return true;
    }
    return false;
  }
}
