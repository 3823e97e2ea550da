// A twin is a copy of a lender with fewer visits. To the public the two are one stop.

export const twinKeyOf = (key: string, everyWeeks: number): string => `${key}-${everyWeeks}w`;

/** With the number that makes a key free. */
const TWIN_KEY = /^(.*)-\d+w(?:--\d+)?$/s;

interface Grouping {
  groups?: { atMost?: number | null; lenders: string[] }[];
  lenders: { id: string; place: string }[];
}

/**
 * By each twin's key, its lender's. The key must tell, since two households that are served in turn
 * may share a place and a group too.
 */
export function originalsOf({ groups = [], lenders }: Grouping): Map<string, string> {
  const choices = groups.filter(({ atMost }) => atMost === 1);
  const originals = new Map<string, string>();
  if (choices.length === 0) return originals;
  const places = new Map(lenders.map(({ id, place }) => [id, place]));
  for (const { lenders: members } of choices) {
    for (const key of members) {
      const own = TWIN_KEY.exec(key)?.[1];
      if (own !== undefined && members.includes(own) && places.get(own) === places.get(key))
        originals.set(key, originals.get(own) ?? own);
    }
  }
  return originals;
}
