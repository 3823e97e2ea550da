import type { Frequency } from '../../frequency/frequency.js';
import { numberOf, readWords } from '../../frequency/words.js';
import { CellError, type CellReader, fold, readText, WEEKDAY_WORDS } from '../../table/cells.js';
import { columnIndex } from '../../table/sheet.js';
import { MAX_CYCLE_WEEKS } from './options.js';
import { readingReasons } from './reasons.js';

// Reads when a stop is visited from words: "Tuesdays, 4.00 - 4.30pm" or "Week 1 & 2 Monday".

/** Which weeks a row is in. */
export interface Weeks {
  /** From 1. In a month, -1 is the last. */
  numbers: number[];
  /** Whether they are written as "2nd", which alone means the second of each month. */
  areOrdinal: boolean;
}

export interface When {
  weekdays: number[];
  /** The arrival and the departure, as they are written. */
  times?: [string, string];
  weeks?: Weeks;
  frequency?: Frequency;
}

const LONGEST_TEXT = 1000;

const TIME = String.raw`(?:\d\d?(?:[:.]\d\d)?(?: ?[ap]\.?m\b\.?)?|noon|midday)`;
const TIMES = new RegExp(
  String.raw`(?<![\w:.#])(${TIME}) ?(?:[-–—]|to|til|until) ?(?:kl\.? ?)?(${TIME})(?![\w:])`,
  'gi',
);

const listOf = (item: string): string => `${item}(?: ?(?:[,&/+]|and|og) ?${item})*`;
const ORDINALS = listOf(
  String.raw`(?:[1-5](?:st|nd|rd|th|\.)|first|second|third|fourth|fifth|last|første|andre|tredje|fjerde|siste)`,
);
const NUMBERS = listOf(String.raw`(?:\d\d?|[A-H]|one|two|three|four)(?![\p{L}\d])`);
const WEEK = '(?:weeks?|wks?|uker?|veke)';

const NUMBERED_WEEKS = new RegExp(String.raw`\b${WEEK}\.? ?(${NUMBERS})`, 'iu');
const ORDINAL_DAYS = new RegExp(String.raw`(?<!every |hver )\b(${ORDINALS}) (\p{L}+)`, 'giu');
const WEEKS_ALONE = new RegExp(
  String.raw`^(?:${WEEK}\.? ?)?(?:(${ORDINALS})|(${NUMBERS}))(?: ${WEEK})?$`,
  'iu',
);
const FREQUENCY_WORDS =
  /\b(weekly|fortnightly|monthly|ukentlig|månedlig|(every|hver|annenhver|alternate|odd|even) (\S+ )?(weeks?|uke)|(par|odde)tallsuker)\b/i;

/** In running text, "to", "man" and "tor" are words of their own. */
const WEEKDAYS = new Map(
  WEEKDAY_WORDS.flatMap((words, index) =>
    words
      .filter((word) => word.length > 3 || /^(mon|tue|wed|thu|fri|sat|sun)$/.test(word))
      .map((word) => [fold(word), index + 1] as const),
  ),
);

export function readWhen(whole: string): When {
  const text = readText(whole.slice(0, LONGEST_TEXT));
  // "1-4 High Street" is no time.
  const times = [...text.matchAll(TIMES)].find(
    ([range]) => range === text || /\d[:.]\d|[ap]\.?m|noon|midday/i.test(range),
  );
  const rest = times ? text.replace(times[0], ' ') : text;
  const weekdays = rest.split(/\P{L}+/u).flatMap((word) => WEEKDAYS.get(fold(word)) ?? []);
  const numbered = NUMBERED_WEEKS.exec(rest)?.[1];
  const [, ordinals] =
    [...rest.matchAll(ORDINAL_DAYS)].find(([, , day]) => WEEKDAYS.has(fold(day))) ?? [];
  const frequency = FREQUENCY_WORDS.exec(rest)?.[0];
  return {
    weekdays: [...new Set(weekdays)],
    times: times && [times[1], times[2]],
    weeks: numbered ? weeksIn(numbered, false) : ordinals ? weeksIn(ordinals, true) : undefined,
    frequency: frequency ? readWords(frequency) : undefined,
  };
}

function weeksIn(list: string, areOrdinal: boolean): Weeks {
  const numbers = list.split(/[\s,&/+]+|\b(?:and|og)\b/i).flatMap((word) => {
    if (/^[A-H]$/i.test(word)) return 1 + columnIndex(word);
    if (/^(last|siste)$/i.test(word)) return -1;
    return word ? numberOf(fold(word)) : [];
  });
  return { numbers: [...new Set(numbers)], areOrdinal };
}

/** `1`, `Week B`, `1 & 3` or `2nd & 4th`. */
export const readWeeks: CellReader<Weeks> = (text, column) => {
  const [, ordinals, numbers] =
    WEEKS_ALONE.exec(readText(text.slice(0, 100)).replace(/^(\d+)[.,]0+$/, '$1')) ?? [];
  const isOfMonth = /month|måned/i.test(column?.header ?? '');
  const weeks =
    ordinals || numbers ? weeksIn(ordinals ?? numbers, !!ordinals || isOfMonth) : undefined;
  if (weeks?.numbers.every((week) => week !== 0 && week <= MAX_CYCLE_WEEKS)) return weeks;
  throw new CellError(readingReasons.NOT_A_WEEK({ text }));
};
