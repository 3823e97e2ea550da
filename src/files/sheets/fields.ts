import { ENGLISH_WEEKDAYS } from '../../words.js';
import type { Language } from '../language.js';
import { badCell, oneOf, readText, readWeekday, readYesNo } from '../table/cells.js';
import { wholeNumberIn, type CellReader } from '../table/cells.js';
import type { ColumnSpec } from '../table/header.js';
import { readClockTime, readMinutes } from '../table/times.js';
import type { OutCell } from '../table/write.js';
import type { Kind } from './book.js';

/** Every list of names has the English first, the Norwegian second, and then synonyms. */
export const inLanguage = (names: readonly string[], language: Language): string =>
  names[language === 'en' ? 0 : 1];

/** A column: how its cells are read and written. */
export interface Field<Value = unknown> extends ColumnSpec {
  read: CellReader<Value>;
  write(value: NonNullable<Value>, language: Language): OutCell;
  /** What an empty cell means. Absent: it must be filled in. */
  blank?: Value;
  /** The kind of entry that it names, singly or in a list. */
  refers?: Kind;
  /** Whether a whole workbook keeps its spaces and line breaks. */
  isText?: boolean;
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

export const text = (names: string): Field<string> => ({ ...field(names, readText), isText: true });

export const reference = (names: string, refers: Kind): Field<string> => ({
  ...text(names),
  refers,
});

export const whole = (names: string, least: number, most: number): Field<number> =>
  field(names, wholeNumberIn(least, most));

export const clockTime = (names: string): Field<number> =>
  field(names, readClockTime, (minute) => ({ minute }));

export const wholeMinutes = (names: string): Field<number> =>
  field(names, (cell, sheet) => {
    const minutes = readMinutes(cell, sheet);
    // `1.30` is as likely to be an hour and a half as it is to be 78 seconds.
    const isPlain = Number.isInteger(minutes) && !/^\d+[.,]\d{3}$/.test(cell);
    if (isPlain && minutes <= MAX_INTEGER) return minutes;
    throw badCell(
      cell,
      'is not a whole number of minutes. Write 90 or 1:30 for an hour and a half.',
    );
  });

/** Two decimals of a minute tell every second from the next. */
export const minutesOf = (seconds: number): number => Math.round(seconds / 0.6) / 100;

export const readDrive: CellReader<number> = (cell, sheet) => {
  const seconds = Math.round(60 * readMinutes(cell, sheet));
  if (seconds <= MAX_INTEGER) return seconds;
  throw badCell(cell, 'is too long for a drive. Leave the cell empty if there is no way.');
};

export const flag = (names: string, read = readYesNo): Field<boolean> =>
  orBlank(
    field(names, read, (value, language) =>
      inLanguage(value ? ['yes', 'ja'] : ['no', 'nei'], language),
    ),
    false,
  );

const WEEKDAYS = {
  en: ENGLISH_WEEKDAYS,
  nb: ['mandag', 'tirsdag', 'onsdag', 'torsdag', 'fredag', 'lørdag', 'søndag'],
};

export const showWeekday = (day: number, language: Language): string => WEEKDAYS[language][day - 1];

export const weekday = (names: string): Field<number> => field(names, readWeekday, showWeekday);

/** One of some values, each with its names. */
export function choice<Value extends string>(
  names: string,
  choices: Record<Value, string>,
): Field<Value> {
  const words = (value: Value): string[] => [...choices[value].split('|'), value];
  const values = Object.keys(choices) as Value[];
  const read = oneOf(
    values.map((value): [Value, string[]] => [value, words(value)]),
    'known here',
  );
  return field(names, read, (value, language) => inLanguage(words(value), language));
}
