import { idsOf } from '../../db/bulk.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { optionalTextCheck, type Check } from '../checks.js';
import { notFound } from '../refusal.js';
import type { WholeLender } from '../scenarios/contents.js';
import { changeScenario } from '../scenarios/change.js';
import { targetOf } from './kind.js';
import { limitsOf, requireLender } from '../scenarios/owners.js';

const DETAILS = ['person', 'phone', 'address'] as const;

export type Contact = Partial<Record<(typeof DETAILS)[number], string | null>>;

export function contactChecks(contact: Contact | null | undefined): Check[] {
  return DETAILS.map((detail) => {
    const error = optionalTextCheck(detail, contact?.[detail] ?? null);
    return error && { ...error, field: ['contact', detail] };
  });
}

/** Erases the details of every lender with this one's key, since copies of a scenario have them too. */
export function eraseContact(db: Database, actor: Actor, id: string): Promise<WholeLender> {
  return changeScenario(
    db,
    actor,
    targetOf('lender', id),
    async ({ transaction, scenario, rights, record }) => {
      const lender = scenario.lenders.find((candidate) => candidate.id === id);
      if (!lender) throw notFound('lenderId', 'lender', id);
      requireLender(rights, scenario, limitsOf(lender), 'lenderId');
      const { key } = lender;
      const { count } = await transaction.lenderContact.deleteMany({
        where: { lender: { key, scenario: { serviceId: scenario.serviceId } } },
      });
      await record({
        action: 'lenderContactErase',
        entityType: 'Lender',
        entityId: id,
        entityKey: key,
        before: { contacts: count },
        after: { contacts: 0 },
      });
      return lender;
    },
  );
}

/** The ids of the lenders whose stored details differ from those given. Undefined changes none. */
export async function changedContacts(
  db: Transaction,
  given: { id: string; contact?: Contact | null }[],
): Promise<Set<string>> {
  const set = given.filter(({ contact }) => contact !== undefined);
  if (set.length === 0) return new Set();
  const stored = await db.lenderContact.findMany({ where: { lenderId: { in: idsOf(set) } } });
  const was = new Map(stored.map((contact) => [contact.lenderId, contact]));
  const differs = ({ id, contact }: (typeof set)[number]): boolean =>
    DETAILS.some((detail) => (contact?.[detail] ?? null) !== (was.get(id)?.[detail] ?? null));
  return new Set(idsOf(set.filter(differs)));
}
