import type { Instance } from './instance.js';

interface DayOfCycle {
  week: number;
  weekday: number;
}

/** The shorter way round the cycle. */
export function daysBetween(weeks: number, one: DayOfCycle, other: DayOfCycle): number {
  const days = Math.abs(7 * (one.week - other.week) + one.weekday - other.weekday);
  return Math.min(days, 7 * weeks - days);
}

/** The lenders that limit this one's days, by R11 or R15. */
export function partnersOf({ lenders }: Instance, lender: number): number[] {
  const { alternates, apart } = lenders[lender];
  return [...new Set([...alternates, ...apart.map((pair) => pair.lender)])];
}

/** Whether a visit to a lender on one day and to another on another day break R11 or R15. */
export function areTooClose(
  { lenders, days, weeks }: Instance,
  lender: number,
  day: number,
  other: number,
  otherDay: number,
): boolean {
  const { alternates, apart } = lenders[lender];
  if (days[day].week === days[otherDay].week && alternates.includes(other)) return true;
  for (const pair of apart) {
    if (pair.lender === other && daysBetween(weeks, days[day], days[otherDay]) < pair.days)
      return true;
  }
  return false;
}
