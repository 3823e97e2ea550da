import type { Database } from '../../db/client.js';
import { changeOf } from '../../files/document/change.js';
import {
  type AnyEntry,
  nounOf,
  type RowKind,
  type ScenarioDocument,
  withEntries,
} from '../../files/document/document.js';
import { validate } from '../../files/document/validate.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import { invalid, Refusal, refuseIfAny, type UserError } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import { followPlaces } from '../travel/follow-places.js';
import { applyChange, eventOf, readDocument } from './apply.js';
import { claim, type RowOf } from './entries.js';
import { errorOf, withInput, type Input } from './input.js';
import { editingReasons } from './reasons.js';

/** It names its row in a field such as `lenderId`. */
export type Update = Input & { expectedVersion: number };

/** All or none. A refusal has the errors of every update, and the rows that were in conflict. */
export async function updateEntries<Kind extends 'lenders' | 'places'>(
  kind: Kind,
  db: Database,
  actor: Actor,
  { scenarioId, updates }: { scenarioId: string; updates: Update[] },
): Promise<RowOf<Kind>[]> {
  if (updates.length > LIMITS.lenderUpdates) {
    const error = invalid(
      'updates',
      editingReasons.TOO_MANY_UPDATES({ most: LIMITS.lenderUpdates }),
      updates.length,
    );
    throw new Refusal([{ ...error, code: 'TOO_LARGE' }]);
  }
  return changeScenario(db, actor, scenarioTarget(scenarioId), (edit) =>
    applyUpdates(edit, kind, updates),
  );
}

export async function applyUpdates<Kind extends 'lenders' | 'places'>(
  edit: Edit,
  kind: Kind,
  updates: Update[],
): Promise<RowOf<Kind>[]> {
  const before = await readDocument(edit);
  const { entries, errors, conflicting } = claimAll(edit, before, kind, updates);
  const indexes = new Map(entries.map((entry, index) => [entry?.key, index]));
  const change = changeOf(
    before,
    withEntries(
      before,
      kind,
      entries.filter((entry) => entry !== undefined),
    ),
  );
  for (const fault of validate(change, true).faults) {
    errors.push(within(indexes.get(fault.entry?.key) as number, errorOf(fault)));
  }
  if (errors.length > 0) {
    errors.sort((one, other) => Number(one.field[1]) - Number(other.field[1]));
    throw new Refusal(errors, conflicting.length > 0 ? conflicting : undefined);
  }

  const { written } = await applyChange(edit, change, {
    field: `${nounOf(kind)}Id`,
    locate: (refusal, { key }) =>
      new Refusal(refusal.errors.map((error) => within(indexes.get(key) as number, error))),
  });
  const inOrder = written.toSorted(
    (one, other) => Number(indexes.get(one.entry.key)) - Number(indexes.get(other.entry.key)),
  );
  if (kind === 'places')
    await followPlaces(edit.transaction, edit.scenario.id, edit.scenario.places);
  await edit.record(...inOrder.map((row) => eventOf(row)));
  return inOrder.map(({ after }) => after as unknown as RowOf<Kind>);
}

const within = (index: number, error: UserError): UserError => ({
  ...error,
  field: ['updates', index, ...error.field],
});

/** For each update its new entry, or undefined if it is refused. */
function claimAll(
  edit: Edit,
  document: ScenarioDocument,
  kind: RowKind,
  updates: Update[],
): { entries: (AnyEntry | undefined)[]; errors: UserError[]; conflicting: unknown[] } {
  const seen = new Set<string>();
  const errors: UserError[] = [];
  const conflicting: unknown[] = [];
  const entries = updates.map((update, index) => {
    const field = `${nounOf(kind)}Id`;
    const id = update[field] as string;
    try {
      refuseIfAny([seen.has(id) && invalid(field, editingReasons.IN_ONE_UPDATE_ONLY(), id)]);
      seen.add(id);
      const entry = claim(edit, document, kind, id, update.expectedVersion);
      return withInput(edit.scenario, kind, entry, update);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.push(...error.errors.map((own) => within(index, own)));
      if (error.current) conflicting.push(error.current);
      return undefined;
    }
  });
  return { entries, errors, conflicting };
}
