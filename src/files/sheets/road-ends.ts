import { Draft } from './draft.js';
import type { Line } from './read-lines.js';

/** An end that is a place's name means that place, unless a junction has been called so all along. */
export function matchRoadEnds(draft: Draft, lines: Line[]): void {
  const junctions = new Set(draft.before.roads.flatMap(({ from, to }) => [from, to]));
  const ends = new Set(lines.flatMap(({ values }) => [values.from, values.to]));
  const isNew = draft.before.places.length === 0;
  for (const { row, values } of lines) {
    for (const end of ['from', 'to']) {
      const text = values[end];
      if (typeof text !== 'string' || junctions.has(text)) continue;
      const found = draft.find('places', text);
      // Where a whole network uses a place's key, its name may well be that of a junction near by.
      if (found.length === 0 || (isNew && found.some((key) => ends.has(key)))) continue;
      values[end] = draft.keyOf(row, end, 'places', text) ?? text;
    }
  }
}
