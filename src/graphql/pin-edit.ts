import { createPin, deletePin } from '../planning/scenarios/pins.js';
import { builder } from './builder.js';
import { payloadOf, settle } from './payload.js';
import { PinKind, PinType } from './pin.js';

const PinPayload = payloadOf(PinType);

const PinCreateInput = builder.inputType('PinCreateInput', {
  description: 'What to fix. Each kind takes only its own fields.',
  fields: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to pin it in.' }),
    kind: t.field({ type: PinKind, required: true, description: 'What it fixes.' }),
    lenderId: t.id({ description: 'For `DEPOT`, `DAY` and `TIME`.' }),
    depotId: t.id({ description: 'For `DEPOT`.' }),
    week: t.int({ description: 'For `DAY`. Counted from 1.' }),
    weekday: t.int({ description: 'For `DAY`. 1 is Monday.' }),
    start: t.field({ type: 'ClockTime', description: 'For `TIME`.' }),
    runId: t.id({ description: 'For `HOTEL` and `RUN`.' }),
    night: t.int({ description: 'For `HOTEL`. Counted from 1, and 1 by default.' }),
    hotelId: t.id({ description: 'For `HOTEL`.' }),
    planId: t.id({
      description: 'For `RUN`: a plan that has the run as it is to stay, driven or not.',
    }),
  }),
});

const PinDeleteInput = builder.inputType('PinDeleteInput', {
  description: 'What to set free.',
  fields: (t) => ({ pinId: t.id({ required: true, description: 'The pin to delete.' }) }),
});

builder.mutationFields((t) => ({
  pinCreate: t.field({
    type: PinPayload,
    description:
      'Fixes something for all later solves and edits. A pin that contradicts another, or the ' +
      'limits of its own lender or run, is refused with a message that names both.',
    args: { input: t.arg({ type: PinCreateInput, required: true, description: 'What to fix.' }) },
    resolve: (_, { input }, context) =>
      settle(context, createPin(context.db, context.actor, input)),
  }),
  pinDelete: t.field({
    type: PinPayload,
    description: 'Deletes a pin, and returns it as it was.',
    args: { input: t.arg({ type: PinDeleteInput, required: true, description: 'Which.' }) },
    resolve: (_, { input }, context) =>
      settle(context, deletePin(context.db, context.actor, input.pinId)),
  }),
}));
