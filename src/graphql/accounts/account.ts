import type { Account, ApiToken } from '../../db/generated/client.js';
import {
  createApiToken,
  listTokens,
  revokeToken,
  signOut,
} from '../../planning/accounts/api-tokens.js';
import { PASSWORD_LENGTH } from '../../planning/accounts/passwords.js';
import {
  changePassword,
  finishPasswordReset,
  isResetOpen,
  SESSION_DAYS,
  signIn,
  startPasswordReset,
} from '../../planning/accounts/sessions.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { OPEN_TO_ALL } from '../core/open.js';
import { payloadOf, settle } from '../core/payload.js';
import { withPasswords } from './sign-in-methods.js';

export const AccountType = builder.objectRef<Account>('Account').implement({
  description: 'Someone who signs in. They may be a member of several services.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    name: t.exposeString('name', { description: 'As the audit trail shows it.' }),
    email: t.exposeString('email', {
      nullable: true,
      description: 'What they sign in with, beside a password. It is not verified.',
    }),
  }),
});

const TokenKind = builder.enumType('TokenKind', {
  description: 'What a token is for.',
  values: {
    API: { description: 'For a program.' },
    SESSION: { description: `From signing in. With a password, it lasts ${SESSION_DAYS} days.` },
    PASSWORD_RESET: { description: 'Good only for `passwordResetFinish`, once, within a day.' },
  },
});

const TokenType = builder.objectRef<ApiToken & { secret?: string }>('Token').implement({
  description:
    'A bearer token. It has the rights that its account has at the time, within its limits.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    kind: t.expose('kind', { type: TokenKind, description: 'What it is for.' }),
    name: t.exposeString('name', { description: 'To tell it from others.' }),
    isCurrent: t.boolean({
      description: 'Whether this request was made with it.',
      resolve: ({ id }, _, { actor }) => id === actor.token?.id,
    }),
    secret: t.exposeString('secret', {
      nullable: true,
      description: 'Given only when it is made: just its hash is kept.',
    }),
    makerId: t.exposeID('makerId', {
      nullable: true,
      description: 'The API token that made it, with which it ends. Null if a session made it.',
    }),
    serviceId: t.exposeID('serviceId', {
      nullable: true,
      description: 'The one service in which it works. Null: all those of its account.',
    }),
    isReadOnly: t.exposeBoolean('isReadOnly', {
      description: 'Whether it only reads, as an auditor does.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null: never.',
    }),
  }),
});

const tokenList = connectionOf(TokenType);

builder.queryFields((t) => ({
  account: t.field({
    type: AccountType,
    nullable: true,
    description: "Yours. Null with an operator's token that has none.",
    resolve: (_root, _args, { actor: { accountId }, load }) =>
      accountId ? load.account(accountId) : null,
  }),
  isPasswordResetOpen: t.boolean({
    ...OPEN_TO_ALL,
    description: 'Whether `passwordResetFinish` would take this secret. It needs no token.',
    args: { secret: t.arg.string({ required: true, description: 'From `passwordResetStart`.' }) },
    resolve: (_root, { secret }, { db }) => isResetOpen(db, secret),
  }),
  tokens: tokenList(
    t,
    'Your sessions and API tokens that still work, newest first.',
    (_, { db, actor }) => listTokens(db, actor),
  ),
}));

export const TokenPayload = payloadOf(TokenType);
export const EMAIL = { required: true, description: 'In any case.' } as const;
const NEW_PASSWORD = {
  required: true,
  description: `From ${PASSWORD_LENGTH.least} to ${PASSWORD_LENGTH.most} characters.`,
} as const;

defineMutation('signIn', {
  ...OPEN_TO_ALL,
  description: 'Starts a session. It needs no token.',
  payload: TokenPayload,
  input: (t: InputBuilder) => ({
    email: t.string(EMAIL),
    password: t.string({ required: true, description: "The account's." }),
  }),
  change: (db, _, input, context) =>
    withPasswords(context, () => signIn(db, input, context.address)),
});

builder.mutationField('signOut', (t) =>
  t.field({
    type: TokenPayload,
    description: 'Revokes the token of this request.',
    resolve: (_root, _args, context) => settle(context, signOut(context.db, context.actor)),
  }),
);

defineMutation('tokenCreate', {
  description:
    'Makes an API token for your account. If an API token asks for it, it has the limits of that one, and ends when it does.',
  payload: TokenPayload,
  input: (t: InputBuilder) => ({
    name: t.string({ required: true, description: 'What it is for.' }),
    expiresInDays: t.int({ description: 'Absent: it works until it is revoked.' }),
    serviceId: t.id({ description: 'Limits it to this service.' }),
    isReadOnly: t.boolean({ description: 'Limits it to what an auditor may read.' }),
  }),
  change: createApiToken,
});

defineMutation('tokenRevoke', {
  description:
    'Ends one of your sessions or API tokens, with its open subscriptions and the tokens that end with it.',
  payload: TokenPayload,
  input: (t: InputBuilder) => ({ tokenId: t.id({ required: true, description: 'Which token.' }) }),
  change: revokeToken,
});

defineMutation('passwordChange', {
  description: 'Ends all your sessions, and returns a new one. API tokens go on working.',
  payload: TokenPayload,
  input: (t: InputBuilder) => ({
    password: t.string({ required: true, description: 'The one that you have now.' }),
    newPassword: t.string(NEW_PASSWORD),
  }),
  change: (db, actor, input, context) =>
    withPasswords(context, () => changePassword(db, actor, input, context.address)),
});

defineMutation('passwordResetStart', {
  description: 'For an operator: a secret to hand to someone who has lost their password.',
  payload: TokenPayload,
  input: (t: InputBuilder) => ({ email: t.string(EMAIL) }),
  change: (db, actor, input, context) =>
    withPasswords(context, () => startPasswordReset(db, actor, input)),
});

defineMutation('passwordResetFinish', {
  ...OPEN_TO_ALL,
  description:
    "Sets a password, ends the account's sessions and returns a new one. It needs no token.",
  payload: TokenPayload,
  input: (t: InputBuilder) => ({
    secret: t.string({ required: true, description: 'From `passwordResetStart`.' }),
    newPassword: t.string(NEW_PASSWORD),
  }),
  change: (db, _, input, context) => withPasswords(context, () => finishPasswordReset(db, input)),
});
