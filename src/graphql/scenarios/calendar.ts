import type { Calendar, Run } from '../../../solver/index.js';
import { applyCalendar, proposeCalendarFor } from '../../planning/editing/calendar.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { settle } from '../core/payload.js';
import { ScenarioPayload, ScenarioType } from './scenario.js';
import { VehicleType } from './vehicle.js';

const EVERY_WEEKS = 'How often the lenders that need linked days are visited. 2 by default.';

const RunCountInput = builder.inputType('RunCountInput', {
  description: 'How many runs of one length.',
  fields: (t) => ({
    days: t.int({ required: true, description: '2 for an overnight run.' }),
    count: t.int({ required: true, description: 'In a cycle.' }),
  }),
});

const VehicleRunsInput = builder.inputType('VehicleRunsInput', {
  description: 'What one vehicle is to drive.',
  fields: (t) => ({
    vehicleId: t.id({ required: true, description: 'A vehicle of the scenario.' }),
    weekdays: t.intList({ required: true, description: 'When it may work. 1 is Monday.' }),
    runs: t.field({ type: [RunCountInput], required: true, description: 'By length.' }),
  }),
});

const ProposedRun = builder.objectRef<Run>('ProposedRun').implement({
  description: 'A run of a proposed calendar.',
  fields: (t) => ({
    vehicle: t.field({
      type: VehicleType,
      description: 'What drives it.',
      resolve: ({ vehicle }, _, { load }) => load.vehicle(vehicle),
    }),
    week: t.exposeInt('week', { description: 'Of the cycle, counted from 1.' }),
    weekday: t.exposeInt('weekday', { description: 'Of its first day. 1 is Monday.' }),
    days: t.int({
      description: 'How many weekdays in a row it takes.',
      resolve: ({ days }) => days ?? 1,
    }),
  }),
});

const CalendarProposal = builder.objectRef<Calendar>('CalendarProposal').implement({
  description: 'Runs laid out for the most linked days, and then for weeks that are alike.',
  fields: (t) => ({
    runs: t.expose('runs', { type: [ProposedRun], description: 'By vehicle, week and weekday.' }),
    linkedDays: t.exposeInt('linkedDays', {
      description: 'How many of their days can serve a repeating lender.',
    }),
  }),
});

builder.objectField(ScenarioType, 'calendarProposal', (t) =>
  t.field({
    type: CalendarProposal,
    description: 'Lays out runs over its cycle from counts alone. Nothing is stored.',
    args: {
      vehicles: t.arg({
        type: [VehicleRunsInput],
        required: true,
        description: 'What to lay out.',
      }),
      everyWeeks: t.arg.int({ description: EVERY_WEEKS }),
    },
    resolve: (scenario, request, { db }) => answer(proposeCalendarFor(db, scenario, request)),
  }),
);

const CalendarApplyInput = builder.inputType('CalendarApplyInput', {
  description: 'The arguments of a `calendarProposal`, which always give the same runs.',
  fields: (t) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to change.' }),
    expectedCursor: t.string({
      required: true,
      description:
        "The `changeCursor` that you last read. CONFLICT if these vehicles' runs have changed since.",
    }),
    vehicles: t.field({
      type: [VehicleRunsInput],
      required: true,
      description: 'What to lay out.',
    }),
    everyWeeks: t.int({ description: EVERY_WEEKS }),
  }),
});

builder.mutationField('calendarApply', (t) =>
  t.field({
    type: ScenarioPayload,
    description:
      "Replaces these vehicles' runs with the proposal. A run that it has too is kept as it is. " +
      'Refused while a lender or pin names a run that would go.',
    args: {
      input: t.arg({ type: CalendarApplyInput, required: true, description: 'What to apply.' }),
    },
    resolve: (_, { input }, context) =>
      settle(context, applyCalendar(context.db, context.actor, input)),
  }),
);
