import type { Hotel } from '../../db/generated/client.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, SEARCH } from '../core/entity.js';
import { placeField } from './place.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import { ScenarioType } from './scenario.js';

export const HotelType = builder.objectRef<Hotel>('Hotel').implement({
  description: 'Where a run of several days may spend a night.',
  fields: (t) => ({
    ...entityFields(t),
    place: placeField(t),
    maxStays: t.exposeInt('maxStays', {
      nullable: true,
      description: 'Per cycle. Null: no limit.',
    }),
    cost: t.expose('cost', { type: 'Money', nullable: true, description: 'Of one night.' }),
  }),
});

const hotelList = connectionOf(HotelType);

builder.objectField(ScenarioType, 'hotels', (t) =>
  hotelList(
    t,
    'By name.',
    ({ id, serviceId }, context, { search }) =>
      byName(context, serviceId, context.load.hotelsOf(id), search),
    { search: t.arg.string(SEARCH) },
  ),
);

defineRowMutations('hotels', HotelType, (t, isNew) => ({
  name: t.string(NAME),
  placeId: t.id({ required: isNew, description: 'Where it is.' }),
  maxStays: t.int({ description: 'Per cycle. Null: no limit.' }),
  cost: t.field({ type: 'Money', description: 'Of one night. Null: nothing.' }),
}));
