import type { Database, Transaction } from '../../db/client.js';
import type { Account, Prisma } from '../../db/generated/client.js';
import { textFault } from '../../text-rule.js';
import type { Actor } from '../actor.js';
import { forbidden, refusal, refuseIfAny, type Refusal } from '../refusal.js';
import { requireUnlimitedToken } from '../rights.js';
import { hashOf, issueToken, revokeTokens, unexpired, type IssuedToken } from '../tokens.js';
import { issueFor } from './issue.js';
import { hashPassword, isPassword, passwordCheck } from './passwords.js';
import { accountReasons } from './reasons.js';
import { forgetTries, limitTries } from './tries.js';

export const SESSION_DAYS = 14;
export const RESET_DAYS = 1;

export interface Credentials {
  email: string;
  password: string;
}

export const normalEmail = (email: string): string => email.trim().normalize('NFKC').toLowerCase();

export async function findAccount(db: Transaction, email: string): Promise<Account | null> {
  return textFault(email) ? null : db.account.findUnique({ where: { email: normalEmail(email) } });
}

async function ownAccount(db: Transaction, { accountId: id }: Actor): Promise<Account> {
  if (id !== null) return db.account.findUniqueOrThrow({ where: { id } });
  throw refusal('FORBIDDEN', null, accountReasons.NEEDS_ACCOUNT());
}

/** @param address The caller's, on the network. */
export function verify(
  db: Database,
  { email, password }: Credentials,
  address?: string,
): Promise<Account> {
  return limitTries(db, { account: normalEmail(email), address }, async () => {
    const account = await findAccount(db, email);
    if ((await isPassword(password, account?.passwordHash)) && account) return account;
    throw refusal('INVALID', 'password', accountReasons.WRONG_PASSWORD());
  });
}

export const startSession = (
  db: Transaction,
  accountId: string,
  days = SESSION_DAYS,
): Promise<IssuedToken> => issueToken(db, { accountId, kind: 'SESSION', name: 'Session' }, days);

export async function signIn(
  db: Database,
  credentials: Credentials,
  address?: string,
): Promise<IssuedToken> {
  return startSession(db, (await verify(db, credentials, address)).id);
}

/** Ends every session of the account, and starts a new one. */
export async function changePassword(
  db: Database,
  actor: Actor,
  { password, newPassword }: { password: string; newPassword: string },
  address?: string,
): Promise<IssuedToken> {
  requireUnlimitedToken(actor);
  const { id, email } = await ownAccount(db, actor);
  refuseIfAny([passwordCheck('newPassword', newPassword)]);
  await verify(db, { email: email ?? id, password }, address);
  const passwordHash = await hashPassword(newPassword);
  return db.$transaction((transaction) => setPassword(transaction, id, passwordHash));
}

/** Only for operators: an account may belong to several services, so it is no administrator's. */
export async function startPasswordReset(
  db: Database,
  actor: Actor,
  { email }: { email: string },
): Promise<IssuedToken> {
  requireUnlimitedToken(actor);
  if (!actor.isOperator) throw forbidden('email', accountReasons.NEEDS_OPERATOR());
  const account = await findAccount(db, email);
  if (!account) throw refusal('NOT_FOUND', 'email', accountReasons.NO_SUCH_ACCOUNT());
  return issueFor(
    db,
    actor,
    { accountId: account.id, kind: 'PASSWORD_RESET', name: 'Password reset' },
    RESET_DAYS,
  );
}

const openReset = (secret: string): Prisma.ApiTokenWhereInput => ({
  secretHash: hashOf(secret),
  kind: 'PASSWORD_RESET',
  ...unexpired(),
});

export const isResetOpen = async (db: Database, secret: string): Promise<boolean> =>
  (await db.apiToken.count({ where: openReset(secret) })) > 0;

export async function finishPasswordReset(
  db: Database,
  { secret, newPassword }: { secret: string; newPassword: string },
): Promise<IssuedToken> {
  refuseIfAny([passwordCheck('newPassword', newPassword)]);
  return db.$transaction(async (transaction) => {
    const accountId = (await revokeTokens(transaction, openReset(secret))).at(0)?.accountId;
    if (!accountId) throw usedUp();
    return setPassword(transaction, accountId, await hashPassword(newPassword));
  });
}

export const usedUp = (): Refusal =>
  refusal('NOT_FOUND', 'secret', accountReasons.SECRET_NOT_VALID());

async function setPassword(
  transaction: Transaction,
  accountId: string,
  passwordHash: string,
): Promise<IssuedToken> {
  const { email } = await transaction.account.update({
    where: { id: accountId },
    data: { passwordHash },
  });
  // Wrong tries at the old password say nothing of the new one.
  await forgetTries(transaction, email ?? accountId);
  await revokeTokens(transaction, { accountId, kind: { not: 'API' } });
  return startSession(transaction, accountId);
}
