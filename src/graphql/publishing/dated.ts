import type { FieldMap } from '@pothos/core';
import { instantOf } from '../../dates.js';
import type { PatternDay, PublishedLender } from '../../files/pattern.js';
import {
  breakStartOf,
  lateMinutesOf,
  noticesOf,
  reasonOf,
  visitsOf,
  type Dated,
  type DatedRun,
  type DatedVisit,
} from '../../planning/timetable/dated.js';
import { changedAtOf, uidOf } from '../../planning/timetable/revisions.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { FrozenDepot, frozenFields, FrozenVehicle } from '../plans/frozen.js';
import { measureFields } from '../plans/measures.js';
import { AmendmentType } from './amendment.js';

type Fields<Shape> = PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>;

const DatedStatus = builder.enumType('DatedStatus', {
  description: 'What amendments and closures have made of a run or a visit.',
  values: {
    PLANNED: { description: 'It goes ahead as planned.' },
    MOVED: { description: 'It goes ahead on another date, or at another time.' },
    CANCELLED: { description: 'It does not go ahead.' },
  },
});

// The public types are built from these four too, so they must give nothing private away.

export function runFields<Shape extends Pick<PatternDay, 'vehicle'>>(
  t: Fields<Shape>,
  dayOf: (shape: Shape) => PatternDay,
): FieldMap {
  return {
    runKey: t.string({ description: "The run's key.", resolve: (of) => dayOf(of).run.key }),
    runName: t.string({ description: 'Its name, or key.', resolve: (of) => dayOf(of).run.name }),
    vehicle: t.field({
      type: FrozenVehicle,
      description: 'What drives the run, after any hand-over.',
      resolve: ({ vehicle }) => vehicle,
    }),
    depot: t.field({
      type: FrozenDepot,
      description: 'Whose run it is.',
      resolve: (of) => dayOf(of).depot,
    }),
  };
}

export function dateFields<Shape extends Dated>(t: Fields<Shape>): FieldMap {
  return {
    ...runFields(t, ({ day }) => day),
    status: t.field({ type: DatedStatus, description: 'Now.', resolve: ({ status }) => status }),
    date: t.field({ type: 'Date', description: 'After any move.', resolve: ({ date }) => date }),
    plannedDate: t.field({
      type: 'Date',
      description: 'Before any move.',
      resolve: ({ plannedDate }) => plannedDate,
    }),
    notices: t.stringList({ description: 'What the public is told of it.', resolve: noticesOf }),
  };
}

export function visitFields(t: Fields<DatedVisit>): FieldMap {
  return {
    ...dateFields(t),
    uid: t.string({
      description: 'The same after any amendment, and in any cycle with a visit in the same week.',
      resolve: uidOf,
    }),
    start: t.expose('start', { type: 'ClockTime', description: 'When service starts.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'When service ends.' }),
    plannedStart: t.expose('plannedStart', { type: 'ClockTime', description: 'Before any move.' }),
    startsAt: t.field({
      type: 'DateTime',
      description: '`date` and `start` as an instant.',
      resolve: ({ date, start, validity }) => instantOf(date, start, validity.cycle.timeZone),
    }),
    endsAt: t.field({
      type: 'DateTime',
      description: '`date` and `end` as an instant.',
      resolve: ({ date, end, validity }) => instantOf(date, end, validity.cycle.timeZone),
    }),
    lateMinutes: t.int({
      description: 'How much later than `start` its driver expects to come. Mostly 0.',
      resolve: lateMinutesOf,
    }),
    changedAt: t.field({
      type: 'DateTime',
      description: 'When it was last published, amended, closed or opened again.',
      resolve: changedAtOf,
    }),
  };
}

export function stopFields<Shape extends PublishedLender>(t: Fields<Shape>): FieldMap {
  return {
    ...frozenFields(t),
    latitude: t.float({
      nullable: true,
      description: 'Degrees north.',
      resolve: (stop) => stop.latitude,
    }),
    longitude: t.float({
      nullable: true,
      description: 'Degrees east.',
      resolve: (stop) => stop.longitude,
    }),
    municipality: t.string({
      nullable: true,
      description: 'That of its place.',
      resolve: ({ municipality }) => municipality,
    }),
    everyWeeks: t.int({
      description: 'The weeks between its visits.',
      resolve: ({ everyWeeks }) => everyWeeks,
    }),
  };
}

export function causeFields<Shape extends Dated>(t: Fields<Shape>): FieldMap {
  return {
    cycleId: t.id({
      description: 'The cycle that planned it.',
      resolve: ({ validity }) => validity.cycle.id,
    }),
    reason: t.string({
      nullable: true,
      description: 'That of the amendment or closure, or the name of the terms, that decides it.',
      resolve: reasonOf,
    }),
  };
}

function recordFields<Shape extends Dated>(t: Fields<Shape>): FieldMap {
  return {
    ...causeFields(t),
    amendments: t.field({
      type: [AmendmentType],
      description: 'Those that bear on it, oldest first.',
      resolve: ({ amendments }) => amendments,
    }),
    plannedVehicle: t.field({
      type: FrozenVehicle,
      description: 'Before any hand-over.',
      resolve: ({ day }) => day.vehicle,
    }),
    isClosed: t.boolean({
      description: 'Whether a closure or school terms cancel it.',
      resolve: ({ closedBy }) => closedBy !== undefined,
    }),
  };
}

export const PublishedLenderType = builder.objectRef<PublishedLender>('PublishedLender').implement({
  description: 'A lender as it was when a cycle was published.',
  fields: (t) => ({
    ...stopFields(t),
    optional: t.exposeBoolean('optional', { description: 'Whether a plan could leave it out.' }),
    public: t.exposeBoolean('isPublic', { description: 'Whether it was marked public.' }),
  }),
});

export const DatedVisitType = builder.objectRef<DatedVisit>('DatedVisit').implement({
  description: 'A visit on a date.',
  fields: (t) => ({
    lender: t.expose('lender', { type: PublishedLenderType, description: 'Who is visited.' }),
    ...visitFields(t),
    ...recordFields(t),
  }),
});

export function runTimeFields(t: Fields<DatedRun>): FieldMap {
  return {
    ...dateFields(t),
    dayOfRun: t.int({ description: 'Counted from 1.', resolve: ({ day }) => day.dayOfRun }),
    start: t.expose('start', { type: 'ClockTime', description: 'When the vehicle sets out.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'When it is at its depot or hotel.' }),
    breakStart: t.field({
      type: 'ClockTime',
      nullable: true,
      description: 'Only of a break by the clock. It moves with the run.',
      resolve: breakStartOf,
    }),
  };
}

export const DatedRunType = builder.objectRef<DatedRun>('DatedRun').implement({
  description: 'One day of a run, on a date.',
  fields: (t) => ({
    ...runTimeFields(t),
    ...measureFields(t, 'Of the day and the night after it, as planned.', ({ day }) => day),
    visits: t.field({
      type: [DatedVisitType],
      description: 'In the order planned. One that was moved alone has a date of its own.',
      resolve: visitsOf,
    }),
    ...recordFields(t),
  }),
});
