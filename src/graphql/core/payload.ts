import type { ObjectRef } from '@pothos/core';
import { isLockTimeout } from '../../db/failures.js';
import { dbReasons } from '../../db/reasons.js';
import { optionAnswering } from '../../files/table/questions.js';
import { createLoaders } from '../../planning/reading/loaders.js';
import { generalReasons } from '../../planning/reasons.js';
import { Refusal, type UserError } from '../../planning/refusal.js';
import type { Warned } from '../../reasons.js';
import { builder, type BuilderTypes } from './builder.js';
import type { Context } from './context.js';
import { WarningType, withReason } from './reason.js';

export interface Payload<Entity> {
  entity?: Entity;
  userErrors: UserError[];
}

const UserErrorCode = builder.enumType('UserErrorCode', {
  description: 'The kind of a `UserError`.',
  values: {
    INVALID: { description: 'A value breaks a rule.' },
    NOT_FOUND: { description: 'An id names nothing that you may change.' },
    CONFLICT: { description: 'Someone else changed it first.' },
    TOO_LARGE: { description: 'The input is past a stated limit.' },
    FORBIDDEN: { description: 'Your role, or your depots, do not allow it.' },
    RATE_LIMITED: { description: 'Too many wrong passwords, or queued solves. Try again later.' },
    UNAVAILABLE: {
      description: 'A routing service failed, or another change took too long. It may work later.',
    },
  },
});

export const UserErrorType = builder.objectRef<UserError>('UserError').implement({
  description: 'Something the caller can put right. Nothing was changed.',
  fields: (t) => ({
    code: t.expose('code', { type: UserErrorCode, description: 'For programs.' }),
    message: t.exposeString('message', {
      description: 'For people: the rule and the value found.',
    }),
    option: t.string({
      nullable: true,
      description:
        'If a file can be read in two ways: the input that chooses, such as `coordinates`.',
      resolve: ({ reason }) => optionAnswering(reason),
    }),
    field: t.stringList({
      nullable: true,
      description:
        'The path to the cause, such as `["input", "problem", "lenders", "3", "place"]`.',
      resolve: ({ field }) => ['input', ...field.map(String)],
    }),
    sheet: t.exposeString('sheet', { nullable: true, description: 'For a fault in a workbook.' }),
    row: t.exposeInt('row', { nullable: true, description: 'For a fault in a file: from 1.' }),
    column: t.exposeString('column', {
      nullable: true,
      description: 'For a fault in a file: its letter, such as `C`.',
    }),
    header: t.exposeString('header', { nullable: true, description: 'What the file calls it.' }),
  }),
});
withReason(UserErrorType);

/** The result of the mutations of one type: `LenderPayload { lender, userErrors }`. */
export function payloadOf<Entity>(
  type: ObjectRef<BuilderTypes, Entity>,
  name = type.name,
  noun = name[0].toLowerCase() + name.slice(1),
): ObjectRef<BuilderTypes, Payload<Entity>> {
  // Pothos cannot work out a resolver's type from a type parameter.
  const entityType = type as ObjectRef<BuilderTypes, unknown>;
  return builder.objectRef<Payload<Entity>>(`${name}Payload`).implement({
    description: `The result of a change to a ${noun}.`,
    fields: (t) => ({
      [noun]: t.field({
        type: entityType,
        nullable: true,
        description: 'As it now stands. Null after any error but a `CONFLICT`.',
        resolve: ({ entity }) => entity,
      }),
      userErrors: t.expose('userErrors', {
        type: [UserErrorType],
        description: 'Empty on success.',
      }),
    }),
  });
}

/** Turns a change, or its refusal, into a payload. */
export async function settle<Entity>(
  context: Context,
  change: Promise<Entity>,
): Promise<Payload<Entity>> {
  try {
    return { entity: await change, userErrors: [] };
  } catch (error) {
    if (isLockTimeout(error)) {
      return { userErrors: [{ code: 'UNAVAILABLE', field: [], ...dbReasons.LOCK_TIMEOUT() }] };
    }
    if (!(error instanceof Refusal)) throw error;
    // A look-up for a change finds nothing for such a token, which would hide the cause.
    if (context.actor.token?.isReadOnly && error.errors[0].reason === 'UNKNOWN_ID') {
      return {
        userErrors: [{ code: 'FORBIDDEN', field: [], ...generalReasons.TOKEN_ONLY_READS() }],
      };
    }
    return { entity: error.current as Entity | undefined, userErrors: error.errors };
  } finally {
    // What earlier mutations of this request have read may be out of date now.
    context.load = createLoaders(context.db, context.actor);
  }
}

/** As `payloadOf`, for changes that may return a `Warned` entity. */
export function warnedPayloadOf<Entity>(
  type: ObjectRef<BuilderTypes, Entity>,
  description: string,
): ObjectRef<BuilderTypes, Payload<Entity>> {
  const payload = payloadOf(type);
  builder.objectField(
    payload as ObjectRef<BuilderTypes, Payload<Warned<object>>>,
    'warnings',
    (t) =>
      t.field({
        type: [WarningType],
        description,
        resolve: ({ entity }) => entity?.warnings ?? [],
      }),
  );
  return payload;
}
