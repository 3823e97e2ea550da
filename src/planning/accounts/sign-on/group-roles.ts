import type { Transaction } from '../../../db/client.js';
import type { Account, Member } from '../../../db/generated/client.js';
import { log } from '../../../log.js';
import { record } from '../../audit.js';
import { actorOf } from '../../actor.js';
import { removeMember } from '../members.js';

/** The strongest first. A driver needs vehicles, which only an invitation gives. */
export const GROUP_ROLES = ['ADMINISTRATOR', 'PLANNER', 'AUDITOR'] as const;

/** What the members of one of the provider's groups are in one service. */
export interface GroupRole {
  group: string;
  serviceId: string;
  role: (typeof GROUP_ROLES)[number];
  /** Absent: all depots. */
  depotKeys?: string[];
}

export type Grant = Pick<Member, 'serviceId' | 'role' | 'depotKeys'>;

/** In each service the strongest role that these groups give, with the depots of all that give it. */
export async function grantsOf(
  db: Transaction,
  rules: GroupRole[],
  groups: string[],
): Promise<Grant[]> {
  const grants: Grant[] = [];
  const fitting = rules.filter(({ group }) => groups.includes(group));
  for (const serviceId of new Set(fitting.map((rule) => rule.serviceId))) {
    if ((await db.service.count({ where: { id: serviceId, deletedAt: null } })) === 0) {
      log.warn({ serviceId }, 'BOKBUSS_OIDC_ROLES names a service that does not exist');
      continue;
    }
    const own = fitting.filter((rule) => rule.serviceId === serviceId);
    const role = GROUP_ROLES[Math.min(...own.map((rule) => GROUP_ROLES.indexOf(rule.role)))];
    const depots = own.filter((rule) => rule.role === role).map((rule) => rule.depotKeys ?? []);
    const hasAll = depots.some((keys) => keys.length === 0);
    grants.push({ serviceId, role, depotKeys: hasAll ? [] : [...new Set(depots.flat())].sort() });
  }
  return grants;
}

/** Call it with the service's members locked. A role from an invitation is left as it is. */
export async function applyGrant(
  transaction: Transaction,
  account: Account,
  serviceId: string,
  grant: Grant | undefined,
): Promise<void> {
  const key = { serviceId, accountId: account.id };
  const before = (await transaction.member.findFirst({ where: key })) ?? undefined;
  if (before && !before.isFromGroup) return;
  const event = { entityType: 'Member', serviceId, before } as const;

  if (grant && standingOf(grant) !== (before && standingOf(before))) {
    const after = await transaction.member.upsert({
      where: { serviceId_accountId: key },
      create: { ...key, ...grant, isFromGroup: true },
      update: { ...grant, version: { increment: 1 } },
    });
    await record(transaction, actorOf(account), {
      ...event,
      action: 'groupRoleGrant',
      entityId: after.id,
      after,
    });
  } else if (before && !grant) {
    await removeMember(transaction, before.id);
    await record(transaction, actorOf(account), {
      ...event,
      action: 'groupRoleWithdraw',
      entityId: before.id,
    });
  }
}

const standingOf = ({ role, depotKeys }: Grant): string => JSON.stringify([role, depotKeys]);
