// RRULE libraries list dates, and pass over what they cannot read. A cycle needs the pattern itself,
// and a rule that does not fit one must be refused by name.
import type { Day } from '../../planning/dates.js';
import { badCell, CellError, fold, readWeekday, type CellReader } from '../table/cells.js';
import { dateReader } from '../table/dates.js';
import { quote } from '../table/fault.js';
import { MAX_CYCLE_WEEKS } from './options.js';

export interface RuleDay {
  /** 1 is Monday. */
  weekday: number;
  /** In a monthly rule: 2 is the second of the month, -1 the last. */
  ordinal?: number;
}

export interface Frequency {
  /** A month counts as four. */
  everyWeeks: number;
  isMonthly: boolean;
  /** Empty: the row's own day. */
  days: RuleDay[];
  dayOfMonth?: number;
  until?: Day;
  /** How many visits there are in all. */
  count?: number;
}

export const WEEKS_A_MONTH = 4;
const LONGEST_TEXT = 300;
const RULE_DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const RULE_PARTS = 'FREQ INTERVAL BYDAY BYSETPOS BYMONTHDAY UNTIL COUNT WKST'.split(' ');

export const weekly = (everyWeeks: number, days: RuleDay[] = []): Frequency => ({
  everyWeeks,
  isMonthly: false,
  days,
});

const monthly = (months: number, days: RuleDay[] = []): Frequency => ({
  everyWeeks: months * WEEKS_A_MONTH,
  isMonthly: true,
  days,
});

/** An RRULE, a number of weeks, or words in English or Norwegian. */
export const readFrequency: CellReader<Frequency> = (text) => {
  const read = /FREQ\s*=/i.test(text) ? readRule : readWords;
  const frequency = text.length <= LONGEST_TEXT ? read(text) : undefined;
  if (!frequency) {
    const examples = 'FREQ=WEEKLY;INTERVAL=2, "every 4 weeks" or "second Monday of the month"';
    throw badCell(text, `is not a frequency. Write one such as ${examples}.`);
  }
  if (frequency.everyWeeks >= 1 && frequency.everyWeeks <= MAX_CYCLE_WEEKS) return frequency;
  throw badCell(text, `must come round every 1 to ${MAX_CYCLE_WEEKS} weeks.`);
};

function readRule(text: string): Frequency {
  const refuse = (why: string): CellError => badCell(text, `cannot be planned: ${why}.`);
  const parts = new Map<string, string>();
  for (const part of text
    .toUpperCase()
    .replace(/^RRULE:|\s/g, '')
    .split(';')
    .filter(Boolean)) {
    const [, name = part, value = ''] = /^(\w+)=(.+)$/.exec(part) ?? [];
    if (!value || !RULE_PARTS.includes(name)) {
      throw refuse(`${quote(part)} is not understood. Use only ${RULE_PARTS.join(', ')}`);
    }
    if (parts.has(name)) throw refuse(`it gives ${name} twice`);
    parts.set(name, value);
  }
  const numberOf = (name: string, most: number): number | undefined => {
    const value = parts.get(name);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most) return Number(value);
    throw refuse(`${name} must be one whole number from 1 to ${most}`);
  };

  const [unit, interval] = [parts.get('FREQ'), numberOf('INTERVAL', 999) ?? 1];
  const days = ruleDays(parts.get('BYDAY'), parts.get('BYSETPOS'));
  if (!days) throw refuse('BYDAY must be days such as MO,TH or 2MO, and BYSETPOS go with one day');
  const until = parts.get('UNTIL')?.replace(/T\d{6}Z?$/, '');
  const ending = { count: numberOf('COUNT', 9999), until: until ? dateReader()(until) : undefined };
  const dayOfMonth = numberOf('BYMONTHDAY', 31);
  const numbered = days.filter(({ ordinal }) => ordinal !== undefined).length;

  if (unit === 'MONTHLY') {
    if (days.length === 0) return { ...monthly(interval), dayOfMonth, ...ending };
    if (dayOfMonth === undefined && numbered === days.length) {
      return { ...monthly(interval, days), ...ending };
    }
    throw refuse('a monthly rule must say which of the month, such as BYDAY=2MO');
  }
  if (numbered > 0 || dayOfMonth !== undefined)
    throw refuse('a day of the month needs FREQ=MONTHLY');
  if (unit === 'WEEKLY') return { ...weekly(interval, days), ...ending };
  if (unit !== 'DAILY') throw refuse('FREQ must be WEEKLY or MONTHLY');
  if (interval % 7 === 0) return { ...weekly(interval / 7, days), ...ending };
  if (interval > 1) throw refuse('its visits fall on changing weekdays');
  const everyDay = RULE_DAYS.map((_, index) => ({ weekday: index + 1 }));
  return { ...weekly(1, days.length > 0 ? days : everyDay), ...ending };
}

function ruleDays(byDay?: string, bySetPosition?: string): RuleDay[] | undefined {
  const named = byDay?.split(',') ?? [];
  if (bySetPosition && named.length !== 1) return undefined;
  const all = bySetPosition?.split(',').map((position) => position + named[0]) ?? named;
  const days = [...new Set(all)].map((day) => {
    const [, ordinal, code] = /^([+-]?[1-5])?([A-Z]{2})$/.exec(day) ?? [];
    return { weekday: RULE_DAYS.indexOf(code) + 1, ordinal: ordinal ? Number(ordinal) : undefined };
  });
  return days.every(({ weekday }) => weekday > 0) ? days : undefined;
}

const NUMBER_WORDS = [
  'one first 1st første fyrste',
  'two second 2nd other andre annen',
  'three third 3rd tredje',
  'four fourth 4th fjerde',
  'five fifth 5th femte',
  'six sixth 6th sjette',
].map((words) => words.split(' ').map(fold));
const FILLERS = new Set('every each of the in a and og i hver kvar'.split(' '));
/** Each phrase as it reads without its fillers, and with its numbers in digits. */
const PHRASES: [RegExp, (amount: number) => Frequency | undefined][] = [
  [/^(\d+ )?(weeks?|weekly|uker?|veker?|ukentlig)$|^\d+$/, weekly],
  [/^(fortnight(ly)?|(annenhver|annankvar) (uke|veke)|alternate weeks)$/, () => weekly(2)],
  [/^\d+ (days|dag|dager)$/, (days) => (days % 7 === 0 ? weekly(days / 7) : undefined)],
  [/^(\d+ )?(months?|monthly|maned(er|lig)?)$/, monthly],
];

function readWords(text: string): Frequency | undefined {
  // Words are split at any mark, so these would read as two numbers, or lose their sign.
  if (/\d[.,]\d|^[-−]/.test(text)) return undefined;
  const words = text
    .split(/[\s,.&/-]+/)
    .map(fold)
    .filter((word) => word && !FILLERS.has(word))
    .map((word) => String(NUMBER_WORDS.findIndex((same) => same.includes(word)) + 1 || word));
  const phrase = words.join(' ');
  const known = PHRASES.find(([pattern]) => pattern.test(phrase));
  if (known) return known[1](Number(/^\d+/.exec(phrase) ?? 1));

  const [, ordinals, day] =
    /^((?:(?:[1-5]|last|siste) )+)(\p{L}+) (?:month|maned|maneden)$/u.exec(phrase) ?? [];
  if (!ordinals) return undefined;
  const weekday = readWeekday(day);
  const distinct = new Set(ordinals.trim().split(' '));
  return monthly(
    1,
    [...distinct].map((ordinal) => ({ weekday, ordinal: Number(ordinal) || -1 })),
  );
}
