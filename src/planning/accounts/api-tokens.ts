import { isId, type Database } from '../../db/client.js';
import type { ApiToken } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { optionalRangeCheck, textCheck } from '../checks.js';
import { notFound, refusal, refuseIfAny } from '../refusal.js';
import { revokeTokens, unexpired, type IssuedToken } from '../tokens.js';
import { issueFor } from './issue.js';
import { accountReasons } from './reasons.js';
import { ownAccount } from './sessions.js';

const MAX_DAYS = 3650;

export async function createApiToken(
  db: Database,
  actor: Actor,
  { name, expiresInDays = null }: { name: string; expiresInDays?: number | null },
): Promise<IssuedToken> {
  const { id: accountId } = await ownAccount(db, actor);
  refuseIfAny([
    textCheck('name', name),
    optionalRangeCheck('expiresInDays', expiresInDays, 1, MAX_DAYS),
  ]);
  return issueFor(db, actor, { accountId, kind: 'API', name }, expiresInDays);
}

/** The actor's own that still work. With no account, those are the start-up tokens. */
export function listTokens(db: Database, { accountId }: Actor): Promise<ApiToken[]> {
  const where = { accountId, kind: { not: 'PASSWORD_RESET' }, ...unexpired() } as const;
  return db.apiToken.findMany({ where, orderBy: { createdAt: 'desc' } });
}

export async function revokeToken(
  db: Database,
  actor: Actor,
  { tokenId: id }: { tokenId: string },
): Promise<ApiToken> {
  const owner = actor.isOperator
    ? {}
    : { accountId: { in: actor.accountId ? [actor.accountId] : [] } };
  const revoked = isId(id)
    ? await db.$transaction((transaction) => revokeTokens(transaction, { id, ...owner }))
    : [];
  if (revoked.length === 0) throw notFound('tokenId', 'working token of yours', id);
  return revoked[0];
}

export async function signOut(db: Database, actor: Actor): Promise<ApiToken> {
  if (actor.token) return revokeToken(db, actor, { tokenId: actor.token.id });
  throw refusal('FORBIDDEN', null, accountReasons.ADMIN_TOKEN_STAYS());
}
