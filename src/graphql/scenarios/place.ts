import type { FieldRef, InputObjectRef } from '@pothos/core';
import type { Place } from '../../db/generated/client.js';
import { LIMITS } from '../../limits.js';
import { type Update, updateEntries } from '../../planning/editing/bulk-updates.js';
import { routeNewPlaces } from '../../planning/travel/route-new-places.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, passes, SEARCH } from '../core/entity.js';
import { defineMutation } from '../core/mutation.js';
import { type Payload, UserErrorType } from '../core/payload.js';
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
    description: 'What went amiss when it was routed, on the map or by a routing service.',
    resolve: ({ entity }) => (entity as { warnings?: TravelWarning[] } | undefined)?.warnings ?? [],
  }),
);

type PlaceUpdates = Place[] & { warnings?: TravelWarning[] };

const PlaceBulkPayload = builder.objectRef<Payload<PlaceUpdates>>('PlaceBulkPayload').implement({
  description: 'The result of a change to many places.',
  fields: (t) => ({
    places: t.field({
      type: [PlaceType],
      nullable: true,
      description: 'As they now stand. After errors, only those that had a `CONFLICT`, if any.',
      resolve: ({ entity }) => entity,
    }),
    warnings: t.field({
      type: [ScenarioWarning],
      description: 'What went amiss when those that moved were routed.',
      resolve: ({ entity }) => entity?.warnings ?? [],
    }),
    userErrors: t.expose('userErrors', {
      type: [UserErrorType],
      description: 'Of all the updates.',
    }),
  }),
});

// Defined above, by its name alone.
const PlaceUpdateInput = 'PlaceUpdateInput' as unknown as InputObjectRef<BuilderTypes, Update>;

defineMutation('placeBulkUpdate', {
  description: 'Changes many places of one scenario in one transaction: all of them, or none.',
  payload: PlaceBulkPayload,
  input: (t) => ({
    scenarioId: t.id({ required: true, description: 'Their scenario.' }),
    updates: t.field({
      type: [PlaceUpdateInput],
      required: true,
      description: `One for each place, ${LIMITS.lenderUpdates} at most.`,
    }),
  }),
  async change(db, actor, input, { routers = {} }) {
    const places = await updateEntries('places', db, actor, input);
    const warnings = await routeNewPlaces(db, actor, routers, input.scenarioId);
    return Object.assign(places, { warnings });
  },
});
