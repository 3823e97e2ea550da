import type { ScheduledDay } from '../../../model/schedule.js';
import { type DayRoute, timeRoutes } from '../../../rules/timing/time-routes.js';
import type { ProofContext } from '../generation/proof-context.js';
import { Label } from '../pricing/label.js';
import { type LenderSet, membersOf } from './lender-set.js';
import type { Candidate } from './list-days.js';

export interface OrderedDays {
  days: ScheduledDay[];
  elapsed: number;
}

/**
 * The quickest way to drive days that share lenders, under every rule of timing, or null if none is
 * within `limit`. `leastLengths` are lower bounds on the days' lengths.
 */
export function orderDays(
  context: ProofContext,
  candidates: Candidate[],
  leastLengths: number[],
  limit: number,
): OrderedDays | null {
  const { instance, counter } = context;
  const routes: DayRoute[] = [];
  let best: OrderedDays | null = null;

  const orderNext = (elapsedSoFar: number): void => {
    const candidate = candidates[routes.length];
    const { day, origin, destination } = candidate;
    const timeForLater = leastLengths.slice(routes.length + 1).reduce((a, b) => a + b, 0);
    const room = (): number => (best ? best.elapsed - 1 : limit) - timeForLater;
    const followers = followersIn(context, routes);
    const maxLength = (): number => room() - elapsedSoFar;
    forEachOrder(context, candidate, followers, maxLength, (lenders) => {
      routes.push({ day, from: origin.place, to: destination.place, lenders });
      counter.spend(300 * routes.length);
      const timings = timeRoutes(instance, routes);
      const elapsed = timings?.reduce((total, { start, end }) => total + end - start, 0) ?? NaN;
      if (timings && elapsed <= room()) {
        if (routes.length < candidates.length) orderNext(elapsed);
        else {
          const days = timings.map((timing, position) => ({
            ...timing,
            lenders: routes[position].lenders,
            hotel: candidates[position].destination.hotel,
          }));
          best = { days, elapsed };
        }
      }
      routes.pop();
    });
  };
  orderNext(0);
  return best;
}

/** For each lender, those that one of the routes serves at a later time, as all others then must. */
function followersIn({ instance }: ProofContext, routes: { lenders: number[] }[]): LenderSet[] {
  const followers = instance.lenders.map(() => 0);
  for (const { lenders } of routes) {
    let later = 0;
    for (const lender of lenders.toReversed()) {
      if (instance.lenders[lender].duration > 0) followers[lender] |= later;
      later |= 1 << lender;
    }
  }
  return followers;
}

/** Builds orders from the last stop back, as long as a listed beginning fits in front of them. */
function forEachOrder(
  { instance, pricer, counter }: ProofContext,
  { vehicle, destination, lenders, prefixes }: Candidate,
  followers: LenderSet[],
  maxLength: () => number,
  visit: (order: number[]) => void,
): void {
  const { network } = pricer.backward;
  const { dayLength } = instance;
  const { maxDay } = instance.vehicles[vehicle];
  const rest = instance.break?.duration ?? 0;
  const order = membersOf(lenders);

  const prepend = (ending: Label, place: number, left: LenderSet, count: number): void => {
    if (count === 0) return visit([...order]);
    counter.spend(10 * count + network.size);
    const next = new Label();
    for (let stop = 0; stop < network.size; stop++) {
      const lender = network.lenders[stop];
      if ((left & (1 << lender)) === 0 || (left & followers[lender]) !== 0) continue;
      const leg = network.leg(place, network.places[stop]);
      const longest = Math.min(maxDay, maxLength());
      const fits = prefixes.has(
        left,
        stop,
        longest - rest - leg - ending.length,
        dayLength - leg - ending.earliestLeave,
        dayLength - ending.latestStart - longest,
      );
      if (!fits || !next.follow(ending, network, stop, leg, rest)) continue;
      order[count - 1] = lender;
      prepend(next, network.places[stop], left & ~(1 << lender), count - 1);
    }
  };
  prepend(new Label().reset(dayLength, 0), destination.place, lenders, order.length);
}
