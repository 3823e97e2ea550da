import { badCell, type CellReader } from '../table/cells.js';
import type { Frequency } from './frequency.js';
import { readRule } from './rule.js';
import { readWords } from './words.js';

const LONGEST_TEXT = 300;
const EXAMPLES = '"every 4 weeks", "second Monday of the month" or FREQ=WEEKLY;INTERVAL=2';

/** Reads an RRULE, a number of weeks, or words in English or Norwegian. */
export const frequencyWithin =
  (mostWeeks: number): CellReader<Frequency> =>
  (text) => {
    const read = /FREQ\s*=/i.test(text) ? readRule : readWords;
    const frequency = text.length <= LONGEST_TEXT ? read(text) : undefined;
    if (!frequency) throw badCell(text, `is not a frequency. Write one such as ${EXAMPLES}.`);
    if (frequency.everyWeeks <= mostWeeks) return frequency;
    throw badCell(text, `must come round every 1 to ${mostWeeks} weeks.`);
  };
