import type { Day } from '../../dates.js';
import { dayOfCycle } from '../pattern.js';
import {
  firstDateOf,
  type Change,
  type ExportedCycle,
  type ExportedDay,
  type ExportedVisit,
} from './exported.js';

/** Visits to one lender that a single rule describes. */
export interface Series extends ExportedVisit {
  /** That of its first visit. */
  day: ExportedDay;
  firstDate: Day;
  everyWeeks: number;
  /** In a monthly cycle: 2 is the second such weekday of each month. */
  weeksOfMonth?: number[];
}

/**
 * A valid plan gives each lender one series. In any other, a lender whose visits do not keep to its
 * rhythm has one for each visit.
 */
export function seriesOf(cycle: ExportedCycle): Series[] {
  const byLender = new Map<string, Series[]>();
  for (const day of cycle.days) {
    for (const visit of day.visits) {
      const visits = byLender.get(visit.lender.key) ?? [];
      byLender.set(visit.lender.key, visits);
      visits.push({ ...visit, ...repeatOf(cycle, day) });
    }
  }
  return [...byLender.values()].flatMap((visits) => joined(visits, cycle.weeks));
}

/** For something that comes once in a cycle. */
export const repeatOf = (
  cycle: ExportedCycle,
  day: ExportedDay,
): Omit<Series, keyof ExportedVisit> => ({
  day,
  firstDate: firstDateOf(cycle, day),
  everyWeeks: cycle.weeks,
  weeksOfMonth: cycle.monthly && [day.week],
});

function joined(visits: Series[], weeks: number): Series[] {
  const [first] = visits;
  const everyWeeks = weeks / visits.length;
  const isRegular =
    Number.isInteger(everyWeeks) &&
    visits.every(
      ({ start, day }, repeat) =>
        dayOfCycle(day) === dayOfCycle(first.day) + repeat * everyWeeks * 7 &&
        start === first.start &&
        day.vehicle.key === first.day.vehicle.key,
    );
  if (!isRegular) return visits;
  const [earliest] = visits.toSorted((one, other) => one.firstDate - other.firstDate);
  const changes = visits.flatMap((visit) => visit.changes).sort(byPlannedDate);
  const weeksOfMonth = first.weeksOfMonth && visits.map(({ day }) => day.week);
  return [{ ...earliest, everyWeeks, weeksOfMonth, changes }];
}

export const byPlannedDate = (one: Change, other: Change): number =>
  one.plannedDate - other.plannedDate || one.plannedStart - other.plannedStart;
