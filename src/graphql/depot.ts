import type { Depot } from '../db/generated/client.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { byName, entityFields } from './entity.js';
import { placeField } from './place.js';
import { ScenarioType } from './scenario.js';

export const DepotType = builder.objectRef<Depot>('Depot').implement({
  description: 'The library that vehicles leave from and return to.',
  fields: (t) => ({
    ...entityFields(t),
    place: placeField(t),
  }),
});

const depotList = connectionOf(DepotType);

builder.objectField(ScenarioType, 'depots', (t) =>
  depotList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.depotsOf(id)),
  ),
);
