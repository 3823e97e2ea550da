import { useRef, useState } from 'react';
import { announceChange } from '../../../api/changes';
import { send } from '../../../api/request';
import { useAction, type Action, type Problem } from '../../../api/use-action';
import { useScenario } from '../../shell/scenario';
import { Mistakes } from '../controls/control';
import { LENDERS, type Lender } from '../operations/lenders';
import { inputOf, isSame, typedIn } from '../rows/draft';
import type { FormField } from '../rows/kind';
import { problemsOf } from '../rows/problems';
import { useWords } from '../words';

/** The most that the API takes at once. */
const MOST_UPDATES = 1000;

export interface BulkChange {
  action: Action;
  /** Those that someone else had changed, as they stand now. */
  conflicting: Lender[];
  /** Over all tries. A change of very many goes in parts, and a later part may be refused. */
  changedCount: number;
  /** Gives how many were changed in all, unless it was refused. */
  set: (field: FormField<Lender>, typed: unknown) => Promise<number | undefined>;
}

/** Gives lenders one value. It is based on them as they were at first, or at the last conflict. */
export function useBulkChange(lenders: Lender[]): BulkChange {
  const words = useWords();
  const action = useAction();
  const scenarioId = useScenario().id;
  const [seen] = useState(() => new Map(lenders.map((lender) => [lender.id, lender])));
  const [conflicting, setConflicting] = useState<Lender[]>([]);
  const changedIds = useRef(new Set<string>());

  async function update(field: FormField<Lender>, typed: unknown): Promise<Problem[]> {
    setConflicting([]);
    const input = inputOf({ [field.name]: typed }, [field], words);
    if (input instanceof Mistakes) return problemsOf(input);
    const differs = (lender: Lender): boolean =>
      !isSame(field, typedIn([field], lender, words)[field.name], typed, words);
    const updates = lenders.flatMap((live) => {
      const known = seen.get(live.id) ?? live;
      const newest = live.version > known.version ? live : known;
      return differs(newest) ? { ...input, lenderId: live.id, expectedVersion: known.version } : [];
    });

    for (let start = 0; start < updates.length; start += MOST_UPDATES) {
      const part = { scenarioId, updates: updates.slice(start, start + MOST_UPDATES) };
      const { lenderBulkUpdate: payload } = await send(LENDERS.updateMany, { input: part }, []);
      for (const lender of payload.lenders ?? []) seen.set(lender.id, lender);
      if (payload.userErrors.length > 0) {
        setConflicting(payload.lenders ?? []);
        return payload.userErrors.map(withoutUpdate);
      }
      for (const { lenderId } of part.updates) changedIds.current.add(lenderId);
    }
    return [];
  }

  return {
    action,
    conflicting,
    changedCount: changedIds.current.size,
    async set(field, typed) {
      const isDone = await action.run(async () => ({ userErrors: await update(field, typed) }));
      announceChange(['Lender']);
      return isDone ? changedIds.current.size : undefined;
    },
  };
}

/** `["input", "updates", "3", "prize"]` is about the one field that all the updates share. */
const withoutUpdate = (problem: Problem): Problem => ({
  ...problem,
  field: problem.field?.[1] === 'updates' ? problem.field.toSpliced(1, 2) : problem.field,
});
