import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { refusal } from '../refusal.js';
import { issueToken, type IssuedToken, type NewToken } from '../tokens.js';
import { accountReasons } from './reasons.js';

/**
 * Issues a token at the actor's request. One that an API token asks for ends with that token, so
 * that a leaked token cannot be traded for a lasting one.
 */
export function issueFor(
  db: Database,
  { token: maker }: Actor,
  fields: NewToken,
  days: number | null,
): Promise<IssuedToken> {
  if (maker?.kind !== 'API') return issueToken(db, fields, days);
  return db.$transaction(async (transaction) => {
    // The lock makes a revocation at the same moment wait, so that it finds the new token.
    const working = await transaction.$executeRaw`
      select from "ApiToken" where id = ${maker.id}::uuid and "revokedAt" is null for share`;
    if (working === 0) throw refusal('FORBIDDEN', null, accountReasons.TOKEN_HAS_ENDED());
    return issueToken(transaction, fields, days, maker);
  });
}
