import { isId, type Database, type Transaction } from '../../db/client.js';
import type { Member, Role } from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { record } from '../audit.js';
import { listChecks, textCheck, type Check } from '../checks.js';
import { administer } from '../editing/services.js';
import { invalid, notFound, Refusal, refuseIfAny, requireVersion } from '../refusal.js';

export interface Standing {
  role: Role;
  /** Null: all depots. */
  depotKeys: string[] | null;
}

interface MemberVersion {
  memberId: string;
  expectedVersion: number;
}

export async function standingChecks(
  db: Transaction,
  serviceId: string,
  { role, depotKeys }: Standing,
): Promise<Check[]> {
  const depots = await db.depot.findMany({ where: { scenario: { serviceId } }, distinct: 'key' });
  const known = depots.map(({ key }) => key);
  return [
    depotKeys !== null &&
      role !== 'PLANNER' &&
      invalid('depotKeys', 'is only for a PLANNER', depotKeys),
    depotKeys?.length === 0 &&
      invalid('depotKeys', 'must name a depot, or be null for all', depotKeys),
    ...listChecks(
      'depotKeys',
      depotKeys,
      (key) =>
        textCheck('depotKeys', key) ||
        (!known.includes(key) &&
          invalid('depotKeys', `must be among the depots: ${known.join(', ')}`, key)),
    ),
  ];
}

export function updateMember(
  db: Database,
  actor: Actor,
  input: MemberVersion & { role?: Role | null; depotKeys?: string[] | null },
): Promise<Member> {
  return change(db, actor, 'memberUpdate', input, async (transaction, before) => {
    const role = input.role ?? before.role;
    const { depotKeys: given } = input;
    if (given !== undefined) {
      refuseIfAny(await standingChecks(transaction, before.serviceId, { role, depotKeys: given }));
    }
    const depotKeys = given === undefined && role === 'PLANNER' ? before.depotKeys : (given ?? []);
    const data = { role, depotKeys, version: { increment: 1 } };
    return transaction.member.update({ where: { id: before.id }, data });
  });
}

/** Returns the member as it was. The account stays. */
export function deleteMember(db: Database, actor: Actor, input: MemberVersion): Promise<Member> {
  return change(db, actor, 'memberDelete', input, async (transaction, { id }) => {
    await transaction.member.delete({ where: { id } });
    return undefined;
  });
}

function change(
  db: Database,
  actor: Actor,
  action: string,
  { memberId: id, expectedVersion }: MemberVersion,
  write: (transaction: Transaction, before: Member) => Promise<Member | undefined>,
): Promise<Member> {
  return db.$transaction(async (transaction) => {
    const read = async (): Promise<Member> => {
      const where = { id, service: servicesWhere(actor, 'read') };
      const member = isId(id) && (await transaction.member.findFirst({ where }));
      if (!member) throw notFound('memberId', 'member', id);
      return member;
    };
    const { id: serviceId } = await administer(
      transaction,
      actor,
      (await read()).serviceId,
      'memberId',
    );
    // Read again, now that nobody else can change it.
    const before = await read();
    requireVersion(before, expectedVersion);
    const after = await write(transaction, before);

    const administrators = await transaction.member.count({
      where: { serviceId, role: 'ADMINISTRATOR' },
    });
    if (administrators === 0 && !actor.isOperator) {
      const message = "This is the service's last administrator. Make someone else one first.";
      throw new Refusal([{ code: 'INVALID', message, field: ['memberId'] }]);
    }
    await record(transaction, actor, {
      action,
      entityType: 'Member',
      entityId: id,
      serviceId,
      before,
      after,
    });
    return after ?? before;
  });
}
