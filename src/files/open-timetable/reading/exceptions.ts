import type { Day } from '../../../dates.js';
import { attempt, type CellReader } from '../../table/cells.js';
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
