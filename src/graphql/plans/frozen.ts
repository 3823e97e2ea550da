import type { FieldMap, ObjectRef } from '@pothos/core';
import type { Frozen } from '../../frozen.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { DESCRIBE } from '../core/entity.js';

export function frozenFields<Shape extends Frozen>(
  t: PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>,
): FieldMap {
  return {
    key: t.string({ description: DESCRIBE.key, resolve: ({ key }) => key }),
    name: t.string({ description: DESCRIBE.name, resolve: ({ name }) => name }),
  };
}

const described = (noun: string): string =>
  `A ${noun.toLowerCase()} as it was when the plan was made. Later edits do not reach it.`;

function locatedType(noun: string): ObjectRef<BuilderTypes, Frozen> {
  return builder.objectRef<Frozen>(`Frozen${noun}`).implement({
    description: described(noun),
    fields: (t) => ({
      ...frozenFields(t),
      latitude: t.exposeFloat('latitude', { nullable: true, description: 'Degrees north.' }),
      longitude: t.exposeFloat('longitude', { nullable: true, description: 'Degrees east.' }),
    }),
  });
}

export const FrozenLender = locatedType('Lender');
export const FrozenDepot = locatedType('Depot');
export const FrozenHotel = locatedType('Hotel');
export const FrozenVehicle = builder.objectRef<Frozen>('FrozenVehicle').implement({
  description: described('vehicle'),
  fields: frozenFields,
});
