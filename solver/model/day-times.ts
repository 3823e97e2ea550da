import { type Instance, isWithin, NONE, windowsOn } from './instance.js';
import type { ScheduledDay } from './schedule.js';

/**
 * A break starts as soon as it may, since waiting before it gains nothing. On a day that has no time
 * to wait for the window, it starts as late as it can.
 */
export function breakStartOf(instance: Instance, day: number, scheduled: ScheduledDay): number {
  const { break: rule, travel, placeCount, lenders, hotels, vehicles, days } = instance;
  const { starts, breakAfter, hotel } = scheduled;
  const { place, duration } = lenders[scheduled.lenders[breakAfter]];
  const serviceEnd = starts[breakAfter] + duration;
  if (!rule?.window) return serviceEnd;
  const end = hotel === NONE ? vehicles[days[day].vehicle] : hotels[hotel];
  const isLast = breakAfter === starts.length - 1;
  const next = isLast ? end : lenders[scheduled.lenders[breakAfter + 1]];
  const due = isLast ? scheduled.end : starts[breakAfter + 1];
  const latest = due - travel[place * placeCount + next.place] - rule.duration;
  return Math.max(serviceEnd, Math.min(rule.window[0], latest));
}

/** Whether these times keep the hours of a day, and the windows of its weekday. */
export function suitsHours(instance: Instance, day: number, scheduled: ScheduledDay): boolean {
  const { opens, closes, maxDay, weekday } = instance.days[day];
  const { start, end, lenders, starts } = scheduled;
  return (
    start >= opens &&
    end <= closes &&
    end - start <= maxDay &&
    lenders.every((lender, at) =>
      isWithin(windowsOn(instance.lenders[lender], weekday), starts[at]),
    )
  );
}

/** Whether a validly timed day is still so after all its times have moved by the same amount. */
export function survivesSlide(instance: Instance, day: number, slid: ScheduledDay): boolean {
  const window = instance.break?.window;
  if (!suitsHours(instance, day, slid)) return false;
  return (
    !window || slid.breakAfter === NONE || isWithin([window], breakStartOf(instance, day, slid))
  );
}

export function slide(scheduled: ScheduledDay, shift: number): ScheduledDay {
  const starts = scheduled.starts.map((start) => start + shift);
  return { ...scheduled, start: scheduled.start + shift, end: scheduled.end + shift, starts };
}
