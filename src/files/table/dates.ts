import { readDay, type Day } from '../../dates.js';
import { CellError, type CellReader, fold } from './cells.js';
import { tableReasons } from './reasons.js';

export type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST';

const TIME_OF_DAY = /[T\s]+\d\d?[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)?\s*(?:Z|[ap]m)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.])\s?(\d\d?)\2\s?(\d\d|\d{4})$/;
const MONTH_IN_WORDS = /^(\d\d?)(?:st|nd|rd|th)?[-.\s]+(\p{L}{3,})[-.,\s]+(\d\d|\d{4})$/u;
const MONTHS = 'jan feb mar apr may|mai jun jul aug sep oct|okt nov dec|des'.split(' ');
/** Excel's number for 1 January 1970. */
const EXCEL_EPOCH = 25_569;

/**
 * A reader for the dates of one column. `3/4/2026` is read in the order given, or else in the
 * order that the column's other dates prove. With dots, the day is first.
 */
export function dateReader(column: string[] = [], order?: DateOrder): CellReader<Day> {
  const known = order ?? provedOrder(column);
  return (text) => {
    const date = text.replace(TIME_OF_DAY, (time, at: number) => (at < 6 ? time : ''));
    if (/^[3-6]\d{4}$/.test(date)) return Number(date) - EXCEL_EPOCH;
    const [year, month, dayOfMonth] = partsOf(date, known).map((part) => part.padStart(2, '0'));
    const day = year ? readDay(`${year.padStart(4, '20')}-${month}-${dayOfMonth}`) : undefined;
    if (day !== undefined) return day;
    throw new CellError(tableReasons.NOT_A_DATE_CELL({ text }));
  };
}

function partsOf(date: string, order: DateOrder | undefined): string[] {
  const yearFirst = YEAR_FIRST.exec(date);
  if (yearFirst) return yearFirst.slice(1).filter(Boolean);
  const inWords = MONTH_IN_WORDS.exec(date);
  if (inWords) {
    const month = MONTHS.findIndex((names) => names.includes(fold(inWords[2]).slice(0, 3)));
    return [inWords[3], String(month + 1), inWords[1]];
  }
  const [, first, mark, second, year] = YEAR_LAST.exec(date) ?? [];
  if (!year) return [];
  const isOpen = Number(first) !== Number(second) && Number(first) <= 12 && Number(second) <= 12;
  if (mark !== '.' && !order && isOpen) {
    throw new CellError(tableReasons.DAY_OR_MONTH_FIRST({ text: date }));
  }
  return mark !== '.' && order === 'MONTH_FIRST' ? [year, first, second] : [year, second, first];
}

function provedOrder(column: string[]): DateOrder | undefined {
  const dates = column.flatMap((text) => {
    const [, first, mark, second] = YEAR_LAST.exec(text.replace(TIME_OF_DAY, '')) ?? [];
    return first && mark !== '.' ? { first: Number(first), second: Number(second) } : [];
  });
  const isDayFirst = dates.some(({ first }) => first > 12);
  if (isDayFirst === dates.some(({ second }) => second > 12)) return undefined;
  return isDayFirst ? 'DAY_FIRST' : 'MONTH_FIRST';
}
