import { legCost } from '../../../files/costs.js';
import { certainBreak, type Instance, NO_WAY } from '../../../model/instance.js';

export interface ProvedBound {
  /** No valid schedule has more prize. */
  prize: number;
  /** No valid schedule with a prize of at least `forPrize` takes less time, or costs less. */
  elapsed: number;
  cost: number;
  forPrize: number;
}

interface Offer {
  prize: number;
  time: number;
}

const ROUNDING_MARGIN = 1e-6;

/**
 * A bound from one pass over the travel matrix: every visit takes its stay and its shortest leg
 * out, and every day its break and its shortest first leg.
 */
export function simpleBound(instance: Instance, prize: number): ProvedBound {
  const { visitTimes, firstLeg } = leastTimes(instance);
  const required: Offer = { prize: 0, time: 0 };
  const offers: Offer[] = [];
  instance.lenders.forEach((lender, index) => {
    if (visitTimes[index] === Infinity) return;
    const time = visitTimes[index] * lender.patterns[0].length;
    if (lender.required) {
      required.prize += lender.prize;
      required.time += time;
    } else if (lender.prize > 0) offers.push({ prize: lender.prize, time });
  });
  offers.sort((a, b) => a.time * b.prize - b.time * a.prize);

  const dayTime = firstLeg + certainBreak(instance);
  const requiredDays = instance.runs
    .filter((run) => run.required)
    .reduce((count, run) => count + (run.travelDays ? 1 : run.days.length), 0);
  const least = leastCosts(instance);
  const affordable = (instance.maxCost - least.day * requiredDays - least.fixed) / least.period;
  const mostElapsed = Math.min(
    longestElapsed(instance),
    least.period > 0 ? Math.floor(affordable + ROUNDING_MARGIN) : Infinity,
  );
  const spareTime = mostElapsed - requiredDays * dayTime - required.time;
  const mostPrize = Math.min(
    required.prize + exchange(offers, spareTime, 'time', 'prize'),
    prizeWithinGroups(instance, visitTimes),
  );

  const timeAtLenders = required.time + exchange(offers, prize - required.prize, 'prize', 'time');
  const roomInDay = Math.max(1, longestDay(instance) - dayTime);
  const days = Math.max(requiredDays, Math.ceil(timeAtLenders / roomInDay - ROUNDING_MARGIN));
  const elapsed = Math.max(0, Math.ceil(timeAtLenders + days * dayTime - ROUNDING_MARGIN));
  return {
    prize: Math.floor(mostPrize * (1 + 1e-12) + ROUNDING_MARGIN),
    elapsed,
    cost: least.period * elapsed + least.day * days + least.fixed,
    forPrize: prize,
  };
}

/** The lowest rates, and what the required nights and the legs from required visits cost at least. */
function leastCosts(instance: Instance): { period: number; day: number; fixed: number } {
  const { days, vehicles, runs, hotels, lenders, distances, placeCount } = instance;
  const lowest = (rate: 'period' | 'kilometre' | 'day'): number =>
    days.length === 0 ? 0 : Math.min(...days.map(({ vehicle }) => vehicles[vehicle].rates[rate]));
  const rates = { period: lowest('period'), kilometre: lowest('kilometre'), day: lowest('day') };
  let fixed = 0;
  for (const day of days) {
    if (runs[day.run].required && day.hotels.length > 0)
      fixed += Math.min(...day.hotels.map((hotel) => hotels[hotel].cost));
  }
  const places = [...lenders, ...vehicles, ...hotels].map(({ place }) => place);
  lenders.forEach(({ required, patterns, place }, lender) => {
    if (!distances || !required || patterns.length === 0) return;
    const metres = places.reduce(
      (shortest, to, other) =>
        other === lender ? shortest : Math.min(shortest, distances[place * placeCount + to]),
      Infinity,
    );
    fixed += patterns[0].length * legCost(rates, metres);
  });
  return { ...rates, fixed };
}

/** All the prize there is, less what the maximums of groups rule out. Each lender counts in one. */
function prizeWithinGroups({ lenders, groups }: Instance, visitTimes: number[]): number {
  const open = new Set([...lenders.keys()].filter((lender) => visitTimes[lender] < Infinity));
  let prize = 0;
  for (const { lenders: members, atMost } of groups.filter(({ atMost }) => atMost < Infinity)) {
    const prizes = members
      .filter((lender) => open.delete(lender))
      .map((lender) => lenders[lender].prize);
    for (const best of prizes.sort((a, b) => b - a).slice(0, atMost)) prize += best;
  }
  for (const lender of open) prize += lenders[lender].prize;
  return prize;
}

/** The most elapsed time that R4, R5 and R13 leave to any schedule. */
export function longestElapsed({ vehicles, days }: Instance): number {
  return vehicles.reduce((total, { maxAverageDay, averageCredit, weekRoom }, vehicle) => {
    const own = days.filter((day) => day.vehicle === vehicle);
    const dayCount = own.length;
    if (dayCount === 0) return total;
    const byAverage = Math.floor(maxAverageDay * dayCount + averageCredit + ROUNDING_MARGIN);
    const byDay = own.reduce((sum, { maxDay }) => sum + maxDay, 0);
    const byWeek = weekRoom?.reduce((sum, room) => sum + room, 0) ?? Infinity;
    return total + Math.min(byDay, byAverage, byWeek);
  }, 0);
}

function longestDay({ vehicles }: Instance): number {
  return vehicles.reduce((longest, { maxDay }) => Math.max(longest, maxDay), 0);
}

/** What `amount` of one side of the offers comes to on the other, the last offer taken in part. */
function exchange(offers: Offer[], amount: number, from: keyof Offer, to: keyof Offer): number {
  let total = 0;
  let left = amount;
  for (const offer of offers) {
    if (left < 0) break;
    total += offer[from] <= left ? offer[to] : (offer[to] * left) / offer[from];
    left -= offer[from];
  }
  return total;
}

/** Each lender's stay and shortest leg out (Infinity if it fits no day), and any day's first leg. */
export function leastTimes(instance: Instance): { visitTimes: number[]; firstLeg: number } {
  const { travel, placeCount, lenders } = instance;
  const ends = [...instance.vehicles, ...instance.hotels];
  const occupants = new Int32Array(placeCount);
  for (const { place } of [...lenders, ...ends]) occupants[place]++;

  const shortestLegFrom = (from: number): number => {
    if (occupants[from] > 1) return 0;
    let shortest = NO_WAY;
    for (let to = 0, cell = from * placeCount; to < placeCount; to++, cell++) {
      if (travel[cell] < shortest && to !== from && occupants[to] > 0) shortest = travel[cell];
    }
    return shortest;
  };
  const room = longestDay(instance) - certainBreak(instance);
  const visitTimes = lenders.map(({ place, duration, patterns }) => {
    const time = duration + shortestLegFrom(place);
    return patterns.length > 0 && time <= room ? time : Infinity;
  });

  let firstLeg = NO_WAY;
  for (const end of ends) {
    for (const { place } of lenders) {
      firstLeg = Math.min(firstLeg, travel[end.place * placeCount + place]);
    }
  }
  return { visitTimes, firstLeg };
}
