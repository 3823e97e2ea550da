import { columnsOf } from './column.js';
import type { Instance, Replanning } from './instance.js';
import { ANY_TIME } from './replanning.js';
import type { Schedule, ScheduledDay } from './schedule.js';

/**
 * Slides each group of linked days back towards its visits' former times, where that is free. The
 * timing sets days as early as it can, which would shift a visit by a few minutes for no gain.
 */
export function restoreFormerTimes(
  instance: Instance,
  { former, tolerance }: Replanning,
  schedule: Schedule,
): Schedule {
  if (tolerance === ANY_TIME) return schedule;
  const restored = [...schedule];
  for (const { days, scheduled } of columnsOf(schedule, 0)) {
    const drifts = scheduled.flatMap(({ lenders, starts }, slot) =>
      lenders.flatMap((lender, position) =>
        former[lender]
          .filter(({ day }) => day === days[slot])
          .map(({ start }) => start - starts[position]),
      ),
    );
    const within = (shift: number, periods: number): number =>
      drifts.filter((drift) => Math.abs(drift - shift) <= periods).length;
    const [best] = [...new Set([0, ...drifts])]
      .filter((shift) => shift === 0 || scheduled.every((day) => canSlide(instance, day, shift)))
      .sort((a, b) => within(b, tolerance) - within(a, tolerance) || within(b, 0) - within(a, 0));
    scheduled.forEach((day, slot) => {
      const starts = day.starts.map((start) => start + best);
      restored[days[slot]] = { ...day, start: day.start + best, end: day.end + best, starts };
    });
  }
  return restored;
}

function canSlide(instance: Instance, day: ScheduledDay, shift: number): boolean {
  if (day.start + shift < 0 || day.end + shift > instance.dayLength) return false;
  return day.lenders.every((lender, position) => {
    const start = day.starts[position] + shift;
    return instance.lenders[lender].windows.some(
      ([opens, closes]) => opens <= start && start <= closes,
    );
  });
}
