import { createHash } from 'node:crypto';
import type { FieldRef } from '@pothos/core';
import type { BuilderTypes } from '../core/builder.js';

/**
 * The `id` of a public type, which has no row of its own.
 * @param identity It must tell apart any two whose fields can differ, or a cache would mix them.
 */
export const publicId = <Shape>(
  t: PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, Shape>,
  lasts: string,
  identity: (shape: Shape) => unknown[],
): FieldRef<BuilderTypes, unknown> =>
  t.id({
    description: `For a client's cache, and unique over all services. ${lasts}`,
    resolve: (shape, _args, _context, { parentType }) =>
      createHash('sha256')
        .update(JSON.stringify([parentType.name, ...identity(shape)]))
        .digest('hex')
        .slice(0, 32),
  });

export const ACROSS_CYCLES = 'It stays the same across cycles.';
export const WITHIN_CYCLE = 'Each cycle has its own.';
