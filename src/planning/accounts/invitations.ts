// An invitation is bound to its secret and not to an e-mail address. Addresses are not verified,
// so someone who registered another's address must not gain that person's memberships by it.
import { isId, type Database, type Transaction } from '../../db/client.js';
import type { Account, Invitation, Role, Service } from '../../db/generated/client.js';
import { actorOf, servicesWhere, type Actor } from '../actor.js';
import { record } from '../audit.js';
import { textCheck } from '../checks.js';
import { invalid, notFound, Refusal, refuseIfAny } from '../refusal.js';
import { daysFromNow, hashOf, newSecret, type IssuedToken } from '../tokens.js';
import { administer, lockMembers } from './administer.js';
import { standingChecks, type Standing } from './members.js';
import { hashPassword, passwordCheck } from './passwords.js';
import { accountReasons } from './reasons.js';
import {
  findAccount,
  normalEmail,
  startSession,
  usedUp,
  verify,
  type Credentials,
} from './sessions.js';

export const INVITATION_DAYS = 7;

export function createInvitation(
  db: Database,
  actor: Actor,
  {
    serviceId,
    name,
    role,
    depotKeys = null,
    vehicleKeys = null,
  }: { serviceId: string; name: string; role: Role } & Partial<Standing>,
): Promise<Invitation & { secret: string }> {
  return db.$transaction(async (transaction) => {
    await administer(transaction, actor, serviceId);
    refuseIfAny([
      textCheck('name', name),
      ...(await standingChecks(transaction, serviceId, { role, depotKeys, vehicleKeys })),
    ]);
    const secret = newSecret();
    const after = {
      name,
      role,
      depotKeys: depotKeys ?? [],
      vehicleKeys: vehicleKeys ?? [],
      expiresAt: daysFromNow(INVITATION_DAYS),
    };
    const invitation = await transaction.invitation.create({
      data: { ...after, serviceId, secretHash: hashOf(secret) },
    });
    const entity = { entityType: 'Invitation', entityId: invitation.id } as const;
    await record(transaction, actor, { action: 'invitationCreate', ...entity, serviceId, after });
    return { ...invitation, secret };
  });
}

/** Returns the invitation as it was. */
export function deleteInvitation(
  db: Database,
  actor: Actor,
  { invitationId: id }: { invitationId: string },
): Promise<Invitation> {
  return db.$transaction(async (transaction) => {
    const where = { id, service: servicesWhere(actor, 'administer') };
    const invitation = isId(id) && (await transaction.invitation.findFirst({ where }));
    if (!invitation || !(await useUp(transaction, id)))
      throw notFound('invitationId', 'invitation', id);
    const { serviceId, name, role, depotKeys, vehicleKeys } = invitation;
    const entity = { entityType: 'Invitation', entityId: id } as const;
    await record(transaction, actor, {
      action: 'invitationDelete',
      ...entity,
      serviceId,
      before: { name, role, depotKeys, vehicleKeys },
    });
    return invitation;
  });
}

export const findOpenInvitation = (
  db: Database,
  secret: string,
): Promise<(Invitation & { service: Service }) | null> =>
  db.invitation.findUnique({
    where: { secretHash: hashOf(secret), expiresAt: { gt: new Date() } },
    include: { service: true },
  });

/** Makes an account if the address has none; else the password must be that account's. */
export async function acceptInvitation(
  db: Database,
  { secret, email, password }: Credentials & { secret: string },
  address?: string,
): Promise<IssuedToken> {
  const invitation = await findOpenInvitation(db, secret);
  if (!invitation) throw usedUp();

  let known: Account | undefined;
  if (await findAccount(db, email)) known = await verify(db, { email, password }, address);
  else {
    const isAddress = /^[^\s@]+@[^\s@]+$/.test(email.slice(0, 500).trim());
    refuseIfAny([
      textCheck('email', email) ||
        (!isAddress && invalid('email', accountReasons.NOT_AN_EMAIL(), email)),
      passwordCheck('password', password),
    ]);
  }
  const passwordHash = known ? null : await hashPassword(password);

  return db.$transaction(async (transaction) => {
    const data = { name: invitation.name, email: normalEmail(email), passwordHash };
    const account =
      known ??
      (await transaction.account.createManyAndReturn({ data, skipDuplicates: true })).at(0);
    if (!account || !(await joinByInvitation(transaction, invitation, account))) {
      throw new Refusal([invalid('email', accountReasons.ALREADY_A_MEMBER(), email)]);
    }
    return startSession(transaction, account.id);
  });
}

/** Uses the invitation up. It replaces a role from a group; with any other, it returns false. */
export async function joinByInvitation(
  transaction: Transaction,
  { id: invitationId, serviceId, role, depotKeys, vehicleKeys }: Invitation,
  account: Account,
): Promise<boolean> {
  await lockMembers(transaction, serviceId);
  if (!(await useUp(transaction, invitationId))) throw usedUp();
  const key = { serviceId, accountId: account.id };
  const before = (await transaction.member.findFirst({ where: key })) ?? undefined;
  if (before && !before.isFromGroup) return false;
  const standing = { role, depotKeys, vehicleKeys, isFromGroup: false };
  const member = await transaction.member.upsert({
    where: { serviceId_accountId: key },
    create: { ...key, ...standing },
    update: { ...standing, version: { increment: 1 } },
  });
  await record(transaction, actorOf(account), {
    action: 'invitationAccept',
    entityType: 'Member',
    entityId: member.id,
    serviceId,
    before,
    after: { ...member, invitationId },
  });
  return true;
}

const useUp = async (transaction: Transaction, id: string): Promise<boolean> =>
  (await transaction.invitation.deleteMany({ where: { id } })).count > 0;
