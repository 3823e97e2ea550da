import { Temporal } from 'temporal-polyfill';
import { MINUTES_A_DAY } from './clock.js';

/** A calendar date, as days since 1 January 1970. Cycles count days, never week numbers. */
export type Day = number;

/** Both ends are included. */
export interface DateRange {
  from: Day;
  to: Day;
}

const MS_A_MINUTE = 60_000;
const MS_A_DAY = MINUTES_A_DAY * MS_A_MINUTE;

/** Prisma gives and takes a date column as midnight in UTC. */
export const dayOfColumn = (column: Date): Day => column.getTime() / MS_A_DAY;
export const columnOf = (day: Day): Date => new Date(day * MS_A_DAY);

/** `2027-01-04`. */
export const showDay = (day: Day): string => columnOf(day).toISOString().slice(0, 10);

/** The day from 1900 to 2199 that `showDay` writes so, if there is one. */
export function readDay(text: string): Day | undefined {
  if (!/^(19|20|21)\d\d-\d\d-\d\d$/.test(text)) return undefined;
  const day = dayOfColumn(new Date(text));
  return Number.isInteger(day) && showDay(day) === text ? day : undefined;
}

/** 1 is Monday. */
/** RFC 3339. With no offset, a time would mean different things on different servers. */
export function readInstant(text: string): Date | undefined {
  const date = /^(.{10})T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.exec(text)?.[1];
  const isReal = date && readDay(date) !== undefined && !Number.isNaN(Date.parse(text));
  return isReal ? new Date(text) : undefined;
}

export const weekdayOf = (day: Day): number => columnOf(day).getUTCDay() || 7;

export const mondayOf = (day: Day): Day => day - weekdayOf(day) + 1;

export const todayIn = (timeZone: string): Day => dayIn(new Date(), timeZone);

/** The date that a wall clock shows at an instant. */
export function dayIn(instant: Date, timeZone: string): Day {
  const now = instant.getTime();
  const inUtc = Math.floor(now / MS_A_DAY);
  const hasBegun = (day: Day): boolean => midnightOf(day, timeZone) <= now;
  return [inUtc + 1, inUtc].find(hasBegun) ?? inUtc - 1;
}

/** When a wall clock shows this minute. One that summer time skips is taken an hour later. */
export function instantOf(day: Day, minute: number, timeZone: string): Date {
  const midnight = midnightOf(day, timeZone);
  const clocksChange = midnightOf(day + 1, timeZone) - midnight !== MS_A_DAY;
  return new Date(clocksChange ? askZone(day, minute, timeZone) : midnight + minute * MS_A_MINUTE);
}

/** Asking a time zone is slow, and every request for next visits asks about the same few days. */
const midnights = new Map<string, number>();

function midnightOf(day: Day, timeZone: string): number {
  const key = `${timeZone} ${day}`;
  const midnight = midnights.get(key) ?? askZone(day, 0, timeZone);
  midnights.set(key, midnight);
  return midnight;
}

function askZone(day: Day, minutes: number, timeZone: string): number {
  const wallClock = Temporal.PlainDateTime.from(showDay(day)).add({ minutes });
  return wallClock.toZonedDateTime(timeZone).epochMilliseconds;
}

/** As ISO 8601 and Norwegian calendars number it. */
export const weekNumberOf = (day: Day): number =>
  Temporal.PlainDate.from(showDay(day)).weekOfYear as number;
