import type { Vehicle } from '../db/generated/client.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { DepotType } from './depot.js';
import { byName, entityFields } from './entity.js';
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
  vehicleList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.vehiclesOf(id)),
  ),
);
