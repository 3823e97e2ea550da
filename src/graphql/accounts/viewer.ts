import { ANONYMOUS, type Actor } from '../../planning/actor.js';
import { builder } from '../core/builder.js';
import { OPEN_TO_ALL } from '../core/open.js';
import { AccountType } from './account.js';

export const ViewerType = builder.objectRef<Actor>('Viewer').implement({
  description: 'Whoever is signed in.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'As the audit trail shows it.' }),
    isOperator: t.exposeBoolean('isOperator', {
      description: 'Whether they have every right in every service.',
    }),
    isSession: t.boolean({
      description: 'Whether their token came from signing in, and is not an API token.',
      resolve: ({ token }) => token?.kind === 'SESSION',
    }),
    hasPassword: t.boolean({
      description: 'Whether their account has one.',
      resolve: async ({ accountId }, _, { load }) =>
        accountId !== null && (await load.account(accountId)).passwordHash !== null,
    }),
    hasSingleSignOn: t.boolean({
      description: "Whether their account is linked to this server's sign-in provider.",
      resolve: async ({ accountId }, _, { load, signOn }) =>
        accountId !== null && (await load.account(accountId)).issuer === signOn?.issuer,
    }),
    account: t.field({
      type: AccountType,
      nullable: true,
      description: "Null with an operator's token that has none.",
      resolve: ({ accountId }, _, { load }) => (accountId ? load.account(accountId) : null),
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({
    ...OPEN_TO_ALL,
    type: ViewerType,
    nullable: true,
    description: 'Who is signed in, by token or by cookie. Null if nobody is.',
    resolve: (_root, _args, { actor }) => (actor === ANONYMOUS ? null : actor),
  }),
);
