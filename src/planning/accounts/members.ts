import { isId, type Database, type Transaction } from '../../db/client.js';
import type { Member, Role } from '../../db/generated/client.js';
import type { Reason, Warned } from '../../reasons.js';
import { servicesWhere, type Actor } from '../actor.js';
import { record } from '../audit.js';
import { listChecks, textCheck, type Changes, type Check } from '../checks.js';
import { invalid, notFound, refusal, refuseIfAny, requireVersion } from '../refusal.js';
import { readArchive } from '../timetable/read-archive.js';
import { vehiclesOf } from '../timetable/vehicles.js';
import { administer } from './administer.js';
import { accountReasons } from './reasons.js';

export interface Standing {
  role: Role;
  /** Null: all depots. */
  depotKeys: string[] | null;
  /** A driver has some, and nobody else any. */
  vehicleKeys: string[] | null;
}

interface MemberVersion {
  memberId: string;
  expectedVersion: number;
}

export const standingChecks = async (
  db: Transaction,
  serviceId: string,
  standing: Standing,
): Promise<Check[]> => [
  ...(await depotChecks(db, serviceId, standing)),
  ...(await vehicleChecks(db, serviceId, standing)),
];

async function depotChecks(
  db: Transaction,
  serviceId: string,
  { role, depotKeys }: Standing,
): Promise<Check[]> {
  const depots = await db.depot.findMany({ where: { scenario: { serviceId } }, distinct: 'key' });
  const known = depots.map(({ key }) => key);
  return [
    depotKeys !== null &&
      role !== 'PLANNER' &&
      invalid('depotKeys', accountReasons.DEPOTS_ONLY_FOR_PLANNER(), depotKeys),
    depotKeys?.length === 0 && invalid('depotKeys', accountReasons.NO_DEPOT_CHOSEN(), depotKeys),
    ...listChecks(
      'depotKeys',
      depotKeys,
      (key) =>
        textCheck('depotKeys', key) ||
        (!known.includes(key) &&
          invalid('depotKeys', accountReasons.NOT_A_DEPOT_OF_SERVICE({ depotKeys: known }), key)),
    ),
  ];
}

async function vehicleChecks(
  db: Transaction,
  serviceId: string,
  { role, vehicleKeys }: Standing,
): Promise<Check[]> {
  if (role !== 'DRIVER') {
    return [
      vehicleKeys !== null &&
        invalid('vehicleKeys', accountReasons.VEHICLES_ONLY_FOR_DRIVER(), vehicleKeys),
    ];
  }
  const planned = await db.vehicle.findMany({
    where: { scenario: { serviceId } },
    distinct: 'key',
  });
  const published = vehiclesOf((await readArchive(db, serviceId)).validities);
  const known = [...new Set([...planned, ...published].map(({ key }) => key))];
  const unknown = accountReasons.UNKNOWN_VEHICLE_OF_DRIVER({ vehicleKeys: known });
  return [
    !vehicleKeys?.length &&
      invalid('vehicleKeys', accountReasons.DRIVER_HAS_NO_VEHICLE(), vehicleKeys),
    ...listChecks(
      'vehicleKeys',
      vehicleKeys,
      (key) => !known.includes(key) && invalid('vehicleKeys', unknown, key),
    ),
  ];
}

export function updateMember(
  db: Database,
  actor: Actor,
  input: MemberVersion & Changes<Standing>,
): Promise<Member> {
  return change(db, actor, 'memberUpdate', input, async (transaction, before) => {
    if (before.isFromGroup)
      throw refusal('INVALID', 'memberId', accountReasons.ROLE_IS_FROM_GROUP());
    const role = input.role ?? before.role;
    const given = {
      role,
      depotKeys: input.depotKeys ?? null,
      vehicleKeys: input.vehicleKeys ?? null,
    };
    const keepsDepots = input.depotKeys === undefined && role === 'PLANNER';
    const keepsVehicles = input.vehicleKeys === undefined && role === before.role;
    refuseIfAny([
      ...(await depotChecks(transaction, before.serviceId, given)),
      ...(keepsVehicles ? [] : await vehicleChecks(transaction, before.serviceId, given)),
    ]);
    const data = {
      role,
      depotKeys: keepsDepots ? before.depotKeys : (given.depotKeys ?? []),
      vehicleKeys: keepsVehicles ? before.vehicleKeys : (given.vehicleKeys ?? []),
      version: { increment: 1 },
    };
    return transaction.member.update({ where: { id: before.id }, data });
  });
}

export type ChangedMember = Warned<Member>;

/**
 * Returns the member as it was. The account stays. Their calendar feeds stop, since they may know
 * the addresses, but are kept so that another member can take them over.
 */
export async function deleteMember(
  db: Database,
  actor: Actor,
  input: MemberVersion,
): Promise<ChangedMember> {
  let warnings: Reason[] = [];
  const member = await change(db, actor, 'memberDelete', input, async (transaction, { id }) => {
    warnings = await removeMember(transaction, id);
    return undefined;
  });
  return { ...member, warnings };
}

/** Suspends their calendar feeds, and returns a warning for each. */
export async function removeMember(transaction: Transaction, id: string): Promise<Reason[]> {
  const feeds = await transaction.calendarFeed.updateManyAndReturn({
    where: { memberId: id },
    data: { memberId: null, isSuspended: true },
  });
  await transaction.member.delete({ where: { id } });
  return feeds.map(({ id: calendarFeedId, name }) =>
    accountReasons.FEED_SUSPENDED({ calendarFeedId, name }),
  );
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
      throw refusal('INVALID', 'memberId', accountReasons.LAST_ADMINISTRATOR());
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
