import {
  createFeed,
  depotOfFeed,
  feedWarnings,
  handOverFeed,
  listFeeds,
  revokeFeed,
  type PrivateFeed,
} from '../../planning/exporting/private-feeds.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { WarningType } from '../core/reason.js';
import { MemberPayload, MemberType } from './member.js';
import { ServiceType } from './service.js';

const CalendarFeedType = builder.objectRef<PrivateFeed>('CalendarFeed').implement({
  description: "A vehicle's or depot's calendar with its private lenders, at a secret address.",
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    name: t.exposeString('name', { description: 'Who or what it is for.' }),
    vehicleKey: t.exposeString('vehicleKey', { nullable: true, description: 'Null for a depot.' }),
    depotKey: t.exposeString('depotKey', { nullable: true, description: 'Null for a vehicle.' }),
    createdBy: t.exposeString('createdBy', { description: 'Who made it.' }),
    owner: t.field({
      type: MemberType,
      nullable: true,
      description: 'Who made it or took it over. Null for an operator, or if it is suspended.',
      resolve: async ({ serviceId, memberId }, _, { load }) =>
        (await load.membersOf(serviceId)).find(({ id }) => id === memberId),
    }),
    isSuspended: t.exposeBoolean('isSuspended', {
      description: 'Its owner has left, so it answers 404 until `calendarFeedHandOver`.',
    }),
    responsibleDepotKey: t.string({
      description: "The depot whose planners may own it: its own, or its vehicle's.",
      resolve: (feed, _, { db }) => depotOfFeed(db, feed),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    url: t.string({
      nullable: true,
      description: "From the server's root. Shown only by `calendarFeedCreate`.",
      resolve: ({ secret }) => secret && `/feeds/calendar.ics?secret=${secret}`,
    }),
  }),
});

const feedList = connectionOf(CalendarFeedType);

builder.objectFields(ServiceType, (t) => ({
  calendarFeeds: feedList(t, 'Those that still work, oldest first.', ({ id }, { db }) =>
    listFeeds(db, { serviceId: id, isSuspended: false }),
  ),
  suspendedCalendarFeeds: feedList(
    t,
    'Those whose owner has left, oldest first.',
    ({ id }, { db }) => listFeeds(db, { serviceId: id, isSuspended: true }),
  ),
}));

builder.objectField(MemberType, 'calendarFeeds', (t) =>
  feedList(t, 'Those that they own, which are suspended if they leave.', ({ id }, { db }) =>
    listFeeds(db, { memberId: id }),
  ),
);

builder.objectField(MemberPayload, 'warnings', (t) =>
  t.field({
    type: [WarningType],
    description: 'One for each feed that needs a new owner.',
    resolve: ({ entity: member }, _, { db }) =>
      member ? (member.warnings ?? feedWarnings(db, member)) : [],
  }),
);

const payload = payloadOf(CalendarFeedType);

defineMutation('calendarFeedCreate', {
  description: 'Makes a secret address for a driver. It needs a planner for the depot.',
  payload,
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: "The service's id." }),
    name: t.string({ required: true, description: 'Who or what it is for.' }),
    vehicleKey: t.string({ description: 'A vehicle in a published cycle. Or else `depotKey`.' }),
    depotKey: t.string({ description: 'A depot in a published cycle. Or else `vehicleKey`.' }),
  }),
  change: createFeed,
});

defineMutation('calendarFeedRevoke', {
  description: 'Ends a secret address at once. It needs a planner for the depot.',
  payload,
  input: (t: InputBuilder) => ({
    calendarFeedId: t.id({ required: true, description: "The feed's id." }),
  }),
  change: revokeFeed,
});

defineMutation('calendarFeedHandOver', {
  description:
    'Gives a feed a new owner, and resumes it if it is suspended. Its address stays the same. ' +
    'It needs a planner for the depot.',
  payload,
  input: (t: InputBuilder) => ({
    calendarFeedId: t.id({ required: true, description: "The feed's id." }),
    memberId: t.id({ required: true, description: 'The new owner, who plans for the depot.' }),
  }),
  change: handOverFeed,
});
