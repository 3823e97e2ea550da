import { dayCost, periodWorth, type Way } from './costs.js';
import { type Instance, NONE, type Replanning } from './instance.js';
import { visitsMoved } from './replanning.js';

/** A plan in an instance's indexes: one entry a day, `null` where the day is not driven. */
export type Schedule = (ScheduledDay | null)[];

export interface ScheduledDay {
  start: number;
  end: number;
  lenders: number[];
  /** When service starts, for each of `lenders`. */
  starts: number[];
  /** The position in `lenders` that the break follows, or NONE. */
  breakAfter: number;
  /** Where the day ends, or NONE for the depot. */
  hotel: number;
}

export interface Score {
  /** Required lenders and runs that are left out, and what groups lack. A valid plan has none. */
  missing: number;
  prize: number;
  elapsed: number;
  /** Equals `elapsed` where the problem has no costs. */
  cost: number;
  /** When re-planning: the price of the visits moved, as a cost. */
  changeCost?: number;
}

export function scoreOf(instance: Instance, schedule: Schedule): Score {
  const served = new Set(schedule.flatMap((day) => day?.lenders ?? []));
  const score = { missing: 0, prize: 0, elapsed: 0, cost: costOf(instance, schedule) };
  instance.lenders.forEach((lender, index) => {
    if (served.has(index)) score.prize += lender.prize;
    else if (lender.required) score.missing++;
  });
  for (const run of instance.runs) if (run.required && !schedule[run.days[0]]) score.missing++;
  for (const { lenders, atLeast } of instance.groups)
    score.missing += Math.max(0, atLeast - lenders.filter((lender) => served.has(lender)).length);
  for (const day of schedule) if (day) score.elapsed += day.end - day.start;
  return instance.replanning
    ? { ...score, changeCost: priceOfMove(instance) * visitsMovedIn(instance.replanning, schedule) }
    : score;
}

export function costOf(instance: Instance, schedule: Schedule): number {
  return schedule.reduce((cost, scheduled, day) => {
    if (!scheduled) return cost;
    const { start, end, hotel } = scheduled;
    return cost + dayCost(instance, day, wayOf(instance, schedule, day), end - start, hotel);
  }, 0);
}

/** What one moved visit adds to the cost. */
export function priceOfMove(instance: Instance): number {
  return (instance.replanning?.movePrice ?? 0) * periodWorth(instance);
}

function visitsMovedIn(replanning: Replanning, schedule: Schedule): number {
  const visits = new Map<number, { days: number[]; start: number }>();
  schedule.forEach((day, index) =>
    day?.lenders.forEach((lender, position) => {
      const days = [...(visits.get(lender)?.days ?? []), index];
      visits.set(lender, { days, start: day.starts[position] });
    }),
  );
  let moved = 0;
  for (const [lender, { days, start }] of visits)
    moved += visitsMoved(replanning, lender, days, start);
  return moved;
}

/** Negative when `a` is the better: first the fewest missing, then the most prize, then cost. */
export function compareScores(a: Score, b: Score): number {
  return a.missing - b.missing || b.prize - a.prize || fullCostOf(a) - fullCostOf(b);
}

export function fullCostOf({ cost, changeCost = 0 }: Score): number {
  return cost + changeCost;
}

/** The first, unless the second is better. */
export function betterOf(instance: Instance, first: Schedule, second: Schedule): Schedule {
  if (first === second) return first;
  return compareScores(scoreOf(instance, second), scoreOf(instance, first)) < 0 ? second : first;
}

/** The places where a day starts and ends. `hotelAfter` gives the hotel that a day ends at. */
export function endsOf(
  instance: Instance,
  day: number,
  hotelAfter: (day: number) => number,
): { from: number; to: number } {
  const { vehicle, startsAtDepot, endsAtDepot } = instance.days[day];
  const depot = instance.vehicles[vehicle].place;
  return {
    from: startsAtDepot ? depot : instance.hotels[hotelAfter(day - 1)].place,
    to: endsAtDepot ? depot : instance.hotels[hotelAfter(day)].place,
  };
}

/** A night with no hotel, which only an invalid plan has, is spent at the depot. */
export function wayOf(
  instance: Instance,
  schedule: Schedule,
  day: number,
): Way & { lenders: number[] } {
  const { vehicle, startsAtDepot, endsAtDepot } = instance.days[day];
  const placeOf = (hotel = NONE): number =>
    hotel === NONE ? instance.vehicles[vehicle].place : instance.hotels[hotel].place;
  return {
    from: placeOf(startsAtDepot ? NONE : schedule[day - 1]?.hotel),
    to: placeOf(endsAtDepot ? NONE : schedule[day]?.hotel),
    lenders: schedule[day]?.lenders ?? [],
  };
}

export function visitsIn(schedule: Schedule): number {
  return schedule.reduce((visits, day) => visits + (day?.lenders.length ?? 0), 0);
}
