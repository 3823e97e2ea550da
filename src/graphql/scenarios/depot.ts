import type { Depot } from '../../db/generated/client.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, SEARCH } from '../core/entity.js';
import { placeField } from './place.js';
import { defineRowMutations, NAME } from './row-mutations.js';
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
  depotList(
    t,
    'By name.',
    ({ id, serviceId }, context, { search }) =>
      byName(context, serviceId, context.load.depotsOf(id), search),
    { search: t.arg.string(SEARCH) },
  ),
);

defineRowMutations('depots', DepotType, (t, isNew) => ({
  name: t.string(NAME),
  placeId: t.id({ required: isNew, description: 'Where it is.' }),
}));
