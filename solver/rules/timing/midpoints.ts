import { NONE } from '../../model/instance.js';
import type { Effort } from './effort.js';
import type { Frame } from './frame.js';
import type { Route } from './route.js';
import { breakOf, endOf, ORIGIN, Separations, startOf } from './separations.js';
import { ShortestDays } from './shortest-days.js';
import type { Tables } from './tables.js';

/** The skew that a day with no break may have. */
const ANY_SKEW = 1 << 28;

/**
 * Holds linked days to R4 and R6 once each break has its stop. R6 ties three times together, so it
 * is no separation; but with the time before the break confined to a range, it is two. This
 * branches on that range wherever the shortest days miss their midpoint.
 */
export class Midpoints {
  /** By day, if the last `settle` had to pad: by how much its break was too late, or too early if < 0. */
  readonly offCentre: Int32Array;
  private readonly shortest: ShortestDays;
  private readonly stack: Separations[] = [];
  /** Per day, R6 as limits on (end − break stop) − (break stop − start). */
  private readonly leastSkew: Int32Array;
  private readonly mostSkew: Int32Array;
  private readonly limit: Int32Array;
  private readonly wanted: Int32Array;
  private readonly breakStop: Int32Array;

  private routes: readonly Route[] = [];
  private dayCount = 0;
  private cutoff = 0;

  constructor(
    private readonly tables: Tables,
    private readonly maxDays: number,
    private readonly effort: Effort,
    /** Receives the times of each shorter result. */
    private readonly frame: Frame,
  ) {
    this.shortest = new ShortestDays(maxDays);
    this.offCentre = new Int32Array(maxDays);
    this.leastSkew = new Int32Array(maxDays);
    this.mostSkew = new Int32Array(maxDays);
    this.limit = new Int32Array(maxDays);
    this.wanted = new Int32Array(maxDays);
    this.breakStop = new Int32Array(maxDays);
  }

  /** The least total length, or `cutoff` if there is none below it. Uses up `separations`. */
  settle(
    routes: readonly Route[],
    dayCount: number,
    breakAfter: Int32Array,
    separations: Separations,
    cutoff: number,
  ): number {
    const { duration, breakDuration, breakTolerance, centresBreak, longestUnbroken } = this.tables;
    this.routes = routes;
    this.dayCount = dayCount;
    this.cutoff = cutoff;
    for (let day = 0; day < dayCount; day++) {
      this.offCentre[day] = 0;
      const isUnbroken = breakAfter[day] === NONE;
      this.limit[day] = Math.min(routes[day].limit, isUnbroken ? longestUnbroken : ANY_SKEW);
      this.leastSkew[day] = -ANY_SKEW;
      this.mostSkew[day] = ANY_SKEW;
      if (isUnbroken || !centresBreak) continue;
      const service = duration[routes[day].lenders[breakAfter[day]]];
      this.leastSkew[day] = 2 * (service - breakTolerance);
      this.mostSkew[day] = 2 * (service + breakDuration + breakTolerance);
    }
    this.explore(separations, 0);
    if (this.cutoff < cutoff) {
      for (let day = 0; day < dayCount; day++) this.frame.breakAfter[day] = breakAfter[day];
    }
    return this.cutoff;
  }

  /** What the separations alone force: a lower bound on `settle`. */
  relax(separations: Separations, dayCount: number): number {
    return this.shortest.find(separations, dayCount);
  }

  private explore(separations: Separations, depth: number): void {
    const { start, end } = this.shortest;
    const total = this.shortest.find(separations, this.dayCount);
    if (total >= this.cutoff) return;
    for (let day = 0; day < this.dayCount; day++) {
      const limit = this.limit[day];
      if (end[day] - start[day] <= limit) continue;
      if (separations.require(endOf(day), startOf(day), -limit)) this.explore(separations, depth);
      return;
    }
    const offCentre = this.tables.centresBreak ? this.centreBreaks(separations) : NONE;
    if (offCentre !== NONE) {
      if (this.effort.spend()) this.branch(separations, depth, offCentre);
      else this.pad(separations, total);
      return;
    }
    this.keep(total);
  }

  /** With no effort left for branching, each day waits at one end until its break is central. */
  private pad(separations: Separations, unpadded: number): void {
    const { start, end } = this.shortest;
    const { dayCount, breakStop, offCentre, routes } = this;
    let total = unpadded;
    // The days are as early as they can be, so one that starts sooner may need them all to be later.
    let leastDelay = 0;
    let mostDelay = ANY_SKEW;
    for (let day = 0; day < dayCount; day++) {
      mostDelay = Math.min(
        mostDelay,
        -separations.between(startOf(day), ORIGIN) - start[day],
        -separations.between(breakOf(day), ORIGIN) - breakStop[day],
      );
      const skew = start[day] + end[day] - 2 * breakStop[day];
      const before = Math.max(0, skew - this.mostSkew[day]);
      const after = Math.max(0, this.leastSkew[day] - skew);
      offCentre[day] = after - before;
      start[day] -= before;
      end[day] += after;
      total += end[day] - start[day] > this.limit[day] ? ANY_SKEW : before + after;
      leastDelay = Math.max(leastDelay, routes[day].opens - start[day]);
      mostDelay = Math.min(mostDelay, routes[day].closes - end[day]);
    }
    if (total >= Math.min(this.cutoff, ANY_SKEW) || leastDelay > mostDelay) return;
    for (let day = 0; day < dayCount; day++) {
      start[day] += leastDelay;
      breakStop[day] += leastDelay;
      end[day] += leastDelay;
    }
    this.keep(total);
  }

  private keep(total: number): void {
    const { start, end } = this.shortest;
    this.cutoff = total;
    for (let day = 0; day < this.dayCount; day++) {
      this.frame.start[day] = start[day];
      this.frame.end[day] = end[day];
      this.frame.breakStop[day] = this.breakStop[day];
    }
  }

  /** Sets each break as early as R6 and the separations allow. Returns a day that breaks R6. */
  private centreBreaks(separations: Separations): number {
    const { start, end } = this.shortest;
    const { dayCount, wanted, breakStop } = this;
    for (let day = 0; day < dayCount; day++) {
      wanted[day] = (start[day] + end[day] - this.mostSkew[day] + 1) >> 1;
    }
    let offCentre = NONE;
    for (let day = 0; day < dayCount; day++) {
      const moment = breakOf(day);
      let earliest = separations.between(ORIGIN, moment);
      let latest = -separations.between(moment, ORIGIN);
      for (let other = 0; other < dayCount; other++) {
        earliest = Math.max(
          earliest,
          start[other] + separations.between(startOf(other), moment),
          wanted[other] + separations.between(breakOf(other), moment),
          end[other] + separations.between(endOf(other), moment),
        );
        latest = Math.min(
          latest,
          start[other] - separations.between(moment, startOf(other)),
          end[other] - separations.between(moment, endOf(other)),
        );
      }
      breakStop[day] = Math.min(earliest, latest);
      const skew = start[day] + end[day] - 2 * breakStop[day];
      if (skew < this.leastSkew[day] || skew > this.mostSkew[day]) offCentre = day;
    }
    return offCentre;
  }

  /** Splits the time before the break so that neither side keeps the timing at hand. */
  private branch(separations: Separations, depth: number, day: number): void {
    const start = startOf(day);
    const stop = breakOf(day);
    const end = endOf(day);
    const leastSkew = this.leastSkew[day];
    const mostSkew = this.mostSkew[day];
    const before = this.breakStop[day] - this.shortest.start[day];
    const after = this.shortest.end[day] - this.breakStop[day];
    const split =
      after - before < leastSkew
        ? Math.max((before + after - leastSkew) >> 1, separations.between(start, stop) - 1)
        : Math.max((before + after - mostSkew) >> 1, separations.between(stop, end) - mostSkew - 1);

    const shorter = (this.stack[depth] ??= new Separations(this.maxDays));
    shorter.copy(separations);
    if (shorter.require(stop, start, -split) && shorter.require(end, stop, -split - mostSkew)) {
      this.explore(shorter, depth + 1);
    }
    if (
      separations.require(start, stop, split + 1) &&
      separations.require(stop, end, split + 1 + leastSkew)
    ) {
      this.explore(separations, depth);
    }
  }
}
