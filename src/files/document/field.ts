import { MINUTES_A_DAY } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { textFault, textReasons } from '../../text-rule.js';
import { ENGLISH_WEEKDAYS, term } from '../../words.js';
import type { Language } from '../language.js';
import {
  CellError,
  type CellReader,
  oneOf,
  readText,
  readWeekday,
  readYesNo,
  wholeNumberIn,
} from '../table/cells.js';
import type { ColumnSpec } from '../table/header.js';
import { readClockTime, readMinutes } from '../table/times.js';
import type { OutCell } from '../formats/write.js';
import type { Kind } from './document.js';
import { documentReasons } from './reasons.js';

/** Every list of names has the English first, the Norwegian second, and then synonyms. */
export const inLanguage = (names: readonly string[], language: Language): string =>
  names[language === 'en' ? 0 : 1];

/** All that is known of one field of an entity. Sheets, checks, rows and problems follow from it. */
export interface Field<Value = unknown> extends ColumnSpec {
  read: CellReader<Value>;
  write(value: NonNullable<Value>, language: Language): OutCell;
  /** Its default, which is also what an empty cell means. Absent: it must be given. */
  blank?: Value;
  /**
   * The rule that a value breaks, or an item of a list.
   * @param isTyped A file may hold what cannot be typed in, such as a blank name.
   */
  fault?(value: unknown, isTyped: boolean): Reason | undefined;
  /** The kind of entry that it names, singly or in a list. */
  refers?: Kind;
  /** What a list holds. A list that is null sets no limit. */
  items?: 'keys' | 'weekdays' | 'windows' | 'weekdayWindows';
  /** Two times of day, which the database keeps as an array that is empty for none. */
  isSpan?: true;
  /** Whether a whole workbook keeps its spaces and line breaks. */
  isText?: boolean;
  /** Its name in the database and in the API's input, where that differs. */
  column?: string;
  input?: string;
  /** A dot leads into an object, as in `costs.day`. Null: a problem does not have it. */
  inProblem?: string | null;
  /** Money by the hour, which a problem has by the period. */
  isHourly?: true;
  /** For minutes: how they round to periods, so that a valid plan can always be driven. */
  rounds?: 'up' | 'down';
  /** A change to it leaves a plan current. */
  isIgnoredBySolver?: true;
}

/** The most that an integer holds, in PostgreSQL and in GraphQL alike. */
export const MAX_INTEGER = 2 ** 31 - 1;

/** Names are given as one text, parted by `|`. */
export const field = <Value>(
  names: string,
  read: CellReader<Value>,
  write: Field<Value>['write'] = (value) => value as OutCell,
): Field<Value> => ({ names: names.split('|'), read, write });

export const orBlank = <Value, Blank = null>(
  base: Field<Value>,
  blank: Blank = null as Blank,
): Field<Value | Blank> => ({ ...base, blank });

export const rangeFault = (value: unknown, least: number, most: number): Reason | undefined =>
  typeof value === 'number' && value >= least && value <= most
    ? undefined
    : documentReasons.OUT_OF_RANGE({ least, most });

export function latitudeFault(value: unknown): Reason | undefined {
  const mayBeLongitude = rangeFault(value, -90, 90) && !rangeFault(value, -180, 180);
  return mayBeLongitude ? documentReasons.LATITUDE_MAY_BE_LONGITUDE() : rangeFault(value, -90, 90);
}

export const text = (names: string): Field<string> => ({
  ...field(names, readText),
  isText: true,
  fault: (value: string | null, isTyped) =>
    value === null || (isTyped && value.trim() === '') ? textReasons.BLANK() : textFault(value),
});

/** The validator sees to it that what it names exists. */
export const reference = (names: string, refers: Kind): Field<string> => ({
  ...text(names),
  refers,
  fault: undefined,
});

export const whole = (
  names: string,
  least: number,
  most: number,
  mostTyped = most,
): Field<number> => ({
  ...field(names, wholeNumberIn(least, most)),
  fault: (value, isTyped) => rangeFault(value, least, isTyped ? mostTyped : most),
});

export const clockTime = (names: string): Field<number> => ({
  ...field(names, readClockTime, (minute) => ({ minute })),
  fault: (value) => (value === null ? documentReasons.NOT_A_TIME() : undefined),
});

export const wholeMinutes = (
  names: string,
  rounds: Field['rounds'],
  mostTyped = MINUTES_A_DAY,
): Field<number> => ({
  ...whole(names, 0, MAX_INTEGER, mostTyped),
  read: readWholeMinutes,
  rounds,
});

const readWholeMinutes: CellReader<number> = (cell, sheet) => {
  const minutes = readMinutes(cell, sheet);
  // `1.30` is as likely to be an hour and a half as it is to be 78 seconds.
  const isPlain = Number.isInteger(minutes) && !/^\d+[.,]\d{3}$/.test(cell);
  if (isPlain && minutes <= MAX_INTEGER) return minutes;
  throw new CellError(documentReasons.NOT_WHOLE_MINUTES({ text: cell }));
};

/** Two decimals of a minute tell every second from the next. */
export const minutesOf = (seconds: number): number => Math.round(seconds / 0.6) / 100;

export const readDrive: CellReader<number> = (cell, sheet) => {
  const seconds = Math.round(60 * readMinutes(cell, sheet));
  if (seconds <= MAX_INTEGER) return seconds;
  throw new CellError(documentReasons.DRIVE_CELL_TOO_LONG({ text: cell }));
};

export const flag = (names: string, read = readYesNo): Field<boolean> => ({
  ...field(names, read, (value, language) =>
    inLanguage(value ? ['yes', 'ja'] : ['no', 'nei'], language),
  ),
  blank: false,
  fault: (value) => (value === null ? documentReasons.NOT_A_FLAG() : undefined),
});

const WEEKDAYS = {
  en: ENGLISH_WEEKDAYS,
  nb: ['mandag', 'tirsdag', 'onsdag', 'torsdag', 'fredag', 'lørdag', 'søndag'],
};

export const showWeekday = (day: number, language: Language): string => WEEKDAYS[language][day - 1];

export const weekday = (names: string): Field<number> => ({
  ...field(names, readWeekday, showWeekday),
  fault: (value) => rangeFault(value, 1, 7),
});

/** One of some values, each with its names. */
export function choice<Value extends string>(
  names: string,
  choices: Record<Value, string>,
): Field<Value> {
  const words = (value: Value): string[] => [...choices[value].split('|'), value];
  const values = Object.keys(choices) as Value[];
  const read = oneOf(
    values.map((value): [Value, string[]] => [value, words(value)]),
    term(['known here', 'kjent her']),
  );
  return field(names, read, (value, language) => inLanguage(words(value), language));
}
