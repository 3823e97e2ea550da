import type { Window } from '../db/generated/client.js';
import type { WholeLender } from '../planning/scenarios/contents.js';
import { findLender, updateLender } from '../planning/scenarios/lenders.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { DepotType } from './depot.js';
import { byName, entityFields } from './entity.js';
import { payloadOf, settle } from './payload.js';
import { placeField } from './place.js';
import { RunType } from './run.js';
import { ScenarioType } from './scenario.js';

const WindowType = builder.objectRef<Window>('Window').implement({
  description: 'When a visit may start. Both ends are included.',
  fields: (t) => ({
    earliest: t.expose('earliestMinute', { type: 'ClockTime', description: 'The earliest start.' }),
    latest: t.expose('latestMinute', { type: 'ClockTime', description: 'The latest start.' }),
  }),
});

export const LenderType = builder.objectRef<WholeLender>('Lender').implement({
  description: 'A school, household or other stop that the bookmobile visits.',
  fields: (t) => ({
    ...entityFields(t),
    place: placeField(t),
    durationMinutes: t.exposeInt('durationMinutes', {
      description: 'The length of a visit. A solve rounds it up to whole periods.',
    }),
    everyWeeks: t.exposeInt('everyWeeks', {
      nullable: true,
      description: 'The weeks between its visits. Null: once a cycle.',
    }),
    optional: t.exposeBoolean('optional', { description: 'Whether a plan may leave it out.' }),
    prize: t.exposeInt('prize', { description: 'What serving it is worth, if it is optional.' }),
    public: t.exposeBoolean('isPublic', { description: 'Whether the public may see it.' }),
    windows: t.field({
      type: [WindowType],
      nullable: true,
      description: 'When a visit may start. Null: all day.',
      resolve: ({ limitsWindows, windows }) => (limitsWindows ? windows : null),
    }),
    weekdays: t.intList({
      nullable: true,
      description: 'When it may be visited; 1 is Monday. Null: on any day.',
      resolve: ({ limitsWeekdays, weekdays }) => (limitsWeekdays ? weekdays : null),
    }),
    depots: t.field({
      type: [DepotType],
      nullable: true,
      description: 'Which may serve it. Null: any.',
      resolve: ({ limitsDepots, depots }, _, { load }) =>
        limitsDepots ? depots.map(({ depotId }) => load.depot(depotId)) : null,
    }),
    runs: t.field({
      type: [RunType],
      nullable: true,
      description: 'Which may serve it. Null: any.',
      resolve: ({ limitsRuns, runs }, _, { load }) =>
        limitsRuns ? runs.map(({ runId }) => load.run(runId)) : null,
    }),
  }),
});

const lenderList = connectionOf(LenderType);

builder.objectField(ScenarioType, 'lenders', (t) =>
  lenderList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.lendersOf(id)),
  ),
);

builder.queryField('lender', (t) =>
  t.field({
    type: LenderType,
    nullable: true,
    description: 'One lender.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findLender(db, actor, id),
  }),
);

const LenderPayload = payloadOf(LenderType);

const LenderUpdateInput = builder.inputType('LenderUpdateInput', {
  description: 'A field that is left out stays as it is.',
  fields: (t) => ({
    lenderId: t.id({ required: true, description: 'The lender to change.' }),
    expectedVersion: t.int({ required: true, description: 'The version that you last read.' }),
    name: t.string({ description: 'Null takes the name away.' }),
    durationMinutes: t.int({ description: 'The length of a visit.' }),
  }),
});

builder.mutationField('lenderUpdate', (t) =>
  t.field({
    type: LenderPayload,
    description: 'Changes a lender. After a `CONFLICT`, `lender` has the current values.',
    args: { input: t.arg({ type: LenderUpdateInput, required: true, description: 'The change.' }) },
    resolve: (_, { input }, context) =>
      settle(context, updateLender(context.db, context.actor, input)),
  }),
);
