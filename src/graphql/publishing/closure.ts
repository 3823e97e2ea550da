import { createClosure, createNotice } from '../../planning/publishing/records/closures.js';
import type { CalendarEntry } from '../../planning/timetable/calendar-entries.js';
import { builder } from '../core/builder.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { payloadOf, warnedPayloadOf } from '../core/payload.js';
import { defineEntries, rangeFields, rangeInput, scopeInput } from './calendar-entry.js';

export const ClosureType = builder.objectRef<CalendarEntry>('Closure').implement({
  description: 'Dates on which visits are cancelled, under whichever cycle is in force then.',
  fields: (t) => ({
    ...rangeFields(t),
    reason: t.string({
      description: 'Never shown to the public.',
      resolve: ({ reason }) => reason as string,
    }),
    notice: t.exposeString('notice', { nullable: true, description: 'For the public.' }),
  }),
});

const closurePayload = warnedPayloadOf(
  ClosureType,
  'One for each overnight run that it cuts in two.',
);

defineMutation('closureCreate', {
  description:
    'Cancels the visits in a range of dates, under whichever cycle is in force then. With no ' +
    'depot, vehicle or lenders, it closes the whole service. It needs a planner for every depot affected.',
  payload: closurePayload,
  input: (t: InputBuilder) => ({
    ...rangeInput(t),
    ...scopeInput(t),
    reason: t.string({ required: true, description: 'For the record; the public never sees it.' }),
    notice: t.string({ description: 'For the public.' }),
  }),
  change: createClosure,
});

defineEntries(ClosureType, closurePayload, {
  kind: 'CLOSURE',
  list: 'closures',
  end: 'closureLift',
  idField: 'closureId',
});

const NoticeType = builder.objectRef<CalendarEntry>('Notice').implement({
  description: 'A message to the public about some dates. It cancels nothing.',
  fields: (t) => ({
    ...rangeFields(t),
    text: t.string({ description: 'Plain text.', resolve: ({ notice }) => notice as string }),
  }),
});

const noticePayload = payloadOf(NoticeType);

defineMutation('noticeCreate', {
  description:
    'Tells the public something about a range of dates, from now until they have passed. ' +
    'It needs a planner for every depot concerned.',
  payload: noticePayload,
  input: (t: InputBuilder) => ({
    ...rangeInput(t),
    ...scopeInput(t),
    text: t.string({ required: true, description: 'Plain text. Anyone can read it.' }),
  }),
  change: createNotice,
});

defineEntries(NoticeType, noticePayload, {
  kind: 'NOTICE',
  list: 'notices',
  end: 'noticeEnd',
  idField: 'noticeId',
});
