import { isId, type Database, type Transaction } from '../../db/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { PARTS, type WholeLender } from '../scenarios/read-rows.js';
import { updateEntries } from './bulk-updates.js';
import { updateEntry } from './entries.js';
import type { Input } from './input.js';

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

export const updateLenders = (
  db: Database,
  actor: Actor,
  input: { scenarioId: string; updates: LenderUpdate[] },
): Promise<WholeLender[]> => updateEntries('lenders', db, actor, input);
