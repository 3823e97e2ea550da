import { NONE } from '../../model/instance.js';
import { LinkGraph } from './link-graph.js';
import type { Route } from './route.js';
import { breakOf, endOf, momentCount, ORIGIN, type Separations, startOf } from './separations.js';
import type { Tables } from './tables.js';

/** Works out the separations that travel, service, windows and links force on a group of days. */
export class LinkedDays {
  private readonly graph: LinkGraph;
  // By moment: its bounds, its day's work up to it, and the repeating lenders on either side of it
  // (or NONE) with the work between.
  private readonly earliest: Int32Array;
  private readonly latest: Int32Array;
  private readonly work: Int32Array;
  private readonly nodeBefore: Int32Array;
  private readonly workSinceNode: Int32Array;
  private readonly nodeAfter: Int32Array;
  private readonly workToNode: Int32Array;

  constructor(
    private readonly tables: Tables,
    maxDays: number,
  ) {
    const size = momentCount(maxDays);
    this.graph = new LinkGraph(tables, maxDays);
    this.earliest = new Int32Array(size);
    this.latest = new Int32Array(size);
    this.work = new Int32Array(size);
    this.nodeBefore = new Int32Array(size).fill(NONE);
    this.workSinceNode = new Int32Array(size);
    this.nodeAfter = new Int32Array(size).fill(NONE);
    this.workToNode = new Int32Array(size);
  }

  /**
   * With each break where `breakAfter` says (NONE leaves it out) and each day at least
   * `leastLength` long. Each day must be timeable alone. False if together they are not.
   */
  separate(
    routes: readonly Route[],
    dayCount: number,
    breakAfter: Int32Array,
    leastLength: Int32Array,
    separations: Separations,
  ): boolean {
    const { graph, earliest, latest, nodeBefore, nodeAfter, workSinceNode, workToNode } = this;
    graph.clear();
    for (let day = 0; day < dayCount; day++) {
      this.addDay(routes[day], day, breakAfter[day], leastLength[day]);
    }
    if (!graph.tighten()) return false;

    const size = (separations.size = momentCount(dayCount));
    for (let moment = ORIGIN + 1; moment < size; moment++) {
      const before = nodeBefore[moment];
      const after = nodeAfter[moment];
      if (before !== NONE) {
        earliest[moment] = Math.max(
          earliest[moment],
          graph.earliest[before] + workSinceNode[moment],
        );
      }
      if (after !== NONE) {
        latest[moment] = Math.min(latest[moment], graph.latest[after] - workToNode[moment]);
      }
    }

    const { least } = separations;
    const { distance } = graph;
    for (let earlier = 0, row = 0; earlier < size; earlier++, row += size) {
      const source = nodeAfter[earlier];
      const last = latest[earlier];
      if (source === NONE) {
        for (let later = 0; later < size; later++) least[row + later] = earliest[later] - last;
      } else {
        graph.measureFrom(source);
        const lead = workToNode[earlier];
        for (let later = 0; later < size; later++) {
          const node = nodeBefore[later];
          const gap = earliest[later] - last;
          least[row + later] =
            node === NONE ? gap : Math.max(gap, lead + distance[node] + workSinceNode[later]);
        }
      }
      least[row + earlier] = 0;
    }
    for (let day = 0; day < dayCount; day++) {
      const toBreak = this.work[breakOf(day)];
      separations.raise(startOf(day), breakOf(day), toBreak);
      separations.raise(breakOf(day), endOf(day), this.work[endOf(day)] - toBreak);
      separations.raise(startOf(day), endOf(day), leastLength[day]);
    }
    return true;
  }

  private addDay(route: Route, day: number, breakAfter: number, leastLength: number): void {
    const { graph, tables } = this;
    const { travel, placeCount, place, duration, earliest, latest, repeats } = tables;
    const { opens, closes } = route;
    // Only a centred break is a moment. One by the clock is no more than a stop with a window.
    const centredAfter = tables.centresBreak ? breakAfter : NONE;
    const start = startOf(day);
    const stop = breakOf(day);
    let node = NONE;
    let workAtNode = 0;
    let work = 0;
    let clock = opens;
    let here = route.from;
    // The latest start of a day with no waiting, by the windows of all stops, of those since the
    // break's, and of those since the last repeating lender.
    let shift = closes;
    let shiftSinceBreak = closes;
    let shiftSinceNode = closes;
    let unanchored = start;
    this.setMoment(start, opens, 0, NONE, 0);
    if (centredAfter === NONE) this.setMoment(stop, opens, 0, NONE, 0);

    for (let position = 0; position < route.stopCount; position++) {
      const lender = route.lenders[position];
      const leg = travel[here * placeCount + place[lender]];
      here = place[lender];
      work += leg;
      clock = Math.max(clock + leg, earliest[lender]);
      if (repeats[lender]) {
        const next = graph.nodeOf(lender);
        graph.earliest[next] = Math.max(graph.earliest[next], clock);
        if (node !== NONE) {
          graph.latest[node] = Math.min(graph.latest[node], shiftSinceNode + workAtNode);
          graph.addArc(node, next, work - workAtNode);
        }
        node = next;
        workAtNode = work;
        shiftSinceNode = closes;
      }
      if (position === centredAfter) {
        this.setMoment(stop, clock, work, node, work - workAtNode);
        shiftSinceBreak = closes;
      }
      if (repeats[lender]) {
        for (
          const last = position >= centredAfter ? stop : start;
          unanchored <= last;
          unanchored++
        ) {
          this.nodeAfter[unanchored] = node;
          this.workToNode[unanchored] = work - this.work[unanchored];
        }
      }
      let latestShift = latest[lender] - work;
      work += duration[lender];
      clock += duration[lender];
      if (position === breakAfter) {
        latestShift = Math.min(latestShift, tables.breakCloses - work);
        work += tables.breakDuration;
        clock = Math.max(clock, tables.breakOpens) + tables.breakDuration;
      }
      shift = Math.min(shift, latestShift);
      shiftSinceBreak = Math.min(shiftSinceBreak, latestShift);
      shiftSinceNode = Math.min(shiftSinceNode, latestShift);
    }

    const lastLeg = travel[here * placeCount + route.to];
    work += lastLeg;
    const lastShift = closes - work;
    if (node !== NONE) {
      graph.latest[node] = Math.min(
        graph.latest[node],
        Math.min(shiftSinceNode, lastShift) + workAtNode,
      );
    }
    this.setMoment(
      endOf(day),
      Math.max(clock + lastLeg, opens + leastLength),
      work,
      node,
      work - workAtNode,
    );
    this.latest[endOf(day)] = closes;
    this.latest[stop] = Math.min(shiftSinceBreak, lastShift) + this.work[stop];
    this.latest[start] = Math.min(shift, lastShift, closes - leastLength);
  }

  private setMoment(
    moment: number,
    earliest: number,
    work: number,
    nodeBefore: number,
    workSinceNode: number,
  ): void {
    this.earliest[moment] = earliest;
    this.work[moment] = work;
    this.nodeBefore[moment] = nodeBefore;
    this.workSinceNode[moment] = workSinceNode;
    this.nodeAfter[moment] = NONE;
  }
}
