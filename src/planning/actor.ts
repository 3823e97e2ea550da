import type { ApiToken, Prisma, Role } from '../db/generated/client.js';

/** Who is asking. Every planning function takes one, and decides for itself what it may do. */
export interface Actor {
  /** As the audit trail shows it. */
  name: string;
  /** Null for whoever runs the server. */
  accountId: string | null;
  /** Has every right in every service. */
  isOperator: boolean;
  /** The stored token that it came with. */
  token?: Pick<ApiToken, 'id' | 'kind' | 'expiresAt'>;
}

export const OPERATOR: Actor = { name: 'Operator', accountId: null, isOperator: true };

/** A caller with no token. It is a member of no service, so every look-up finds nothing. */
export const ANONYMOUS: Actor = { name: 'Anonymous', accountId: null, isOperator: false };

export const ROLES_THAT_MAY = {
  read: ['ADMINISTRATOR', 'PLANNER', 'AUDITOR'],
  plan: ['ADMINISTRATOR', 'PLANNER'],
  administer: ['ADMINISTRATOR'],
} satisfies Record<string, Role[]>;

export type Right = keyof typeof ROLES_THAT_MAY;

/** A filter for the services in which the actor has a right. Every look-up by id includes it. */
export function servicesWhere(actor: Actor, right: Right): Prisma.ServiceWhereInput {
  if (actor.isOperator) return { deletedAt: null };
  const accountId = { in: actor.accountId === null ? [] : [actor.accountId] };
  return { deletedAt: null, members: { some: { accountId, role: { in: ROLES_THAT_MAY[right] } } } };
}
