import { attempt, CellError, type CellReader, fold } from '../table/cells.js';
import { type Frequency, monthly, weekly } from './frequency.js';
import { frequencyReasons } from './reasons.js';
import { readRule } from './rule.js';
import { readWords } from './words.js';

const LONGEST_TEXT = 300;

/** Reads an RRULE, a number of weeks or of the header's unit, or words in English or Norwegian. */
export const frequencyWithin =
  (mostWeeks: number): CellReader<Frequency> =>
  (text, column) => {
    const read = /FREQ\s*=/i.test(text) ? readRule : readWords;
    const frequency =
      text.length <= LONGEST_TEXT ? (inUnitOf(column?.header, text) ?? read(text)) : undefined;
    if (!frequency) throw new CellError(frequencyReasons.NOT_A_FREQUENCY({ text }));
    if (frequency.everyWeeks <= mostWeeks) return frequency;
    throw new CellError(frequencyReasons.TOO_SELDOM({ text, mostWeeks }));
  };

const PER = /(?:\bper|\bpr\.?|\/|(?:times|visits|ganger|besøk) (?:an?|i|om|each))\s*(\p{L}+)/iu;

/** For a number under each kind of header: the frequencies that fall in whole weeks. */
const VISITS_PER: [RegExp, Record<string, Frequency>][] = [
  [/^(week|uke|veke)/, { 1: weekly(1) }],
  [/^(month|maned|manad|mnd)/, { 1: monthly(1), 2: weekly(2), 4: weekly(1) }],
  [
    /^(year|annum|ar)/,
    {
      ...Object.fromEntries([1, 2, 4].map((weeks) => [52 / weeks, weekly(weeks)])),
      ...Object.fromEntries([1, 2, 3, 4, 6, 12].map((months) => [12 / months, monthly(months)])),
    },
  ],
];

/** A number under "Times per month" or "Interval (days)" is no number of weeks. */
function inUnitOf(header = '', text: string): Frequency | undefined {
  if (!/^\d+$/.test(text)) return undefined;
  const per = fold(PER.exec(header)?.[1] ?? '');
  const [, known] = VISITS_PER.find(([unit]) => unit.test(per)) ?? [];
  const unit = /[([](months?|måneder|mnd|days?|dager)\.?[)\]]/i.exec(header)?.[1];
  if (!known && !unit) return undefined;
  const frequency = known ? known[Number(text)] : readWords(`${text} ${unit}`);
  if (frequency) return frequency;
  throw new CellError(frequencyReasons.NOT_WHOLE_WEEKS({ text, header }));
}

export const hasUnit = (header: string | undefined): boolean =>
  attempt((text) => inUnitOf(header, text) ?? null, '1') !== null;
