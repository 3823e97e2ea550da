import { NONE } from '../../../model/instance.js';
import type { DayClass, Route } from '../relaxation/day-classes.js';
import type { StepCounter } from '../relaxation/step-counter.js';
import { Fit } from './front.js';
import { Label } from './label.js';
import type { Labelling } from './labelling.js';
import { type Neighbourhoods, ONLY_ITSELF, REMEMBERED } from './neighbourhoods.js';
import type { Task } from './task.js';

/** A route is not worth finding if it gains less than this share of what the best one gains. */
const SHARE_OF_BEST = 0.3;
const MAX_ROUTES = 50;
const HEURISTIC_ARCS = 20;

export interface Priced {
  /** Routes below the cost to beat, the best first. */
  routes: Route[];
  /** The reduced cost of the best, or else the cost to beat. */
  leastCost: number;
}

interface Junction {
  cost: number;
  length: number;
  morning: number;
  afternoon: number;
}

/** Makes routes of a forward label, the break, a leg and a backward label. */
export class Joiner {
  private readonly fit = new Fit();
  private readonly morning = new Label();

  constructor(
    private readonly forward: Labelling,
    private readonly backward: Labelling,
    private readonly neighbourhoods: Neighbourhoods,
    private readonly counter: StepCounter,
  ) {}

  /** The best routes, no two with their break at the same stop. `task` is the backward one. */
  join(task: Task): Priced {
    const { fit, forward } = this;
    fit.maxDay = task.dayClass.maxDay;
    fit.perPeriod = task.prices.perPeriod;
    const junctions: Junction[] = [];
    let leastCost = task.costToBeat;
    for (const front of forward.fronts) {
      fit.bestCost = Math.min(task.costToBeat, SHARE_OF_BEST * leastCost);
      let best: Junction | null = null;
      for (let position = front.size - 1; position >= 0; position--) {
        const morning = front.pathAt(position);
        forward.paths.read(morning, this.morning);
        const afternoon = this.bestAfternoon(task);
        if (afternoon === NONE) continue;
        best = { cost: fit.bestCost, length: fit.bestLength, morning, afternoon };
      }
      if (!best) continue;
      junctions.push(best);
      leastCost = Math.min(leastCost, best.cost);
    }
    const chosen = junctions.sort((a, b) => a.cost - b.cost).slice(0, MAX_ROUTES);
    return { routes: chosen.map((junction) => this.routeOf(task.dayClass, junction)), leastCost };
  }

  /** The backward path that lowers the fit's best cost most after `this.morning`, or NONE. */
  private bestAfternoon(task: Task): number {
    const { dayClass, prices, mode, maxLength } = task;
    const { fit, morning, backward } = this;
    const { network } = this.forward;
    const { lenders } = network;
    const { dayLength } = network.instance;
    const rest = network.instance.break?.duration ?? 0;
    const timeLeft = fit.maxDay - morning.length - rest;
    const room = Math.min(maxLength, timeLeft);
    // With no break to keep in the middle, the last leg alone may be more than half the day.
    const maxLastLeg = network.instance.break ? room : timeLeft;
    const here = network.places[morning.stop];
    fit.span = dayLength - morning.latestStart;
    let best = NONE;

    // The empty backward paths come first, in the order of the destinations.
    for (let end = 0; end < dayClass.destinations.length; end++) {
      const { place } = dayClass.destinations[end];
      const leg = network.leg(here, place);
      if (leg > maxLastLeg || morning.earliestLeave + rest + leg > dayLength) continue;
      const cost =
        morning.cost +
        network.toll(here, place, task) +
        fit.perPeriod * (rest + leg) +
        prices.destinations[end];
      if (cost >= fit.bestCost) continue;
      fit.bestCost = cost;
      fit.bestLength = morning.length + rest + leg;
      best = end;
    }

    const { stops, legs } = network.arcsFrom(morning.stop);
    const arcCount = mode === 'heuristic' ? Math.min(stops.length, HEURISTIC_ARCS) : stops.length;
    let steps = 5;
    for (let arc = 0; arc < arcCount && legs[arc] <= room; arc++, steps++) {
      const stop = stops[arc];
      const pause = rest + legs[arc];
      const leastAfter = backward.leastCost(stop, room - legs[arc]);
      const costSoFar = morning.cost + network.toll(here, network.places[stop], task);
      if (costSoFar + fit.perPeriod * pause + leastAfter >= fit.bestCost) continue;
      const memory = this.neighbourhoods.carry(
        morning.memory,
        lenders[morning.stop],
        lenders[stop],
      );
      if (memory === REMEMBERED) continue;
      fit.memory = memory & ~ONLY_ITSELF;
      fit.cost = costSoFar - fit.perPeriod * morning.length;
      fit.length = morning.length + pause;
      fit.maxEarliestLeave = dayLength - morning.earliestLeave - pause;
      const front = backward.fronts[stop];
      const afternoon = front.bestFit(fit, backward.countUpTo(stop, room - legs[arc]));
      if (afternoon !== NONE) best = afternoon;
      steps += 3 + front.comparisons / 2;
      front.comparisons = 0;
    }
    this.counter.spend(steps);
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
