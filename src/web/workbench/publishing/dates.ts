// Dates are kept as the API writes them, `2027-01-04`, in which form they also sort.
import { Temporal } from 'temporal-polyfill';

export const FIRST_DATE = '1900-01-01';
export const LAST_DATE = '2199-12-31';

export interface Period {
  from: string;
  to: string;
}

/** The text, if it is a date that the API takes. */
export function asDate(text: string | null | undefined): string | undefined {
  if (!text || text < FIRST_DATE || text > LAST_DATE) return undefined;
  return new Date(text).toJSON()?.slice(0, 10) === text ? text : undefined;
}

export const todayIn = (timeZone: string): string => Temporal.Now.plainDateISO(timeZone).toString();

export const addDays = (date: string, days: number): string =>
  Temporal.PlainDate.from(date).add({ days }).toString();

export const mondayOf = (date: string): string =>
  addDays(date, 1 - Temporal.PlainDate.from(date).dayOfWeek);

export const weekNumberOf = (date: string): number => Temporal.PlainDate.from(date).weekOfYear ?? 0;

export const daysIn = ({ from, to }: Period): number =>
  Temporal.PlainDate.from(from).until(to).days + 1;
