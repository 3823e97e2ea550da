import { ROW_KINDS } from '../../../files/sheets/book.js';
import type { EntryChange } from '../../../files/sheets/changes.js';
import type { ScenarioRows } from '../../scenarios/contents.js';
import type { Outcome } from './propose.js';
import { type RowKind } from './rows-of-book.js';

/** The rows of each kind that an import touches. A changed row is in `before` and in `after`. */
export type Delta = {
  [Kind in RowKind]: Record<'before' | 'after' | 'removed', ScenarioRows[Kind]>;
};

export function deltaOf(changes: EntryChange[], outcome: Outcome, stored?: ScenarioRows): Delta {
  const parts = ROW_KINDS.map((kind) => {
    const touched = new Map(
      changes.flatMap((change) => (change.of === kind ? [[change.key, change.kind]] : [])),
    );
    const was = (index: number): string | undefined => touched.get(outcome.before[kind][index].key);
    const rows: object[] = stored?.[kind] ?? [];
    return [
      kind,
      {
        before: rows.filter((_, index) => was(index)),
        removed: rows.filter((_, index) => was(index) === 'REMOVED'),
        after: outcome.rows[kind].filter((_, index) => touched.has(outcome.book[kind][index].key)),
      },
    ];
  });
  return Object.fromEntries(parts) as Delta;
}
