import { commonReasons, type Reason, type Value } from './reasons.js';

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

export const showCycle = (weeks: number): string => cycleNamed(weeks).message;

/** For a list in a message: `a, b and 3 more`. */
export function firstFew(items: readonly Value[], most = 5): Value[] {
  const count = items.length - most;
  return count > 0 ? [...items.slice(0, most), commonReasons.SO_MANY_MORE({ count })] : [...items];
}

export const rowsNamed = (rows: readonly number[]): Reason =>
  commonReasons.ROW_NUMBERS({ rows: firstFew(rows) });

export const cycleNamed = (weeks: number): Reason => commonReasons.EVERY_SO_MANY_WEEKS({ weeks });

/** A heading or a noun within a message, from its English and Bokmål forms. */
export const term = ([en, nb = en]: readonly string[]): Reason => commonReasons.TERM({ en, nb });

export const sentences = (...all: (Reason | false | undefined)[]): Reason =>
  commonReasons.SENTENCES({ sentences: all.filter((one) => typeof one === 'object') });
