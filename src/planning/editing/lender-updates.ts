import { isId, type Database, type Transaction } from '../../db/client.js';
import { changeOf } from '../../files/document/change.js';
import {
  withEntries,
  type AnyEntry,
  type ScenarioDocument,
} from '../../files/document/document.js';
import { validate } from '../../files/document/validate.js';
import { LIMITS } from '../../limits.js';
import { servicesWhere, type Actor } from '../actor.js';
import { invalid, Refusal, refuseIfAny, type UserError } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import { PARTS, type WholeLender } from '../scenarios/read-rows.js';
import { applyChange, eventOf, readDocument } from './apply.js';
import { claim, updateEntry } from './entries.js';
import { errorOf, withInput, type Input } from './input.js';
import { editingReasons } from './reasons.js';

export type LenderUpdate = Input & { lenderId: string; expectedVersion: number };

export async function findLender(
  db: Transaction,
  actor: Actor,
  id: string,
): Promise<WholeLender | null> {
  if (!isId(id)) return null;
  const where = { id, scenario: { service: servicesWhere(actor, 'read') } };
  return db.lender.findFirst({ where, include: PARTS.lender });
}

export const updateLender = (
  db: Database,
  actor: Actor,
  input: LenderUpdate,
): Promise<WholeLender> => updateEntry('lenders', db, actor, input.lenderId, input);

/** All or none. A refusal has the errors of every update, and the lenders that were in conflict. */
export async function updateLenders(
  db: Database,
  actor: Actor,
  { scenarioId, updates }: { scenarioId: string; updates: LenderUpdate[] },
): Promise<WholeLender[]> {
  if (updates.length > LIMITS.lenderUpdates) {
    const error = invalid(
      'updates',
      editingReasons.TOO_MANY_UPDATES({ most: LIMITS.lenderUpdates }),
      updates.length,
    );
    throw new Refusal([{ ...error, code: 'TOO_LARGE' }]);
  }
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const before = await readDocument(edit);
    const { entries, errors, conflicting } = claimAll(edit, before, updates);
    const indexes = new Map(entries.map((entry, index) => [entry?.key, index]));
    const change = changeOf(
      before,
      withEntries(
        before,
        'lenders',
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
      field: 'lenderId',
      locate: (refusal, { key }) =>
        new Refusal(refusal.errors.map((error) => within(indexes.get(key) as number, error))),
    });
    const inOrder = written.toSorted(
      (one, other) => Number(indexes.get(one.entry.key)) - Number(indexes.get(other.entry.key)),
    );
    await edit.record(...inOrder.map((lender) => eventOf(lender)));
    return inOrder.map(({ after }) => after as unknown as WholeLender);
  });
}

const within = (index: number, error: UserError): UserError => ({
  ...error,
  field: ['updates', index, ...error.field],
});

/** For each update its new entry, or undefined if it is refused. */
function claimAll(
  edit: Edit,
  document: ScenarioDocument,
  updates: LenderUpdate[],
): { entries: (AnyEntry | undefined)[]; errors: UserError[]; conflicting: unknown[] } {
  const seen = new Set<string>();
  const errors: UserError[] = [];
  const conflicting: unknown[] = [];
  const entries = updates.map((update, index) => {
    const { lenderId, expectedVersion } = update;
    try {
      refuseIfAny([
        seen.has(lenderId) && invalid('lenderId', editingReasons.IN_ONE_UPDATE_ONLY(), lenderId),
      ]);
      seen.add(lenderId);
      const entry = claim(edit, document, 'lenders', lenderId, expectedVersion);
      return withInput(edit.scenario, 'lenders', entry, update);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.push(...error.errors.map((own) => within(index, own)));
      if (error.current) conflicting.push(error.current);
      return undefined;
    }
  });
  return { entries, errors, conflicting };
}
