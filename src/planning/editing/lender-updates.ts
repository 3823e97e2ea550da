import { isId, type Database, type Transaction } from '../../db/client.js';
import { LIMITS } from '../../limits.js';
import { servicesWhere, type Actor } from '../actor.js';
import type { Changes } from '../checks.js';
import { invalid, Refusal, type UserError } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import { PARTS, type WholeLender } from '../scenarios/contents.js';
import { changedContacts } from './contacts.js';
import { checkUpdate, eventOf, updateRow } from './kind.js';
import { followLenders } from './lender-changes.js';
import { lenderRow, writeLenders, type LenderWrite } from './lender-rows.js';
import { lenders, type LenderFields } from './lenders.js';

export type LenderUpdate = Changes<LenderFields> & { lenderId: string; expectedVersion: number };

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
): Promise<WholeLender> => updateRow(lenders, db, actor, input.lenderId, input);

/** All or none. A refusal has the errors of every update, and the lenders that were in conflict. */
export async function updateLenders(
  db: Database,
  actor: Actor,
  { scenarioId, updates }: { scenarioId: string; updates: LenderUpdate[] },
): Promise<WholeLender[]> {
  if (updates.length > LIMITS.lenderUpdates) {
    const error = invalid('updates', `must be at most ${LIMITS.lenderUpdates}`, updates.length);
    throw new Refusal([{ ...error, code: 'TOO_LARGE' }]);
  }
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const writes = checkUpdates(edit, updates);
    await followLenders(edit, writes, { field: 'updates' });
    const contacts = await changedContacts(
      edit.transaction,
      writes.map(({ after, contact }) => ({ id: after.id, contact })),
    );
    await writeLenders(edit.transaction, writes);
    await edit.record(
      ...writes.map(({ before, after }) => ({
        ...eventOf('lender', 'Update', after),
        before,
        after: { ...after, ...(contacts.has(after.id) && { contactChanged: true }) },
      })),
    );
    return writes.map(({ after }) => after);
  });
}

function checkUpdates(
  edit: Edit,
  updates: LenderUpdate[],
): (LenderWrite & { before: WholeLender })[] {
  // Each update sees those before it, so that together they keep the rules over all lenders.
  const scenario = { ...edit.scenario, lenders: [...edit.scenario.lenders] };
  const seen = new Set<string>();
  const writes: (LenderWrite & { before: WholeLender })[] = [];
  const errors: UserError[] = [];
  const conflicting: unknown[] = [];
  for (const [index, update] of updates.entries()) {
    const { lenderId } = update;
    try {
      if (seen.has(lenderId)) {
        throw new Refusal([invalid('lenderId', 'must be in one update only', lenderId)]);
      }
      seen.add(lenderId);
      const { identity, fields, before } = checkUpdate(
        lenders,
        { ...edit, scenario },
        lenderId,
        update,
      );
      const after = lenderRow(identity, fields);
      scenario.lenders[scenario.lenders.indexOf(before)] = after;
      writes.push({ before, after, contact: fields.contact });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.push(
        ...error.errors.map((own) => ({ ...own, field: ['updates', index, ...own.field] })),
      );
      if (error.current) conflicting.push(error.current);
    }
  }
  if (errors.length === 0) return writes;
  throw new Refusal(errors, conflicting.length > 0 ? conflicting : undefined);
}
