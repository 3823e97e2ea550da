import { keyMaker } from '../keys.js';
import type { Keyed, Kind } from './document.js';

/** The fields that make an entry what it is, for the kinds that have no key of their own. */
const CONTENT: Partial<Record<Kind, string[]>> = {
  alternations: ['first', 'second'],
  separations: ['first', 'second'],
  pins: ['kind', 'lender', 'run', 'night'],
  roads: ['season', 'from', 'to'],
  corrections: ['season', 'from', 'to'],
};

export const isKeyedByContent = (kind: Kind): boolean => kind in CONTENT;

export function withContentKeys<Entry extends object>(
  kind: Kind,
  entries: Entry[],
): (Entry & Keyed)[] {
  const newKey = keyMaker();
  return entries.map((entry) => {
    const parts = (CONTENT[kind] ?? []).map((name) => (entry as Record<string, unknown>)[name]);
    const shown = parts.filter((part) => typeof part === 'string' || typeof part === 'number');
    return { ...entry, key: newKey(shown.join(' / ')) };
  });
}
