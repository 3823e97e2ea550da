import { columnOf, type Day, weekdayOf } from '../../dates.js';
import { type Frequency, WEEKS_A_MONTH } from './frequency.js';

/** A rule that goes on for longer is taken to have no end. */
const MOST_DAYS = 30 * 366;

export const monthOf = (day: Day): number =>
  12 * columnOf(day).getUTCFullYear() + columnOf(day).getUTCMonth();

const dayOfMonthOf = (day: Day): number => columnOf(day).getUTCDate();

/** Whether a rule that starts on a date falls on a later one, as RFC 5545 has it. */
export function fallsOn(frequency: Frequency, start: Day, date: Day): boolean {
  const { everyWeeks, isMonthly, days, weekStart = 1, stepDays } = frequency;
  const today = days.filter(({ weekday }) => weekday === weekdayOf(date));
  if (isMonthly) {
    if ((monthOf(date) - monthOf(start)) % (everyWeeks / WEEKS_A_MONTH) !== 0) return false;
    if (days.length === 0)
      return dayOfMonthOf(date) === (frequency.dayOfMonth ?? dayOfMonthOf(start));
    return today.some(({ ordinal = 1 }) => isInWeekOfMonth(date, ordinal));
  }
  if (days.length === 0) return (date - start) % (7 * everyWeeks) === 0;
  if (today.length === 0) return false;
  if (stepDays) return (date - start) % stepDays === 0;
  const firstWeek = start - ((weekdayOf(start) - weekStart + 7) % 7);
  return Math.floor((date - firstWeek) / 7) % everyWeeks === 0;
}

/** The first such weekday of a month is 1, and the last -1. */
function isInWeekOfMonth(date: Day, ordinal: number): boolean {
  const isSameMonth = (weeksBefore: number): boolean =>
    monthOf(date - 7 * weeksBefore) === monthOf(date);
  return isSameMonth(ordinal - Math.sign(ordinal)) && !isSameMonth(ordinal);
}

/** The date of a rule's last visit, if it has a `count`. */
export function lastCounted(frequency: Frequency, start: Day): Day | undefined {
  let left = frequency.count ?? 0;
  for (let date = start; left > 0 && date < start + MOST_DAYS; date++) {
    if (fallsOn(frequency, start, date) && --left === 0) return date;
  }
  return undefined;
}

/** The first date from `start` on which a weekly rule falls on this weekday, if it ever does. */
export function firstDateOn(weekday: number, frequency: Frequency, start: Day): Day | undefined {
  const first = start + ((weekday - weekdayOf(start) + 7) % 7);
  return Array.from({ length: frequency.everyWeeks }, (_, week) => first + 7 * week).find((date) =>
    fallsOn(frequency, start, date),
  );
}
