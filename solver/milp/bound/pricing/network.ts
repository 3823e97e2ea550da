import { legCost } from '../../../files/costs.js';
import { type Instance, NO_WAY } from '../../../model/instance.js';
import type { DayClass, End } from '../relaxation/day-classes.js';
import type { StepCounter } from '../relaxation/step-counter.js';
import type { Task } from './task.js';

/** The stops that may follow a stop, nearest first. */
export interface Arcs {
  stops: Int32Array;
  legs: Int32Array;
}

/**
 * The stops of an instance, one for each window of each lender, as seen in one direction. Backward,
 * legs are reversed and time counts down from the end of the day, so one algorithm serves both.
 */
export class Network {
  readonly size: number;
  readonly lenders: Int32Array;
  readonly places: Int32Array;
  readonly stays: Int32Array;
  /** The earliest and latest start of service. */
  readonly opens: Int32Array;
  readonly closes: Int32Array;
  private readonly arcs: (Arcs | undefined)[];
  private readonly homewardByClass = new Map<number, Int32Array>();

  constructor(
    readonly instance: Instance,
    readonly isForward: boolean,
    private readonly counter: StepCounter,
  ) {
    const stops = instance.lenders.flatMap(({ place, duration, windows }, lender) => {
      const lastStart = instance.dayLength - duration;
      return windows.map(([earliest, latest]) => ({
        lender,
        place,
        duration,
        opens: isForward ? earliest : lastStart - latest,
        closes: isForward ? latest : lastStart - earliest,
      }));
    });
    this.size = stops.length;
    this.lenders = Int32Array.from(stops, ({ lender }) => lender);
    this.places = Int32Array.from(stops, ({ place }) => place);
    this.stays = Int32Array.from(stops, ({ duration }) => duration);
    this.opens = Int32Array.from(stops, ({ opens }) => opens);
    this.closes = Int32Array.from(stops, ({ closes }) => closes);
    this.arcs = stops.map(() => undefined);
  }

  leg(fromPlace: number, toPlace: number): number {
    const { travel, placeCount } = this.instance;
    return this.isForward
      ? travel[fromPlace * placeCount + toPlace]
      : travel[toPlace * placeCount + fromPlace];
  }

  /** What the metres of a leg add to the reduced cost of a day of the class. */
  toll(fromPlace: number, toPlace: number, { dayClass, prices }: Task): number {
    const { distances, placeCount, vehicles } = this.instance;
    if (!distances) return 0;
    const cell = this.isForward
      ? fromPlace * placeCount + toPlace
      : toPlace * placeCount + fromPlace;
    return prices.perMoney * legCost(vehicles[dayClass.vehicle].rates, distances[cell]);
  }

  sourcesOf(dayClass: DayClass): End[] {
    return this.isForward ? dayClass.origins : dayClass.destinations;
  }

  arcsFrom(stop: number): Arcs {
    return (this.arcs[stop] ??= this.findArcs(stop));
  }

  /**
   * The least time from leaving each stop to the end of a day of the class, or NO_WAY. The way may
   * lead by other lenders, since the direct leg can be longer or missing.
   */
  homeward(dayClass: DayClass): Int32Array {
    const times = this.homewardByClass.get(dayClass.index) ?? this.findHomeward(dayClass);
    this.homewardByClass.set(dayClass.index, times);
    return times;
  }

  private findArcs(from: number): Arcs {
    const { size, lenders, places } = this;
    const earliestLeave = this.opens[from] + this.stays[from];
    const keys: number[] = [];
    for (let to = 0; to < size; to++) {
      const leg = this.leg(places[from], places[to]);
      const isInTime = earliestLeave + leg <= this.closes[to];
      if (isInTime && lenders[to] !== lenders[from]) keys.push(leg * size + to);
    }
    const sorted = Float64Array.from(keys).sort();
    this.counter.spend(15 * size);
    return {
      stops: new Int32Array(sorted.map((key) => key % size)),
      legs: new Int32Array(sorted.map((key) => Math.floor(key / size))),
    };
  }

  private findHomeward(dayClass: DayClass): Int32Array {
    const { places, stays } = this;
    const { maxDay } = dayClass;
    const formerSlots = this.isForward ? dayClass.destinations : dayClass.origins;
    const allowed = new Set(dayClass.lenders);
    const open = [...places.keys()].filter((stop) => allowed.has(this.lenders[stop]));
    const times = new Int32Array(this.size).fill(NO_WAY);
    for (const stop of open) {
      for (const { place } of formerSlots) {
        times[stop] = Math.min(times[stop], this.leg(places[stop], place));
      }
    }
    while (open.length > 0) {
      this.counter.spend(open.length);
      let nearest = 0;
      for (let position = 1; position < open.length; position++) {
        if (times[open[position]] < times[open[nearest]]) nearest = position;
      }
      const [via] = open.splice(nearest, 1);
      if (times[via] > maxDay) break;
      for (const stop of open) {
        const time = this.leg(places[stop], places[via]) + stays[via] + times[via];
        if (time < times[stop]) times[stop] = time;
      }
    }
    return times;
  }
}
