import type { Prisma, Role } from '../db/generated/client.js';

/** Who is asking. Every planning function takes one, and decides for itself what it may do. */
export interface Actor {
  /** As the audit trail shows it. */
  name: string;
  /** Null for whoever runs the server. */
  accountId: string | null;
  /** Has every right in every service. */
  isOperator: boolean;
}

export const OPERATOR: Actor = { name: 'Operator', accountId: null, isOperator: true };

const ROLES_THAT_MAY = {
  read: ['ADMINISTRATOR', 'PLANNER', 'AUDITOR'],
  plan: ['ADMINISTRATOR', 'PLANNER'],
} satisfies Record<string, Role[]>;

export type Right = keyof typeof ROLES_THAT_MAY;

/** A filter for the services in which the actor has a right. Every look-up by id includes it. */
export function servicesWhere(actor: Actor, right: Right): Prisma.ServiceWhereInput {
  if (actor.isOperator) return {};
  const accountId = { in: actor.accountId === null ? [] : [actor.accountId] };
  return { members: { some: { accountId, role: { in: ROLES_THAT_MAY[right] } } } };
}
