// An account is matched by issuer and subject alone. Addresses here are not verified, so a match by
// address would hand an account to whoever had registered it first.
import type { Database, Transaction } from '../../../db/client.js';
import type { Account } from '../../../db/generated/client.js';
import { textFault } from '../../../text-rule.js';
import type { Actor } from '../../actor.js';
import { refusal } from '../../refusal.js';
import type { IssuedToken } from '../../tokens.js';
import { lockMembers } from '../administer.js';
import { findOpenInvitation, joinByInvitation } from '../invitations.js';
import { normalEmail, startSession, usedUp } from '../sessions.js';
import { applyGrant, grantsOf, type GroupRole } from './group-roles.js';
import { signOnReasons } from './reasons.js';

/** Someone for whom the provider has vouched. */
export interface Identity {
  issuer: string;
  subject: string;
  name?: string;
  /** Only one that the provider has verified. It is shown, and never matched. */
  email?: string;
  groups: string[];
}

export interface SignOnPolicy {
  groupRoles: GroupRole[];
  sessionDays: number;
}

interface Purpose {
  invitationSecret?: string;
  /** An account that is to have this identity from now on. */
  linkedId?: string;
}

/** Only a session may link its account, so that a leaked API token cannot become a way to sign in. */
export function accountToLink(actor: Actor | undefined): string {
  if (actor?.accountId && actor.token?.kind === 'SESSION') return actor.accountId;
  throw refusal('FORBIDDEN', null, signOnReasons.SIGN_ON_NEEDS_SESSION());
}

/** Brings the roles from groups up to date, even for someone who is then left with none and refused. */
export async function signOn(
  db: Database,
  { groupRoles, sessionDays }: SignOnPolicy,
  identity: Identity,
  { invitationSecret: secret, linkedId }: Purpose,
): Promise<IssuedToken> {
  const invitation = secret === undefined ? undefined : await findOpenInvitation(db, secret);
  if (invitation === null) throw usedUp();
  const grants = await grantsOf(db, groupRoles, identity.groups);

  const session = await db.$transaction(async (transaction) => {
    const known = await (linkedId
      ? link(transaction, linkedId, identity)
      : accountOf(transaction, identity));
    if (!known && !invitation && grants.length === 0) return undefined;
    const account = known ?? (await createAccount(transaction, identity, invitation?.name));

    const held = await transaction.member.findMany({
      where: { accountId: account.id, isFromGroup: true },
    });
    const roles = [...grants, ...held, ...(invitation ? [invitation] : [])];
    // In one order, so that two who sign in at once cannot wait for each other.
    const serviceIds = [...new Set(roles.map(({ serviceId }) => serviceId))].sort();
    for (const serviceId of serviceIds) await lockMembers(transaction, serviceId);

    if (invitation && !(await joinByInvitation(transaction, invitation, account))) {
      throw refusal('INVALID', null, signOnReasons.SIGN_ON_ALREADY_A_MEMBER());
    }
    for (const id of serviceIds) {
      await applyGrant(
        transaction,
        account,
        id,
        grants.find(({ serviceId }) => serviceId === id),
      );
    }
    const isMember = (await transaction.member.count({ where: { accountId: account.id } })) > 0;
    const mayEnter = isMember || account.isOperator || account.passwordHash !== null;
    return mayEnter ? startSession(transaction, account.id, sessionDays) : undefined;
  });
  if (!session) throw refusal('FORBIDDEN', null, signOnReasons.SIGN_ON_NO_ACCESS());
  return session;
}

const accountOf = (db: Transaction, { issuer, subject }: Identity): Promise<Account | null> =>
  db.account.findUnique({ where: { issuer_subject: { issuer, subject } } });

async function link(transaction: Transaction, id: string, identity: Identity): Promise<Account> {
  const owner = await accountOf(transaction, identity);
  if (owner && owner.id !== id)
    throw refusal('CONFLICT', null, signOnReasons.SIGN_ON_OF_OTHER_ACCOUNT());
  const { issuer, subject } = identity;
  return transaction.account.update({ where: { id }, data: { issuer, subject } });
}

async function createAccount(
  transaction: Transaction,
  identity: Identity,
  invitedAs?: string,
): Promise<Account> {
  const { issuer, subject } = identity;
  const [email, givenName] = [identity.email, identity.name].map((text) =>
    text?.trim() && !textFault(text) ? text : undefined,
  );
  const account = { issuer, subject, name: invitedAs ?? givenName ?? email ?? subject };
  // If another account has the address, the first is skipped, and else the second.
  const data = [{ ...account, email: email && normalEmail(email) }, account];
  await transaction.account.createMany({ data, skipDuplicates: true });
  return (await accountOf(transaction, identity)) as Account;
}
