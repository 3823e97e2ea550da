import type { Database } from '../../db/client.js';
import type { Entries } from '../../files/document/document.js';
import type { Actor } from '../actor.js';
import { changeScenario } from '../scenarios/change.js';
import type { WholeLender } from '../scenarios/read-rows.js';
import { documentOf } from '../scenarios/rows.js';
import { claim, targetOf } from './entries.js';
import { choiceOf } from './fallback.js';

/** Erases the details of every lender with this one's key or a twin's, since copies have them too. */
export function eraseContact(db: Database, actor: Actor, id: string): Promise<WholeLender> {
  return changeScenario(db, actor, targetOf('lenders', id), async (edit) => {
    const { transaction, scenario, record } = edit;
    const document = documentOf({ rows: scenario });
    const claimed = claim(edit, document, 'lenders', id) as unknown as Entries['lenders'];
    const { key } = claimed;
    const keys = choiceOf(document, claimed)?.lenders ?? [key];
    const { count } = await transaction.lenderContact.deleteMany({
      where: { lender: { key: { in: keys }, scenario: { serviceId: scenario.serviceId } } },
    });
    await record({
      action: 'lenderContactErase',
      entityType: 'Lender',
      entityId: id,
      entityKey: key,
      before: { contacts: count },
      after: { contacts: 0 },
    });
    return scenario.lenders.find((lender) => lender.id === id) as WholeLender;
  });
}
