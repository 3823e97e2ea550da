import { NO_WAY, NONE } from '../../../model/instance.js';
import type { DayClass } from '../day-classes.js';
import type { Meter } from '../meter.js';
import type { Prices } from '../relaxation.js';
import { Front } from './front.js';
import { Label } from './label.js';
import { type Neighbourhoods, ONLY_ITSELF, REMEMBERED } from './neighbourhoods.js';
import type { Network } from './network.js';
import { Paths } from './paths.js';

/** Labels are taken up in this many bands of length, however long the day is. */
const BANDS = 64;
const MAX_PATHS = 2 ** 21;

/** Only `exact` proves anything. The others drop labels and arcs, to find good routes quickly. */
export type Effort = 'hasty' | 'careful' | 'exact';
const ARCS_TRIED: Record<Effort, number> = { hasty: 20, careful: 40, exact: Infinity };

export interface Task {
  dayClass: DayClass;
  prices: Prices;
  effort: Effort;
  /** No label is longer than this. */
  maxLength: number;
  /** No label that is longer than this is extended. */
  maxToExtend: number;
  /** See `Label.follow`. */
  spareWait: number;
}

/** Finds the paths from one end of a day that no other path dominates. */
export class Labelling {
  readonly paths = new Paths();
  readonly fronts: Front[];
  /** By stop and band: the size of the stop's front after that band, and its least cost. */
  readonly sizes: Int32Array;
  readonly leastCosts: Float64Array;
  /** The lenders of a path that went round in circles until it was stopped. */
  runaway: number[] | null = null;
  private bandWidth = 1;
  /** By band: paths, each followed by how much of its front it has been compared with. */
  private queues: number[][] = [];
  private readonly path = new Label();
  private readonly next = new Label();

  constructor(
    readonly network: Network,
    private readonly neighbourhoods: Neighbourhoods,
    private readonly meter: Meter,
  ) {
    this.fronts = Array.from({ length: network.size }, () => new Front());
    this.sizes = new Int32Array(network.size * BANDS);
    this.leastCosts = new Float64Array(network.size * BANDS);
  }

  /** The cell of `sizes` and `leastCosts` that covers the stop's labels up to this length. */
  cellOf(stop: number, length: number): number {
    return stop * BANDS + Math.min(BANDS - 1, (length / this.bandWidth) | 0);
  }

  /** False if it had to leave paths out, for lack of room or because they went round in circles. */
  run(task: Task): boolean {
    const { network, paths, fronts } = this;
    this.bandWidth = Math.max(1, Math.ceil((task.maxLength + 1) / BANDS));
    this.queues = Array.from({ length: BANDS }, () => []);
    this.leastCosts.fill(Infinity);
    this.runaway = null;
    paths.size = 0;
    for (const front of fronts) front.size = 0;
    this.meter.spend(BANDS * network.size);

    const homeward = network.homeward(task.dayClass);
    const sourceCosts = network.isForward ? task.prices.origins : task.prices.destinations;
    const everyStop = Int32Array.from(fronts.keys());
    for (const [source, cost] of sourceCosts.entries()) {
      paths.add(this.path.reset(network.instance.dayLength, cost), source);
    }
    network.sourcesOf(task.dayClass).forEach(({ place }, source) => {
      const legs = network.places.map((to) => network.leg(place, to));
      paths.read(source, this.path);
      this.extend(source, everyStop, legs, homeward, task);
    });

    let isComplete = true;
    for (let band = 0; band < BANDS; band++) {
      while (this.queues[band].length > 0) {
        if (!this.settle(band, homeward, task)) isComplete = false;
      }
      for (let stop = 0, cell = band; stop < fronts.length; stop++, cell += BANDS) {
        this.sizes[cell] = fronts[stop].size;
        if (band === 0) continue;
        this.leastCosts[cell] = Math.min(this.leastCosts[cell], this.leastCosts[cell - 1]);
      }
    }
    return isComplete;
  }

  /** Takes up what waits in a band, cheapest first, so that the dominated come after their betters. */
  private settle(band: number, homeward: Int32Array, task: Task): boolean {
    const { network, paths, path } = this;
    const queue = this.queues[band];
    this.queues[band] = [];
    const { costs } = paths;
    const order = Array.from({ length: queue.length / 2 }, (_, entry) => 2 * entry);
    order.sort((a, b) => costs[queue[a]] - costs[queue[b]]);
    let isComplete = true;
    for (const entry of order) {
      const index = queue[entry];
      paths.read(index, path);
      const front = this.fronts[path.stop];
      const isDominated =
        task.effort === 'hasty'
          ? path.cost > this.leastCosts[this.cellOf(path.stop, path.length)]
          : this.isDominated(path, queue[entry + 1], task);
      this.meter.spend(25 + front.comparisons / 2);
      front.comparisons = 0;
      if (isDominated) continue;
      front.add(path, index);
      if (path.length > task.maxToExtend) continue;
      if (paths.size + network.size > MAX_PATHS) isComplete = false;
      else if (paths.depthOf(index) > 2 * task.dayClass.lenders.length) {
        this.runaway ??= paths.trace(index).stops.map((stop) => network.lenders[stop]);
        isComplete = false;
      } else {
        const { stops, legs } = network.arcsFrom(path.stop);
        this.extend(index, stops, legs, homeward, task);
      }
    }
    return isComplete;
  }

  /** Extends `this.path`, whose index is `parent`, along each arc. */
  private extend(
    parent: number,
    stops: Int32Array,
    legs: Int32Array,
    homeward: Int32Array,
    task: Task,
  ): void {
    const { network, path, next, leastCosts } = this;
    const { instance, lenders } = network;
    const { maxLength, spareWait } = task;
    const { perPeriod, rewards } = task.prices;
    const isEmpty = path.stop === NONE;
    const isHasty = task.effort === 'hasty';
    const maxWork =
      instance.vehicles[task.dayClass.vehicle].maxDay - (instance.break?.duration ?? 0);
    let arcsLeft = isEmpty ? stops.length : Math.min(stops.length, ARCS_TRIED[task.effort]);
    let arc = 0;
    for (; arc < stops.length && arcsLeft > 0; arc++) {
      if (!isEmpty && path.length + legs[arc] > maxLength) break;
      const stop = stops[arc];
      if (homeward[stop] === NO_WAY) continue;
      if (!next.follow(path, network, stop, legs[arc], spareWait)) continue;
      if (next.length > maxLength || next.length + homeward[stop] > maxWork) continue;
      if (next.earliestLeave + homeward[stop] > instance.dayLength) continue;
      arcsLeft--;
      next.cost = path.cost + perPeriod * (next.length - path.length) - rewards[lenders[stop]];
      const cell = this.cellOf(stop, next.length);
      if (isHasty && this.isOutpriced(stop, cell, next.cost)) continue;
      next.memory = isEmpty
        ? ONLY_ITSELF
        : this.neighbourhoods.carry(path.memory, lenders[path.stop], lenders[stop]);
      if (next.memory === REMEMBERED || (!isHasty && this.isDominated(next, 0, task))) continue;
      leastCosts[cell] = Math.min(leastCosts[cell], next.cost);
      this.queues[cell - stop * BANDS].push(this.paths.add(next, parent), this.fronts[stop].size);
    }
    this.meter.spend(3 * arc);
  }

  private isOutpriced(stop: number, cell: number, cost: number): boolean {
    return cost >= this.leastCosts[cell] || cost >= this.fronts[stop].leastCost;
  }

  private isDominated(label: Label, first: number, { effort, prices }: Task): boolean {
    const memory = effort === 'exact' ? label.memory : ~0;
    return this.fronts[label.stop].dominates(label, memory, prices.perPeriod, first);
  }
}
