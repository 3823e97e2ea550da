import { randomUUID } from 'node:crypto';
import { hashPassword } from '../../../src/planning/accounts/passwords.js';
import { issueToken } from '../../../src/planning/tokens.js';
import {
  ADMINISTRATORS,
  EVERYONE,
  mutation,
  SIGNED_IN,
  type Row,
  type World,
} from '../../support/rights.js';
import { memberOf } from '../../support/roles.js';

const password = 'a long enough password';
const passwordHash = await hashPassword(password);
const WITH_ACCOUNT = SIGNED_IN.filter((caller) => caller !== 'operator');

const account = ({ db }: World) =>
  db.account.create({ data: { name: 'Kari', email: `${randomUUID()}@example.org`, passwordHash } });

async function invitation({ roles, serviceId }: World) {
  const input = { serviceId, name: 'Kari', role: 'AUDITOR' };
  return (await roles.operator.client.change('invitationCreate', input, 'invitation { id secret }'))
    .invitation;
}

async function member(world: World) {
  const { memberId } = await memberOf(world, world.serviceId, { role: 'AUDITOR' });
  return { memberId, expectedVersion: 1 };
}

export const rows: Row[] = [
  { field: 'Query.viewer', may: SIGNED_IN },
  { field: 'Query.signInMethods', may: EVERYONE },
  { field: 'Query.account', may: WITH_ACCOUNT },
  {
    field: 'Query.tokens',
    about: "shows the auditor's token",
    may: ['auditor'],
    select: 'nodes { id }',
    shows: ({ nodes }, { roles }) => nodes.some(({ id }) => id === roles.auditor.tokenId),
  },
  {
    field: 'Query.openInvitation',
    may: EVERYONE,
    args: async (world) => ({ secret: (await invitation(world)).secret }),
  },
  { field: 'Query.isPasswordResetOpen', may: EVERYONE, args: () => ({ secret: 'unknown' }) },
  { field: 'Mutation.signOut', may: WITH_ACCOUNT },
  {
    field: 'Mutation.passwordChange',
    may: WITH_ACCOUNT,
    async args({ db, roles }) {
      for (const { accountId: id } of WITH_ACCOUNT.map((caller) => roles[caller].actor)) {
        await db.account.update({
          where: { id },
          data: { email: `${id}@example.org`, passwordHash },
        });
      }
      return { input: { password, newPassword: password } };
    },
  },
  mutation('signIn', EVERYONE, async (world) => ({
    email: (await account(world)).email,
    password,
  })),
  mutation('tokenCreate', WITH_ACCOUNT, () => ({ name: 'Front end' })),
  mutation(
    'tokenRevoke',
    ['operator', 'planner'],
    async ({ db, roles }) => {
      const fields = { accountId: roles.planner.actor.accountId, kind: 'API', name: 'Spare' };
      return { tokenId: (await issueToken(db, fields, null)).id };
    },
    "of the planner's token",
  ),
  mutation('passwordResetStart', ['operator'], async (world) => ({
    email: (await account(world)).email,
  })),
  mutation('passwordResetFinish', EVERYONE, async (world) => {
    const fields = { accountId: (await account(world)).id, kind: 'PASSWORD_RESET', name: 'Reset' };
    return { secret: (await issueToken(world.db, fields, 1)).secret, newPassword: password };
  }),
  mutation('invitationCreate', ADMINISTRATORS, ({ serviceId }) => ({
    serviceId,
    name: 'Kari',
    role: 'AUDITOR',
  })),
  mutation('invitationDelete', ADMINISTRATORS, async (world) => ({
    invitationId: (await invitation(world)).id,
  })),
  mutation('invitationAccept', EVERYONE, async (world) => ({
    secret: (await invitation(world)).secret,
    email: `${randomUUID()}@example.org`,
    password,
  })),
  mutation('memberUpdate', ADMINISTRATORS, member),
  mutation('memberDelete', ADMINISTRATORS, member),
];
