import {
  byKey,
  entriesOf,
  KINDS,
  type AnyEntry,
  type Kind,
  type ScenarioDocument,
} from './document.js';

/** An entry that is added, replaced or removed. */
export interface ChangedEntry {
  of: Kind;
  key: string;
  before?: AnyEntry;
  after?: AnyEntry;
}

export interface DocumentChange {
  before: ScenarioDocument;
  after: ScenarioDocument;
  /** By kind; within a kind in the order of `after`, and then those that are removed. */
  entries: ChangedEntry[];
}

/** Entries are replaced and never changed in place, so one that is the same object is unchanged. */
export function changeOf(before: ScenarioDocument, after: ScenarioDocument): DocumentChange {
  const entries: ChangedEntry[] = [];
  for (const of of KINDS.filter((kind) => before[kind] !== after[kind])) {
    const earlier = byKey(entriesOf(before, of));
    for (const entry of entriesOf(after, of)) {
      const was = earlier.get(entry.key);
      earlier.delete(entry.key);
      if (was !== entry) entries.push({ of, key: entry.key, before: was, after: entry });
    }
    for (const was of earlier.values()) entries.push({ of, key: was.key, before: was });
  }
  return { before, after, entries };
}
