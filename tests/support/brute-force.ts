import type { Plan } from '../../solver/files/plan.js';
import type { Lender, Problem } from '../../solver/files/problem.js';
import { byId, dayTimer, type Slot } from './brute-force-days.js';
import { costOf, lengthOf, sum, type Timing } from './brute-force-timing.js';

export { bruteForceTiming } from './brute-force-timing.js';

export interface Optimum {
  prize: number;
  elapsed: number;
  cost: number;
  plan: Plan;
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
      if (!keepsApart() || !keepsGroups()) return;
      const busy = slots.filter((slot) => slot.lenders.length > 0).map((slot) => slot.run);
      const driven = slots.filter((slot) => busy.includes(slot.run));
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
      if (days[run.travelDays ? 'some' : 'every']((slot) => slot.lenders.length > 0)) return true;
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

  function keepsApart(): boolean {
    const cycle = 7 * problem.weeks;
    const datesOf = (lender: string) =>
      slots
        .filter((slot) => slot.lenders.includes(lender))
        .map((slot) => 7 * slot.run.week + slot.weekday);
    return (problem.apart ?? []).every(({ lenders: [first, second], days }) =>
      datesOf(first).every((date) =>
        datesOf(second).every((other) =>
          [-cycle, 0, cycle].every((turn) => Math.abs(other + turn - date) >= days),
        ),
      ),
    );
  }

  function keepsGroups(): boolean {
    return (problem.groups ?? []).every(({ lenders, atLeast = 0, atMost = Infinity }) => {
      const served = lenders.filter((id) => slots.some((slot) => slot.lenders.includes(id))).length;
      return atLeast <= served && served <= atMost;
    });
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
    const timed = new Map<Slot, Timing>();
    for (const vehicle of problem.vehicles) {
      const own = driven.filter((slot) => slot.run.vehicle === vehicle.id);
      const days = timeDays(vehicle, own);
      if (!days) return;
      own.forEach((slot, index) => timed.set(slot, days[index]));
    }
    const elapsed = lengthOf([...timed.values()]);
    const nights = driven.map(
      ({ hotel }) => (hotel && byId(problem.hotels ?? [], hotel).cost) || 0,
    );
    const cost = costOf([...timed.values()]) + sum(nights);
    if (cost > (problem.maxCost ?? Infinity) || (prize === best?.prize && cost >= best.cost))
      return;
    const runs = problem.runs
      .map((run) => ({
        run: run.id,
        days: [...timed]
          .filter(([slot]) => slot.run === run)
          .map(([{ hotel }, { day }]) => (hotel === undefined ? day : { ...day, hotel })),
      }))
      .filter(({ days }) => days.length > 0);
    best = { prize, elapsed, cost, plan: { format: 'bokbuss-plan/1', prize, elapsed, runs } };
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
    (lender.vehicles?.includes(slot.run.vehicle) ?? true) &&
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
