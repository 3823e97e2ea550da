import type { Vehicle } from '../../db/generated/client.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, passes, SEARCH } from '../core/entity.js';
import { DepotType } from './depot.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import { ScenarioType } from './scenario.js';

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
}));
