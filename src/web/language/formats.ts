import { translated } from './language';

export interface Formats {
  number: (value: number) => string;
  /** Of a share from 0 to 1. */
  percent: (share: number) => string;
  /** "7 h 20 min" */
  duration: (minutes: number) => string;
  /** "+15 min", "−1 h" */
  change: (minutes: number) => string;
  /** "1,204 km", "7.5 km" */
  kilometres: (metres: number) => string;
  /** In whole units, such as "NOK 44,795"; or with any hundredths, as for a rate. */
  money: (hundredths: number, currency?: string | null, precision?: 'whole' | 'exact') => string;
  /** 1 is Monday. */
  weekday: (weekday: number, length?: 'long' | 'short') => string;
  /** For a date such as `2027-01-04`: "Mon 4 Jan 2027". */
  date: (date: string, options?: Intl.DateTimeFormatOptions) => string;
  /** For an instant, on the clock of a time zone, else of this browser. */
  instant: (instant: string, timeZone?: string) => string;
  list: (items: string[]) => string;
  compare: (one: string, other: string) => number;
}

const DATE = { day: 'numeric', month: 'short', year: 'numeric' } as const;

/** A change, in any unit: "+12 km". */
export const signed = (amount: number, format: (size: number) => string): string =>
  `${'−±+'[Math.sign(amount) + 1]}${format(Math.abs(amount))}`;

function formatsOf(locale: string, hour: string): Formats {
  const number = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });
  const percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 });
  const weekdays = (weekday: 'long' | 'short'): string[] =>
    // 1 January 2024 was a Monday.
    [1, 2, 3, 4, 5, 6, 7].map((day) => {
      const name = new Date(2024, 0, day).toLocaleDateString(locale, { weekday });
      return name[0].toUpperCase() + name.slice(1).replace('.', '');
    });
  const names = { long: weekdays('long'), short: weekdays('short') };
  const duration = (minutes: number): string => {
    if (minutes < 0) return `−${duration(-minutes)}`;
    const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60];
    if (hours === 0) return `${rest}\u00a0min`;
    return `${number.format(hours)}\u00a0${hour}${rest === 0 ? '' : ` ${rest}\u00a0min`}`;
  };
  return {
    number: (value) => number.format(value),
    percent: (share) => percent.format(share),
    duration,
    change: (minutes) => signed(minutes, duration),
    kilometres: (metres) =>
      `${number.format(Math.abs(metres) < 100_000 ? metres / 1000 : Math.round(metres / 1000))}\u00a0km`,
    money(hundredths, currency, precision = 'whole') {
      const digits = precision === 'exact' && Math.round(hundredths) % 100 !== 0 ? 2 : 0;
      return (hundredths / 100).toLocaleString(locale, {
        ...(currency && { style: 'currency', currency }),
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
    },
    weekday: (weekday, length = 'long') => names[length][weekday - 1],
    date: (date, options = { weekday: 'short', ...DATE }) =>
      new Date(date).toLocaleDateString(locale, { ...options, timeZone: 'UTC' }),
    instant: (instant, timeZone) =>
      new Date(instant).toLocaleString(locale, {
        ...DATE,
        hour: '2-digit',
        minute: '2-digit',
        timeZone,
      }),
    list: (items) => new Intl.ListFormat(locale).format(items),
    compare: new Intl.Collator(locale, { numeric: true }).compare,
  };
}

export const FORMATS = { en: formatsOf('en-GB', 'h'), nb: formatsOf('nb-NO', 't') };

export const useFormats = translated(FORMATS);

/** Minutes from midnight, for a clock time such as `09:40`. */
export const minuteOf = (time: string): number =>
  Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
