import { slide, survivesSlide } from '../model/day-times.js';
import { type Instance, windowsOn } from '../model/instance.js';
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
  const days = group.flatMap((index) => (schedule[index] ? { index, day: schedule[index] } : []));
  const visits = group.flatMap((day) =>
    (schedule[day]?.lenders ?? []).map((lender, position) => ({
      windows: windowsOn(instance.lenders[lender], instance.days[day].weekday),
      start: schedule[day]?.starts[position] ?? 0,
      was: earlier[day]?.starts[earlier[day].lenders.indexOf(lender)],
    })),
  );
  const wishes = visits.flatMap(({ start, was }) => (was === undefined ? [] : was - start));
  const edges = [
    ...visits.flatMap(({ windows, start }) => windows.flat().map((edge) => edge - start)),
    ...days.flatMap(({ index, day }) => [
      instance.days[index].opens - day.start,
      instance.days[index].closes - day.end,
    ]),
  ];
  const isAllowed = (shift: number): boolean =>
    days.every(({ index, day }) => survivesSlide(instance, index, slide(day, shift)));
  const upset = (shift: number): number => sum(wishes.map((wish) => Math.abs(wish - shift)));
  const shift = [...new Set([...wishes, ...edges])]
    .filter(isAllowed)
    .reduce((best, candidate) => (upset(candidate) < upset(best) ? candidate : best), 0);

  for (const { index, day } of days) schedule[index] = slide(day, shift);
}
