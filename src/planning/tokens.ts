import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Database, Transaction } from '../db/client.js';
import type { ApiToken, Prisma } from '../db/generated/client.js';
import { notify } from '../db/notifications.js';
import { OPERATOR, type Actor } from './actor.js';

export const STARTUP_TOKEN_DAYS = 30;

/** With its secret, which is not stored and so cannot be shown again. */
export type IssuedToken = ApiToken & { secret: string };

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
  fields: Pick<ApiToken, 'accountId' | 'kind' | 'name'>,
  days: number | null,
): Promise<IssuedToken> {
  const secret = newSecret();
  const expiresAt = days === null ? null : daysFromNow(days);
  const token = await db.apiToken.create({
    data: { ...fields, secretHash: hashOf(secret), expiresAt },
  });
  return { ...token, secret };
}

/** Tells every process, so that the sockets which these tokens opened are closed. */
export async function revokeTokens(
  db: Transaction,
  where: Prisma.ApiTokenWhereInput,
): Promise<ApiToken[]> {
  const revoked = await db.apiToken.updateManyAndReturn({
    where: { ...where, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  for (const { id } of revoked) await notify(db, id);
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
  await revokeTokens(db, { accountId: null });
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
  const token = { id: found.id, expiresAt: found.expiresAt };
  if (!found.account) return { ...OPERATOR, token };
  const { id, name, isOperator } = found.account;
  return { accountId: id, name, isOperator, token };
}
