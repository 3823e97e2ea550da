// Which stored entry a row is, where the row does not give its key.
import { grouped } from '../../lists.js';
import type { AnyEntry, Keyed } from '../document/document.js';
import { keyMaker, keyOf } from '../keys.js';

/** What tells namesakes apart. */
export interface Traits {
  name: string;
  /** Where it is. */
  spot: string;
  /** The rest of what the file says of it. */
  detail: string;
}

/**
 * A key for each row, whatever the order of the rows. A row is the stored entry that has its name
 * and spot, or else the only one left with its name. A new key is made from the name.
 */
export function keysFor(rows: Traits[], stored: (Traits & Keyed)[], taken: string[]): string[] {
  const names = new Map([...rows, ...stored].map((each) => [each, keyOf(each.name)]));
  const keys = new Map<Traits, string>();
  const claimed = new Set<string>();
  const pair = (signature: (each: Traits) => string, onlyIfAlone = false): void => {
    const named = (each: Traits): string => `${names.get(each)} ${signature(each)}`;
    const candidates = grouped(
      stored.filter(({ key }) => !claimed.has(key)),
      named,
    );
    for (const [sought, seekers] of grouped(
      rows.filter((row) => !keys.has(row)),
      named,
    )) {
      const found = candidates.get(sought) ?? [];
      if (onlyIfAlone && seekers.length + found.length > 2) continue;
      found.slice(0, seekers.length).forEach(({ key }, turn) => {
        keys.set(seekers[turn], key);
        claimed.add(key);
      });
    }
  };
  pair(({ spot, detail }) => `${spot} ${detail}`);
  pair(({ spot }) => spot);
  pair(() => '', true);

  const newKey = keyMaker(taken);
  const order = ({ spot, detail }: Traits): string => `${spot} ${detail}`;
  const fresh = rows.filter((row) => !keys.has(row));
  for (const row of fresh.sort((one, other) => (order(one) < order(other) ? -1 : 1))) {
    keys.set(row, newKey(names.get(row) || 'row'));
  }
  return rows.map((row) => keys.get(row) as string);
}

export const detailOf = (entry: Partial<AnyEntry>, fields: string[]): string =>
  JSON.stringify(fields.map((name) => entry[name] ?? null));
