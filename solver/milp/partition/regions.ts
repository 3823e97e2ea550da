import type { Column } from '../../model/column.js';
import type { Candidate } from './catalogue.js';

/**
 * Covers a schedule's columns with overlapping regions of about `size` lenders. A region is grown
 * from the columns that the pool most often mixes, so it needs no map. It is given as the served
 * lenders that lie outside it.
 */
export function regionsOf(own: Column[], candidates: Candidate[], size: number): Set<number>[] {
  const lendersOf = own.map(({ scheduled }) => [
    ...new Set(scheduled.flatMap((day) => day.lenders)),
  ]);
  if (lendersOf.flat().length <= size) return [new Set()];
  const mixing = mixingOf(lendersOf, candidates);

  const regions: Set<number>[] = [];
  const uncovered = new Set(own.keys());
  for (const seed of uncovered) {
    const outside = new Set(own.keys());
    const pull = own.map((_, column) => Number(column === seed));
    for (let lenderCount = 0; lenderCount < size && outside.size > 0;) {
      const next = [...outside].reduce((a, b) =>
        pull[b] > pull[a] || (pull[b] === pull[a] && !uncovered.has(a)) ? b : a,
      );
      outside.delete(next);
      uncovered.delete(next);
      lenderCount += lendersOf[next].length;
      mixing[next].forEach((count, other) => (pull[other] += count));
    }
    regions.push(new Set([...outside].flatMap((column) => lendersOf[column])));
  }
  return regions;
}

/** For each two of the schedule's columns, how many candidates take lenders from both. */
function mixingOf(lendersOf: number[][], candidates: Candidate[]): Int32Array[] {
  const owners = new Map(
    lendersOf.flatMap((lenders, owner) => lenders.map((lender) => [lender, owner])),
  );
  const mixing = lendersOf.map(() => new Int32Array(lendersOf.length));
  for (const { lenders } of candidates) {
    const mixed = new Set(lenders.flatMap((lender) => owners.get(lender) ?? []));
    for (const first of mixed) for (const second of mixed) mixing[first][second]++;
  }
  return mixing;
}
