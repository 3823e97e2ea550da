import { NONE } from '../../model/instance.js';
import type { Route } from './route.js';
import { breakOf, endOf, momentCount, ORIGIN, type Separations, startOf } from './separations.js';
import type { Tables } from './tables.js';

const UNREACHED = -(1 << 29);

/**
 * Linked days as one graph. Its nodes are each day's start, break stop and end, and the repeating
 * lenders, which their days share (R8). The other stops fold into the arcs and the nodes' bounds.
 */
export class LinkGraph {
  private nodeCount = 0;
  private readonly earliest: Int32Array;
  private readonly latest: Int32Array;
  private readonly distance: Int32Array;
  private readonly nodeOfLender: Int32Array;
  private readonly lenderOfNode: Int32Array;

  private arcCount = 0;
  private readonly arcTail: Int32Array;
  private readonly arcHead: Int32Array;
  private readonly arcGap: Int32Array;

  constructor(
    private readonly tables: Tables,
    maxDays: number,
  ) {
    const lenderCount = tables.place.length;
    const maxNodes = momentCount(maxDays) + lenderCount;
    this.earliest = new Int32Array(maxNodes);
    this.latest = new Int32Array(maxNodes);
    this.distance = new Int32Array(maxNodes);
    this.nodeOfLender = new Int32Array(lenderCount);
    this.lenderOfNode = new Int32Array(maxNodes);
    const maxArcs = maxDays * (tables.repeats.reduce((sum, repeats) => sum + repeats, 0) + 4);
    this.arcTail = new Int32Array(maxArcs);
    this.arcHead = new Int32Array(maxArcs);
    this.arcGap = new Int32Array(maxArcs);
  }

  /**
   * Fills in the separations that travel, service and windows force, with each break where
   * `breakAfter` says (NONE leaves it out) and each day at least `leastLength` long. Each day must
   * be timeable alone. False if together they are not.
   */
  separate(
    routes: readonly Route[],
    dayCount: number,
    breakAfter: Int32Array,
    leastLength: Int32Array,
    separations: Separations,
  ): boolean {
    const size = momentCount(dayCount);
    this.nodeCount = size;
    this.arcCount = 0;
    for (let moment = 0; moment < size; moment++) {
      this.lenderOfNode[moment] = NONE;
      this.earliest[moment] = 0;
      this.latest[moment] = moment === ORIGIN ? 0 : this.tables.dayLength;
    }
    for (let day = 0; day < dayCount; day++) {
      this.addDay(routes[day], day, breakAfter[day]);
      this.addArc(startOf(day), endOf(day), leastLength[day]);
    }
    if (!this.pushForward(this.earliest)) return false;
    for (let node = 0; node < this.nodeCount; node++) {
      if (this.earliest[node] > this.latest[node]) return false;
    }
    this.pullBack();

    const { distance, earliest, latest } = this;
    const { least } = separations;
    separations.size = size;
    for (let earlier = 0; earlier < size; earlier++) {
      for (let node = 0; node < this.nodeCount; node++) distance[node] = UNREACHED;
      distance[earlier] = 0;
      // No arc leaves the origin or the end of a day.
      if (earlier % 3 !== 0) this.pushForward(distance);
      for (let later = 0; later < size; later++) {
        least[earlier * size + later] = Math.max(
          distance[later],
          earliest[later] - latest[earlier],
        );
      }
    }
    return true;
  }

  private addDay(route: Route, day: number, breakAfter: number): void {
    const { travel, placeCount, place, duration, earliest, latest, repeats } = this.tables;
    let tail = startOf(day);
    if (breakAfter === NONE) tail = this.addArc(tail, breakOf(day), 0);
    let here = route.from;
    let gap = 0;
    let clock = 0;
    for (let position = 0; position < route.stopCount; position++) {
      const lender = route.lenders[position];
      const leg = travel[here * placeCount + place[lender]];
      here = place[lender];
      gap += leg;
      clock = Math.max(clock + leg, earliest[lender]);
      if (repeats[lender] || position === breakAfter) {
        const isShared = repeats[lender] === 1;
        const node = isShared ? this.nodeOf(lender) : breakOf(day);
        tail = this.addArc(tail, node, gap);
        if (isShared && position === breakAfter) this.tie(node, breakOf(day));
        this.earliest[node] = Math.max(this.earliest[node], clock);
        gap = 0;
      }
      this.latest[tail] = Math.min(this.latest[tail], latest[lender] - gap);
      const stay = duration[lender] + (position === breakAfter ? this.tables.breakDuration : 0);
      gap += stay;
      clock += stay;
    }
    const lastLeg = travel[here * placeCount + route.to];
    this.addArc(tail, endOf(day), gap + lastLeg);
    this.earliest[endOf(day)] = clock + lastLeg;
  }

  /** Makes two nodes simultaneous. */
  private tie(node: number, other: number): void {
    this.addArc(node, other, 0);
    this.addArc(other, node, 0);
  }

  private nodeOf(lender: number): number {
    const known = this.nodeOfLender[lender];
    if (known < this.nodeCount && this.lenderOfNode[known] === lender) return known;
    const node = this.nodeCount++;
    this.nodeOfLender[lender] = node;
    this.lenderOfNode[node] = lender;
    this.earliest[node] = 0;
    this.latest[node] = this.tables.dayLength;
    return node;
  }

  private addArc(tail: number, head: number, gap: number): number {
    this.arcTail[this.arcCount] = tail;
    this.arcHead[this.arcCount] = head;
    this.arcGap[this.arcCount++] = gap;
    return head;
  }

  /** Longest paths. False if days visit their shared lenders in orders that contradict. */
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
      if (!changed) return true;
    }
    return false;
  }

  private pullBack(): void {
    const { arcTail, arcHead, arcGap, latest } = this;
    for (let changed = true; changed;) {
      changed = false;
      for (let arc = this.arcCount - 1; arc >= 0; arc--) {
        const time = latest[arcHead[arc]] - arcGap[arc];
        if (time >= latest[arcTail[arc]]) continue;
        latest[arcTail[arc]] = time;
        changed = true;
      }
    }
  }
}
