import type { InputFieldMap, InputShapeFromFields, ObjectRef } from '@pothos/core';
import type { Database } from '../../db/client.js';
import type { Actor } from '../../planning/actor.js';
import { builder, type BuilderTypes } from './builder.js';
import type { Context } from './context.js';
import { settle, type Payload } from './payload.js';

export type InputBuilder = PothosSchemaTypes.InputFieldBuilder<BuilderTypes, 'InputObject'>;

interface Definition<Fields extends InputFieldMap, Entity> {
  description: string;
  payload: ObjectRef<BuilderTypes, Payload<Entity>>;
  input: (t: InputBuilder) => Fields;
  change: (
    db: Database,
    actor: Actor,
    input: InputShapeFromFields<Fields>,
    context: Context,
  ) => Promise<Entity>;
  extensions?: Record<string, unknown>;
}

export const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export const EXPECTED_VERSION = {
  required: true,
  description: 'The version that you last read.',
} as const;

/** Defines a mutation, with an input type that is named after it. */
export function defineMutation<Fields extends InputFieldMap, Entity>(
  name: string,
  { description, payload, input, change, extensions }: Definition<Fields, Entity>,
): void {
  const type = builder.inputType(`${capitalised(name)}Input`, {
    description: name.endsWith('Update')
      ? `For \`${name}\`. A field that is left out stays as it is.`
      : `For \`${name}\`.`,
    fields: (t): InputFieldMap => input(t),
  });
  builder.mutationField(name, (t) =>
    t.field({
      type: payload,
      description,
      extensions,
      args: { input: t.arg({ type, required: true, description: 'What to do.' }) },
      resolve: (_, args, context) => {
        const given = args.input as InputShapeFromFields<Fields>;
        // Asynchronous, so that a refusal which is thrown at once is settled too.
        const attempt = async (): Promise<Entity> =>
          await change(context.db, context.actor, given, context);
        return settle(context, attempt());
      },
    }),
  );
}
