import { NONE } from '../../../model/instance.js';
import type { StepCounter } from '../relaxation/step-counter.js';
import { Front } from './front.js';
import { Label } from './label.js';
import { type Neighbourhoods, ONLY_ITSELF, REMEMBERED } from './neighbourhoods.js';
import type { Network } from './network.js';
import { Paths } from './paths.js';
import type { Task } from './task.js';
import { WaitingList } from './waiting-list.js';

/** Labels are taken up in this many bands of length, however long the day is. */
const BANDS = 64;
/** It keeps a labelling within about 150 MB. */
const MAX_PATHS = 2 ** 21;
const HEURISTIC_ARCS = 14;

/** Finds the paths from one end of a day that no other path dominates. */
export class Labelling {
  readonly paths = new Paths();
  readonly fronts: Front[];
  /** By stop and band: the size of the stop's front after that band, and its least cost. */
  private readonly sizes: Int32Array;
  private readonly leastCosts: Float64Array;
  /** By stop and band: the path with that least cost, until the band is over. */
  private readonly cheapest: Int32Array;
  /** By stop: a path that arrives at this cost is dominated by one from an earlier band. */
  private readonly ceilings: Float64Array;
  /** By stop: what the ceiling will be in the next band. */
  private readonly nextCeilings: Float64Array;
  /** The lenders of a path that went round in circles until it was stopped. */
  runaway: number[] | null = null;
  private bandWidth = 1;
  private readonly queues = Array.from({ length: BANDS }, () => new WaitingList());
  private readonly path = new Label();
  private readonly next = new Label();

  constructor(
    readonly network: Network,
    private readonly neighbourhoods: Neighbourhoods,
    private readonly counter: StepCounter,
  ) {
    this.fronts = Array.from({ length: network.size }, () => new Front());
    this.cheapest = new Int32Array(network.size * BANDS);
    this.ceilings = new Float64Array(network.size);
    this.nextCeilings = new Float64Array(network.size);
    this.sizes = new Int32Array(network.size * BANDS);
    this.leastCosts = new Float64Array(network.size * BANDS);
  }

  /** No label of the stop up to this length costs less. */
  leastCost(stop: number, length: number): number {
    return this.leastCosts[this.cellOf(stop, length)];
  }

  /** The stop's labels up to this length are all among the first so many of its front. */
  countUpTo(stop: number, length: number): number {
    return this.sizes[this.cellOf(stop, length)];
  }

  /** False if it had to leave paths out, for lack of room or because they went round in circles. */
  run(task: Task): boolean {
    const { network, paths, fronts } = this;
    this.bandWidth = Math.max(1, Math.ceil((task.maxLength + 1) / BANDS));
    for (const queue of this.queues) queue.size = 0;
    this.leastCosts.fill(Infinity);
    this.ceilings.fill(Infinity);
    this.nextCeilings.fill(Infinity);
    this.runaway = null;
    paths.size = 0;
    for (const front of fronts) front.size = 0;
    this.counter.spend(BANDS * network.size);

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
      const queue = this.queues[band];
      // A step that is shorter than a band is wide puts a path back in the same one.
      for (let taken = 0; taken < queue.size;) {
        const positions = queue.byCost(taken, paths.costs);
        taken = queue.size;
        if (!this.settle(queue, positions, homeward, task)) isComplete = false;
      }
      this.ceilings.set(this.nextCeilings);
      for (let stop = 0, cell = band; stop < fronts.length; stop++, cell += BANDS) {
        this.sizes[cell] = fronts[stop].size;
        if (band === 0) continue;
        this.leastCosts[cell] = Math.min(this.leastCosts[cell], this.leastCosts[cell - 1]);
      }
    }
    return isComplete;
  }

  /** Adds the waiting paths to their fronts and extends them, unless they are dominated by now. */
  private settle(
    queue: WaitingList,
    positions: Float64Array,
    homeward: Int32Array,
    task: Task,
  ): boolean {
    const { network, paths, path } = this;
    let isComplete = true;
    for (let entry = 0; entry < positions.length; entry++) {
      const position = positions[entry] | 0;
      const index = queue.paths[position];
      paths.read(index, path);
      const front = this.fronts[path.stop];
      const isDominated =
        task.mode === 'heuristic'
          ? path.cost > this.leastCost(path.stop, path.length)
          : this.isDominated(path, queue.compared[position], task);
      this.counter.spend(25 + (front.comparisons >> 1));
      front.comparisons = 0;
      if (isDominated) continue;
      front.add(path, index);
      if (
        task.mode === 'heuristic' ||
        (task.mode === 'windowless' && path.memory === ONLY_ITSELF)
      ) {
        const { perPeriod, rewards } = task.prices;
        const visit = perPeriod * network.stays[path.stop] - rewards[network.lenders[path.stop]];
        this.nextCeilings[path.stop] = Math.min(this.nextCeilings[path.stop], path.cost - visit);
      }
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
    const { network, path, next, leastCosts, ceilings } = this;
    const { instance, lenders, stays } = network;
    const { mode, maxLength, spareWait, completions } = task;
    const { perPeriod, rewards } = task.prices;
    const { cost, length } = path;
    const isEmpty = path.stop === NONE;
    const isHeuristic = mode === 'heuristic';
    const isWindowless = mode === 'windowless';
    const rest = instance.break?.duration ?? 0;
    const maxWork = task.dayClass.maxDay - rest;
    const here = isEmpty
      ? network.sourcesOf(task.dayClass)[parent].place
      : network.places[path.stop];
    const costToBeat = task.costToBeat - perPeriod * rest;
    let arcsLeft = isHeuristic && !isEmpty ? HEURISTIC_ARCS : stops.length;
    let arc = 0;
    for (; arc < stops.length && arcsLeft > 0; arc++) {
      const leg = legs[arc];
      if (length + leg > maxLength && !isEmpty) break;
      const stop = stops[arc];
      // Waiting and metres only add to this, so most arcs need no closer look.
      const leastCost = cost + perPeriod * leg;
      if (leastCost >= ceilings[stop]) {
        arcsLeft--;
        continue;
      }
      const workLeft = maxWork - length - leg;
      if (stays[stop] + homeward[stop] > workLeft) continue;
      if (completions && leastCost + completions.leastCost(stop, workLeft) >= costToBeat) continue;
      if (isWindowless) next.followTimeless(path, network, stop, leg);
      else if (!next.follow(path, network, stop, leg, spareWait)) continue;
      if (next.length > maxLength || next.length + homeward[stop] > maxWork) continue;
      if (next.earliestLeave + homeward[stop] > instance.dayLength) continue;
      arcsLeft--;
      // The stay and its reward are left out here, as the completions' labels hold them too.
      const lengthBefore = next.length - network.stays[stop];
      const toll = instance.distances ? network.toll(here, network.places[stop], task) : 0;
      const costBefore = path.cost + toll + perPeriod * (lengthBefore - path.length);
      if (
        completions &&
        costBefore + completions.leastCost(stop, maxWork - lengthBefore) >= costToBeat
      )
        continue;
      next.cost = costBefore + perPeriod * network.stays[stop] - rewards[lenders[stop]];
      const cell = this.cellOf(stop, next.length);
      if (isHeuristic && this.isOutpriced(stop, cell, next.cost)) continue;
      next.memory = isEmpty
        ? ONLY_ITSELF
        : this.neighbourhoods.carry(path.memory, lenders[path.stop], lenders[stop]);
      if (next.memory === REMEMBERED) continue;
      if (isWindowless && this.trailsCheapest(cell)) continue;
      if (!isHeuristic && this.isDominated(next, 0, task)) continue;
      const index = this.paths.add(next, parent);
      if (next.cost < leastCosts[cell]) {
        leastCosts[cell] = next.cost;
        this.cheapest[cell] = index;
      }
      this.queues[cell - stop * BANDS].push(index, this.fronts[stop].size);
    }
    this.counter.spend(3 * arc);
  }

  /** Whether `this.next` is dominated, windows aside, by the cheapest path that waits in its cell. */
  private trailsCheapest(cell: number): boolean {
    const { next } = this;
    return (
      next.cost >= this.leastCosts[cell] &&
      this.paths.isNoWorse(this.cheapest[cell], next.length, next.memory)
    );
  }

  private isOutpriced(stop: number, cell: number, cost: number): boolean {
    return cost >= this.leastCosts[cell] || cost >= this.fronts[stop].leastCost;
  }

  private isDominated(label: Label, first: number, { mode, prices }: Task): boolean {
    const costOfWaiting = mode === 'windowless' ? 0 : prices.perPeriod;
    return this.fronts[label.stop].dominates(label, costOfWaiting, first);
  }

  private cellOf(stop: number, length: number): number {
    return stop * BANDS + Math.min(BANDS - 1, (length / this.bandWidth) | 0);
  }
}
