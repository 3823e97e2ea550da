import type { InputFieldRef } from '@pothos/core';
import { amend } from '../../planning/publishing/amend.js';
import { MAX_MOVE_DAYS } from '../../planning/timetable/validity.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { settle, warnedPayloadOf } from '../core/payload.js';
import { DatedRunType } from './dated.js';

type Field<Value> = InputFieldRef<BuilderTypes, Value>;
type Optional<Value> = Field<Value | null | undefined>;

function runFields(t: InputBuilder): {
  cycleId: Field<string>;
  runKey: Field<string>;
  plannedDate: Field<number>;
  reason: Field<string>;
  notice: Optional<string>;
  dryRun: Optional<boolean>;
} {
  return {
    cycleId: t.id({ required: true, description: 'CONFLICT unless it is in force on that date.' }),
    runKey: t.string({ required: true, description: 'A run of a depot that you plan for.' }),
    plannedDate: t.field({
      type: 'Date',
      required: true,
      description: "As planned, before any move. A run's later days are amended with it.",
    }),
    reason: t.string({ required: true, description: 'For the record; the public never sees it.' }),
    notice: t.string({ description: 'For the public, beside the visits that it changes.' }),
    dryRun: t.boolean({ description: 'Gives the result and its warnings, but stores nothing.' }),
  };
}

const targetFields = (
  t: InputBuilder,
): ReturnType<typeof runFields> & { lenderKey: Optional<string> } => ({
  ...runFields(t),
  lenderKey: t.string({ description: 'Amends only this visit. Absent: the whole run.' }),
});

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

const type = warnedPayloadOf(
  DatedRunType,
  "The travel times, windows, weekdays and hours of the cycle's problem that it breaks.",
);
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

defineMutation('datedRunHandOver', {
  description:
    "Gives a run on one date to another vehicle. It needs a planner for both vehicles' depots.",
  payload: type,
  input: (t: InputBuilder) => ({
    ...runFields(t),
    vehicleKey: t.string({ required: true, description: "One of the cycle's `vehicles`." }),
  }),
  change: (db, actor, given) => amend(db, actor, 'HAND_OVER', given),
});

defineMutation('datedRunCancelRest', {
  description:
    'Cancels the rest of one day of a run. Later days go ahead. `datedRunReinstate` undoes it.',
  payload: type,
  input: (t: InputBuilder) => ({
    ...runFields(t),
    from: t.field({
      type: 'ClockTime',
      required: true,
      description: 'Visits that now start at this time or later are cancelled.',
    }),
  }),
  change: (db, actor, given) => amend(db, actor, 'CANCEL_REST', given),
});
