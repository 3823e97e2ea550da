import { isId, type Database, type Transaction } from '../../db/client.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';
import { beginChange } from '../audit.js';
import { MINUTES_A_DAY } from '../clock.js';
import { invalid, notFound, refuseIfAny, requireVersion, type UserError } from '../refusal.js';
import { brokenTextRule } from '../text.js';
import { PARTS, type WholeLender } from './contents.js';

/** A field that is left out stays as it is. */
export interface LenderUpdate {
  lenderId: string;
  expectedVersion: number;
  /** Null takes the name away. */
  name?: string | null;
  durationMinutes?: number | null;
}

export async function findLender(
  db: Transaction,
  actor: Actor,
  id: string,
  right: Right = 'read',
): Promise<WholeLender | null> {
  if (!isId(id)) return null;
  const where = { id, scenario: { service: servicesWhere(actor, right) } };
  return db.lender.findFirst({ where, include: PARTS.lender });
}

export async function updateLender(
  db: Database,
  actor: Actor,
  { lenderId, expectedVersion, name, durationMinutes }: LenderUpdate,
): Promise<WholeLender> {
  refuseIfAny([nameError(name), durationError(durationMinutes)]);
  return db.$transaction(async (transaction) => {
    const read = async (): Promise<WholeLender> => {
      const lender = await findLender(transaction, actor, lenderId, 'plan');
      if (!lender) throw notFound('lenderId', 'lender', lenderId);
      return lender;
    };
    const record = await beginChange(transaction, actor, (await read()).scenarioId);
    // Read again, now that nobody else can change it.
    const before = await read();
    requireVersion(before, expectedVersion);

    const after = await transaction.lender.update({
      where: { id: lenderId },
      data: { name, durationMinutes: durationMinutes ?? undefined, version: { increment: 1 } },
      include: PARTS.lender,
    });
    await record({
      action: 'lenderUpdate',
      entityType: 'Lender',
      entityId: lenderId,
      entityKey: after.key,
      before,
      after,
    });
    return after;
  });
}

function nameError(name: LenderUpdate['name']): UserError | undefined {
  if (typeof name !== 'string') return undefined;
  const rule = name.trim() === '' ? 'must not be blank' : brokenTextRule(name);
  return rule === undefined ? undefined : invalid('name', rule, name);
}

function durationError(minutes: LenderUpdate['durationMinutes']): UserError | undefined {
  if (minutes === undefined) return undefined;
  if (minutes !== null && minutes >= 0 && minutes <= MINUTES_A_DAY) return undefined;
  return invalid('durationMinutes', `must be from 0 to ${MINUTES_A_DAY}`, minutes);
}
