import { fold, WEEKDAY_WORDS } from '../table/cells.js';
import { monthly, weekly, type Frequency } from './frequency.js';

/** Folded. The first list stands for 1. */
const NUMBERS = [
  'one a first en ein forste fyrste',
  'two other second alternate alternative alternating to annen annenhver andre annan anna',
  'three third tre tredje',
  'four fourth fire fjerde',
  'five fifth fem femte',
  'six sixth seks sjette',
  'seven seventh sju syv sjuende syvende',
  'eight eighth atte attende',
].map((words) => words.split(' '));

/** These match text without its spaces and punctuation. */
const UNITS: [RegExp, (amount: number) => Frequency | undefined][] = [
  [/(weekly|weeks?|wks?|ukentlig|uker?|vekentleg|veker?)$|(?<=^\d+)$/, weekly],
  [/(fortnightly|fortnights?)$/, (fortnights) => weekly(2 * fortnights)],
  [/(monthly|months?|manedlig|manedene|maneder|maneden|maned|manadleg|manad|mnd)$/, monthly],
  [/(days?|dager|dag)$/, (days) => (days % 7 === 0 ? weekly(days / 7) : undefined)],
];
const FILLERS = /^(once|engang|eingong)(in|per|i|om)?|every|each|hver|kvar/g;
const SMALL_WORDS = new Set('every each of the in a and og i hver kvar'.split(' '));

/** `fortnightly`, `hver 4. uke` or `second Monday of the month`. Undefined if it is none such. */
export const readWords = (text: string): Frequency | undefined =>
  /^[-−]/.test(text) ? undefined : (phraseIn(text) ?? intervalIn(text) ?? daysOfMonthIn(text));

function phraseIn(text: string): Frequency | undefined {
  const words = fold(text);
  if (
    /^(twice|2x|2times|togang?er|2ganger)(a|per|pr|i|om|each)?(month(ly)?|maned(en)?|mnd)$/.test(
      words,
    )
  ) {
    return { ...monthly(1), isTwiceMonthly: true };
  }
  const [, odd, even] =
    /^(?:i|in|on)?(?:(odd|odde(?:talls?)?|ulike)|(even|par(?:talls?)?|like))(?:numbered)?(?:weeks?|uker?|veker?)$/.exec(
      words,
    ) ?? [];
  return odd || even ? { ...weekly(2), isInOddWeeks: odd !== undefined } : undefined;
}

/** 0 if the word is no number. */
export function numberOf(word: string): number {
  const digits = /^(\d+)(st|nd|rd|th)?$/.exec(word)?.[1];
  return digits ? Number(digits) : 1 + NUMBERS.findIndex((same) => same.includes(word));
}

function intervalIn(text: string): Frequency | undefined {
  // "2/week" is a number of visits, and "2-3 weeks" is no one number.
  if (/\/|\d\D+\d/.test(text)) return undefined;
  const words = fold(text);
  const [unit, every] = UNITS.find(([pattern]) => pattern.test(words)) ?? [];
  if (!unit || !every) return undefined;
  const amount = numberOf(words.replace(unit, '').replace(FILLERS, '') || '1');
  return amount > 0 ? every(amount) : undefined;
}

/** `2nd Monday`, with or without "of the month". "Every second Monday" is a fortnight. */
function daysOfMonthIn(text: string): Frequency | undefined {
  const all = text.split(/[\s,.&/-]+/).map(fold);
  const words = all.filter((word) => word && !SMALL_WORDS.has(word));
  const namesMonth = /^(month(ly)?|maned(en)?)$/.test(words.at(-1) ?? '');
  const [day] = words.splice(namesMonth ? -2 : -1);
  const weekday = WEEKDAY_WORDS.findIndex((same) => same.map(fold).includes(day)) + 1;
  const ordinals = words.map((word) => (/^(last|siste)$/.test(word) ? -1 : numberOf(word)));
  // "1st to 4th" is a range, and not the Norwegian for two.
  if (!weekday || words.includes('to') || ordinals.includes(0)) return undefined;
  const isInterval = !namesMonth && /^(every|each|hver|kvar|alternat|annenhver)/.test(all[0]);
  if (isInterval && ordinals.length <= 1 && !ordinals.includes(-1)) {
    return weekly(ordinals.at(0) ?? 1, [{ weekday }]);
  }
  if (ordinals.length === 0 || ordinals.some((ordinal) => ordinal > 5)) return undefined;
  return monthly(
    1,
    [...new Set(ordinals)].map((ordinal) => ({ weekday, ordinal })),
  );
}
