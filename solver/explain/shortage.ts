/** Takers that between them can use fewer units than they number. */
export interface Shortage {
  takers: number[];
  givers: number[];
}

/**
 * Gives each taker one unit of a giver that suits it, by augmenting paths, and returns the sets for
 * which that cannot be done (Hall's condition).
 */
export function shortagesOf(
  takers: number[],
  unitsByGiver: number[],
  suits: (taker: number, giver: number) => boolean,
): Shortage[] {
  const holders = unitsByGiver.map((): number[] => []);
  const serve = (taker: number, asked: Set<number>): boolean => {
    const free = holders.findIndex(
      (held, giver) => held.length < unitsByGiver[giver] && suits(taker, giver),
    );
    if (free >= 0) return holders[free].push(taker) > 0;
    return holders.some((held, giver) => {
      if (held.length === 0 || asked.has(giver) || !suits(taker, giver)) return false;
      asked.add(giver);
      const slot = held.findIndex((holder) => serve(holder, asked));
      if (slot >= 0) held[slot] = taker;
      return slot >= 0;
    });
  };

  const shortages: Shortage[] = [];
  for (const taker of takers) {
    const asked = new Set<number>();
    if (serve(taker, asked)) continue;
    const givers = [...asked];
    const same = shortages.find(
      (known) =>
        known.givers.length === asked.size && known.givers.every((giver) => asked.has(giver)),
    );
    if (same) same.takers.push(taker);
    else shortages.push({ takers: [...givers.flatMap((giver) => holders[giver]), taker], givers });
  }
  return shortages;
}
