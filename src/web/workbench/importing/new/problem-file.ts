import { isMapJson } from '../../../../files/formats/map-json';
import { currentLanguage } from '../../../language/language';
import type { Fault } from '../file/faults';
import { textOf, type Upload } from '../file/upload';

const NO_PROBLEM = {
  en: 'This is not a problem file. One is JSON, and its "format" is "bokbuss-problem/1".',
  nb: 'Dette er ikke en problemfil. En slik er JSON, og har "format": "bokbuss-problem/1".',
};

const BYTES_LOOKED_AT = 200;

export interface ProblemPreview {
  name?: string;
  counts?: Record<'lenders' | 'places' | 'vehicles' | 'runs', number>;
  userErrors: Fault[];
}

export const looksLikeProblem = ({ bytes }: Upload): boolean =>
  /^\s*\{\s*"/.test(textOf(bytes.subarray(0, BYTES_LOOKED_AT).filter(isAscii))) &&
  !isMapJson(textOf(bytes));

/** What is left of any encoding once marks and padding are gone. */
const isAscii = (byte: number): boolean => byte > 0 && byte < 0x80;

/** It only counts. The server checks the rules when the scenario is made. */
export function previewProblem({ bytes }: Upload): ProblemPreview {
  const refusal = { message: NO_PROBLEM[currentLanguage()] };
  let problem: Record<string, unknown> | null;
  try {
    problem = JSON.parse(textOf(bytes)) as typeof problem;
  } catch (error) {
    return { userErrors: [refusal, { message: (error as SyntaxError).message }] };
  }
  const { format, name, lenders, places, vehicles, runs } = problem ?? {};
  if (typeof format !== 'string' || !format.startsWith('bokbuss-problem/')) {
    return { userErrors: [refusal] };
  }
  const count = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  return {
    name: typeof name === 'string' ? name : undefined,
    counts: {
      lenders: count(lenders),
      places: count(places),
      vehicles: count(vehicles),
      runs: count(runs),
    },
    userErrors: [],
  };
}
