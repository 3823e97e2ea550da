import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Database, Transaction } from '../db/client.js';
import type { ApiToken, Prisma } from '../db/generated/client.js';
import { notify } from '../db/notifications.js';
import { actorOf, OPERATOR, type Actor, type TokenScope } from './actor.js';

export const STARTUP_TOKEN_DAYS = 30;

/** With its secret, which is not stored and so cannot be shown again. */
export type IssuedToken = ApiToken & { secret: string };

export type NewToken = Pick<ApiToken, 'accountId' | 'kind' | 'name'> & Partial<TokenScope>;

export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

export const newSecret = (): string => `bokbuss_${randomBytes(32).toString('base64url')}`;

export const daysFromNow = (days: number): Date =>
  new Date(Date.now() + days * 24 * 60 * 60 * 1000);

export const unexpired = (): Pick<Prisma.ApiTokenWhereInput, 'revokedAt' | 'OR'> => ({
  revokedAt: null,
  OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
});

export async function issueToken(
  db: Transaction,
  fields: NewToken,
  days: number | null,
  maker?: Pick<ApiToken, 'id' | 'expiresAt'>,
): Promise<IssuedToken> {
  const secret = newSecret();
  const wanted = days === null ? null : daysFromNow(days);
  const latest = maker?.expiresAt;
  const expiresAt = latest && (!wanted || latest < wanted) ? latest : wanted;
  const token = await db.apiToken.create({
    data: { ...fields, secretHash: hashOf(secret), expiresAt, makerId: maker?.id },
  });
  return { ...token, secret };
}

/**
 * Also revokes the tokens that these made, and theirs in turn. It tells every process, so that the
 * sockets which they opened are closed.
 */
export async function revokeTokens(
  db: Transaction,
  where: Prisma.ApiTokenWhereInput,
): Promise<ApiToken[]> {
  const revoke = (which: Prisma.ApiTokenWhereInput): Promise<ApiToken[]> =>
    db.apiToken.updateManyAndReturn({
      where: { ...which, revokedAt: null },
      data: { revokedAt: new Date() },
    });
  const revoked = await revoke(where);
  let ids = revoked.map(({ id }) => id);
  while (ids.length > 0) {
    for (const id of ids) await notify(db, id);
    ids = (await revoke({ makerId: { in: ids } })).map(({ id }) => id);
  }
  return revoked;
}

/**
 * A token for whoever started the server. Only its hash is kept, so it cannot be shown again:
 * each start issues its own, and the earlier ones work until they expire.
 */
export async function issueStartupToken(db: Database): Promise<string> {
  const fields = { accountId: null, kind: 'API', name: 'Start-up' } as const;
  return (await issueToken(db, fields, STARTUP_TOKEN_DAYS)).secret;
}

export async function revokeStartupTokens(db: Database): Promise<void> {
  // The operator's limited tokens were made for programs, and go on working.
  const where = { accountId: null, serviceId: null, isReadOnly: false };
  await db.$transaction((transaction) => revokeTokens(transaction, where));
}

/** Who holds this secret, if anyone. */
export async function authenticate(
  db: Database,
  secret: string,
  adminToken: string | undefined,
): Promise<Actor | undefined> {
  const secretHash = hashOf(secret);
  if (adminToken && timingSafeEqual(Buffer.from(secretHash), Buffer.from(hashOf(adminToken)))) {
    return OPERATOR;
  }
  const found = await db.apiToken.findUnique({
    where: { secretHash, kind: { not: 'PASSWORD_RESET' }, ...unexpired() },
    include: { account: true },
  });
  if (!found) return undefined;
  const { kind, expiresAt, serviceId, isReadOnly } = found;
  const token = { id: found.id, kind, expiresAt, serviceId, isReadOnly };
  return { ...(found.account ? actorOf(found.account) : OPERATOR), token };
}
