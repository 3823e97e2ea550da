// Amounts that a sheet shows in larger units than a document has them in.
import { type CellReader, groupedOrDecimal, readDecimal } from '../table/cells.js';
import { metresReader } from '../table/lengths.js';
import { field, MAX_INTEGER, orBlank, text, type Field } from './field.js';
import { documentReasons } from './reasons.js';

/** The most that a problem takes for a night, a day, a kilometre or a period. */
export const MAX_RATE = 1_000_000_000;

/** As a spreadsheet may format an amount: `kr 480`, `£12.50`, `480,-`. */
const CURRENCY_SIGN = /^(?:kr\.?|\p{Sc})\s*|\s*(?:kr\.?|\p{Sc}|[,.]-)$/giu;

const readMoney: CellReader<number> = (cell) => {
  const amount = cell.replace(CURRENCY_SIGN, '');
  // Money has two decimals at most, so `1.500` more likely has a mark for the thousands.
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(amount)) throw groupedOrDecimal(amount);
  return Number((100 * readDecimal(amount)).toPrecision(15));
};

/** In hundredths. */
export const money = (names: string, most = MAX_RATE): Field<number | null> =>
  orBlank({
    ...field(names, readMoney, (hundredths) => hundredths / 100),
    fault: (value: number) =>
      Number.isInteger(value) && value >= 0 && value <= most
        ? undefined
        : documentReasons.NOT_AN_AMOUNT({ most: Math.floor(most / 100) }),
  });

/** A rate by the period may come to a fraction by the hour. The rules of vehicles hold its limit. */
export const hourlyMoney = (names: string): Field<number | null> => ({
  ...money(names),
  isHourly: true,
  fault: (value: number) =>
    value >= 0 ? undefined : documentReasons.NOT_AN_AMOUNT({ most: MAX_RATE / 100 }),
});

export const perPeriod = (hourly: number, periodMinutes: number): number =>
  Math.round((hourly * periodMinutes) / 60);

/** Whole hundredths, unless only a fraction gives the same rate back. */
export function perHour(rate: number, periodMinutes: number): number {
  const exact = (rate * 60) / periodMinutes;
  return perPeriod(Math.round(exact), periodMinutes) === rate ? Math.round(exact) : exact;
}

/** In metres. */
export const kilometres = (names: string): Field<number | null> =>
  orBlank({
    ...field(names, metresReader(1000), (metres) => metres / 1000),
    fault: (metres: number) =>
      metres >= 0 && metres <= MAX_INTEGER
        ? undefined
        : documentReasons.NOT_A_DISTANCE({ most: Math.floor(MAX_INTEGER / 1000) }),
  });

export const currency = (names: string): Field<string | null> =>
  orBlank({
    ...text(names),
    isText: false,
    read: (code) => code.toUpperCase(),
    fault: (code: string) =>
      /^[A-Z]{3}$/.test(code) ? undefined : documentReasons.NOT_A_CURRENCY(),
  });
