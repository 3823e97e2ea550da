import { LIMITS } from '../../limits.js';
import { editStoredPlan } from '../../planning/plans/edit.js';
import type { KeyedEdit } from '../../planning/plans/edits.js';
import { builder } from '../core/builder.js';
import { payloadOf, settle } from '../core/payload.js';
import { PlanType } from './plan.js';

const PlanEditKind = builder.enumType('PlanEditKind', {
  description:
    'What an edit does. A repeating lender is added, moved or removed with all its visits.',
  values: {
    ADD: { value: 'add', description: 'Serves `lenderKey` on `day` of `runKey`, at `position`.' },
    MOVE: { value: 'move', description: 'Like `ADD`, for a lender that is served already.' },
    REMOVE: { value: 'remove', description: 'Takes out the visits to `lenderKey`.' },
    REORDER: {
      value: 'reorder',
      description: 'Puts `day` of `runKey` in the order of `lenderKeys`.',
    },
    HOTEL: { value: 'hotel', description: '`runKey` spends `night` at `hotelKey`.' },
  } as const,
});

const ABOUT = {
  kind: 'Says which of the other fields are set.',
  lenderKey: 'The lender to add, move or remove.',
  runKey: 'The run to change.',
  day: 'Of the run, counted from 1. 1 by default.',
  position: "Among the day's visits, counted from 1. By default, where it costs least.",
  lenderKeys: "All the day's visits. Linked days take over the order of those that they share.",
  night: 'Of the run, counted from 1. 1 by default.',
  hotelKey: 'Where to stay.',
};

export const PlanEditType = builder.objectRef<KeyedEdit>('PlanEdit').implement({
  description: 'One change to a plan, ready to be passed to `planEdit`.',
  fields: (t) => ({
    kind: t.expose('kind', { type: PlanEditKind, description: ABOUT.kind }),
    lenderKey: t.exposeString('lenderKey', { nullable: true, description: ABOUT.lenderKey }),
    runKey: t.exposeString('runKey', { nullable: true, description: ABOUT.runKey }),
    day: t.exposeInt('day', { nullable: true, description: ABOUT.day }),
    position: t.exposeInt('position', { nullable: true, description: ABOUT.position }),
    lenderKeys: t.exposeStringList('lenderKeys', { nullable: true, description: ABOUT.lenderKeys }),
    night: t.exposeInt('night', { nullable: true, description: ABOUT.night }),
    hotelKey: t.exposeString('hotelKey', { nullable: true, description: ABOUT.hotelKey }),
  }),
});

export const EditInput = builder.inputType('EditInput', {
  description: 'One change to a plan. Plans name things by their keys.',
  fields: (t) => ({
    kind: t.field({ type: PlanEditKind, required: true, description: ABOUT.kind }),
    lenderKey: t.string({ description: ABOUT.lenderKey }),
    runKey: t.string({ description: ABOUT.runKey }),
    day: t.int({ description: ABOUT.day }),
    position: t.int({ description: ABOUT.position }),
    lenderKeys: t.stringList({ description: ABOUT.lenderKeys }),
    night: t.int({ description: ABOUT.night }),
    hotelKey: t.string({ description: ABOUT.hotelKey }),
  }),
});

const PlanEditInput = builder.inputType('PlanEditInput', {
  description: 'A plan, and what to change in it.',
  fields: (t) => ({
    planId: t.id({ required: true, description: 'The plan to make the next version of.' }),
    edits: t.field({
      type: [EditInput],
      required: true,
      description: `Made in order, ${LIMITS.planEdits} at most. With none, the plan is only checked again.`,
    }),
  }),
});

builder.objectFields(PlanType, (t) => ({
  version: t.exposeInt('version', { description: "1, or one more than its parent's." }),
  parent: t.field({
    type: PlanType,
    nullable: true,
    description: 'The plan that this is the next version of.',
    resolve: ({ parentId }, _, { load }) => (parentId ? load.plan(parentId) : null),
  }),
}));

export const PlanPayload = payloadOf(PlanType);

builder.mutationField('planEdit', (t) =>
  t.field({
    type: PlanPayload,
    description:
      'Makes the next version of a plan, under its scenario as it stands now. The changed days and ' +
      'their linked days are timed again. A version that breaks a rule is kept as an `INVALID` draft.',
    args: { input: t.arg({ type: PlanEditInput, required: true, description: 'What to change.' }) },
    resolve: (_, { input }, context) =>
      settle(context, editStoredPlan(context.db, context.actor, input)),
  }),
);
