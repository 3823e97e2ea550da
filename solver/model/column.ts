import type { Way } from './costs.js';
import { type Instance, NONE } from './instance.js';
import type { Schedule, ScheduledDay } from './schedule.js';

/**
 * A group of days linked by repeating lenders, or one unlinked day, validly timed, as a search saw
 * it. Set partitioning may move it to any other days that suit its lenders, ends and lengths.
 */
export interface Column {
  /** Ascending. */
  days: number[];
  /** For each of `days`. */
  scheduled: ScheduledDay[];
  /** For each of `days`: the hotel that it starts from, or NONE for the depot. */
  startHotels: number[];
  /** How much dearer the best search state that held it was than the best of its anneal. */
  planCost: number;
}

const COLUMNS_PER_LENDER = 6;
const FEWEST_COLUMNS = 1200;

/** How many new columns set partitioning is given at a time. More slow it, and gain little. */
export function poolSizeOf({ lenders }: Instance): number {
  return Math.max(FEWEST_COLUMNS, COLUMNS_PER_LENDER * lenders.length);
}

export function wayOfColumn(instance: Instance, column: Column, position: number): Way {
  const { lenders, hotel } = column.scheduled[position];
  const depot = instance.vehicles[instance.days[column.days[0]].vehicle];
  const placeOf = (night: number): number =>
    (night === NONE ? depot : instance.hotels[night]).place;
  return { from: placeOf(column.startHotels[position]), to: placeOf(hotel), lenders };
}

/** Splits a schedule into its columns. */
export function columnsOf(schedule: Schedule, planCost: number): Column[] {
  const daysOf = new Map<number, number[]>();
  schedule.forEach((scheduled, day) => {
    for (const lender of scheduled?.lenders ?? []) {
      daysOf.set(lender, [...(daysOf.get(lender) ?? []), day]);
    }
  });
  const taken = new Set<number>();
  return schedule.flatMap((scheduled, first): Column[] => {
    if (!scheduled || taken.has(first)) return [];
    const linked = new Set([first]);
    for (const day of linked) {
      taken.add(day);
      for (const lender of schedule[day]?.lenders ?? []) {
        for (const other of daysOf.get(lender) ?? []) linked.add(other);
      }
    }
    const days = [...linked].sort((a, b) => a - b);
    const startHotels = days.map((day) => schedule[day - 1]?.hotel ?? NONE);
    return [{ days, scheduled: days.flatMap((day) => schedule[day] ?? []), startHotels, planCost }];
  });
}
