import { showValue } from './faults.js';

const MAX_COMPARED_LENGTH = 40;

/** `; did you mean "duration"?` if one of `known` is a slip of the hand away, or else nothing. */
export function suggestion(typed: string, known: Iterable<string>): string {
  if (typed.length > MAX_COMPARED_LENGTH) return '';
  const wanted = typed.trim().toLowerCase();
  let fewestEdits = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  let nearest: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= fewestEdits) continue;
    const edits = editDistance(wanted, candidate.toLowerCase());
    if (edits < fewestEdits) [fewestEdits, nearest] = [edits, candidate];
  }
  return nearest === undefined ? '' : `; did you mean ${showValue(nearest)}?`;
}

/** Levenshtein's distance. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const edits = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replacing = above[column] + (from[row] === to[column] ? 0 : 1);
      edits.push(Math.min(replacing, above[column + 1] + 1, edits[column] + 1));
    }
    above = edits;
  }
  return above[to.length];
}
