import { type Instance, NONE } from '../../../model/instance.js';
import type { DayClass, Route } from '../day-classes.js';
import type { Meter } from '../meter.js';
import type { Prices } from '../relaxation.js';
import { Fit } from './front.js';
import { Label } from './label.js';
import { type Effort, Labelling } from './labelling.js';
import { Neighbourhoods, ONLY_ITSELF, REMEMBERED } from './neighbourhoods.js';
import { Network } from './network.js';

/** A reduced cost above this is the LP solver's noise. */
const WORTH_ADDING = -1e-6;
/** A route is not worth finding if it gains less than this share of what the best one gains. */
const SHARE_OF_BEST = 0.3;
const MAX_ROUTES = 30;

export interface Priced {
  /** Routes of negative reduced cost, the best first. */
  routes: Route[];
  /** No route of the class has a lower reduced cost. -Infinity if that was not proved. */
  leastCost: number;
}

interface Junction {
  cost: number;
  length: number;
  morning: number;
  afternoon: number;
}

/**
 * Finds a class's routes of least reduced cost. R6 puts the break near the middle of the day, so
 * mornings are labelled forward, afternoons backward, and the two are joined at the break.
 */
export class Pricer {
  readonly neighbourhoods: Neighbourhoods;
  readonly forward: Labelling;
  readonly backward: Labelling;
  private readonly fit = new Fit();
  private readonly morning = new Label();

  constructor(
    private readonly instance: Instance,
    private readonly meter: Meter,
  ) {
    this.neighbourhoods = new Neighbourhoods(instance);
    [this.forward, this.backward] = [true, false].map(
      (isForward) =>
        new Labelling(new Network(instance, isForward, meter), this.neighbourhoods, meter),
    );
  }

  price(dayClass: DayClass, prices: Prices, effort: Effort): Priced {
    const { forward, backward } = this;
    const { maxDay } = this.instance.vehicles[dayClass.vehicle];
    const rest = this.instance.break;
    const half = Math.min(maxDay, Math.floor(maxDay / 2 + (rest?.tolerance ?? 0)));
    const task = { dayClass, prices, effort, maxLength: half, maxToExtend: half, spareWait: 0 };
    // With no break, the morning ends at the first stop that takes it past half a day.
    const hasMornings = forward.run(rest ? task : { ...task, maxLength: maxDay });
    const isComplete = backward.run(task) && hasMornings;

    const junctions = this.join(dayClass, prices, half, effort).sort((a, b) => a.cost - b.cost);
    const leastCost = junctions[0]?.cost ?? WORTH_ADDING;
    return {
      routes: junctions.slice(0, MAX_ROUTES).map((junction) => this.routeOf(dayClass, junction)),
      leastCost: effort === 'exact' && isComplete ? leastCost : -Infinity,
    };
  }

  /** The paths that the last pricing had to stop. */
  get runaways(): number[][] {
    return [this.forward.runaway, this.backward.runaway].filter((path) => path !== null);
  }

  /** The best route with its break after each stop, where that is worth adding. */
  private join(dayClass: DayClass, prices: Prices, half: number, effort: Effort): Junction[] {
    const { fit, forward } = this;
    fit.maxDay = this.instance.vehicles[dayClass.vehicle].maxDay;
    fit.perPeriod = prices.perPeriod;
    const junctions: Junction[] = [];
    let leastCost = 0;
    for (const front of forward.fronts) {
      fit.bestCost = Math.min(WORTH_ADDING, SHARE_OF_BEST * leastCost);
      let best: Junction | null = null;
      for (let position = front.size - 1; position >= 0; position--) {
        const morning = front.pathAt(position);
        forward.paths.read(morning, this.morning);
        const afternoon = this.bestAfternoon(dayClass, prices, half, effort);
        if (afternoon === NONE) continue;
        best = { cost: fit.bestCost, length: fit.bestLength, morning, afternoon };
      }
      if (!best) continue;
      junctions.push(best);
      leastCost = Math.min(leastCost, best.cost);
    }
    return junctions;
  }

  /** The backward path that lowers the fit's best cost most after `this.morning`, or NONE. */
  private bestAfternoon(dayClass: DayClass, prices: Prices, half: number, effort: Effort): number {
    const { fit, morning, backward } = this;
    const { network } = this.forward;
    const { lenders } = network;
    const { dayLength } = this.instance;
    const rest = this.instance.break?.duration ?? 0;
    const room = Math.min(half, fit.maxDay - morning.length - rest);
    fit.cost = morning.cost - fit.perPeriod * morning.length;
    fit.span = dayLength - morning.latestStart;
    let best = NONE;

    // The empty backward paths come first, in the order of the destinations.
    for (let end = 0; end < dayClass.destinations.length; end++) {
      const leg = network.leg(network.places[morning.stop], dayClass.destinations[end].place);
      if (leg > room || morning.earliestLeave + rest + leg > dayLength) continue;
      const cost = morning.cost + fit.perPeriod * (rest + leg) + prices.destinations[end];
      if (cost >= fit.bestCost) continue;
      fit.bestCost = cost;
      fit.bestLength = morning.length + rest + leg;
      best = end;
    }

    const { stops, legs } = network.arcsFrom(morning.stop);
    const arcCount = effort === 'hasty' ? Math.min(stops.length, 30) : stops.length;
    let steps = 5;
    for (let arc = 0; arc < arcCount && legs[arc] <= room; arc++, steps++) {
      const stop = stops[arc];
      const pause = rest + legs[arc];
      const cell = backward.cellOf(stop, room - legs[arc]);
      if (morning.cost + fit.perPeriod * pause + backward.leastCosts[cell] >= fit.bestCost)
        continue;
      const memory = this.neighbourhoods.carry(
        morning.memory,
        lenders[morning.stop],
        lenders[stop],
      );
      if (memory === REMEMBERED) continue;
      fit.memory = memory & ~ONLY_ITSELF;
      fit.length = morning.length + pause;
      fit.maxEarliestLeave = dayLength - morning.earliestLeave - pause;
      const front = backward.fronts[stop];
      const afternoon = front.bestFit(fit, backward.sizes[cell]);
      if (afternoon !== NONE) best = afternoon;
      steps += 3 + front.comparisons / 2;
      front.comparisons = 0;
    }
    this.meter.spend(steps);
    return best;
  }

  private routeOf(dayClass: DayClass, junction: Junction): Route {
    const morning = this.forward.paths.trace(junction.morning);
    const afternoon = this.backward.paths.trace(junction.afternoon);
    const stops = [...morning.stops.reverse(), ...afternoon.stops];
    return {
      dayClass: dayClass.index,
      fromHotel: dayClass.origins[morning.source].hotel,
      toHotel: dayClass.destinations[afternoon.source].hotel,
      lenders: stops.map((stop) => this.forward.network.lenders[stop]),
      length: junction.length,
    };
  }
}
