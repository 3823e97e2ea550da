import type { Transaction } from '../db/client.js';
import type { Member, Role } from '../db/generated/client.js';
import { isLimited, ROLES_THAT_MAY, type Actor, type Right } from './actor.js';
import { generalReasons } from './reasons.js';
import { forbidden, refusal } from './refusal.js';

/** What one actor may do in one service. An operator counts as an administrator. */
export interface Rights {
  /** Null: not a member. */
  role: Role | null;
  /** The token only reads, so the role is at most an auditor's. */
  isReadOnly?: true;
  /** The depots that the actor plans for. Null: all of them, those to come too. */
  depotKeys: string[] | null;
  /** Only a driver has them. */
  vehicleKeys?: string[];
}

export async function rightsIn(db: Transaction, actor: Actor, serviceId: string): Promise<Rights> {
  const { token } = actor;
  if (token?.serviceId && token.serviceId !== serviceId) return { role: null, depotKeys: [] };
  const rights = await ownRightsIn(db, actor, serviceId);
  if (!token?.isReadOnly) return rights;
  const reads = ROLES_THAT_MAY.read.some((role) => role === rights.role);
  return { role: reads ? 'AUDITOR' : null, depotKeys: [], isReadOnly: true };
}

async function ownRightsIn(db: Transaction, actor: Actor, serviceId: string): Promise<Rights> {
  if (actor.isOperator) return { role: 'ADMINISTRATOR', depotKeys: null };
  const { accountId } = actor;
  const member = accountId && (await db.member.findFirst({ where: { serviceId, accountId } }));
  return member ? rightsOf(member) : { role: null, depotKeys: [] };
}

export function rightsOf({ role, depotKeys, vehicleKeys }: Member): Rights {
  if (role === 'DRIVER') return { role, depotKeys: [], vehicleKeys };
  if (role === 'AUDITOR') return { role, depotKeys: [] };
  return { role, depotKeys: role === 'PLANNER' && depotKeys.length > 0 ? depotKeys : null };
}

export const plansFor = ({ depotKeys }: Rights, depotKey: string): boolean =>
  depotKeys === null || depotKeys.includes(depotKey);

/** @param field Where the id of what was to be changed lies in the caller's input. */
export function requireRight({ role, isReadOnly }: Rights, right: Right, field: string): void {
  const roles: Role[] = ROLES_THAT_MAY[right];
  if (role !== null && roles.includes(role)) return;
  throw forbidden(
    field,
    isReadOnly ? generalReasons.TOKEN_ONLY_READS() : generalReasons.NEEDS_ROLE({ roles }),
  );
}

/** For a change that belongs to no existing service. */
export function requireUnlimitedToken({ token }: Actor): void {
  if (!isLimited(token)) return;
  const { TOKEN_ONLY_READS, TOKEN_OF_ONE_SERVICE } = generalReasons;
  throw refusal('FORBIDDEN', null, token?.isReadOnly ? TOKEN_ONLY_READS() : TOKEN_OF_ONE_SERVICE());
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
