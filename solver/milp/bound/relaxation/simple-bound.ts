import { NO_WAY, type Instance } from '../../../model/instance.js';

export interface ProvedBound {
  /** No valid schedule has more prize. */
  prize: number;
  /** No valid schedule with a prize of at least `forPrize` takes less time. */
  elapsed: number;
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

  const dayTime = firstLeg + (instance.break?.duration ?? 0);
  const requiredDays = instance.days.filter((day) => instance.runs[day.run].required).length;
  const spareTime = longestElapsed(instance) - requiredDays * dayTime - required.time;
  const mostPrize = required.prize + exchange(offers, spareTime, 'time', 'prize');

  const timeAtLenders = required.time + exchange(offers, prize - required.prize, 'prize', 'time');
  const roomInDay = Math.max(1, longestDay(instance) - dayTime);
  const days = Math.max(requiredDays, Math.ceil(timeAtLenders / roomInDay - ROUNDING_MARGIN));
  return {
    prize: Math.floor(mostPrize * (1 + 1e-12) + ROUNDING_MARGIN),
    elapsed: Math.max(0, Math.ceil(timeAtLenders + days * dayTime - ROUNDING_MARGIN)),
    forPrize: prize,
  };
}

/** The most elapsed time that R4 and R5 leave to any schedule. */
export function longestElapsed({ vehicles, days }: Instance): number {
  return vehicles.reduce((total, { maxDay, maxAverageDay, averageCredit }, vehicle) => {
    const dayCount = days.filter((day) => day.vehicle === vehicle).length;
    if (dayCount === 0) return total;
    const byAverage = Math.floor(maxAverageDay * dayCount + averageCredit + ROUNDING_MARGIN);
    return total + Math.min(maxDay * dayCount, byAverage);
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
  const room = longestDay(instance) - (instance.break?.duration ?? 0);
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
