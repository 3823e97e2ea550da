import type { Hotel } from '../db/generated/client.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { byName, entityFields } from './entity.js';
import { placeField } from './place.js';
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
  }),
});

const hotelList = connectionOf(HotelType);

builder.objectField(ScenarioType, 'hotels', (t) =>
  hotelList(t, 'By name.', ({ id, serviceId }, context) =>
    byName(context, serviceId, context.load.hotelsOf(id)),
  ),
);
