import { NO_WAY, NONE } from '../../../model/instance.js';
import type { ProofContext } from '../generation/proof-context.js';
import { Fit } from '../pricing/front.js';
import { Label } from '../pricing/label.js';
import { ONLY_ITSELF, REMEMBERED } from '../pricing/neighbourhoods.js';
import type { DayClass, End } from '../relaxation/day-classes.js';
import type { Prices } from '../relaxation/relaxation.js';
import { firstOf, type LenderSet, setOf } from './lender-set.js';
import { Prefixes } from './prefixes.js';

/** Over all classes. It keeps the lists within about 400 MB. */
const MAX_PREFIXES = 2 ** 23 - 2 ** 12;
/** A candidate takes about as much memory as this many prefixes. */
const PREFIXES_PER_CANDIDATE = 3;

/** A day that may be part of a better schedule: its ends and its lenders, in no order yet. */
export interface Candidate {
  vehicle: number;
  /** One of the days of its class. */
  day: number;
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
    private readonly context: ProofContext,
    private readonly gap: number,
  ) {
    this.rest = context.instance.break?.duration ?? 0;
  }

  /** Cheapest first. Null if there are too many. */
  list(dayClass: DayClass, prices: Prices): Candidate[] | null {
    const { instance, pricer } = this.context;
    if (!pricer.labelEndings(dayClass, prices, this.gap)) return null;
    this.fit.maxDay = instance.vehicles[dayClass.vehicle].maxDay;
    this.fit.perPeriod = prices.perPeriod;
    let candidates: Candidate[] = [];
    for (const source of dayClass.origins.keys()) {
      const found = this.listFrom(dayClass, prices, source);
      if (!found) return null;
      candidates = candidates.concat(found);
    }
    return candidates.sort((a, b) => a.reducedCost - b.reducedCost);
  }

  private listFrom(dayClass: DayClass, prices: Prices, source: number): Candidate[] | null {
    const { instance, pricer, counter } = this.context;
    const { network } = pricer.forward;
    const { vehicle, destinations } = dayClass;
    const origin = dayClass.origins[source];
    const homeward = network.homeward(dayClass);
    const barredBy = instance.lenders.map(({ alternates }, lender) =>
      setOf([lender, ...alternates]),
    );
    const candidatesByEnd = destinations.map(() => new Map<LenderSet, Candidate>());
    const prefixes = new Prefixes();
    const path = new Label().reset(instance.dayLength, 0);
    const next = new Label();

    const extend = (place: number): void => {
      for (let stop = 0; stop < network.size; stop++) {
        const lender = network.lenders[stop];
        if ((path.memory & barredBy[lender]) !== 0 || homeward[stop] === NO_WAY) continue;
        const leg = network.leg(place, network.places[stop]);
        if (!next.follow(path, network, stop, leg, this.rest)) continue;
        if (next.length + this.rest + homeward[stop] > this.fit.maxDay) continue;
        next.memory = path.memory | (1 << lender);
        if (prefixes.has(next.memory, stop, next.length, next.earliestLeave, next.latestStart))
          continue;
        if (this.canEndWithinGap(path, stop, leg)) prefixes.add(next);
      }
      counter.spend(20 + 3 * network.size);
    };
    const finish = (destination: End, end: number): void => {
      const leg = network.leg(network.places[path.stop], destination.place);
      const length = path.length + this.rest + leg;
      const reducedCost =
        path.cost + prices.perPeriod * (this.rest + leg) + prices.destinations[end];
      if (reducedCost >= this.gap || length > this.fit.maxDay) return;
      if (path.earliestLeave + leg > instance.dayLength) return;
      const lenders = path.memory;
      const known = candidatesByEnd[end].get(lenders);
      if (!known) this.prefixesLeft -= PREFIXES_PER_CANDIDATE;
      else if (known.length <= length) return;
      candidatesByEnd[end].set(lenders, {
        vehicle,
        day: dayClass.days[0],
        origin,
        destination,
        lenders,
        length,
        reducedCost,
        prefixes,
      });
    };

    prefixes.add(path);
    // Prefixes come in order of their number of stops, so each has met all its rivals by its turn.
    for (let prefix = 0; prefix < prefixes.size; prefix++) {
      if (prefixes.size > this.prefixesLeft) return null;
      if (!prefixes.read(prefix, path)) continue;
      path.cost =
        prices.origins[source] + prices.perPeriod * path.length - rewardOf(path.memory, prices);
      extend(path.stop === NONE ? origin.place : network.places[path.stop]);
      if (path.stop !== NONE) destinations.forEach(finish);
    }
    this.prefixesLeft -= prefixes.size;
    return candidatesByEnd.flatMap((candidates) => [...candidates.values()]);
  }

  private canEndWithinGap(path: Label, stop: number, leg: number): boolean {
    const { fit } = this;
    const { instance, pricer, counter } = this.context;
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
    const count = backward.countUpTo(stop, fit.maxDay - fit.length);
    const canEnd = front.bestFit(fit, count, true) !== NONE;
    counter.spend(5 + front.comparisons / 2);
    front.comparisons = 0;
    return canEnd;
  }
}

function rewardOf(lenders: LenderSet, { rewards }: Prices): number {
  let reward = 0;
  for (let left = lenders; left !== 0; left &= left - 1) reward += rewards[firstOf(left)];
  return reward;
}
