import type { Place } from '../db/generated/client.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { byName, entityFields } from './entity.js';
import { ScenarioType } from './scenario.js';

export const PlaceType = builder.objectRef<Place>('Place').implement({
  description: 'A point that travel times run between. Lenders, depots and hotels may share one.',
  fields: (t) => ({
    ...entityFields(t),
    latitude: t.exposeFloat('latitude', { nullable: true, description: 'Degrees north.' }),
    longitude: t.exposeFloat('longitude', { nullable: true, description: 'Degrees east.' }),
    municipality: t.exposeString('municipality', { nullable: true, description: 'Where it lies.' }),
  }),
});

const placeList = connectionOf(PlaceType);

builder.objectField(ScenarioType, 'places', (t) =>
  placeList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.placesOf(id)),
  ),
);
