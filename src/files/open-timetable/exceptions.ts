import { weekdayOf, type Day } from '../../dates.js';
import { byText, groupBy } from '../../lists.js';
import { attempt, type CellReader } from '../table/cells.js';
import type { ExceptedDate } from './baseline.js';
import type { Series } from './series.js';
import type { Exception } from './stop-row.js';

const LONGEST_RANGE_DAYS = 366;
const RANGE_MARK = /\s+(?:-|to|til)\s+|\s*(?:–|\.\.)\s*|(?<=\d{4}-\d\d-\d\d)\/|(?<=\.\d{4})-/i;

/** The dates and the ends of the ranges in a cell, as they are written. */
export const datesListedIn = (text: string): string[][] =>
  text
    .split(/[,;|\r\n]|\s(?=\d{4}-\d\d-\d\d)(?<=\d\s)/)
    .filter((item) => item.trim() !== '')
    .map((item) => item.trim().split(RANGE_MARK));

/** An item that is no date or range, such as "bank holidays", is undefined. */
export const readExceptions = (
  text: string,
  readDate: CellReader<Day>,
): (Exception | undefined)[] =>
  datesListedIn(text).map((ends) => {
    const [from, to] = [ends[0], ends[ends.length - 1]].map((end) => attempt(readDate, end));
    if (ends.length > 2 || from === undefined || to === undefined) return undefined;
    return from <= to && to - from < LONGEST_RANGE_DAYS ? [from, to] : undefined;
  });

/** In the order of their dates. A range gives only the days of the week that its row has. */
export function exceptedDatesOf(series: Series[]): ExceptedDate[] {
  const visits = series.flatMap(({ key, visits: own }) => own.map((visit) => ({ key, ...visit })));
  const pairs = groupBy(visits, ({ row }) => String(row.number)).flatMap((own) =>
    own[0].row.exceptions.flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, offset) => from + offset).flatMap((date) => {
        const due = own.filter(({ weekday }) => weekday === weekdayOf(date));
        return (due.length === 0 && from === to ? own : due).map(({ key }) => ({ date, key }));
      }),
    ),
  );
  return groupBy(pairs, ({ date }) => String(date))
    .map((own) => ({
      date: own[0].date,
      lenderKeys: [...new Set(own.map(({ key }) => key))].sort(byText),
    }))
    .sort((one, other) => one.date - other.date);
}
