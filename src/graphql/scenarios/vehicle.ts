import type { Vehicle } from '../../db/generated/client.js';
import { spanOf } from '../../planning/scenarios/rows.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, passes, SEARCH } from '../core/entity.js';
import { DepotType } from './depot.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import { ScenarioType } from './scenario.js';
import { TimeSpanInput, TimeSpanType } from './time-span.js';

const HOURS = 'Each of its days starts and ends within them. Null: at any time.';
const MAX_WEEK = 'The limit on the sum of its days in any one week. Null: none.';
const MAX_DISTANCE = 'The most that it drives on any one day. Null: no limit.';
const COSTS = {
  hourCost:
    'Of an hour from the start of a day to its end, such as wages. A solve rounds it to whole hundredths a period. Null: a hundredth a period.',
  kilometreCost: 'Of a kilometre driven. Null: nothing.',
  dayCost: 'Of each day that it drives. Null: nothing.',
  standingCost: 'Of owning it for one cycle. No solve reads it, and no problem file has it.',
};
const cost = (name: keyof typeof COSTS): { type: 'Money'; description: string } => ({
  type: 'Money',
  description: COSTS[name],
});

export const VehicleType = builder.objectRef<Vehicle>('Vehicle').implement({
  description: 'A bookmobile.',
  fields: (t) => ({
    ...entityFields(t),
    depot: t.field({
      type: DepotType,
      description: 'Where its runs start and end.',
      resolve: ({ depotId }, _, { load }) => load.depot(depotId),
    }),
    maxDayMinutes: t.exposeInt('maxDayMinutes', {
      nullable: true,
      description: 'The limit on any one day. Null: none.',
    }),
    maxAverageDayMinutes: t.exposeInt('maxAverageDayMinutes', {
      nullable: true,
      description: 'The limit on the average of its driven days. Null: none.',
    }),
    hours: t.field({
      type: TimeSpanType,
      nullable: true,
      description: HOURS,
      resolve: ({ hours }) => spanOf(hours),
    }),
    maxWeekMinutes: t.exposeInt('maxWeekMinutes', { nullable: true, description: MAX_WEEK }),
    maxDistanceMetres: t.exposeInt('maxDistanceMetres', {
      nullable: true,
      description: MAX_DISTANCE,
    }),
    hourCost: t.expose('hourCost', { nullable: true, ...cost('hourCost') }),
    kilometreCost: t.expose('kilometreCost', { nullable: true, ...cost('kilometreCost') }),
    dayCost: t.expose('dayCost', { nullable: true, ...cost('dayCost') }),
    standingCost: t.expose('standingCost', { nullable: true, ...cost('standingCost') }),
  }),
});

const vehicleList = connectionOf(VehicleType);

builder.objectField(ScenarioType, 'vehicles', (t) =>
  vehicleList(
    t,
    'By name.',
    async ({ id, serviceId }, context, { search, depotId }) =>
      byName(
        context,
        serviceId,
        (await context.load.vehiclesOf(id)).filter((vehicle) => passes(depotId, vehicle.depotId)),
        search,
      ),
    { search: t.arg.string(SEARCH), depotId: t.arg.id({ description: "Only this depot's." }) },
  ),
);

defineRowMutations('vehicles', VehicleType, (t, isNew) => ({
  name: t.string(NAME),
  depotId: t.id({ required: isNew, description: 'Where its runs start and end.' }),
  maxDayMinutes: t.int({ description: 'The limit on any one day. Null: none.' }),
  maxAverageDayMinutes: t.int({
    description: 'The limit on the average of its driven days. Null: none.',
  }),
  hours: t.field({ type: TimeSpanInput, description: HOURS }),
  maxWeekMinutes: t.int({ description: MAX_WEEK }),
  maxDistanceMetres: t.int({ description: MAX_DISTANCE }),
  hourCost: t.field(cost('hourCost')),
  kilometreCost: t.field(cost('kilometreCost')),
  dayCost: t.field(cost('dayCost')),
  standingCost: t.field(cost('standingCost')),
}));
