import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import type { Cycle } from '../cycle';

const useNumberSign = translated({ en: 'no.', nb: 'nr.' });

/** "Mon 4 Jan 2027 (no. 2)": two cycles may start on one date. */
export function useCycleName(): (cycle: Cycle) => string {
  const [formats, sign] = [useFormats(), useNumberSign()];
  return ({ startsOn, sequence }) => `${formats.date(startsOn)} (${sign} ${sequence})`;
}
