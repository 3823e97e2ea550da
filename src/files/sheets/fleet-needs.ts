// What lenders need of a cycle, a day and a fleet. Times are minutes.
import { sumBy } from '../../lists.js';
import type { Entries } from '../document/document.js';
import { MAX_WEEKS } from '../document/every-weeks.js';
import { commonCycle } from '../frequency/frequency.js';

type Lender = Entries['lenders'];

/** The drive from the depot. */
export type DriveTo = (lender: Lender) => number;

export const WORKDAYS = [1, 2, 3, 4, 5];
const USUAL_WEEKS = 4;
const WORKDAY_MINUTES = 8 * 60;
/** A generous allowance for the drive to each visit, since a run that is not needed stays at home. */
const MINUTES_TO_EACH_VISIT = 25;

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
  return lenders.reduce((weeks, { everyWeeks }) => {
    const multiple = commonCycle(weeks, everyWeeks ?? USUAL_WEEKS);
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
  const minutesOn = (day: number): number =>
    sumBy(lenders, (lender) => {
      const allowed = lender.weekdays ?? weekdays;
      if (!allowed.includes(day)) return 0;
      const minutes = lender.durationMinutes + MINUTES_TO_EACH_VISIT + driveTo(lender) / 4;
      return minutes / (lender.everyWeeks ?? weeks) / allowed.length;
    });
  return Math.max(1, ...weekdays.map((day) => Math.ceil(minutesOn(day) / WORKDAY_MINUTES)));
}
