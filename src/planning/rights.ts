import type { Transaction } from '../db/client.js';
import type { Member, Role } from '../db/generated/client.js';
import { ROLES_THAT_MAY, type Actor, type Right } from './actor.js';
import { generalReasons } from './reasons.js';
import { forbidden } from './refusal.js';

/** What one actor may do in one service. An operator counts as an administrator. */
export interface Rights {
  /** Null: not a member. */
  role: Role | null;
  /** The depots that the actor plans for. Null: all of them, those to come too. */
  depotKeys: string[] | null;
}

export async function rightsIn(db: Transaction, actor: Actor, serviceId: string): Promise<Rights> {
  if (actor.isOperator) return { role: 'ADMINISTRATOR', depotKeys: null };
  const { accountId } = actor;
  const member = accountId && (await db.member.findFirst({ where: { serviceId, accountId } }));
  return member ? rightsOf(member) : { role: null, depotKeys: [] };
}

export function rightsOf({ role, depotKeys }: Member): Rights {
  if (role === 'AUDITOR') return { role, depotKeys: [] };
  return { role, depotKeys: role === 'PLANNER' && depotKeys.length > 0 ? depotKeys : null };
}

export const plansFor = ({ depotKeys }: Rights, depotKey: string): boolean =>
  depotKeys === null || depotKeys.includes(depotKey);

/** @param field Where the id of what was to be changed lies in the caller's input. */
export function requireRight({ role }: Rights, right: Right, field: string): void {
  const roles: Role[] = ROLES_THAT_MAY[right];
  if (role !== null && roles.includes(role)) return;
  throw forbidden(field, generalReasons.NEEDS_ROLE({ roles }));
}

/** For what belongs to each of these depots, such as a run. */
export function requireDepots(rights: Rights, depotKeys: Iterable<string>, field: string): void {
  requireRight(rights, 'plan', field);
  const others = [...new Set(depotKeys)].filter((key) => !plansFor(rights, key));
  if (others.length === 0) return;
  const ownKeys = rights.depotKeys ?? [];
  throw forbidden(field, generalReasons.NEEDS_DEPOTS({ depotKeys: others, ownKeys }));
}

/** For what these depots share, such as a lender that any of them may serve. */
export function requireAnyDepot(rights: Rights, depotKeys: string[], field: string): void {
  requireRight(rights, 'plan', field);
  if (depotKeys.length === 0 || depotKeys.some((key) => plansFor(rights, key))) return;
  const ownKeys = rights.depotKeys ?? [];
  throw forbidden(field, generalReasons.NEEDS_ANY_DEPOT({ depotKeys, ownKeys }));
}

/** For what binds every depot, such as a scenario's rules. */
export function requireEveryDepot(rights: Rights, field: string): void {
  requireRight(rights, 'plan', field);
  if (rights.depotKeys === null) return;
  throw forbidden(field, generalReasons.NEEDS_EVERY_DEPOT({ ownKeys: rights.depotKeys }));
}
