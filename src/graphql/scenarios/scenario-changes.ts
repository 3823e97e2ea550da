import type { AuditEvent } from '../../db/generated/client.js';
import { createLoaders } from '../../planning/reading/loaders.js';
import { findScenario } from '../../planning/scenarios/find.js';
import { cursorAt, watchScenario, type Commit } from '../../planning/scenarios/watch.js';
import { subscribed } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { ScenarioType } from './scenario.js';

export const ChangeKind = builder.enumType('ChangeKind', {
  description: 'What happened to something.',
  values: {
    ADDED: { description: 'It was not there before.' },
    CHANGED: { description: 'It was there before, and still is.' },
    REMOVED: { description: 'It is no longer there.' },
  },
});

const ChangedEntity = builder.objectRef<AuditEvent>('ChangedEntity').implement({
  description: 'One thing that a change touched.',
  fields: (t) => ({
    type: t.exposeString('entityType', {
      description: 'Its type in this schema, such as `Lender`.',
    }),
    entityId: t.exposeID('entityId', { description: 'Its id.' }),
    key: t.exposeString('entityKey', { nullable: true, description: 'Its key, if it has one.' }),
    kind: t.field({
      type: ChangeKind,
      description: 'What happened to it.',
      resolve: ({ before, after }) => (before ? (after ? 'CHANGED' : 'REMOVED') : 'ADDED'),
    }),
  }),
});

const ScenarioChange = builder.objectRef<Commit>('ScenarioChange').implement({
  description: 'One committed change to a scenario, its rows or its working plan.',
  fields: (t) => ({
    cursor: t.string({
      description: 'Pass it as `after` to go on from this change.',
      resolve: ([{ scenarioId, revision }]) => cursorAt(scenarioId as string, revision as number),
    }),
    action: t.string({ description: 'Such as `lenderUpdate`.', resolve: ([{ action }]) => action }),
    actorName: t.string({ description: 'Who made it.', resolve: ([{ actorName }]) => actorName }),
    accountId: t.id({
      nullable: true,
      description: 'Of who made it. Null for an operator with no account.',
      resolve: ([{ accountId }]) => accountId,
    }),
    occurredAt: t.field({
      type: 'DateTime',
      description: 'When.',
      resolve: ([{ occurredAt }]) => occurredAt,
    }),
    entities: t.field({
      type: [ChangedEntity],
      description: 'What it touched.',
      resolve: (events) => events,
    }),
    scenario: t.field({
      type: ScenarioType,
      nullable: true,
      description: 'As it stands now, with any later changes. Null once it is deleted.',
      resolve: ([{ scenarioId }], _, { db, actor }) =>
        findScenario(db, actor, scenarioId as string),
    }),
  }),
});

builder.objectField(ScenarioType, 'changeCursor', (t) =>
  t.string({
    description: 'Pass it to `scenarioChanged`, to miss nothing that comes after this read.',
    resolve: ({ id, revision }) => cursorAt(id, revision),
  }),
);

builder.subscriptionField('scenarioChanged', (t) =>
  t.field({
    type: ScenarioChange,
    description: 'Each change to a scenario, in the order of the commits. Ends when it is deleted.',
    args: {
      scenarioId: t.arg.id({ required: true, description: 'The scenario to follow.' }),
      after: t.arg.string({ description: 'The last cursor that you got. Absent: from now.' }),
    },
    subscribe: (_, args, { db, notifications, actor }) =>
      subscribed(watchScenario(db, notifications, actor, args)),
    resolve(commit, _, context) {
      // What was read for the change before is out of date.
      context.load = createLoaders(context.db, context.actor);
      return commit;
    },
  }),
);
