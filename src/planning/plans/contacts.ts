import type { Database } from '../../db/client.js';
import type { LenderContact } from '../../db/generated/client.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';

export type Contact = Omit<LenderContact, 'lenderId'>;

/**
 * By lender's key, as they are now in the scenario that a plan came from. Empty for an actor who
 * may not see contact details.
 */
export async function contactsFor(
  db: Database,
  actor: Actor,
  planId: string,
  right: Right = 'plan',
): Promise<Map<string, Contact>> {
  const scenario = { plans: { some: { id: planId } }, service: servicesWhere(actor, right) };
  const contacts = await db.lenderContact.findMany({
    where: { lender: { scenario } },
    include: { lender: { select: { key: true } } },
  });
  return new Map(
    contacts.map(({ lender, person, phone, address, note }) => [
      lender.key,
      { person, phone, address, note },
    ]),
  );
}
