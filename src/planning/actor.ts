import type { Account, ApiToken, Prisma, Role } from '../db/generated/client.js';

/** Who is asking. Every planning function takes one, and decides for itself what it may do. */
export interface Actor {
  /** As the audit trail shows it. */
  name: string;
  /** Null for whoever runs the server. */
  accountId: string | null;
  /** Has every right in every service. */
  isOperator: boolean;
  /** The stored token that it came with. */
  token?: Pick<ApiToken, 'id' | 'kind' | 'expiresAt'> & TokenScope;
}

/** What a token leaves out of its owner's rights. */
export type TokenScope = Pick<ApiToken, 'serviceId' | 'isReadOnly'>;

export const isLimited = (scope: TokenScope | undefined): boolean =>
  scope !== undefined && (scope.serviceId !== null || scope.isReadOnly);

/** For what belongs to no one service, such as metrics and other people's tokens. */
export const operatesServer = ({ isOperator, token }: Actor): boolean =>
  isOperator && !isLimited(token);

export const OPERATOR: Actor = { name: 'Operator', accountId: null, isOperator: true };

/** A caller with no token. It is a member of no service, so every look-up finds nothing. */
export const ANONYMOUS: Actor = { name: 'Anonymous', accountId: null, isOperator: false };

export const actorOf = ({ id, name, isOperator }: Account): Actor => ({
  accountId: id,
  name,
  isOperator,
});

export const ROLES_THAT_MAY = {
  read: ['ADMINISTRATOR', 'PLANNER', 'AUDITOR'],
  plan: ['ADMINISTRATOR', 'PLANNER'],
  report: ['ADMINISTRATOR', 'PLANNER', 'DRIVER'],
  administer: ['ADMINISTRATOR'],
} satisfies Record<string, Role[]>;

export type Right = keyof typeof ROLES_THAT_MAY;

/** A filter for the services in which the actor has a right. Every look-up by id includes it. */
export function servicesWhere(actor: Actor, right: Right): Prisma.ServiceWhereInput {
  const { serviceId, isReadOnly } = actor.token ?? {};
  // Under AND, so that a caller's own `id` does not replace it.
  const inScope = {
    deletedAt: null,
    AND: isReadOnly && right !== 'read' ? { id: { in: [] } } : { id: serviceId ?? undefined },
  };
  if (actor.isOperator) return inScope;
  const accountId = { in: actor.accountId === null ? [] : [actor.accountId] };
  return { ...inScope, members: { some: { accountId, role: { in: ROLES_THAT_MAY[right] } } } };
}
