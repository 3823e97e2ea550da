import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Database } from '../db/client.js';
import { OPERATOR, type Actor } from './actor.js';

export const STARTUP_TOKEN_DAYS = 30;

const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/**
 * A token for whoever started the server. Only its hash is kept, so it cannot be shown again:
 * each start issues its own, and the earlier ones work until they expire.
 */
export async function issueStartupToken(db: Database): Promise<string> {
  const secret = `bokbuss_${randomBytes(32).toString('base64url')}`;
  const expiresAt = new Date(Date.now() + STARTUP_TOKEN_DAYS * 24 * 60 * 60 * 1000);
  await db.apiToken.create({ data: { name: 'Start-up', secretHash: hashOf(secret), expiresAt } });
  return secret;
}

export async function revokeStartupTokens(db: Database): Promise<void> {
  const where = { accountId: null, revokedAt: null };
  await db.apiToken.updateMany({ where, data: { revokedAt: new Date() } });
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
  const unexpired = [{ expiresAt: null }, { expiresAt: { gt: new Date() } }];
  const token = await db.apiToken.findUnique({
    where: { secretHash, revokedAt: null, OR: unexpired },
    include: { account: true },
  });
  if (!token) return undefined;
  if (!token.account) return OPERATOR;
  const { id, name, isOperator } = token.account;
  return { accountId: id, name, isOperator };
}
