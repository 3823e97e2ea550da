import type { Instance } from './instance.js';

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
  /** Required lenders and runs that are left out. A valid plan has none. */
  missing: number;
  prize: number;
  elapsed: number;
}

export function scoreOf(instance: Instance, schedule: Schedule): Score {
  const served = new Set(schedule.flatMap((day) => day?.lenders ?? []));
  const score = { missing: 0, prize: 0, elapsed: 0 };
  instance.lenders.forEach((lender, index) => {
    if (served.has(index)) score.prize += lender.prize;
    else if (lender.required) score.missing++;
  });
  for (const run of instance.runs) if (run.required && !schedule[run.days[0]]) score.missing++;
  for (const day of schedule) if (day) score.elapsed += day.end - day.start;
  return score;
}

/** Negative when `a` is the better: first the fewest missing, then the most prize, then time. */
export function compareScores(a: Score, b: Score): number {
  return a.missing - b.missing || b.prize - a.prize || a.elapsed - b.elapsed;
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
