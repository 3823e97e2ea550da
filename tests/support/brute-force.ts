import type { Plan, PlanDay } from '../../solver/files/plan.js';
import type { Lender, Problem, Run } from '../../solver/files/problem.js';
import { elapsedOf, shortestTogether, timingsOf } from './brute-force-timing.js';

export { bruteForceTiming } from './brute-force-timing.js';

export interface Optimum {
  prize: number;
  elapsed: number;
  plan: Plan;
}

/** A day of a run, and what the enumeration has put on it. */
interface Slot {
  run: Run;
  offset: number;
  weekday: number;
  depot: string;
  lenders: string[];
  hotel?: string;
}

/**
 * The exact optimum of a tiny problem, or `null` if it has no valid plan. It tries every day for
 * every lender, every hotel and every order, and shares no logic with the solver.
 */
export function bruteForce(problem: Problem): Optimum | null {
  const slots = problem.runs.flatMap((run) =>
    Array.from({ length: run.days ?? 1 }, (_, offset): Slot => {
      const { depot } = byId(problem.vehicles, run.vehicle);
      return { run, offset, weekday: run.weekday + offset, depot, lenders: [] };
    }),
  );
  const pins = problem.pins ?? [];
  const choices = problem.lenders.map((lender) => choicesFor(problem, slots, lender));
  const timeDays = dayTimer(problem, slots);
  let best: Optimum | null = null;

  function placeLenders(index: number, prize: number): void {
    if (index === problem.lenders.length) {
      if (prize < (best?.prize ?? 0) || !drivesItsRuns() || !alternates()) return;
      const driven = slots.filter((slot) => slot.lenders.length > 0);
      return chooseHotels(driven, 0, prize);
    }
    const lender = problem.lenders[index];
    for (const visits of choices[index]) {
      for (const slot of visits) slot.lenders.push(lender.id);
      const gain = lender.optional && visits.length > 0 ? (lender.prize ?? 1) : 0;
      placeLenders(index + 1, prize + gain);
      for (const slot of visits) slot.lenders.pop();
    }
  }

  function drivesItsRuns(): boolean {
    return problem.runs.every((run) => {
      const days = slots.filter((slot) => slot.run === run);
      if (days.every((slot) => slot.lenders.length > 0)) return true;
      const isPinned = pins.some(
        (pin) =>
          'run' in pin && pin.run === run.id && (pin.kind === 'hotel' || pin.days.length > 0),
      );
      return run.optional && !isPinned && days.every((slot) => slot.lenders.length === 0);
    });
  }

  function alternates(): boolean {
    const weeksOf = (lender: string) =>
      slots.filter((slot) => slot.lenders.includes(lender)).map((slot) => slot.run.week);
    return (problem.alternating ?? []).every(([first, second]) =>
      weeksOf(first).every((week) => !weeksOf(second).includes(week)),
    );
  }

  function chooseHotels(driven: Slot[], index: number, prize: number): void {
    if (index === driven.length) return keepIfBetter(driven, prize);
    const slot = driven[index];
    if (slot.offset === (slot.run.days ?? 1) - 1) return chooseHotels(driven, index + 1, prize);
    for (const { id, maxStays = Infinity } of problem.hotels ?? []) {
      const pinnedElsewhere = pins.some(
        (pin) =>
          pin.kind === 'hotel' &&
          pin.run === slot.run.id &&
          pin.night === slot.offset + 1 &&
          pin.hotel !== id,
      );
      if (pinnedElsewhere || slot.run.hotels?.includes(id) === false) continue;
      if (driven.filter((other) => other.hotel === id).length >= maxStays) continue;
      slot.hotel = id;
      chooseHotels(driven, index + 1, prize);
      slot.hotel = undefined;
    }
  }

  function keepIfBetter(driven: Slot[], prize: number): void {
    const timed = new Map<Slot, PlanDay>();
    for (const { id, maxAverageDay } of problem.vehicles) {
      const own = driven.filter((slot) => slot.run.vehicle === id);
      const days = timeDays(own);
      if (!days) return;
      if (maxAverageDay !== undefined && elapsedOf(days) > maxAverageDay * days.length) return;
      own.forEach((slot, index) => timed.set(slot, days[index]));
    }
    const elapsed = elapsedOf([...timed.values()]);
    if (best && prize === best.prize && elapsed >= best.elapsed) return;
    const runs = problem.runs
      .map((run) => ({
        run: run.id,
        days: [...timed]
          .filter(([slot]) => slot.run === run)
          .map(([{ hotel }, day]) => (hotel === undefined ? day : { ...day, hotel })),
      }))
      .filter(({ days }) => days.length > 0);
    best = { prize, elapsed, plan: { format: 'bokbuss-plan/1', prize, elapsed, runs } };
  }

  placeLenders(0, 0);
  return structuredClone(best);
}

/** Every set of days on which the lender could be served; the empty set leaves it out. */
function choicesFor(problem: Problem, slots: Slot[], lender: Lender): Slot[][] {
  const step = lender.everyWeeks ?? problem.weeks;
  const pins = (problem.pins ?? []).filter((pin) => 'lender' in pin && pin.lender === lender.id);
  const isAllowed = (slot: Slot) =>
    (lender.depots?.includes(slot.depot) ?? true) &&
    (lender.runs?.includes(slot.run.id) ?? true) &&
    (lender.weekdays?.includes(slot.weekday) ?? true) &&
    pins.every((pin) => pin.kind !== 'depot' || pin.depot === slot.depot);
  const choices = slots
    .filter((first) => first.run.week <= step)
    .map((first) =>
      slots.filter(
        ({ run, weekday }) =>
          run.vehicle === first.run.vehicle &&
          weekday === first.weekday &&
          (run.week - first.run.week) % step === 0,
      ),
    )
    .filter((visits) => visits.length === problem.weeks / step && visits.every(isAllowed))
    .filter((visits) =>
      pins.every(
        (pin) =>
          pin.kind !== 'day' ||
          visits.some((slot) => slot.run.week === pin.week && slot.weekday === pin.weekday),
      ),
    );
  return lender.optional && pins.length === 0 ? [...choices, []] : choices;
}

/** Times one vehicle's days as they stand, in every order of their lenders. */
function dayTimer(problem: Problem, slots: Slot[]): (days: Slot[]) => PlanDay[] | null {
  const repeating = problem.lenders.filter((each) => (each.everyWeeks ?? Infinity) < problem.weeks);
  const linked = new Set(repeating.map((lender) => lender.id));
  const remembered = new Map<string, PlanDay[]>();

  function timings(slot: Slot): PlanDay[] {
    const { run, offset, lenders, hotel, depot } = slot;
    const pin = problem.pins?.find((each) => each.kind === 'run' && each.run === run.id);
    if (pin?.kind === 'run') {
      const day = pin.days.at(offset);
      const pinned = day?.stops.map((stop) => stop.lender).sort();
      return day && day.hotel === hotel && `${pinned}` === `${lenders.toSorted()}` ? [day] : [];
    }
    const [from, to] = [offset > 0 ? slots[slots.indexOf(slot) - 1].hotel : undefined, hotel].map(
      (id) =>
        (id === undefined ? byId(problem.depots, depot) : byId(problem.hotels ?? [], id)).place,
    );
    const { maxDay = problem.dayLength } = byId(problem.vehicles, run.vehicle);
    const key = `${from} ${to} ${maxDay} ${lenders}`;
    const days =
      remembered.get(key) ??
      timingsOf(
        problem,
        ordersOf(lenders).map((order) => ({ from, to, maxDay, lenders: order })),
        linked,
      );
    remembered.set(key, days);
    return days;
  }

  // Only days on the same weekday can share a lender.
  return (days) => {
    const timed: PlanDay[] = [];
    for (const weekday of new Set(days.map((slot) => slot.weekday))) {
      const together = days.filter((slot) => slot.weekday === weekday);
      const picked = shortestTogether(together.map(timings), linked);
      if (!picked) return null;
      together.forEach((slot, index) => (timed[days.indexOf(slot)] = picked[index]));
    }
    return timed;
  };
}

function ordersOf(items: string[]): string[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) =>
    ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}

function byId<Item extends { id: string }>(items: Item[], id: string): Item {
  const item = items.find((each) => each.id === id);
  if (!item) throw new Error(`"${id}" is not in the problem.`);
  return item;
}
