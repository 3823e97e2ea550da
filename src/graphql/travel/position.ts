import type { FieldMap } from '@pothos/core';
import type { Point } from '../../travel/geography.js';
import { builder, type BuilderTypes } from '../core/builder.js';

const ABOUT = { latitude: 'Degrees north.', longitude: 'Degrees east.' };

export const PositionInput = builder.inputType('PositionInput', {
  description: 'A point on the map.',
  fields: (t) => ({
    latitude: t.float({ required: true, description: ABOUT.latitude }),
    longitude: t.float({ required: true, description: ABOUT.longitude }),
  }),
});

export const pointOf = (position: Record<'latitude' | 'longitude', number>): Point => ({
  lat: position.latitude,
  lon: position.longitude,
});

export function positionFields<Shape extends Point>(
  t: PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>,
): FieldMap {
  return {
    latitude: t.float({ description: ABOUT.latitude, resolve: ({ lat }) => lat }),
    longitude: t.float({ description: ABOUT.longitude, resolve: ({ lon }) => lon }),
  };
}

export const PositionType = builder
  .objectRef<Point>('Position')
  .implement({ description: 'A point on the map.', fields: (t) => positionFields(t) });
