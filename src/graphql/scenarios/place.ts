import type { FieldRef } from '@pothos/core';
import type { Place } from '../../db/generated/client.js';
import { routeNewPlaces } from '../../planning/travel/route-new-places.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, passes, SEARCH } from '../core/entity.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import { ScenarioType } from './scenario.js';
import { ScenarioWarning } from './warning.js';

export const PlaceType = builder.objectRef<Place>('Place').implement({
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

export const placeList = connectionOf(PlaceType);

builder.objectField(ScenarioType, 'places', (t) =>
  placeList(
    t,
    'By name.',
    async ({ id, serviceId }, context, { search, municipality }) =>
      byName(
        context,
        serviceId,
        (await context.load.placesOf(id)).filter((place) =>
          passes(municipality, place.municipality),
        ),
        search,
      ),
    {
      search: t.arg.string(SEARCH),
      municipality: t.arg.string({ description: 'Only those that lie there.' }),
    },
  ),
);

const PlacePayload = defineRowMutations(
  'places',
  PlaceType,
  (t) => ({
    name: t.string(NAME),
    latitude: t.float({
      description: 'Degrees north. A place that is new or moved gets its travel times.',
    }),
    longitude: t.float({ description: 'Degrees east.' }),
    municipality: t.string({ description: 'Where it lies.' }),
  }),
  async (place, { db, actor, routers = {} }) => ({
    ...place,
    warnings: await routeNewPlaces(db, actor, routers, place.scenarioId, place.id),
  }),
);

builder.objectField(PlacePayload, 'warnings', (t) =>
  t.field({
    type: [ScenarioWarning],
    description: 'What went amiss when a routing service was asked for its travel times.',
    resolve: ({ entity }) => (entity as { warnings?: TravelWarning[] } | undefined)?.warnings ?? [],
  }),
);
