import type { WholeRun } from '../../planning/scenarios/read-rows.js';
import { spanOf } from '../../planning/scenarios/rows.js';
import { matches } from '../../planning/text.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { entityFields, passes, SEARCH } from '../core/entity.js';
import { HotelType } from './hotel.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import { ScenarioType } from './scenario.js';
import { TimeSpanInput, TimeSpanType } from './time-span.js';
import { VehicleType } from './vehicle.js';

const HOURS =
  "Each of its days starts and ends within them, and within its vehicle's. Null: no more limit.";
const MAX_DAY = "The limit on each of its days. Its vehicle's holds too. Null: none.";
const TRAVEL_DAYS = 'Whether a day of it, but not every day, may have no stop.';

export const RunType = builder.objectRef<WholeRun>('Run').implement({
  description:
    "A vehicle's slot in the cycle: a trip from its depot and back, of one or more days.",
  fields: (t) => ({
    ...entityFields(t),
    vehicle: t.field({
      type: VehicleType,
      description: 'What drives it.',
      resolve: ({ vehicleId }, _, { load }) => load.vehicle(vehicleId),
    }),
    week: t.exposeInt('week', { description: 'Of the cycle, counted from 1.' }),
    weekday: t.exposeInt('weekday', { description: 'Of its first day. 1 is Monday.' }),
    days: t.exposeInt('days', { description: 'How many weekdays in a row it takes.' }),
    optional: t.exposeBoolean('optional', { description: 'Whether a plan may leave it out.' }),
    hotels: t.field({
      type: [HotelType],
      nullable: true,
      description: 'Where it may stay. Null: at any hotel.',
      resolve: ({ limitsHotels, hotels }, _, { load }) =>
        limitsHotels ? hotels.map(({ hotelId }) => load.hotel(hotelId)) : null,
    }),
    hours: t.field({
      type: TimeSpanType,
      nullable: true,
      description: HOURS,
      resolve: ({ hours }) => spanOf(hours),
    }),
    maxDayMinutes: t.exposeInt('maxDayMinutes', { nullable: true, description: MAX_DAY }),
    travelDays: t.exposeBoolean('travelDays', { description: TRAVEL_DAYS }),
  }),
});

const runList = connectionOf(RunType);

builder.objectField(ScenarioType, 'runs', (t) =>
  runList(
    t,
    'In the order of the calendar.',
    async ({ id }, { load }, { search, depotId, vehicleId, week }) => {
      const [all, vehicles] = await Promise.all([load.runsOf(id), load.vehiclesOf(id)]);
      const chosen = vehicles.filter(
        (own) => passes(vehicleId, own.id) && passes(depotId, own.depotId),
      );
      return all
        .filter((run) => chosen.some((vehicle) => vehicle.id === run.vehicleId))
        .filter((run) => passes(week, run.week) && matches(search, run.name, run.key))
        .sort((one, other) => one.week - other.week || one.weekday - other.weekday);
    },
    {
      search: t.arg.string(SEARCH),
      depotId: t.arg.id({ description: "Only this depot's." }),
      vehicleId: t.arg.id({ description: "Only this vehicle's." }),
      week: t.arg.int({ description: 'Only those in this week.' }),
    },
  ),
);

defineRowMutations('runs', RunType, (t, isNew) => ({
  name: t.string(NAME),
  vehicleId: t.id({
    required: isNew,
    description: 'What drives it. It may have one run on a day.',
  }),
  week: t.int({ required: isNew, description: 'Of the cycle, counted from 1.' }),
  weekday: t.int({ required: isNew, description: 'Of its first day. 1 is Monday.' }),
  days: t.int({ description: 'How many weekdays in a row it takes. At first, 1.' }),
  optional: t.boolean({ description: 'Whether a plan may leave it out. At first, false.' }),
  hotelIds: t.idList({ description: 'Where it may stay. Null: at any hotel.' }),
  hours: t.field({ type: TimeSpanInput, description: HOURS }),
  maxDayMinutes: t.int({ description: MAX_DAY }),
  travelDays: t.boolean({ description: `${TRAVEL_DAYS} At first, false.` }),
}));
