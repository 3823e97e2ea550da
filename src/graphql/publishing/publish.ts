import { publishCycle } from '../../planning/publishing/publish.js';
import { withdrawCycle } from '../../planning/publishing/withdraw.js';
import { builder } from '../core/builder.js';
import { payloadOf, settle } from '../core/payload.js';
import { CycleType } from './cycle.js';

export const CyclePayload = payloadOf(CycleType, 'Cycle');

const CyclePublishInput = builder.inputType('CyclePublishInput', {
  description:
    'CONFLICT if a cycle starts on or after that date, unless it continues or supersedes one; ' +
    'or if a run that was moved would clash with one of its runs.',
  fields: (t) => ({
    planId: t.id({ required: true, description: 'A valid, current plan.' }),
    startsOn: t.field({
      type: 'Date',
      required: true,
      description:
        'A Monday, unless it continues a cycle. Only an administrator may give a past one.',
    }),
    continuesCycleId: t.id({
      description:
        'The cycle that would be in force on `startsOn`, begun or not, which this one carries on. ' +
        "`startsOn` may then be any date. It keeps that cycle's count of weeks, and its " +
        'amendments wherever they still apply.',
    }),
    supersedesCycleId: t.id({
      description: 'The latest cycle. From `startsOn` on, the new one replaces all before it.',
    }),
  }),
});

const CycleWithdrawInput = builder.inputType('CycleWithdrawInput', {
  description: 'A cycle that has not begun.',
  fields: (t) => ({
    cycleId: t.id({ required: true, description: 'The cycle.' }),
    reason: t.string({ required: true, description: 'For the record; the public never sees it.' }),
  }),
});

builder.mutationFields((t) => ({
  cyclePublish: t.field({
    type: CyclePayload,
    description:
      'Publishes a plan that every depot has signed off. ' +
      "An administrator's call also stands for every depot's sign-off, and is recorded as such.",
    args: {
      input: t.arg({
        type: CyclePublishInput,
        required: true,
        description: 'What, and from when.',
      }),
    },
    resolve: (_, { input }, context) =>
      settle(context, publishCycle(context.db, context.actor, input)),
  }),
  cycleWithdraw: t.field({
    type: CyclePayload,
    description: 'The timetable becomes what it would have been without the cycle.',
    args: { input: t.arg({ type: CycleWithdrawInput, required: true, description: 'Which one.' }) },
    resolve: (_, { input }, context) =>
      settle(context, withdrawCycle(context.db, context.actor, input)),
  }),
}));
