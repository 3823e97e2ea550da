import type { InputFieldRef } from '@pothos/core';
import { amend } from '../../planning/publishing/amend.js';
import { MAX_MOVE_DAYS } from '../../planning/timetable/calendar.js';
import { builder, type BuilderTypes } from '../builder.js';
import { payloadOf, settle } from '../payload.js';
import { DatedRunType } from './dated.js';

type Field<Value> = InputFieldRef<BuilderTypes, Value>;

function targetFields(t: PothosSchemaTypes.InputFieldBuilder<BuilderTypes, 'InputObject'>): {
  cycleId: Field<string>;
  runKey: Field<string>;
  plannedDate: Field<number>;
  lenderKey: Field<string | null | undefined>;
  reason: Field<string>;
} {
  return {
    cycleId: t.id({ required: true, description: 'CONFLICT unless it is in force on that date.' }),
    runKey: t.string({ required: true, description: 'A run of a depot that you plan for.' }),
    plannedDate: t.field({
      type: 'Date',
      required: true,
      description: "As planned, before any move. A run's later days are amended with it.",
    }),
    lenderKey: t.string({ description: 'Amends only this visit. Absent: the whole run.' }),
    reason: t.string({ required: true, description: 'For the record; the public never sees it.' }),
  };
}

const DatedRunAmendInput = builder.inputType('DatedRunAmendInput', {
  description: 'A dated run, or one of its visits.',
  fields: targetFields,
});

const DatedRunMoveInput = builder.inputType('DatedRunMoveInput', {
  description: 'A dated run or one of its visits, with a new date, a new time or both.',
  fields: (t) => ({
    ...targetFields(t),
    toDate: t.field({ type: 'Date', description: `Within ${MAX_MOVE_DAYS} days of the plan.` }),
    toStart: t.field({
      type: 'ClockTime',
      description: "The visit's start; or when the run sets out that day, its visits following.",
    }),
  }),
});

const type = payloadOf(DatedRunType);
const input = { required: true, description: 'What to amend, and why.' } as const;

builder.mutationFields((t) => ({
  datedRunCancel: t.field({
    type,
    description: 'Cancels a run on one date, or one of its visits.',
    args: { input: t.arg({ type: DatedRunAmendInput, ...input }) },
    resolve: (_, args, context) =>
      settle(context, amend(context.db, context.actor, 'CANCEL', args.input)),
  }),
  datedRunMove: t.field({
    type,
    description: 'Moves a run from one date, or one of its visits, even if it was cancelled.',
    args: { input: t.arg({ type: DatedRunMoveInput, ...input }) },
    resolve: (_, args, context) =>
      settle(context, amend(context.db, context.actor, 'MOVE', args.input)),
  }),
  datedRunReinstate: t.field({
    type,
    description: 'Puts a run back as it was planned, or a visit back with its run.',
    args: { input: t.arg({ type: DatedRunAmendInput, ...input }) },
    resolve: (_, args, context) =>
      settle(context, amend(context.db, context.actor, 'REINSTATE', args.input)),
  }),
}));
