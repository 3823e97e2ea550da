// What lenders need of a cycle, a day and a fleet. Times are minutes.
import { defaultFleet } from '../fleet-defaults.js';
import type { Entries } from './book.js';
import { MAX_WEEKS } from './frequency.js';

type Lender = Entries['lenders'];

/** The drive from the depot. */
export type DriveTo = (lender: Lender) => number;

export const WORKDAYS = [1, 2, 3, 4, 5];
const USUAL_WEEKS = 4;

/** The bounds of a day in which each lender can be served alone, in its first window. */
export function dayNeeded(
  lenders: Lender[],
  driveTo: DriveTo,
  breakMinutes: number,
): { start: number; end: number; length: number } {
  const day = { start: Infinity, end: 0, length: 0 };
  for (const lender of lenders) {
    const [earliest, latest] = lender.windows?.at(0) ?? [0, Infinity];
    const [drive, stay] = [driveTo(lender), lender.durationMinutes + breakMinutes];
    day.start = Math.min(day.start, latest - drive);
    day.end = Math.max(day.end, earliest + stay + drive);
    day.length = Math.max(day.length, drive + stay + drive);
  }
  return day;
}

/** The shortest that holds every frequency. One that would make it too long is left to be refused. */
export function cycleOf(lenders: Lender[]): number {
  const gcd = (one: number, other: number): number => (other === 0 ? one : gcd(other, one % other));
  return lenders.reduce((weeks, { everyWeeks }) => {
    const every = everyWeeks ?? USUAL_WEEKS;
    const multiple = (weeks / gcd(weeks, every)) * every;
    return multiple > MAX_WEEKS ? weeks : multiple;
  }, 1);
}

/** Enough for the busiest weekday, with each lender spread over the days that it may have. */
export function vehiclesNeeded(
  lenders: Lender[],
  weeks: number,
  weekdays: number[],
  driveTo: DriveTo,
): number {
  const counts = weekdays.map((day) => {
    const work = { points: [{ lat: 0, lon: 0 }], weeks, visits: 0, serviceMinutes: 0 };
    for (const lender of lenders) {
      const allowed = lender.weekdays ?? weekdays;
      if (!allowed.includes(day)) continue;
      // As if each of the five workdays were this one.
      const visits = (WORKDAYS.length * weeks) / (lender.everyWeeks ?? weeks) / allowed.length;
      work.visits += visits;
      work.serviceMinutes += visits * (lender.durationMinutes + driveTo(lender) / 4);
    }
    return defaultFleet(work).vehicles.length;
  });
  return Math.max(...counts);
}
