// Cells that hold several values. An empty cell sets no limit, so an empty list is spelt "none".
import { showMinute } from '../../clock.js';
import type { Language } from '../language.js';
import { CellError, type CellReader, fold, readWeekday } from '../table/cells.js';
import { readClockTime } from '../table/times.js';
import type { Kind, Window } from './document.js';
import {
  field,
  inLanguage,
  MAX_INTEGER,
  orBlank,
  rangeFault,
  showWeekday,
  type Field,
} from './field.js';
import { documentReasons } from './reasons.js';

const NONE = ['none', 'ingen'];
const ANY = ['any', 'all', 'alle', 'anyday', 'alledager', 'allday', 'heledagen', 'anytime'];
const DASH = /\s*[-–—]\s*|\s+(?:to|til)\s+/i;

const wordOf = (text: string): string => text.toLowerCase().replace(/\s/g, '');

function list<Item>(
  names: string,
  read: CellReader<Item[]>,
  show: (item: Item, language: Language) => string,
): Field<Item[] | null> {
  const readList: CellReader<Item[] | null> = (text) => {
    const word = wordOf(text);
    if (ANY.includes(word)) return null;
    return NONE.includes(word) ? [] : read(text);
  };
  return orBlank(
    field(names, readList, (items, language) =>
      items.length > 0
        ? items.map((item) => show(item, language)).join(', ')
        : inLanguage(NONE, language),
    ),
  );
}

/** `gol, drammen`. A key that could be misread is in quotation marks. */
export function references(names: string, refers: Kind): Field<string[] | null> {
  const read: CellReader<string[]> = (text) =>
    [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"|([^,;\n]+))/g)].flatMap(
      ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? (plain.trim() || []),
    );
  const show = (key: string): string =>
    /[",;\n]|^\s|\s$/.test(key) || [...NONE, ...ANY].includes(wordOf(key))
      ? `"${key.replaceAll('"', '""')}"`
      : key;
  return { ...list(names, read, show), refers, items: 'keys' };
}

const SETS_OF_DAYS = new Map([
  ...['weekdays', 'ukedager', 'hverdager', 'kvardagar'].map((word) => [word, [1, 2, 3, 4, 5]]),
  ...['weekend', 'weekends', 'helg'].map((word) => [word, [6, 7]]),
] as [string, number[]][]);

/** `mandag, onsdag`, `Mon–Fri` or `Tuesday or Thursday`. */
export const readWeekdays: CellReader<number[]> = (text) => {
  const parts = text
    .split(DASH)
    .join('-')
    .split(/[\s,;/&+]+/);
  const named = parts.filter((part) => !/^(and|or|og|eller|)$/i.test(part));
  if (named.length === 0) return [readWeekday(text)];
  return named.flatMap((part) => {
    const set = SETS_OF_DAYS.get(fold(part));
    if (set) return set;
    const [first, last = first, ...more] = part.split('-').map((day) => readWeekday(day));
    if (more.length > 0) throw new CellError(documentReasons.WEEKDAYS_UNCLEAR({ text }));
    return Array.from(
      { length: 1 + ((last - first + 7) % 7) },
      (_, on) => 1 + ((first + on - 1) % 7),
    );
  });
};

export const weekdays = (names: string): Field<number[] | null> => ({
  ...list(names, readWeekdays, showWeekday),
  items: 'weekdays',
  fault: (day) => rangeFault(day, 1, 7),
});

/** `09:00–11:00, 13.00-14.00`. One time alone is a window that opens and closes then. */
export const readWindows: CellReader<Window[]> = (text) =>
  text
    .split(/\s*(?:[;/&\n]|,(?!\d\d(?![\d:.]))|\b(?:and|or|og|eller)\b)\s*/i)
    .filter(Boolean)
    .map((part) => {
      const [earliest, latest = earliest, ...more] = part.split(DASH).map(readEnd);
      if (more.length === 0 && earliest <= latest) return [earliest, latest];
      throw new CellError(documentReasons.NOT_A_WINDOW({ text: part }));
    });

/** A window of a problem file may reach past midnight. */
function readEnd(text: string): number {
  const [, hours, minutes] = /^(\d{2,7}):([0-5]\d)$/.exec(text) ?? [];
  return hours ? 60 * Number(hours) + Number(minutes) : readClockTime(text);
}

export const windows = (names: string): Field<Window[] | null> => ({
  ...list(names, readWindows, (window) => window.map(showMinute).join('–')),
  items: 'windows',
  fault: ([earliest, latest]: Window) =>
    latest < earliest
      ? documentReasons.WINDOW_BACKWARDS()
      : rangeFault(latest, 0, MAX_INTEGER) &&
        documentReasons.WINDOW_TOO_LATE({ most: MAX_INTEGER }),
});
