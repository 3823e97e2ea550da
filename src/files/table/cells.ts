import { quote } from './fault.js';
import type { Sheet } from './sheet.js';

/** Reads the text of a cell, which is trimmed and not empty, or throws a `CellError`. */
export type CellReader<Value> = (text: string, sheet?: Pick<Sheet, 'delimiter'>) => Value;

export class CellError extends Error {}

/** `"abc" is not a number.` */
export const badCell = (text: string, complaint: string): CellError =>
  new CellError(`${quote(text)} ${complaint}`);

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
  throw badCell(text, 'is not a number. Write one such as 20 or 7.5.');
};

/** With a decimal point or comma, and any spaces between the thousands. */
export const readNumber: CellReader<number> = (text, sheet) => {
  const mayGroup = sheet?.delimiter === ',' && text.includes(',');
  if (mayGroup && GROUPED_OR_DECIMAL.test(text)) throw groupedOrDecimal(text);
  return readDecimal(text);
};

export function groupedOrDecimal(text: string): CellError {
  const [thousands, decimal] = [text.replace(/[.,]/, ''), Number(text.replace(',', '.'))];
  return badCell(text, `could mean ${thousands} or ${decimal}. Write the one that you mean.`);
}

export const wholeNumberIn =
  (least: number, most: number): CellReader<number> =>
  (text) => {
    if (GROUPED_OR_DECIMAL.test(text)) throw groupedOrDecimal(text);
    const value = readDecimal(text);
    if (Number.isInteger(value) && least <= value && value <= most) return value;
    throw badCell(text, `is not a whole number from ${least} to ${most}.`);
  };

/** Reads one of some words, in any case. The first word for each value is the one suggested. */
export function oneOf<const Value>(choices: [Value, string[]][], what: string): CellReader<Value> {
  const values = new Map(
    choices.flatMap(([value, words]) => words.map((word) => [fold(word), value] as const)),
  );
  const suggested = choices.map(([, [word]]) => word).join(', ');
  return (text) => {
    const value = values.get(fold(text));
    if (value === undefined) throw badCell(text, `is not ${what}. Write one of: ${suggested}.`);
    return value;
  };
}

export const YES = ['yes', 'y', 'true', '1', 'x', 'ja', 'j', 'sann'];
export const NO = ['no', 'n', 'false', '0', 'nei', 'usann'];

export const readYesNo = oneOf(
  [
    [true, YES],
    [false, NO],
  ],
  'yes or no',
);

export const WEEKDAY_WORDS = [
  'Monday mondays mon mo mandag mandager måndag man ma',
  'Tuesday tuesdays tue tues tu tirsdag tirsdager tysdag tirs tir ti',
  'Wednesday wednesdays wed weds we onsdag onsdager ons on',
  'Thursday thursdays thu thur thurs th torsdag torsdager tors tor to',
  'Friday fridays fri fr fredag fredager fre',
  'Saturday saturdays sat sa lørdag lørdager laurdag lør lø',
  'Sunday sundays sun su søndag søndager sundag søn sø',
].map((words) => words.split(' '));

/** 1 is Monday. */
export const readWeekday: CellReader<number> = oneOf(
  WEEKDAY_WORDS.map((words, index) => [index + 1, [...words, String(index + 1)]]),
  'a weekday',
);
