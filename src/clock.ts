export const MINUTES_A_DAY = 24 * 60;

/** Two times of one day. */
export interface Span {
  start: number;
  end: number;
}

/** How a problem's periods map to the minutes that are stored and shown. */
export interface Periods {
  dayStartMinute: number;
  periodMinutes: number;
}

export function periodsOf(clock: { dayStart: string; periodMinutes: number } | undefined): Periods {
  if (!clock) return { dayStartMinute: 0, periodMinutes: 1 };
  const [hours, minutes] = clock.dayStart.split(':').map(Number);
  return { dayStartMinute: hours * 60 + minutes, periodMinutes: clock.periodMinutes };
}

/** The minute of the day at which a period starts. */
export const minuteAt = ({ dayStartMinute, periodMinutes }: Periods, period: number): number =>
  dayStartMinute + period * periodMinutes;

/** The period that starts at a minute of the day: a fraction, if none does. */
export const periodAt = ({ dayStartMinute, periodMinutes }: Periods, minute: number): number =>
  (minute - dayStartMinute) / periodMinutes;

/** `09:40`. The midnight that ends a day is `24:00`. */
export function showMinute(minute: number): string {
  const parts = [Math.floor(minute / 60), minute % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** The minute of the day that `showMinute` writes so, if there is one. */
export function readMinute(text: string): number | undefined {
  if (!/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/.test(text)) return undefined;
  const [hours, minutes] = text.split(':').map(Number);
  return hours * 60 + minutes;
}
