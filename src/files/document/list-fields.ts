// Cells that hold several values. An empty cell sets no limit, so an empty list is spelt "none".
import { showMinute } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import type { Language } from '../language.js';
import { CellError, type CellReader, fold, readWeekday } from '../table/cells.js';
import { readClockTime } from '../table/times.js';
import type { Kind, WeekdayWindow, Window } from './document.js';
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

const showWindow = (window: Window): string => window.map(showMinute).join('–');

const windowFault = ([earliest, latest]: Window): Reason | undefined =>
  latest < earliest
    ? documentReasons.WINDOW_BACKWARDS()
    : rangeFault(latest, 0, MAX_INTEGER) && documentReasons.WINDOW_TOO_LATE({ most: MAX_INTEGER });

export const windows = (names: string): Field<Window[] | null> => ({
  ...list(names, readWindows, showWindow),
  items: 'windows',
  fault: windowFault,
});

/** `Monday 09:00–11:00, 13:00–14:00; Tue–Thu 10:00–12:00`. Times go with the days before them. */
const readWeekdayWindows: CellReader<WeekdayWindow[]> = (text) => {
  const [before, ...parts] = text.split(
    /(?<!\p{L})(?!(?:and|or|og|eller|to|til)\s+\d)(\p{L}[^\d]*)/iu,
  );
  if (before.trim()) throw new CellError(documentReasons.NOT_WEEKDAY_WINDOWS({ text }));
  const found: WeekdayWindow[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const times = readWindows(parts[at + 1].trim());
    if (times.length === 0) throw new CellError(documentReasons.NOT_WEEKDAY_WINDOWS({ text }));
    for (const weekday of readWeekdays(parts[at].replace(/(?:\s+kl\.?|:)?\s*$/i, '')))
      found.push(...times.map((window): WeekdayWindow => [weekday, ...window]));
  }
  return found;
};

export const weekdayWindows = (names: string): Field<WeekdayWindow[] | null> => ({
  ...list(
    names,
    readWeekdayWindows,
    ([weekday, ...window], language) => `${showWeekday(weekday, language)} ${showWindow(window)}`,
  ),
  items: 'weekdayWindows',
  fault: ([weekday, ...window]: WeekdayWindow) => rangeFault(weekday, 1, 7) ?? windowFault(window),
});

const readSpan: CellReader<Window> = (text) => {
  const found = readWindows(text);
  if (found.length === 1) return found[0];
  throw new CellError(documentReasons.NOT_A_SPAN({ text }));
};

/** `08:00–16:00` */
export const span = (names: string): Field<Window | null> =>
  orBlank({ ...field(names, readSpan, showWindow), isSpan: true, fault: windowFault });

/** Keys that are no limit but a plain list, so that an empty cell is none. */
export function members(names: string, refers: Kind): Field<string[]> {
  const base = references(names, refers);
  return {
    ...base,
    blank: [],
    read: (text) => base.read(text) ?? [text],
    write: (keys, language) => (keys.length > 0 ? base.write(keys, language) : null),
  };
}
