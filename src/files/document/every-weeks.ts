import { frequencyWithin } from '../frequency/read.js';
import type { Language } from '../language.js';
import { CellError, type CellReader, fold } from '../table/cells.js';
import { inLanguage } from './field.js';
import { documentReasons } from './reasons.js';

export const MAX_WEEKS = 52;

const ONCE_A_CYCLE = /^(once|engang|eingong)((a|per|i)?(cycle|syklus(en)?))?$/;

/** The weeks between a lender's visits. Null: once a cycle. */
export const readEveryWeeks: CellReader<number | null> = (text, column) => {
  if (ONCE_A_CYCLE.test(fold(text))) return null;
  const { everyWeeks, isTwiceMonthly, days, count, until } = frequencyWithin(MAX_WEEKS)(
    text,
    column,
  );
  if (days.length > 1) throw new CellError(documentReasons.SEVERAL_DAYS({ text }));
  if (count === undefined && until === undefined) return isTwiceMonthly ? 2 : everyWeeks;
  throw new CellError(documentReasons.FREQUENCY_ENDS({ text }));
};

export const isMonthly = (text: string): boolean => /month|maned|manad|mnd/.test(fold(text));

export const showFrequency = (weeks: number, language: Language): string =>
  inLanguage(
    weeks === 1 ? ['every week', 'hver uke'] : [`every ${weeks} weeks`, `hver ${weeks}. uke`],
    language,
  );
