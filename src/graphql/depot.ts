import type { Depot } from '../db/generated/client.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { byName, entityFields } from './entity.js';
import { PlaceType } from './place.js';
import { ScenarioType } from './scenario.js';

export const DepotType = builder.objectRef<Depot>('Depot').implement({
  description: 'The library that vehicles leave from and return to.',
  fields: (t) => ({
    ...entityFields(t),
    place: t.field({
      type: PlaceType,
      description: 'Where it is.',
      resolve: ({ placeId }, _, { load }) => load.place(placeId),
    }),
  }),
});

const depotList = connectionOf(DepotType);

builder.objectField(ScenarioType, 'depots', (t) =>
  depotList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.depotsOf(id)),
  ),
);
