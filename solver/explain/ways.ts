import { type Instance, NO_WAY } from '../model/instance.js';
import { quickestTimes } from '../model/quickest-times.js';

/** Where a day may start and end. Both are empty if its run has a night with no hotel. */
export interface DayEnds {
  origins: number[];
  destinations: number[];
}

const MOST_CELLS = 5e7;

const waysByInstance = new WeakMap<Instance, Ways>();

/**
 * The quickest ways between places. A way may call at other lenders, for their service time,
 * because such a detour can beat the direct road. No valid day is quicker, so proofs rest on these.
 */
export class Ways {
  readonly ends: DayEnds[];

  /** By place: the shortest service there, or NO_WAY if no day can call. */
  private readonly toll: Int32Array;
  private readonly outward = new Map<number, Int32Array>();
  private readonly inward = new Map<number, Int32Array>();
  private readonly metres = new Map<string, Int32Array>();

  private constructor(private readonly instance: Instance) {
    this.toll = new Int32Array(instance.placeCount).fill(NO_WAY);
    for (const { place, duration, patterns } of instance.lenders) {
      if (patterns.length > 0) this.toll[place] = Math.min(this.toll[place], duration);
    }
    const { days, runs, hotels, vehicles } = instance;
    const nightAfter = (day: number): number[] =>
      days[day].endsAtDepot
        ? [vehicles[days[day].vehicle].place]
        : days[day].hotels.filter((at) => hotels[at].maxStays > 0).map((at) => hotels[at].place);
    this.ends = days.map(({ run, vehicle, startsAtDepot }, day) => {
      if (runs[run].days.some((other) => nightAfter(other).length === 0)) {
        return { origins: [], destinations: [] };
      }
      const origins = startsAtDepot ? [vehicles[vehicle].place] : nightAfter(day - 1);
      return { origins, destinations: nightAfter(day) };
    });
  }

  static of(instance: Instance): Ways {
    const ways = waysByInstance.get(instance) ?? new Ways(instance);
    waysByInstance.set(instance, ways);
    return ways;
  }

  /** From the nearest place where the day may start. */
  out(day: number, place: number): number {
    return Math.min(NO_WAY, ...this.ends[day].origins.map((origin) => this.from(origin)[place]));
  }

  /** To the nearest place where the day may end. */
  back(day: number, place: number): number {
    return Math.min(NO_WAY, ...this.ends[day].destinations.map((end) => this.to(end)[place]));
  }

  /** No day that calls at the place drives fewer metres. */
  leastMetres(day: number, place: number): number {
    const { distances } = this.instance;
    if (!distances) return 0;
    const shortest = (direction: 'from' | 'to', end: number): number => {
      const key = `${direction} ${end}`;
      const metres =
        this.metres.get(key) ??
        quickestTimes({ ...this.instance, travel: distances }, direction, end);
      this.metres.set(key, metres);
      return metres[place];
    };
    const { origins, destinations } = this.ends[day];
    return (
      Math.min(...origins.map((origin) => shortest('from', origin))) +
      Math.min(...destinations.map((end) => shortest('to', end)))
    );
  }

  /** Whether more ways may be worked out, so that a large problem is still diagnosed in a moment. */
  get hasWorkLeft(): boolean {
    return (this.outward.size + this.inward.size) * this.instance.placeCount ** 2 < MOST_CELLS;
  }

  knows(origin: number): boolean {
    return this.outward.has(origin);
  }

  /** By place. */
  from(origin: number): Int32Array {
    const times =
      this.outward.get(origin) ?? quickestTimes(this.instance, 'from', origin, this.toll);
    this.outward.set(origin, times);
    return times;
  }

  /** By place. */
  to(destination: number): Int32Array {
    const times =
      this.inward.get(destination) ?? quickestTimes(this.instance, 'to', destination, this.toll);
    this.inward.set(destination, times);
    return times;
  }
}
