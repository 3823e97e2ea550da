import type { FieldRef } from '@pothos/core';
import type { Place } from '../db/generated/client.js';
import { builder, type BuilderTypes } from './builder.js';
import { connectionOf } from './connection.js';
import { byName, entityFields } from './entity.js';
import { ScenarioType } from './scenario.js';

const PlaceType = builder.objectRef<Place>('Place').implement({
  description: 'A point that travel times run between. Lenders, depots and hotels may share one.',
  fields: (t) => ({
    ...entityFields(t),
    latitude: t.exposeFloat('latitude', { nullable: true, description: 'Degrees north.' }),
    longitude: t.exposeFloat('longitude', { nullable: true, description: 'Degrees east.' }),
    municipality: t.exposeString('municipality', { nullable: true, description: 'Where it lies.' }),
  }),
});

export function placeField<Shape extends { placeId: string }>(
  t: PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>,
): FieldRef<BuilderTypes, unknown> {
  return t.field({
    type: PlaceType,
    description: 'Where it is.',
    resolve: ({ placeId }, _, { load }) => load.place(placeId),
  });
}

const placeList = connectionOf(PlaceType);

builder.objectField(ScenarioType, 'places', (t) =>
  placeList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.placesOf(id)),
  ),
);
