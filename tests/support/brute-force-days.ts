import type { Problem, Run, Vehicle, Window } from '../../solver/index.js';
import { cheapestTogether, type Route, sum, type Timing, timingsOf } from './brute-force-timing.js';

/** A day of a run, and what the enumeration has put on it. */
export interface Slot {
  run: Run;
  offset: number;
  weekday: number;
  depot: string;
  lenders: string[];
  hotel?: string;
}

/** Times one vehicle's days as they stand, in every order of their lenders. Nights cost nothing here. */
export function dayTimer(
  problem: Problem,
  slots: Slot[],
): (vehicle: Vehicle, days: Slot[]) => Timing[] | null {
  const repeating = problem.lenders.filter((each) => (each.everyWeeks ?? Infinity) < problem.weeks);
  const linked = new Set(repeating.map((lender) => lender.id));
  const remembered = new Map<string, Timing[]>();

  function timings(vehicle: Vehicle, slot: Slot): Timing[] {
    const { run, offset, lenders, hotel, depot, weekday } = slot;
    const [from, to] = [offset > 0 ? slots[slots.indexOf(slot) - 1].hotel : undefined, hotel].map(
      (id) =>
        (id === undefined ? byId(problem.depots, depot) : byId(problem.hotels ?? [], id)).place,
    );
    const maxDay = Math.min(vehicle.maxDay ?? Infinity, run.maxDay ?? Infinity);
    const hours: Window = [
      Math.max(vehicle.hours?.[0] ?? 0, run.hours?.[0] ?? 0),
      Math.min(vehicle.hours?.[1] ?? Infinity, run.hours?.[1] ?? Infinity, problem.dayLength),
    ];
    const routesOf = (order: string[]): Route[] => {
      const places = [from, ...order.map((id) => byId(problem.lenders, id).place), to].map((id) =>
        problem.places.findIndex((place) => place.id === id),
      );
      const legs = places.slice(1).map((next, leg) => problem.distances?.[places[leg]][next] ?? 0);
      if (sum(legs) > (vehicle.maxDistance ?? Infinity)) return [];
      const { period = 1, kilometre = 0, day = 0 } = vehicle.costs ?? {};
      const fixed = day + sum(legs.map((metres) => Math.round((metres * kilometre) / 1000)));
      const costOf = (length: number) => fixed + period * length;
      return [{ from, to, maxDay, hours, weekday, lenders: order, costOf }];
    };

    const pin = problem.pins?.find((each) => each.kind === 'run' && each.run === run.id);
    if (pin?.kind === 'run') {
      const day = pin.days.at(offset);
      const order = day?.stops.map((stop) => stop.lender) ?? [];
      if (!day || day.hotel !== hotel || `${order.toSorted()}` !== `${lenders.toSorted()}`)
        return [];
      const length = day.end - day.start;
      return routesOf(order).map((route) => ({ day, length, cost: route.costOf?.(length) ?? 0 }));
    }
    const key = `${vehicle.id} ${weekday} ${from} ${to} ${maxDay} ${hours} ${lenders}`;
    const found =
      remembered.get(key) ?? timingsOf(problem, ordersOf(lenders).flatMap(routesOf), linked);
    remembered.set(key, found);
    return found;
  }

  return (vehicle, days) => {
    const { maxAverageDay = Infinity, maxWeek = Infinity } = vehicle;
    const keepsLimits = (lengths: number[]) =>
      days.every(
        ({ run }) =>
          sum(lengths) <= maxAverageDay * days.length &&
          sum(lengths.filter((_, index) => days[index].run.week === run.week)) <= maxWeek,
      );
    // Only days on the same weekday can share a lender, so only the limits tie the rest together.
    const timed: Timing[] = [];
    for (const weekday of new Set(days.map((slot) => slot.weekday))) {
      const together = days.filter((slot) => slot.weekday === weekday);
      const picked = cheapestTogether(
        together.map((slot) => timings(vehicle, slot)),
        linked,
      );
      if (!picked) return null;
      together.forEach((slot, index) => (timed[days.indexOf(slot)] = picked[index]));
    }
    if (keepsLimits(timed.map(({ length }) => length))) return timed;
    if (!vehicle.costs && maxWeek === Infinity) return null;
    return cheapestTogether(
      days.map((slot) => timings(vehicle, slot)),
      linked,
      keepsLimits,
    );
  };
}

function ordersOf(items: string[]): string[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) =>
    ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}

export function byId<Item extends { id: string }>(items: Item[], id: string): Item {
  const item = items.find((each) => each.id === id);
  if (!item) throw new Error(`"${id}" is not in the problem.`);
  return item;
}
