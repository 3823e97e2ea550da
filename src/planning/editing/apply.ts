// The one road for a change to a scenario: validate, rights, write. The API's mutations and imports
// differ only in how they make the new document, and in how they word its faults.
import type { Scenario } from '../../db/generated/client.js';
import type { DocumentChange } from '../../files/document/change.js';
import { nounOf, type ScenarioDocument } from '../../files/document/document.js';
import type { Change } from '../audit.js';
import type { Edit } from '../scenarios/change.js';
import { documentOf, ruleColumnsOf } from '../scenarios/rows.js';
import {
  identitiesOf,
  modelOf,
  rowChangesOf,
  writeRows,
  type Identities,
  type Written,
} from '../scenarios/write.js';
import { recordPrivacyChanges, type LenderChange } from '../timetable/privacy.js';
import { authorise, type Source } from './authorise.js';

/** With its seasons and contact details, but without roads, corrections and travel times. */
export async function readDocument({
  transaction,
  scenario: rows,
}: Pick<Edit, 'transaction' | 'scenario'>): Promise<ScenarioDocument> {
  const where = { scenarioId: rows.id };
  const matrices = await transaction.travelMatrix.findMany({ where, orderBy: { id: 'asc' } });
  const contacts = await transaction.lenderContact.findMany({ where: { lender: where } });
  return documentOf({ rows, matrices, contacts });
}

export interface Applied {
  scenario: Scenario;
  written: Written[];
}

/** Stores a change that `validate` has passed. The caller records it, and sees to travel times. */
export async function applyChange(
  edit: Edit,
  change: DocumentChange,
  source: Source,
  identities: Identities = identitiesOf(change, edit.scenario),
): Promise<Applied> {
  const { transaction, actor, scenario: stored } = edit;
  await authorise(edit, change, source);
  const written = rowChangesOf(change, identities, stored.id, stored);
  const lenders = written.flatMap(({ of, before, after }) =>
    of === 'lenders' && before && after
      ? ({ id: after.id, before, after } as unknown as LenderChange)
      : [],
  );
  await recordPrivacyChanges(transaction, actor, stored, lenders, { mayShow: !source.isImport });

  const data = { ...ruleColumnsOf(change.after.rules), version: { increment: 1 } };
  const hasNewRules = change.before.rules !== change.after.rules;
  const scenario = hasNewRules
    ? await transaction.scenario.update({ where: { id: stored.id }, data })
    : stored;
  await writeRows(transaction, written);
  return { scenario, written };
}

/** @param action Absent: the mutation for one row, such as `lenderUpdate`. */
export function eventOf({ of, before, after, contactChanged }: Written, action?: string): Change {
  const { id, key } = (after ?? before) as NonNullable<Written['after']>;
  const verb = before ? (after ? 'Update' : 'Delete') : 'Create';
  return {
    action: action ?? nounOf(of) + verb,
    entityType: modelOf(of),
    entityId: id,
    entityKey: key,
    before: before as object | undefined,
    // The details themselves stay out, since an event can never be erased.
    after: after && { ...(after as object), ...(contactChanged && { contactChanged }) },
  };
}
