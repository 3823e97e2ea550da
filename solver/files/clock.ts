import type { Clock } from './problem.js';

export const DEFAULT_CLOCK: Clock = { dayStart: '00:00', periodMinutes: 1 };

const MINUTES_A_DAY = 24 * 60;
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** A period as a clock shows it: `09:40`, or `01:10+1d` once past midnight. */
export function clockTime(clock: Clock | undefined, period: number): string {
  const { dayStart, periodMinutes } = clock ?? DEFAULT_CLOCK;
  const [startHour, startMinute] = dayStart.split(':').map(Number);
  const minutes = startHour * 60 + startMinute + period * periodMinutes;
  const days = Math.floor(minutes / MINUTES_A_DAY);
  const minuteOfDay = Math.floor(minutes - days * MINUTES_A_DAY);
  const time = `${twoDigits(Math.floor(minuteOfDay / 60))}:${twoDigits(minuteOfDay % 60)}`;
  return days === 0 ? time : `${time}${days > 0 ? '+' : ''}${days}d`;
}

export function minutesOf(clock: Clock | undefined, periods: number): number {
  return periods * (clock ?? DEFAULT_CLOCK).periodMinutes;
}

export function weekdayName(weekday: number): string {
  return WEEKDAYS[weekday - 1] ?? `weekday ${weekday}`;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
