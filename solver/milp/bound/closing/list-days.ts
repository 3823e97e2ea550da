import { NO_WAY, NONE } from '../../../model/instance.js';
import type { DayClass, End } from '../day-classes.js';
import { Fit } from '../pricing/front.js';
import { Label } from '../pricing/label.js';
import { ONLY_ITSELF, REMEMBERED } from '../pricing/neighbourhoods.js';
import type { Prices } from '../relaxation.js';
import type { Workshop } from '../workshop.js';
import { type LenderSet, setOf } from './lender-set.js';
import { Prefixes } from './prefixes.js';

/** Over all classes. It keeps the lists within about 300 MB. */
const MAX_PREFIXES = 2_000_000;

/** A day that may be part of a better schedule: its ends and its lenders, in no order yet. */
export interface Candidate {
  vehicle: number;
  origin: End;
  destination: End;
  lenders: LenderSet;
  /** Lower bounds, over all orders. */
  length: number;
  reducedCost: number;
  prefixes: Prefixes;
}

/**
 * Lists every day with a reduced cost within a gap. The break is free to fall anywhere, so the
 * lists hold all valid days, and some that turn out not to be.
 */
export class DayLister {
  private prefixesLeft = MAX_PREFIXES;
  private readonly fit = new Fit();
  private readonly rest: number;

  constructor(
    private readonly workshop: Workshop,
    private readonly gap: number,
  ) {
    this.rest = workshop.instance.break?.duration ?? 0;
  }

  /** Cheapest first. Null if there are too many. */
  list(dayClass: DayClass, prices: Prices): Candidate[] | null {
    if (!this.labelEndings(dayClass, prices)) return null;
    let candidates: Candidate[] = [];
    for (const [source, origin] of dayClass.origins.entries()) {
      const prefixes = this.findPrefixes(dayClass, prices, source);
      if (!prefixes) return null;
      candidates = candidates.concat(this.finish(dayClass, prices, origin, prefixes));
    }
    return candidates.sort((a, b) => a.reducedCost - b.reducedCost);
  }

  /** The backward labels of whole days tell which beginnings can still end within the gap. */
  private labelEndings(dayClass: DayClass, prices: Prices): boolean {
    const { instance, pricer } = this.workshop;
    const { maxDay } = instance.vehicles[dayClass.vehicle];
    const lengths = { maxLength: maxDay, maxToExtend: maxDay, spareWait: this.rest };
    while (!pricer.backward.run({ dayClass, prices, effort: 'exact', ...lengths })) {
      if (!pricer.neighbourhoods.forbidCycles(pricer.backward.runaway ?? [])) return false;
    }
    this.fit.maxDay = maxDay;
    this.fit.perPeriod = prices.perPeriod;
    return true;
  }

  private findPrefixes(dayClass: DayClass, prices: Prices, source: number): Prefixes | null {
    const { instance, pricer, meter } = this.workshop;
    const { network } = pricer.forward;
    const homeward = network.homeward(dayClass);
    const barredBy = instance.lenders.map(({ alternates }, lender) =>
      setOf([lender, ...alternates]),
    );
    const path = new Label().reset(instance.dayLength, prices.origins[source]);
    const next = new Label();
    const prefixes = new Prefixes(network.size, path);
    // Paths are made in order of their number of stops, so each has met all its rivals by its turn.
    for (let index = 0; index < prefixes.paths.size; index++) {
      if (--this.prefixesLeft < 0 || prefixes.paths.size > MAX_PREFIXES) return null;
      if (prefixes.isDropped(index)) continue;
      prefixes.paths.read(index, path);
      const place = path.stop === NONE ? dayClass.origins[source].place : network.places[path.stop];
      for (let stop = 0; stop < network.size; stop++) {
        const lender = network.lenders[stop];
        if ((path.memory & barredBy[lender]) !== 0 || homeward[stop] === NO_WAY) continue;
        const leg = network.leg(place, network.places[stop]);
        if (!next.follow(path, network, stop, leg, this.rest)) continue;
        if (!this.canEndWithinGap(path, stop, leg)) continue;
        next.memory = path.memory | (1 << lender);
        next.cost =
          path.cost + prices.perPeriod * (next.length - path.length) - prices.rewards[lender];
        prefixes.offer(next, index);
        meter.spend(20);
      }
      meter.spend(3 * network.size);
    }
    return prefixes;
  }

  private canEndWithinGap(path: Label, stop: number, leg: number): boolean {
    const { fit } = this;
    const { instance, pricer, meter } = this.workshop;
    const { backward } = pricer;
    fit.length = path.length + leg + this.rest;
    if (fit.length > fit.maxDay) return false;
    const memory = pricer.neighbourhoods.recall(path.memory, backward.network.lenders[stop]);
    if (memory === REMEMBERED) return false;
    fit.memory = memory & ~ONLY_ITSELF;
    fit.span = instance.dayLength - path.latestStart;
    fit.maxEarliestLeave = instance.dayLength - path.earliestLeave - leg;
    fit.cost = path.cost - fit.perPeriod * path.length;
    fit.bestCost = this.gap;
    const front = backward.fronts[stop];
    const count = backward.sizes[backward.cellOf(stop, fit.maxDay - fit.length)];
    const canEnd = front.bestFit(fit, count, true) !== NONE;
    meter.spend(5 + front.comparisons / 2);
    front.comparisons = 0;
    return canEnd;
  }

  private finish(dayClass: DayClass, prices: Prices, origin: End, prefixes: Prefixes): Candidate[] {
    const { instance, pricer, meter } = this.workshop;
    const { network } = pricer.forward;
    const { vehicle } = dayClass;
    const path = new Label();
    return dayClass.destinations.flatMap((destination, end) => {
      const candidates = new Map<LenderSet, Candidate>();
      meter.spend(10 * prefixes.paths.size);
      for (let index = 1; index < prefixes.paths.size; index++) {
        prefixes.paths.read(index, path);
        const leg = network.leg(network.places[path.stop], destination.place);
        const length = path.length + this.rest + leg;
        const reducedCost =
          path.cost + prices.perPeriod * (this.rest + leg) + prices.destinations[end];
        if (reducedCost >= this.gap || length > this.fit.maxDay) continue;
        if (path.earliestLeave + leg > instance.dayLength) continue;
        const lenders = path.memory;
        if (length >= (candidates.get(lenders)?.length ?? Infinity)) continue;
        const candidate = { vehicle, origin, destination, lenders, length, reducedCost, prefixes };
        candidates.set(lenders, candidate);
      }
      return [...candidates.values()];
    });
  }
}
