import { isId, type Database } from '../../db/client.js';
import type { ApiToken, Prisma } from '../../db/generated/client.js';
import { isLimited, operatesServer, type Actor, type TokenScope } from '../actor.js';
import { optionalRangeCheck, textCheck, type Changes } from '../checks.js';
import { generalReasons } from '../reasons.js';
import { forbidden, notFound, refusal, refuseIfAny } from '../refusal.js';
import { findService } from '../services.js';
import { revokeTokens, unexpired, type IssuedToken } from '../tokens.js';
import { issueFor } from './issue.js';
import { accountReasons } from './reasons.js';

export const MAX_TOKEN_DAYS = 3650;

interface TokenRequest extends Changes<TokenScope> {
  name: string;
  expiresInDays?: number | null;
}

export async function createApiToken(
  db: Database,
  actor: Actor,
  { name, expiresInDays = null, ...wanted }: TokenRequest,
): Promise<IssuedToken> {
  const { accountId } = actor;
  const scope = await scopeFor(db, actor, wanted);
  // One with every right and no account could not be told from a start-up token.
  if (accountId === null && !(actor.isOperator && isLimited(scope))) {
    throw refusal('FORBIDDEN', null, accountReasons.OPERATOR_TOKEN_NEEDS_LIMIT());
  }
  refuseIfAny([
    textCheck('name', name),
    optionalRangeCheck('expiresInDays', expiresInDays, 1, MAX_TOKEN_DAYS),
  ]);
  return issueFor(db, actor, { accountId, kind: 'API', name, ...scope }, expiresInDays);
}

/** A token has the limits of the one that asks for it, and may have more. */
async function scopeFor(
  db: Database,
  actor: Actor,
  wanted: Changes<TokenScope>,
): Promise<TokenScope> {
  const { token: maker } = actor;
  if (maker?.isReadOnly && wanted.isReadOnly === false) {
    throw forbidden('isReadOnly', generalReasons.TOKEN_ONLY_READS());
  }
  if (typeof wanted.serviceId === 'string' && !(await findService(db, actor, wanted.serviceId))) {
    throw notFound('serviceId', 'service', wanted.serviceId);
  }
  return {
    serviceId: wanted.serviceId ?? maker?.serviceId ?? null,
    isReadOnly: wanted.isReadOnly ?? maker?.isReadOnly ?? false,
  };
}

/** A limited token knows only of itself and of those that it made. */
const ownTokens = ({ accountId, token }: Actor): Prisma.ApiTokenWhereInput => ({
  accountId,
  AND: token && isLimited(token) ? { OR: [{ id: token.id }, { makerId: token.id }] } : {},
});

/** The actor's own that still work. With no account, those are the operator's. */
export function listTokens(db: Database, actor: Actor): Promise<ApiToken[]> {
  const where = { ...ownTokens(actor), kind: { not: 'PASSWORD_RESET' }, ...unexpired() } as const;
  return db.apiToken.findMany({ where, orderBy: { createdAt: 'desc' } });
}

export async function revokeToken(
  db: Database,
  actor: Actor,
  { tokenId: id }: { tokenId: string },
): Promise<ApiToken> {
  const owner = operatesServer(actor) ? {} : ownTokens(actor);
  const revoked =
    isId(id) && (actor.isOperator || actor.accountId !== null)
      ? await db.$transaction((transaction) => revokeTokens(transaction, { id, ...owner }))
      : [];
  if (revoked.length === 0) throw notFound('tokenId', 'working token of yours', id);
  return revoked[0];
}

export async function signOut(db: Database, actor: Actor): Promise<ApiToken> {
  if (actor.token) return revokeToken(db, actor, { tokenId: actor.token.id });
  throw refusal('FORBIDDEN', null, accountReasons.ADMIN_TOKEN_STAYS());
}
