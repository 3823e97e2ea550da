import type { Reason } from '../../reasons.js';
import { term } from '../../words.js';
import { tableReasons } from './reasons.js';
import type { Sheet } from './sheet.js';

/** Reads the text of a cell, which is trimmed and not empty, or throws a `CellError`. */
export type CellReader<Value> = (text: string, column?: ColumnFacts) => Value;

/** What may decide between two readings of a cell. */
export interface ColumnFacts extends Pick<Sheet, 'delimiter'> {
  header?: string;
}

export class CellError extends Error {
  constructor(readonly reason: Reason) {
    super(reason.message);
  }
}

/** Undefined where the reader would refuse the text. */
export function attempt<Value>(read: CellReader<Value>, text: string): Value | undefined {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/** What is left of a word when case, spacing, punctuation and accents are set aside. */
export const fold = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[æø]/g, (letter) => (letter === 'æ' ? 'ae' : 'o'))
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** One line, with plain single spaces. */
export const readText: CellReader<string> = (text) => text.normalize().replace(/\s+/g, ' ');

const GROUPED_OR_DECIMAL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** For a measure that is never in the thousands, such as a latitude: any comma is decimal. */
export const readDecimal: CellReader<number> = (text) => {
  const plain = text
    .replace(/^[−–]/, '-')
    .replace(/(?<=^[+-]?\d{1,3}(?:\s\d{3})*)\s(?=\d{3}(?!\d))/g, '');
  const ungrouped = /^[+-]?\d{1,3}(?:(,\d{3})+\.\d+|(,\d{3}){2,})$/.test(plain)
    ? plain.replaceAll(',', '')
    : plain.replace(/\.(?=(?:\d{3}\.)*\d{3},\d+$)/g, '').replace(',', '.');
  const value = Number(ungrouped);
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(ungrouped) && Number.isFinite(value)) {
    return value;
  }
  throw new CellError(tableReasons.NOT_A_DECIMAL({ text }));
};

/** With a decimal point or comma, and any spaces between the thousands. */
export const readNumber: CellReader<number> = (text, column) => {
  const mayGroup = column?.delimiter === ',' && text.includes(',');
  if (mayGroup && GROUPED_OR_DECIMAL.test(text)) throw groupedOrDecimal(text);
  return readDecimal(text);
};

export function groupedOrDecimal(text: string): CellError {
  const [thousands, decimal] = [text.replace(/[.,]/, ''), Number(text.replace(',', '.'))];
  return new CellError(tableReasons.THOUSANDS_OR_DECIMAL({ text, thousands, decimal }));
}

export const wholeNumberIn =
  (least: number, most: number): CellReader<number> =>
  (text) => {
    if (GROUPED_OR_DECIMAL.test(text)) throw groupedOrDecimal(text);
    const value = readDecimal(text);
    if (Number.isInteger(value) && least <= value && value <= most) return value;
    throw new CellError(tableReasons.NOT_WHOLE_IN_RANGE({ text, least, most }));
  };

/** Reads one of some words, in any case. The first two for each value are the English and the Bokmål. */
export function oneOf<const Value>(choices: [Value, string[]][], what: Reason): CellReader<Value> {
  const values = new Map(
    choices.flatMap(([value, words]) => words.map((word) => [fold(word), value] as const)),
  );
  const suggested = choices.map(([, words]) => term(words));
  return (text) => {
    const value = values.get(fold(text));
    if (value === undefined)
      throw new CellError(tableReasons.NOT_A_CHOICE({ text, what, suggested }));
    return value;
  };
}

export const YES = ['yes', 'ja', 'y', 'true', '1', 'x', 'j', 'sann'];
export const NO = ['no', 'nei', 'n', 'false', '0', 'usann'];

export const readYesNo = oneOf(
  [
    [true, YES],
    [false, NO],
  ],
  term(['yes or no', 'ja eller nei']),
);

export const WEEKDAY_WORDS = [
  'Monday mandag mondays mon mo mandager måndag man ma',
  'Tuesday tirsdag tuesdays tue tues tu tirsdager tysdag tirs tir ti',
  'Wednesday onsdag wednesdays wed weds we onsdager ons on',
  'Thursday torsdag thursdays thu thur thurs th torsdager tors tor to',
  'Friday fredag fridays fri fr fredager fre',
  'Saturday lørdag saturdays sat sa lørdager laurdag lør lø',
  'Sunday søndag sundays sun su søndager sundag søn sø',
].map((words) => words.split(' '));

/** 1 is Monday. */
export const readWeekday: CellReader<number> = oneOf(
  WEEKDAY_WORDS.map((words, index) => [index + 1, [...words, String(index + 1)]]),
  term(['a weekday', 'en ukedag']),
);

/** @param rule Goes on from the text: "must not be blank". */
export const brokenCell = (text: string, rule: Reason): CellError =>
  new CellError(tableReasons.CELL_BREAKS_RULE({ text, rule }));
