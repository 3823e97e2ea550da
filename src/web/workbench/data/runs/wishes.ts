import { upTo } from '../controls/choices';
import { Mistakes, together } from '../controls/control';
import { wholeNumber } from '../controls/lines';
import type { VehicleRuns } from '../operations/calendar';
import type { Words } from '../words';

const MONDAY_TO_FRIDAY = upTo(5);
const LEAST_LENGTHS_OFFERED = 3;
const MOST_RUNS = 7 * 52;

export const runCount = wholeNumber(0, MOST_RUNS, { whenEmpty: '0' });

export interface Slot {
  vehicle: { id: string };
  week: number;
  weekday: number;
  days: number;
}

/** What one vehicle is to drive, as it is typed. */
export interface Wish {
  isIncluded: boolean;
  weekdays: number[];
  /** Of runs of one day, of two days, and so on. */
  counts: string[];
}

export const weekdaysOf = ({ weekday, days }: Slot): number[] =>
  upTo(days).map((day) => weekday + day - 1);

/** What the vehicle drives now, to start from. */
export function wishOf(runs: Slot[], isIncluded: boolean): Wish {
  const longest = Math.max(LEAST_LENGTHS_OFFERED, ...runs.map(({ days }) => days));
  return {
    isIncluded,
    weekdays: runs.length > 0 ? [...new Set(runs.flatMap(weekdaysOf))].sort() : MONDAY_TO_FRIDAY,
    counts: upTo(longest).map((length) =>
      String(runs.filter(({ days }) => days === length).length),
    ),
  };
}

/** Undefined while a count is not a number. */
export function readWish(vehicleId: string, wish: Wish, words: Words): VehicleRuns | undefined {
  const counts = together(wish.counts.map((count) => runCount.read(count, words)));
  if (counts instanceof Mistakes) return undefined;
  const runs = counts.map((count, index) => ({ days: index + 1, count: Number(count) }));
  return { vehicleId, weekdays: wish.weekdays, runs: runs.filter(({ count }) => count > 0) };
}

export type Outcome = Record<'kept' | 'added' | 'removed', Slot[]>;

export function outcomeOf(existing: Slot[], proposed: Slot[]): Outcome {
  const keyOf = ({ vehicle, week, weekday, days }: Slot): string =>
    [vehicle.id, week, weekday, days].join();
  const [before, after] = [existing, proposed].map((slots) => new Set(slots.map(keyOf)));
  return {
    kept: proposed.filter((slot) => before.has(keyOf(slot))),
    added: proposed.filter((slot) => !before.has(keyOf(slot))),
    removed: existing.filter((slot) => !after.has(keyOf(slot))),
  };
}
