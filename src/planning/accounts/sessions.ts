import type { Database, Transaction } from '../../db/client.js';
import type { Account } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { forbidden, invalid, Refusal, refuseIfAny } from '../refusal.js';
import { brokenTextRule } from '../text.js';
import { hashOf, issueToken, revokeTokens, unexpired, type IssuedToken } from '../tokens.js';
import { hashPassword, isPassword, passwordCheck } from './passwords.js';
import { limitTries } from './tries.js';

export const SESSION_DAYS = 14;
export const RESET_DAYS = 1;

export interface Credentials {
  email: string;
  password: string;
}

export const normalEmail = (email: string): string => email.trim().normalize('NFKC').toLowerCase();

export async function findAccount(db: Transaction, email: string): Promise<Account | null> {
  return brokenTextRule(email)
    ? null
    : db.account.findUnique({ where: { email: normalEmail(email) } });
}

export async function ownAccount(db: Transaction, { accountId: id }: Actor): Promise<Account> {
  if (id !== null) return db.account.findUniqueOrThrow({ where: { id } });
  const message = "This needs an account, and the operator's token has none.";
  throw new Refusal([{ code: 'FORBIDDEN', message, field: [] }]);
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
    const message = 'The e-mail address or the password is wrong.';
    throw new Refusal([{ code: 'INVALID', message, field: ['password'] }]);
  });
}

export const startSession = (db: Transaction, accountId: string): Promise<IssuedToken> =>
  issueToken(db, { accountId, kind: 'SESSION', name: 'Session' }, SESSION_DAYS);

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
  if (!actor.isOperator) throw forbidden('email', 'Only an operator may reset a password.');
  const account = await findAccount(db, email);
  if (!account)
    throw new Refusal([{ ...invalid('email', 'has no account', email), code: 'NOT_FOUND' }]);
  return issueToken(
    db,
    { accountId: account.id, kind: 'PASSWORD_RESET', name: 'Password reset' },
    RESET_DAYS,
  );
}

export async function finishPasswordReset(
  db: Database,
  { secret, newPassword }: { secret: string; newPassword: string },
): Promise<IssuedToken> {
  refuseIfAny([passwordCheck('newPassword', newPassword)]);
  return db.$transaction(async (transaction) => {
    const where = { secretHash: hashOf(secret), kind: 'PASSWORD_RESET', ...unexpired() } as const;
    const accountId = (await revokeTokens(transaction, where)).at(0)?.accountId;
    if (!accountId) throw usedUp();
    return setPassword(transaction, accountId, await hashPassword(newPassword));
  });
}

export const usedUp = (): Refusal =>
  new Refusal([
    {
      code: 'NOT_FOUND',
      message: 'The secret is unknown, used or out of date. Ask for a new one.',
      field: ['secret'],
    },
  ]);

async function setPassword(
  transaction: Transaction,
  accountId: string,
  passwordHash: string,
): Promise<IssuedToken> {
  await transaction.account.update({ where: { id: accountId }, data: { passwordHash } });
  await revokeTokens(transaction, { accountId, kind: { not: 'API' } });
  return startSession(transaction, accountId);
}
