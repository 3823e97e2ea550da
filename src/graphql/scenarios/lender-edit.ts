import type { InputObjectRef } from '@pothos/core';
import { windowWarnings } from '../../files/document/window-warnings.js';
import { LIMITS } from '../../limits.js';
import { eraseContact } from '../../planning/editing/contacts.js';
import { addFallback } from '../../planning/editing/fallback.js';
import { updateLenders, type LenderUpdate } from '../../planning/editing/lender-updates.js';
import type { WholeLender } from '../../planning/scenarios/read-rows.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { UserErrorType, type Payload } from '../core/payload.js';
import { WarningType } from '../core/reason.js';
import { LenderType } from './lender.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import type { Contact } from '../../planning/plans/contacts.js';

const CONTACT = {
  person: { description: 'Who to ask for.' },
  phone: { description: 'As it is dialled.' },
  address: { description: 'Where to write or call.' },
  note: { description: 'For the driver, such as where to park.' },
};

export const ContactType = builder.objectRef<Contact>('Contact').implement({
  description:
    'How to reach a lender. It is in no plan, cycle or audit event, so it can be erased.',
  fields: (t) => ({
    person: t.exposeString('person', { nullable: true, ...CONTACT.person }),
    phone: t.exposeString('phone', { nullable: true, ...CONTACT.phone }),
    address: t.exposeString('address', { nullable: true, ...CONTACT.address }),
    note: t.exposeString('note', { nullable: true, ...CONTACT.note }),
  }),
});

builder.objectField(LenderType, 'contact', (t) =>
  t.field({
    type: ContactType,
    nullable: true,
    description: 'Null if there is none, and for auditors.',
    resolve: async ({ id }, _, { load }) => (await load.contactsOf(id)).at(0),
  }),
);

const ContactInput = builder.inputType('ContactInput', {
  description: 'All the details: one that is left out is erased.',
  fields: (t) => ({
    person: t.string(CONTACT.person),
    phone: t.string(CONTACT.phone),
    address: t.string(CONTACT.address),
    note: t.string(CONTACT.note),
  }),
});

const WindowInput = builder.inputType('WindowInput', {
  description: 'When a visit may start. Both ends are included.',
  fields: (t) => ({
    earliest: t.field({ type: 'ClockTime', required: true, description: 'The earliest start.' }),
    latest: t.field({ type: 'ClockTime', required: true, description: 'The latest start.' }),
  }),
});

const WeekdayWindowInput = builder.inputType('WeekdayWindowInput', {
  description: 'When a visit may start on one weekday. Both ends are included.',
  fields: (t) => ({
    weekday: t.int({ required: true, description: '1 is Monday.' }),
    earliest: t.field({ type: 'ClockTime', required: true, description: 'The earliest start.' }),
    latest: t.field({ type: 'ClockTime', required: true, description: 'The latest start.' }),
  }),
});

const LenderPayload = defineRowMutations('lenders', LenderType, (t, isNew) => ({
  name: t.string(NAME),
  placeId: t.id({ required: isNew, description: 'Where it is.' }),
  durationMinutes: t.int({ required: isNew, description: 'The length of a visit.' }),
  everyWeeks: t.int({ description: "Divides the cycle's weeks. Null: once a cycle." }),
  optional: t.boolean({ description: 'Whether a plan may leave it out. At first, false.' }),
  prize: t.int({ description: 'What serving it is worth, if it is optional. At first, 1.' }),
  visitors: t.int({
    description: 'At one visit. Its worth then follows from them, and not from `prize`.',
  }),
  public: t.boolean({ description: 'Whether the public may see it. At first, false.' }),
  windows: t.field({ type: [WindowInput], description: 'All of them. Null: all day.' }),
  weekdays: t.intList({ description: 'When it may be visited; 1 is Monday. Null: on any day.' }),
  weekdayWindows: t.field({
    type: [WeekdayWindowInput],
    description: 'All of them. It is then visited on no other weekday. Null: no such limit.',
  }),
  vehicleIds: t.idList({ description: 'Which may serve it. Null: any.' }),
  depotIds: t.idList({ description: 'Which may serve it. Null: any.' }),
  runIds: t.idList({ description: 'Which may serve it. Null: any.' }),
  contact: t.field({ type: ContactInput, description: 'Null erases it from this scenario.' }),
}));

const LenderBulkPayload = builder.objectRef<Payload<WholeLender[]>>('LenderBulkPayload').implement({
  description: 'The result of a change to many lenders.',
  fields: (t) => ({
    lenders: t.field({
      type: [LenderType],
      nullable: true,
      description: 'As they now stand. After errors, only those that had a `CONFLICT`, if any.',
      resolve: ({ entity }) => entity,
    }),
    userErrors: t.expose('userErrors', {
      type: [UserErrorType],
      description: 'Of all the updates.',
    }),
  }),
});

// Defined above, by its name alone.
const LenderUpdateInput = 'LenderUpdateInput' as unknown as InputObjectRef<
  BuilderTypes,
  LenderUpdate
>;

defineMutation('lenderBulkUpdate', {
  description: 'Changes many lenders of one scenario in one transaction: all of them, or none.',
  payload: LenderBulkPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id({ required: true, description: 'Their scenario.' }),
    updates: t.field({
      type: [LenderUpdateInput],
      required: true,
      description: `One for each lender, ${LIMITS.lenderUpdates} at most.`,
    }),
  }),
  change: updateLenders,
});

defineMutation('lenderFallbackCreate', {
  description:
    'Lets a plan visit a lender less often instead. It adds a twin of the lender, which it returns, ' +
    'and a group of the two with `atMost: 1`. Both become optional; if the lender was compulsory, ' +
    'the group has `atLeast: 1`. The twin is worth less, in step with its visits.',
  payload: LenderPayload,
  input: (t: InputBuilder) => ({
    lenderId: t.id({ required: true, description: 'Which lender.' }),
    expectedVersion: t.int(EXPECTED_VERSION),
    everyWeeks: t.int({ required: true, description: "Of the twin. More than the lender's own." }),
  }),
  change: addFallback,
});

defineMutation('lenderContactErase', {
  description: "Erases a lender's contact details from every scenario of its service.",
  payload: LenderPayload,
  input: (t: InputBuilder) => ({
    lenderId: t.id({ required: true, description: 'Those with its key are meant.' }),
  }),
  change: (db, actor, { lenderId }) => eraseContact(db, actor, lenderId),
});

builder.objectField(LenderPayload, 'warnings', (t) =>
  t.field({
    type: [WarningType],
    description: 'Windows in which no visit can start.',
    async resolve({ entity: lender }, _, { load }) {
      if (!lender?.limitsWindows && !lender?.limitsWeekdayWindows) return [];
      const {
        dayStartMinute: dayStart,
        dayEndMinute: dayEnd,
        periodMinutes,
      } = await load.scenario(lender.scenarioId);
      const windows = [...lender.windows, ...lender.weekdayWindows].map((one) => [
        one.earliestMinute,
        one.latestMinute,
      ]);
      return windowWarnings(
        { name: lender.name ?? lender.key, windows },
        { dayStart, dayEnd, periodMinutes },
      );
    },
  }),
);
