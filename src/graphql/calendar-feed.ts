import {
  createFeed,
  listFeeds,
  revokeFeed,
  type PrivateFeed,
} from '../planning/exporting/private-feeds.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { DESCRIBE } from './entity.js';
import { defineMutation, type InputBuilder } from './mutation.js';
import { payloadOf } from './payload.js';
import { ServiceType } from './service.js';

const CalendarFeedType = builder.objectRef<PrivateFeed>('CalendarFeed').implement({
  description: "A vehicle's or depot's calendar with its private lenders, at a secret address.",
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    name: t.exposeString('name', { description: 'Who or what it is for.' }),
    vehicleKey: t.exposeString('vehicleKey', { nullable: true, description: 'Null for a depot.' }),
    depotKey: t.exposeString('depotKey', { nullable: true, description: 'Null for a vehicle.' }),
    createdBy: t.exposeString('createdBy', { description: 'It ends if they leave the service.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    url: t.string({
      nullable: true,
      description: "From the server's root. Shown only by `calendarFeedCreate`.",
      resolve: ({ secret }) => secret && `/feeds/calendar.ics?secret=${secret}`,
    }),
  }),
});

const feedList = connectionOf(CalendarFeedType);

builder.objectField(ServiceType, 'calendarFeeds', (t) =>
  feedList(t, 'Those that still work, oldest first.', ({ id }, { db }) => listFeeds(db, id)),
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
