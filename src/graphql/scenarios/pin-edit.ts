import type { InputFieldMap } from '@pothos/core';
import { deleteEntry } from '../../planning/editing/entries.js';
import { createPin, replacePin, type PinFields } from '../../planning/working-plan/pins.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { PinKind, PinType } from './pin.js';

const payload = payloadOf(PinType);
const PIN_ID = { required: true, description: 'Which pin.' } as const;

const pinFields = (t: InputBuilder): Record<keyof PinFields, InputFieldMap[string]> => ({
  kind: t.field({
    type: PinKind,
    required: true,
    description: 'Each kind takes only its own fields.',
  }),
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
});

defineMutation('pinCreate', {
  description:
    'Fixes something for all later solves and edits. A pin that contradicts another, or the ' +
    'limits of its own lender or run, is refused with a message that names both.',
  payload,
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to pin it in.' }),
    ...pinFields(t),
  }),
  change: (db, actor, input) => createPin(db, actor, input as typeof input & PinFields),
});

defineMutation('pinReplace', {
  description: 'Changes a pin in one step. It says only what this input says.',
  payload,
  input: (t) => ({
    pinId: t.id(PIN_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
    ...pinFields(t),
  }),
  change: (db, actor, input) => replacePin(db, actor, input as typeof input & PinFields),
});

defineMutation('pinDelete', {
  description: 'Deletes a pin, and returns it as it was.',
  payload,
  input: (t) => ({
    pinId: t.id(PIN_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
  }),
  change: (db, actor, { pinId, expectedVersion }) =>
    deleteEntry('pins', db, actor, pinId, expectedVersion),
});
