import { LIMITS } from '../../limits.js';
import { reportDelay } from '../../planning/delivery/delays.js';
import {
  type DriverVisit,
  type DriverDay,
  driverDays,
  isDriver,
} from '../../planning/delivery/driver-days.js';
import type { DatedRun } from '../../planning/timetable/dated.js';
import type { Delay } from '../../planning/timetable/delays.js';
import { ViewerType } from '../accounts/viewer.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { FrozenVehicle } from '../plans/frozen.js';
import {
  PublishedLenderType,
  visitFields,
  causeFields,
  runTimeFields,
} from '../publishing/dated.js';
import { ContactType } from '../scenarios/lender-edit.js';
import { VisitReportType } from './visit-report.js';

const DriverVisitType = builder.objectRef<DriverVisit>('DriverVisit').implement({
  description: 'A visit, as its driver sees it.',
  fields: (t) => ({
    lender: t.expose('lender', { type: PublishedLenderType, description: 'Who is visited.' }),
    isPublic: t.exposeBoolean('isPublic', { description: 'Whether the public can see it now.' }),
    ...visitFields(t),
    ...causeFields(t),
    contact: t.expose('contact', {
      type: ContactType,
      nullable: true,
      description: 'As it is now.',
    }),
    report: t.expose('report', {
      type: VisitReportType,
      nullable: true,
      description: 'The one that counts.',
    }),
  }),
});

const DriverRunType = builder.objectRef<DatedRun>('DriverRun').implement({
  description: 'One day of a run, as its driver sees it.',
  fields: (t) => ({ ...runTimeFields(t), ...causeFields(t) }),
});

const DriverDayType = builder.objectRef<DriverDay>('DriverDay').implement({
  description: 'One vehicle on one date.',
  fields: (t) => ({
    serviceId: t.id({ description: 'Its service.', resolve: ({ service }) => service.id }),
    serviceName: t.string({ description: 'Its name.', resolve: ({ service }) => service.name }),
    timeZone: t.string({
      description: 'Of its dates and times.',
      resolve: ({ service }) => service.timeZone,
    }),
    date: t.expose('date', { type: 'Date', description: 'After any move.' }),
    vehicle: t.expose('vehicle', { type: FrozenVehicle, description: 'After any hand-over.' }),
    runs: t.expose('runs', {
      type: [DriverRunType],
      description: 'None if it only has visits that were moved alone.',
    }),
    visits: t.expose('visits', {
      type: [DriverVisitType],
      description: 'By time, cancelled ones too.',
    }),
    lateMinutes: t.exposeInt('lateMinutes', { description: 'As last reported.' }),
  }),
});

const ScheduleType = builder.objectRef<{ days: DriverDay[] }>('DriverSchedule').implement({
  description: "What a driver's phone needs.",
  fields: (t) => ({
    now: t.field({
      type: 'DateTime',
      description: "The server's clock, by which to correct `reportedAt`.",
      resolve: () => new Date(),
    }),
    days: t.expose('days', { type: [DriverDayType], description: 'By date and vehicle.' }),
  }),
});

const days = (side: string): string =>
  `Days ${side} today, ${LIMITS.driverDays} at most. Absent: 0.`;

builder.queryField('driverSchedule', (t) =>
  t.field({
    type: ScheduleType,
    description:
      'The days of the vehicles that you drive, or whose depots you plan for, in every service.',
    args: {
      daysBefore: t.arg.int({ description: days('before') }),
      daysAfter: t.arg.int({ description: days('after') }),
    },
    resolve: async (_, { daysBefore, daysAfter }, { db, actor }) => ({
      days: await answer(
        driverDays(db, actor, { daysBefore: daysBefore ?? 0, daysAfter: daysAfter ?? 0 }),
      ),
    }),
  }),
);

builder.objectField(ViewerType, 'isDriver', (t) =>
  t.boolean({
    description: 'Whether they are a driver in any service.',
    resolve: (actor, _, { db }) => isDriver(db, actor),
  }),
);

const DelayType = builder.objectRef<Delay>('Delay').implement({
  description: 'How late a vehicle is.',
  fields: (t) => ({
    lateMinutes: t.exposeInt('lateMinutes', { description: '0: it is on time.' }),
    reportedAt: t.expose('reportedAt', {
      type: 'DateTime',
      description: 'When that was first said.',
    }),
  }),
});

defineMutation('delayReport', {
  description:
    "Tells the public that a vehicle is late for the rest of today's visits. It needs a driver of " +
    'the vehicle, or a planner for its depot.',
  payload: payloadOf(DelayType),
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'The service.' }),
    vehicleKey: t.string({ required: true, description: 'The vehicle.' }),
    lateMinutes: t.int({ required: true, description: '0: it is on time again.' }),
    reportedAt: t.field({
      type: 'DateTime',
      description: 'When it was said, if not now. The latest counts.',
    }),
  }),
  change: reportDelay,
});
