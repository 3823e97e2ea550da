// Creates, changes and deletes one entry of any kind, as the API asks.
import { randomUUID } from 'node:crypto';
import type { Database } from '../../db/client.js';
import { changeOf } from '../../files/document/change.js';
import {
  entriesOf,
  nounOf,
  withEntries,
  withoutEntries,
  type AnyEntry,
  type RowKind,
  type ScenarioDocument,
} from '../../files/document/document.js';
import { blankEntry } from '../../files/document/entities.js';
import { documentReasons } from '../../files/document/reasons.js';
import { validate } from '../../files/document/validate.js';
import type { Actor } from '../actor.js';
import { invalid, notFound, refuseIfAny, refuseIfUsed, requireVersion } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit, type Target } from '../scenarios/change.js';
import { requireOwner } from '../scenarios/owners.js';
import type { ScenarioRows } from '../scenarios/read-rows.js';
import { rowsOf } from '../scenarios/rows.js';
import { followPlaces } from '../travel/follow-places.js';
import { applyChange, eventOf, readDocument } from './apply.js';
import { errorOf, useOf, withInput, type Input } from './input.js';

export type RowOf<Kind extends RowKind> = ScenarioRows[Kind][number];

export function targetOf(kind: RowKind, id: string): Target {
  const noun = nounOf(kind);
  return { field: `${noun}Id`, noun, id, where: { [kind]: { some: { id } } } };
}

export function createEntry<Kind extends RowKind>(
  kind: Kind,
  db: Database,
  actor: Actor,
  input: Input & { scenarioId: string; key?: string },
): Promise<RowOf<Kind>> {
  return changeScenario(db, actor, scenarioTarget(input.scenarioId), async (edit) => {
    const before = await readDocument(edit);
    const { key = randomUUID() } = input;
    const isTaken = before[kind].some((entry) => entry.key === key);
    const entry = withInput(edit.scenario, kind, { ...blankEntry(kind), key }, input);
    if (isTaken) {
      // Tried under a free key, so that its other faults are reported at the same time.
      const tried = withEntries(before, kind, [{ ...entry, key: randomUUID() }]);
      refuseIfAny([
        invalid('key', documentReasons.KEY_TAKEN({ kind: nounOf(kind) }), key),
        ...validate(changeOf(before, tried), true).faults.map(errorOf),
      ]);
    }
    return saveEntry(edit, kind, before, withEntries(before, kind, [entry]), 'scenarioId');
  });
}

export function updateEntry<Kind extends RowKind>(
  kind: Kind,
  db: Database,
  actor: Actor,
  id: string,
  input: Input & { expectedVersion: number },
): Promise<RowOf<Kind>> {
  const target = targetOf(kind, id);
  return changeScenario(db, actor, target, async (edit) => {
    const before = await readDocument(edit);
    const entry = withInput(
      edit.scenario,
      kind,
      claim(edit, before, kind, id, input.expectedVersion),
      input,
    );
    return saveEntry(edit, kind, before, withEntries(before, kind, [entry]), target.field);
  });
}

/** Returns the row as it was. */
export function deleteEntry<Kind extends RowKind>(
  kind: Kind,
  db: Database,
  actor: Actor,
  id: string,
  expectedVersion: number,
): Promise<RowOf<Kind>> {
  const target = targetOf(kind, id);
  return changeScenario(db, actor, target, async (edit) => {
    const before = await readDocument(edit);
    const { key } = claim(edit, before, kind, id, expectedVersion);
    return saveEntry(
      edit,
      kind,
      before,
      withoutEntries(before, kind, new Set([key])),
      target.field,
    );
  });
}

/** The entry, if it is the actor's to change and still as the actor saw it. */
export function claim(
  { scenario, rights }: Edit,
  document: ScenarioDocument,
  of: RowKind,
  id: string,
  expectedVersion?: number,
): AnyEntry {
  const { field, noun } = targetOf(of, id);
  const index = rowsOf(scenario, of).findIndex((row) => row.id === id);
  if (index < 0) throw notFound(field, noun, id);
  const entry = entriesOf(document, of)[index];
  requireOwner(rights, document, { of, entry }, field);
  if (expectedVersion !== undefined) requireVersion(scenario[of][index], expectedVersion);
  return entry;
}

/** @param after It differs from `before` in one entry. */
export async function saveEntry<Kind extends RowKind>(
  edit: Edit,
  kind: Kind,
  before: ScenarioDocument,
  after: ScenarioDocument,
  field: string,
  action?: string,
): Promise<RowOf<Kind>> {
  const change = changeOf(before, after);
  const { faults, uses } = validate(change, true);
  refuseIfAny(faults.map(errorOf));
  const what = `${nounOf(kind)} ${JSON.stringify(change.entries[0].key)}`;
  refuseIfUsed(
    field,
    what,
    uses.map((use) => useOf(before, use)),
  );

  const [written] = (await applyChange(edit, change, { field })).written;
  if (kind === 'places')
    await followPlaces(edit.transaction, edit.scenario.id, edit.scenario.places);
  await edit.record(eventOf(written, action));
  return (written.after ?? written.before) as unknown as RowOf<Kind>;
}
