import type { ObjectRef } from '@pothos/core';
import type { Reason } from '../../reasons.js';
import { builder, type BuilderTypes } from './builder.js';

/** Gives a type the fields `reason` and `values`, beside its `message`. */
export function withReason<Shape extends Partial<Reason>>(
  type: ObjectRef<BuilderTypes, Shape>,
): void {
  // Pothos cannot work out a resolver's type from a type parameter.
  builder.objectFields(type as unknown as ObjectRef<BuilderTypes, Partial<Reason>>, (t) => ({
    reason: t.string({
      description: 'The exact cause, for a client that words it itself.',
      // What 0.1.0 stored has only its message.
      resolve: ({ reason }) => reason ?? 'UNKNOWN',
    }),
    values: t.field({
      type: 'JSON',
      description: 'An object with what the message names. Its keys are fixed for each `reason`.',
      resolve: ({ values }) => values ?? {},
    }),
  }));
}

export const WarningType = builder.objectRef<Reason>('Warning').implement({
  description: 'Something to know. It stops nothing.',
  fields: (t) => ({ message: t.exposeString('message', { description: 'For people.' }) }),
});
withReason(WarningType);
