import type { Database } from '../../db/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import type { Contact } from '../editing/contacts.js';

/**
 * By lender's key, as they are now in the scenario that a plan came from. Empty for an actor who
 * may not see contact details.
 */
export async function contactsFor(
  db: Database,
  actor: Actor,
  planId: string,
): Promise<Map<string, Contact>> {
  const scenario = { plans: { some: { id: planId } }, service: servicesWhere(actor, 'plan') };
  const contacts = await db.lenderContact.findMany({
    where: { lender: { scenario } },
    include: { lender: { select: { key: true } } },
  });
  return new Map(
    contacts.map(({ lender, person, phone, address }) => [lender.key, { person, phone, address }]),
  );
}
