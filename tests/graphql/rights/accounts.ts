import { randomUUID } from 'node:crypto';
import { hashPassword } from '../../../src/planning/accounts/passwords.js';
import { issueToken } from '../../../src/planning/tokens.js';
import {
  ADMINISTRATORS,
  EVERYONE,
  repeatable,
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
  { field: 'Query.viewer', may: SIGNED_IN, isRepeatable: true },
  { field: 'Query.account', may: WITH_ACCOUNT, isRepeatable: true },
  {
    field: 'Query.tokens',
    about: "shows the auditor's token",
    may: ['auditor'],
    isRepeatable: true,
    select: 'nodes { id }',
    shows: ({ nodes }, { roles }) => nodes.some(({ id }) => id === roles.auditor.tokenId),
  },
  { field: 'Mutation.signOut', may: WITH_ACCOUNT, touchesOnlyCaller: true },
  {
    field: 'Mutation.passwordChange',
    may: WITH_ACCOUNT,
    touchesOnlyCaller: true,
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
  repeatable('signIn', EVERYONE, async (world) => ({
    email: (await account(world)).email,
    password,
  })),
  repeatable('tokenCreate', WITH_ACCOUNT, () => ({ name: 'Front end' })),
  repeatable(
    'tokenRevoke',
    ['operator', 'planner'],
    async ({ db, roles }) => {
      const fields = { accountId: roles.planner.actor.accountId, kind: 'API', name: 'Spare' };
      return { tokenId: (await issueToken(db, fields, null)).id };
    },
    "of the planner's token",
  ),
  repeatable('passwordResetStart', ['operator'], async (world) => ({
    email: (await account(world)).email,
  })),
  repeatable('passwordResetFinish', EVERYONE, async (world) => {
    const fields = { accountId: (await account(world)).id, kind: 'PASSWORD_RESET', name: 'Reset' };
    return { secret: (await issueToken(world.db, fields, 1)).secret, newPassword: password };
  }),
  repeatable('invitationCreate', ADMINISTRATORS, ({ serviceId }) => ({
    serviceId,
    name: 'Kari',
    role: 'AUDITOR',
  })),
  repeatable('invitationDelete', ADMINISTRATORS, async (world) => ({
    invitationId: (await invitation(world)).id,
  })),
  repeatable('invitationAccept', EVERYONE, async (world) => ({
    secret: (await invitation(world)).secret,
    email: `${randomUUID()}@example.org`,
    password,
  })),
  repeatable('memberUpdate', ADMINISTRATORS, member),
  repeatable('memberDelete', ADMINISTRATORS, member),
];
