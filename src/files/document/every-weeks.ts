import { frequencyWithin } from '../frequency/read.js';
import type { Language } from '../language.js';
import { badCell, fold, type CellReader } from '../table/cells.js';
import { inLanguage } from './field.js';

export const MAX_WEEKS = 52;

const ONCE_A_CYCLE = /^(once|engang|eingong)((a|per|i)?(cycle|syklus(en)?))?$/;

/** The weeks between a lender's visits. Null: once a cycle. */
export const readEveryWeeks: CellReader<number | null> = (text) => {
  if (ONCE_A_CYCLE.test(fold(text))) return null;
  const { everyWeeks, days, count, until } = frequencyWithin(MAX_WEEKS)(text);
  if (days.length > 1) throw badCell(text, 'names several days. Give each a row of its own.');
  if (count === undefined && until === undefined) return everyWeeks;
  throw badCell(text, 'comes to an end, and a cycle does not. Leave out COUNT and UNTIL.');
};

export const isMonthly = (text: string): boolean => /month|maned|manad|mnd/.test(fold(text));

export const showFrequency = (weeks: number, language: Language): string =>
  inLanguage(
    weeks === 1 ? ['every week', 'hver uke'] : [`every ${weeks} weeks`, `hver ${weeks}. uke`],
    language,
  );
