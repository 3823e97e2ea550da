import type { AuditEvent } from '../../db/generated/client.js';
import { findEvents, listActions, type RecordedAction } from '../../planning/auditing/events.js';
import { serviceCursor, watchServiceEvents } from '../../planning/service-changes.js';
import { ServiceType } from '../accounts/service.js';
import { subscribed } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { badArgument, PAGE_SIZE_DESCRIPTION, pageSizeOf } from '../core/connection.js';

const AuditEventType = builder.objectRef<AuditEvent>('AuditEvent').implement({
  description: 'One change to one entity. The database refuses to change or delete it.',
  fields: (t) => ({
    id: t.id({ description: 'Rises with each event.', resolve: ({ id }) => String(id) }),
    occurredAt: t.expose('occurredAt', { type: 'DateTime', description: 'When.' }),
    actorName: t.exposeString('actorName', { description: 'Who, by the name they had then.' }),
    accountId: t.exposeID('accountId', {
      nullable: true,
      description: 'Their account. Null for whoever runs the server.',
    }),
    action: t.exposeString('action', { description: 'The mutation, such as `lenderUpdate`.' }),
    scenarioId: t.exposeID('scenarioId', { nullable: true, description: 'Where, if in one.' }),
    entityType: t.exposeString('entityType', { description: 'Such as `Lender` or `Amendment`.' }),
    entityId: t.exposeID('entityId', { description: 'The entity may be gone by now.' }),
    entityKey: t.exposeString('entityKey', { nullable: true, description: 'If it has one.' }),
    before: t.expose('before', { type: 'JSON', nullable: true, description: 'Null: it is new.' }),
    after: t.expose('after', { type: 'JSON', nullable: true, description: 'Null: it is gone.' }),
  }),
});

const AuditEventConnection = builder.connectionObject(
  {
    type: AuditEventType,
    name: 'AuditEventConnection',
    description: 'A page of a list of `AuditEvent`.',
    fields: (t) => ({ totalCount: t.exposeInt('totalCount', { description: 'Over all pages.' }) }),
  },
  { name: 'AuditEventEdge', description: 'An `AuditEvent` and its place in a list.' },
);

const AuditEventFilter = builder.inputType('AuditEventFilter', {
  description: 'An event must match every field that is given.',
  fields: (t) => ({
    scenarioId: t.id({ description: 'In this scenario.' }),
    entityType: t.string({ description: 'Such as `Lender`.' }),
    entityId: t.id({ description: 'Of this entity.' }),
    entityKey: t.string({ description: 'Of entities with this key, in any scenario.' }),
    accountId: t.id({ description: 'By this account.' }),
    actorName: t.string({ description: 'By someone of exactly this name.' }),
    actorSearch: t.string({ description: 'By someone whose name holds these words, in any case.' }),
    entitySearch: t.string({ description: 'Of an entity whose name or key holds these words.' }),
    cycleId: t.id({ description: "This cycle's publication, sign-offs and amendments." }),
    action: t.string({ description: 'By this mutation.' }),
    from: t.field({ type: 'Date', description: 'On or after this date.' }),
    to: t.field({ type: 'Date', description: 'On or before this date.' }),
  }),
});

const AuditAction = builder.objectRef<RecordedAction>('AuditAction').implement({
  description: 'A kind of `AuditEvent`.',
  fields: (t) => ({
    action: t.exposeString('action', { description: 'The mutation, such as `lenderUpdate`.' }),
    entityType: t.exposeString('entityType', { description: 'What it changed, such as `Lender`.' }),
  }),
});

builder.objectField(ServiceType, 'auditActions', (t) =>
  t.field({
    type: [AuditAction],
    description: 'The kinds of event that its audit trail holds, to filter by.',
    resolve: ({ id }, _, { db }) => listActions(db, id),
  }),
);

// The trail is too long to read whole, as other lists are, so the database does the paging.
builder.queryField('auditEvents', (t) =>
  t.field({
    type: AuditEventConnection,
    nullable: true,
    description: 'Who changed what in a service, and when. Newest first.',
    args: {
      serviceId: t.arg.id({ required: true, description: 'The service.' }),
      filter: t.arg({ type: AuditEventFilter, description: 'Absent: every event.' }),
      first: t.arg.int({ description: PAGE_SIZE_DESCRIPTION }),
      after: t.arg.string({ description: 'The `endCursor` of the page before.' }),
    },
    resolve: async (_, { serviceId, filter, first, after }, { db, actor }) => {
      if (after && !/^\d{1,18}$/.test(after)) throw badArgument('`after` must be a cursor.');
      const page = await findEvents(db, actor, serviceId, filter ?? {}, {
        size: pageSizeOf(first),
        beforeId: after ? BigInt(after) : undefined,
      });
      if (!page) return null;
      const edges = page.events.map((node) => ({ node, cursor: String(node.id) }));
      const pageInfo = {
        hasNextPage: page.hasMore,
        hasPreviousPage: Boolean(after),
        startCursor: edges.at(0)?.cursor,
        endCursor: edges.at(-1)?.cursor,
      };
      return { edges, pageInfo, totalCount: page.totalCount };
    },
  }),
);

builder.objectField(ServiceType, 'changeCursor', (t) =>
  t.string({
    description:
      'For `serviceEventRecorded`. Read it before the data that you show, to miss nothing.',
    resolve: async ({ id }, _, { db }) => String(await serviceCursor(db, id)),
  }),
);

builder.subscriptionField('serviceEventRecorded', (t) =>
  t.field({
    type: AuditEventType,
    description:
      "Each change to a service's timetable, members or settings, in the order of the commits. " +
      'Ends when you may no longer read its audit trail.',
    args: {
      serviceId: t.arg.id({ required: true, description: 'The service to follow.' }),
      after: t.arg.string({
        description: '`Service.changeCursor`, or the `id` of the last event. Absent: from now.',
      }),
    },
    subscribe: (_, args, { db, notifications, actor }) =>
      subscribed(watchServiceEvents(db, notifications, actor, args)),
    resolve: (event) => event,
  }),
);
