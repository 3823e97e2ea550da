// For messages, which are in English.

export const ENGLISH_WEEKDAYS = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
];

export const showWeekday = (weekday: number): string => ENGLISH_WEEKDAYS[weekday - 1];

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en-GB')} ${noun}${amount === 1 ? '' : 's'}`;

/** `7 h 05 min`. */
export function showMinutes(minutes: number): string {
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')} min`;
}

export const showCycle = (weeks: number): string =>
  weeks === 1 ? 'every week' : `every ${weeks} weeks`;

/** `a, b and 3 more`. */
export function listed(items: readonly (string | number)[], most = 5): string {
  const rest = items.length - most;
  const named = items.slice(0, most).map(String);
  return new Intl.ListFormat('en-GB').format(rest > 0 ? [...named, `${rest} more`] : named);
}

export const showRows = (rows: readonly number[]): string =>
  `${rows.length === 1 ? 'row' : 'rows'} ${listed(rows)}`;
