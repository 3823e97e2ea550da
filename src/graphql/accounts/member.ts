import type { Invitation, Member, Service } from '../../db/generated/client.js';
import {
  acceptInvitation,
  createInvitation,
  deleteInvitation,
  findOpenInvitation,
  INVITATION_DAYS,
} from '../../planning/accounts/invitations.js';
import { deleteMember, updateMember, type ChangedMember } from '../../planning/accounts/members.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, DESCRIBE, SEARCH } from '../core/entity.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { OPEN_TO_ALL } from '../core/open.js';
import { payloadOf } from '../core/payload.js';
import { AccountType, EMAIL, TokenPayload } from './account.js';
import { ServiceType } from './service.js';
import { withPasswords } from './sign-in-methods.js';

const Role = builder.enumType('Role', {
  description: 'What a member may do in a service.',
  values: {
    ADMINISTRATOR: { description: 'Everything, with its settings and members.' },
    PLANNER: { description: 'Read everything, and plan for all depots or for some.' },
    AUDITOR: { description: 'Read everything but contact details.' },
    DRIVER: {
      description: 'See the days of some vehicles in `driverSchedule`, and report on them.',
    },
  },
});

const DEPOT_KEYS = {
  description: 'The depots of a planner, in every scenario. Null: all of them.',
};
const depotKeysOf = ({ depotKeys }: Member | Invitation): string[] | null =>
  depotKeys.length > 0 ? depotKeys : null;

const VEHICLE_KEYS = { description: 'The vehicles of a driver, in every cycle. Null for others.' };
const vehicleKeysOf = ({ role, vehicleKeys }: Member | Invitation): string[] | null =>
  role === 'DRIVER' ? vehicleKeys : null;

export const MemberType = builder.objectRef<ChangedMember>('Member').implement({
  description: "An account's role in one service.",
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
    account: t.field({
      type: AccountType,
      description: 'Who.',
      resolve: ({ accountId }, _, { load }) => load.account(accountId),
    }),
    role: t.expose('role', { type: Role, description: 'What they may do.' }),
    isFromGroup: t.exposeBoolean('isFromGroup', {
      description:
        'Whether a group at the sign-in provider gives the role. Each sign-in then decides it anew.',
    }),
    depotKeys: t.stringList({ nullable: true, ...DEPOT_KEYS, resolve: depotKeysOf }),
    vehicleKeys: t.stringList({ nullable: true, ...VEHICLE_KEYS, resolve: vehicleKeysOf }),
  }),
});

const InvitationType = builder.objectRef<Invitation & { secret?: string }>('Invitation').implement({
  description: `Whoever has its secret may become a member, once, within ${INVITATION_DAYS} days.`,
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    name: t.exposeString('name', { description: 'Who it is for.' }),
    role: t.expose('role', { type: Role, description: 'What they will be.' }),
    depotKeys: t.stringList({ nullable: true, ...DEPOT_KEYS, resolve: depotKeysOf }),
    vehicleKeys: t.stringList({ nullable: true, ...VEHICLE_KEYS, resolve: vehicleKeysOf }),
    secret: t.exposeString('secret', {
      nullable: true,
      description: 'Given only when it is made. Hand it over yourself.',
    }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it lapses.' }),
  }),
});

const OpenInvitation = builder
  .objectRef<Invitation & { service: Service }>('OpenInvitation')
  .implement({
    description: 'What an invitation offers to whoever has its secret.',
    fields: (t) => ({
      serviceName: t.string({
        description: 'The service to join.',
        resolve: ({ service }) => service.name,
      }),
      role: t.expose('role', { type: Role, description: 'What they will be.' }),
    }),
  });

builder.queryField('openInvitation', (t) =>
  t.field({
    ...OPEN_TO_ALL,
    type: OpenInvitation,
    nullable: true,
    description: 'Null if the secret is unknown, used or out of date. It needs no token.',
    args: { secret: t.arg.string({ required: true, description: "The invitation's." }) },
    resolve: (_, { secret }, { db }) => findOpenInvitation(db, secret),
  }),
);

const memberList = connectionOf(MemberType);
const invitationList = connectionOf(InvitationType);

builder.objectFields(ServiceType, (t) => ({
  membership: t.field({
    type: MemberType,
    nullable: true,
    description: 'Yours. Null for an operator who is not a member.',
    resolve: async ({ id }, _, { load, actor }) =>
      (await load.membersOf(id)).find(({ accountId }) => accountId === actor.accountId),
  }),
  members: memberList(
    t,
    'By name.',
    async ({ id }, context, { search }) => {
      const named = (await context.load.membersOf(id)).map(async (member) => {
        const { name, email } = await context.load.account(member.accountId);
        return { ...member, name, key: email ?? name };
      });
      return byName(context, id, Promise.all(named), search);
    },
    { search: t.arg.string(SEARCH) },
  ),
  invitations: invitationList(
    t,
    'The open ones, oldest first. Empty unless you administer it.',
    ({ id }, { load }) => load.invitationsOf(id),
  ),
}));

export const MemberPayload = payloadOf(MemberType);
const InvitationPayload = payloadOf(InvitationType);
const MEMBER_ID = { required: true, description: 'Which member.' } as const;

defineMutation('invitationCreate', {
  description: 'For an administrator: a secret that makes someone a member. No mail is sent.',
  payload: InvitationPayload,
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'The service to join.' }),
    name: t.string({ required: true, description: 'Who it is for. A new account gets this name.' }),
    role: t.field({ type: Role, required: true, description: 'What they will be.' }),
    depotKeys: t.stringList(DEPOT_KEYS),
    vehicleKeys: t.stringList(VEHICLE_KEYS),
  }),
  change: createInvitation,
});

defineMutation('invitationDelete', {
  description: 'For an administrator: takes an invitation back.',
  payload: InvitationPayload,
  input: (t: InputBuilder) => ({
    invitationId: t.id({ required: true, description: 'Which invitation.' }),
  }),
  change: deleteInvitation,
});

defineMutation('invitationAccept', {
  ...OPEN_TO_ALL,
  description: 'Joins a service and starts a session. It needs no token.',
  payload: TokenPayload,
  input: (t: InputBuilder) => ({
    secret: t.string({ required: true, description: "The invitation's." }),
    email: t.string(EMAIL),
    password: t.string({
      required: true,
      description: 'That of your account; or, if the address has none, a new one.',
    }),
  }),
  change: (db, _, input, context) =>
    withPasswords(context, () => acceptInvitation(db, input, context.address)),
});

defineMutation('memberUpdate', {
  description: "For an administrator: changes a member's role, depots or vehicles.",
  payload: MemberPayload,
  input: (t: InputBuilder) => ({
    memberId: t.id(MEMBER_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
    role: t.field({ type: Role, description: 'What they may do.' }),
    depotKeys: t.stringList(DEPOT_KEYS),
    vehicleKeys: t.stringList(VEHICLE_KEYS),
  }),
  change: updateMember,
});

defineMutation('memberDelete', {
  description:
    'For an administrator: takes away all that a member may do in the service, and suspends their calendar feeds.',
  payload: MemberPayload,
  input: (t: InputBuilder) => ({
    memberId: t.id(MEMBER_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
  }),
  change: deleteMember,
});
