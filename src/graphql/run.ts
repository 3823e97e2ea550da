import type { WholeRun } from '../planning/scenarios/contents.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { entityFields } from './entity.js';
import { HotelType } from './hotel.js';
import { ScenarioType } from './scenario.js';
import { VehicleType } from './vehicle.js';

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
  }),
});

const runList = connectionOf(RunType);

builder.objectField(ScenarioType, 'runs', (t) =>
  runList(t, 'In the order of the calendar.', async ({ id }, { load }) =>
    (await load.runsOf(id)).toSorted(
      (one, other) => one.week - other.week || one.weekday - other.weekday,
    ),
  ),
);
