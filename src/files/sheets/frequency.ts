import { badCell, fold, wholeNumberIn, type CellReader } from '../table/cells.js';
import { inLanguage, type Language } from './fields.js';

export const MAX_WEEKS = 52;
const WEEKS_A_MONTH = 4;

/** These match text without its spaces and punctuation. The first in each list stands for 1. */
const NUMBERS = [
  'one|a|en|ein',
  'two|other|second|alternate|to|annen|andre|annan|anna',
  'three|third|tre|tredje',
  'four|fourth|fire|fjerde',
  'five|fifth|fem|femte',
  'six|sixth|seks|sjette',
  'seven|seventh|sju|syv|sjuende|syvende',
  'eight|eighth|atte|attende',
].map((words) => words.split('|'));
const UNITS: [RegExp, number][] = [
  [/(weekly|weeks?|wks?|ukentlig|uker?|vekentleg|veker?)$/, 1],
  [/(fortnightly|fortnights?)$/, 2],
  [/(monthly|months?|manedlig|manedene|maneder|maneden|maned|manadleg|manad|mnd)$/, WEEKS_A_MONTH],
  [/(days?|dager|dag)$/, 1 / 7],
];
const FILLERS = /^(once|engang|eingong)(in|per|i|om)?|every|each|hver|kvar/g;
const ONCE_A_CYCLE = /^(once|engang|eingong)((a|per|i)?(cycle|syklus(en)?))?$/;

/** Weeks between visits, from `2`, `fortnightly`, `annenhver uke` or `FREQ=WEEKLY;INTERVAL=2`. */
export const readFrequency: CellReader<number | null> = (text) => {
  if (/^[\d.,\s-]+$/.test(text)) return wholeNumberIn(1, MAX_WEEKS)(text);
  if (ONCE_A_CYCLE.test(fold(text))) return null;
  const weeks = /FREQ=/i.test(text) ? weeksOfRule(text) : weeksOfWords(text);
  if (Number.isInteger(weeks) && weeks >= 1 && weeks <= MAX_WEEKS) return weeks;
  throw badCell(text, 'is not a frequency. Write the weeks between visits, or "every 2 weeks".');
};

export const isMonthly = (text: string): boolean => /month|maned|manad|mnd/.test(fold(text));

function weeksOfRule(rule: string): number {
  const unit = /FREQ=WEEKLY/i.test(rule) ? 1 : /FREQ=MONTHLY/i.test(rule) ? WEEKS_A_MONTH : NaN;
  const isSeveralDays = /BYDAY=[^;]*,/i.test(rule);
  return isSeveralDays ? NaN : unit * Number(/INTERVAL=(\d+)/i.exec(rule)?.[1] ?? 1);
}

function weeksOfWords(text: string): number {
  // "2/week" is a number of visits, and "2-3 weeks" is no one number.
  if (/\/|\d\D+\d/.test(text)) return NaN;
  const words = fold(text);
  const [pattern, unit = NaN] = UNITS.find(([each]) => each.test(words)) ?? [];
  const amount = words.replace(pattern ?? '', '').replace(FILLERS, '');
  if (amount === '') return unit;
  const digits = /^(\d+)(st|nd|rd|th)?$/.exec(amount)?.[1];
  const count = digits ? Number(digits) : 1 + NUMBERS.findIndex((each) => each.includes(amount));
  return Number((count * unit).toFixed(6));
}

export const showFrequency = (weeks: number, language: Language): string =>
  inLanguage(
    weeks === 1 ? ['every week', 'hver uke'] : [`every ${weeks} weeks`, `hver ${weeks}. uke`],
    language,
  );
