import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { sum } from './days.js';

/**
 * Slides a validly timed group of days as a whole, which changes no length, to where its lenders
 * are nearest their times in an earlier schedule. Left alone, every day would start as early as it can.
 */
export function slideTowards(
  instance: Instance,
  schedule: Schedule,
  group: readonly number[],
  earlier: Schedule,
): void {
  const days = group.flatMap((day) => schedule[day] ?? []);
  const visits = group.flatMap((day) =>
    (schedule[day]?.lenders ?? []).map((lender, position) => ({
      windows: instance.lenders[lender].windows,
      start: schedule[day]?.starts[position] ?? 0,
      was: earlier[day]?.starts[earlier[day].lenders.indexOf(lender)],
    })),
  );
  const wishes = visits.flatMap(({ start, was }) => (was === undefined ? [] : was - start));
  const edges = [
    ...visits.flatMap(({ windows, start }) => windows.flat().map((edge) => edge - start)),
    ...days.flatMap(({ start, end }) => [-start, instance.dayLength - end]),
  ];
  const isAllowed = (shift: number): boolean =>
    days.every(({ start, end }) => start + shift >= 0 && end + shift <= instance.dayLength) &&
    visits.every(({ windows, start }) =>
      windows.some(([earliest, latest]) => earliest <= start + shift && start + shift <= latest),
    );
  const upset = (shift: number): number => sum(wishes.map((wish) => Math.abs(wish - shift)));
  const shift = [...new Set([...wishes, ...edges])]
    .filter(isAllowed)
    .reduce((best, candidate) => (upset(candidate) < upset(best) ? candidate : best), 0);

  for (const index of group) {
    const day = schedule[index];
    if (!day) continue;
    const starts = day.starts.map((start) => start + shift);
    schedule[index] = { ...day, start: day.start + shift, end: day.end + shift, starts };
  }
}
