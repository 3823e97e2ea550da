import type { Span } from '../../clock.js';
import type {
  ItineraryDay,
  ItineraryRun,
  ItineraryVisit,
  Totals,
} from '../../planning/plans/itinerary.js';
import { builder } from '../core/builder.js';
import { FrozenDepot, frozenFields, FrozenHotel, FrozenLender, FrozenVehicle } from './frozen.js';
import { measureFields } from './measures.js';

export const TimeTotalsType = builder.objectRef<Totals>('TimeTotals').implement({
  description: 'Where the time goes, with the kilometres and the cost.',
  fields: (t) => ({
    elapsedMinutes: t.exposeInt('elapsed', { description: 'The sum of the other four.' }),
    drivingMinutes: t.exposeInt('driving', { description: 'On the road.' }),
    serviceMinutes: t.exposeInt('service', { description: 'At lenders.' }),
    breakMinutes: t.exposeInt('break', { description: 'On breaks.' }),
    idleMinutes: t.exposeInt('idle', { description: 'Waiting.' }),
    ...measureFields(t, 'Of the same days. A night counts with the day before it.'),
  }),
});

const VisitType = builder.objectRef<ItineraryVisit>('Visit').implement({
  description: 'One stop at a lender.',
  fields: (t) => ({
    lender: t.expose('lender', { type: FrozenLender, description: 'Who is visited.' }),
    drivingMinutes: t.exposeInt('drivingMinutes', {
      nullable: true,
      description: 'The drive to here. Null only in an invalid plan, where there is no way.',
    }),
    drivingMetres: t.exposeFloat('drivingMetres', {
      nullable: true,
      description: 'The drive to here. Null without distances.',
    }),
    arrival: t.expose('arrival', {
      type: 'ClockTime',
      description: 'If the vehicle leaves its last stop as soon as it can.',
    }),
    start: t.expose('start', { type: 'ClockTime', description: 'When service starts.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'When service ends.' }),
    breakAfter: t.exposeBoolean('breakAfter', { description: "Whether the day's break follows." }),
  }),
});

const BreakType = builder.objectRef<Span>('Break').implement({
  description:
    "The crew's break, after one of the day's visits. By the clock, it may wait for its window.",
  fields: (t) => ({
    start: t.expose('start', { type: 'ClockTime', description: 'When it starts.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'When it ends.' }),
  }),
});

const PlanDayType = builder.objectRef<ItineraryDay>('PlanDay').implement({
  description: 'One day of a driven run.',
  fields: (t) => ({
    week: t.exposeInt('week', { description: 'Of the cycle, counted from 1.' }),
    weekday: t.exposeInt('weekday', { description: '1 is Monday.' }),
    start: t.expose('start', { type: 'ClockTime', description: 'At the depot or hotel.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'At the depot or hotel.' }),
    visits: t.expose('visits', {
      type: [VisitType],
      description: 'In the order that they are made. None on a day of only driving.',
    }),
    break: t.expose('break', {
      type: BreakType,
      nullable: true,
      description: 'Null: there is none.',
    }),
    lastDrivingMinutes: t.exposeInt('lastDrivingMinutes', {
      nullable: true,
      description: 'The drive from the last visit to the depot or hotel.',
    }),
    lastDrivingMetres: t.exposeFloat('lastDrivingMetres', {
      nullable: true,
      description: 'The same drive. Null without distances.',
    }),
    hotel: t.expose('hotel', {
      type: FrozenHotel,
      nullable: true,
      description: "Where the day ends. Null on a run's last day, which ends at the depot.",
    }),
    totals: t.expose('totals', { type: TimeTotalsType, description: 'For this day.' }),
  }),
});

export const PlanRunType = builder.objectRef<ItineraryRun>('PlanRun').implement({
  description: 'A run as a plan drives it.',
  fields: (t) => ({
    ...frozenFields(t),
    vehicle: t.expose('vehicle', { type: FrozenVehicle, description: 'What drives it.' }),
    depot: t.expose('depot', { type: FrozenDepot, description: 'Where it starts and ends.' }),
    days: t.expose('days', { type: [PlanDayType], description: 'In order.' }),
    totals: t.expose('totals', { type: TimeTotalsType, description: 'Over its days.' }),
  }),
});
