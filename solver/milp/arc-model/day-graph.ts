import { certainBreak, type Instance, NONE } from '../../model/instance.js';
import type { Scope } from './scope.js';

export interface Arc {
  /** A lender, or NONE for the start of the day. */
  from: number;
  /** A lender, or NONE for the end of the day. */
  to: number;
  /** Where a day's first or last arc has a hotel at its end; otherwise NONE. */
  hotel: number;
  /** 0 if the instance has no distances. */
  metres: number;
  /** Service at `from` and travel. */
  lag: number;
  /** The lag, or more where the windows force a wait. */
  leastTime: number;
}

export interface DayGraph {
  arcs: Arc[];
  /** By lender, the least time from the start of the day to the start of its service. */
  lead: Map<number, number>;
  /** By lender, the least time from the start of its service to the end of the day. */
  tail: Map<number, number>;
}

/** The arcs of a day among `lenders`, without those that no valid day could use. */
export function dayGraph(
  instance: Instance,
  scope: Scope,
  day: number,
  lenders: number[],
): DayGraph {
  const arcs = arcsWithinWindows(instance, scope, day, lenders);
  // Shortest paths, because a detour may be quicker than the direct way.
  const lead = shortestTimes(arcs, 'from', 'to');
  const tail = shortestTimes(arcs, 'to', 'from');
  const { maxDay } = instance.days[day];
  const breakDuration = certainBreak(instance);
  const fitsInDay = ({ from, to, leastTime, lag }: Arc): boolean => {
    const around = (lead.get(from) ?? Infinity) + (tail.get(to) ?? Infinity);
    return around + Math.max(leastTime, lag + breakDuration) <= maxDay;
  };
  return { arcs: arcs.filter(fitsInDay), lead, tail };
}

function arcsWithinWindows(
  instance: Instance,
  scope: Scope,
  day: number,
  lenders: number[],
): Arc[] {
  const { vehicle, startsAtDepot, endsAtDepot, hotels, opens, closes } = instance.days[day];
  const stops = lenders.map((lender) => {
    const { place, duration } = instance.lenders[lender];
    const windows = scope.lenders.get(lender)?.windows ?? [];
    const [earliest, latest] = [windows[0][0], windows[windows.length - 1][1]];
    return { lender, hotel: NONE, place, duration, earliest, latest };
  });
  const ends = (hotelChoice: number[]): typeof stops =>
    hotelChoice.map((hotel) => ({
      lender: NONE,
      hotel,
      place: (hotel === NONE ? instance.vehicles[vehicle] : instance.hotels[hotel]).place,
      duration: 0,
      earliest: opens,
      latest: closes,
    }));
  const origins = [...ends(startsAtDepot ? [NONE] : instance.days[day - 1].hotels), ...stops];
  const destinations = [...stops, ...ends(endsAtDepot ? [NONE] : hotels)];

  const arcs: Arc[] = [];
  for (const from of origins) {
    for (const to of destinations) {
      if (from.lender === to.lender || !scope.allowsArc(day, from.lender, to.lender)) continue;
      const cell = from.place * instance.placeCount + to.place;
      const lag = from.duration + instance.travel[cell];
      if (from.earliest + lag > to.latest) continue;
      arcs.push({
        from: from.lender,
        to: to.lender,
        hotel: from.lender === NONE ? from.hotel : to.hotel,
        metres: instance.distances?.[cell] ?? 0,
        lag,
        leastTime: Math.max(lag, to.earliest - from.latest),
      });
    }
  }
  return arcs;
}

function shortestTimes(arcs: Arc[], near: 'from' | 'to', far: 'from' | 'to'): Map<number, number> {
  const times = new Map([[NONE, 0]]);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const arc of arcs) {
      const time = (times.get(arc[near]) ?? Infinity) + arc.lag;
      if (time >= (times.get(arc[far]) ?? Infinity)) continue;
      times.set(arc[far], time);
      isSettled = false;
    }
  }
  return times;
}
