import type { FieldMap } from '@pothos/core';
import type { BuilderTypes } from '../core/builder.js';

type Measured = Partial<Record<'distanceMetres' | 'cost', number | null>>;

/** @param about What they are of, as a sentence. */
export function measureFields<Shape>(
  t: PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>,
  about: string,
  measuresOf: (shape: Shape) => Measured = (shape) => shape as Measured,
): FieldMap {
  return {
    distanceMetres: t.float({
      nullable: true,
      description: `${about} Null without distances. An estimate if the travel times are.`,
      resolve: (shape) => measuresOf(shape).distanceMetres,
    }),
    cost: t.field({
      type: 'Money',
      nullable: true,
      description: `${about} Null without costs.`,
      resolve: (shape) => measuresOf(shape).cost,
    }),
  };
}
