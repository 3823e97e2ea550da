import { distance } from 'fastest-levenshtein';
import { type Reason } from './template.js';
import { faultReasons } from './reasons.js';

const MAX_COMPARED_LENGTH = 40;

/** `; did you mean "duration"?` if one of `known` differs by a few letters. */
export function suggestion(typed: string, known: Iterable<string>): Reason | null {
  if (typed.length > MAX_COMPARED_LENGTH) return null;
  const wanted = typed.trim().toLowerCase();
  let fewestEdits = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  let nearest: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= fewestEdits) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < fewestEdits) [fewestEdits, nearest] = [edits, candidate];
  }
  return nearest === undefined ? null : faultReasons.DID_YOU_MEAN({ nearest });
}
