import type { InputFieldMap, ObjectRef } from '@pothos/core';
import { isKeyedByContent } from '../../files/document/content-keys.js';
import { nounOf, type RowKind } from '../../files/document/document.js';
import {
  createEntry,
  deleteEntry,
  updateEntry,
  type RowOf,
} from '../../planning/editing/entries.js';
import type { BuilderTypes } from '../core/builder.js';
import type { Context } from '../core/context.js';
import { DESCRIBE } from '../core/entity.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { payloadOf, type Payload } from '../core/payload.js';

/**
 * Defines the three mutations of a kind of row, such as `runCreate`, `runUpdate` and `runDelete`.
 * @param fields Is told whether they are for a new row, which must be given some of them.
 * @param after What follows the commit of a new or changed row.
 */
export function defineRowMutations<Kind extends RowKind, Row extends RowOf<Kind>>(
  kind: Kind,
  type: ObjectRef<BuilderTypes, Row>,
  fields: (t: InputBuilder, isNew: boolean) => InputFieldMap,
  after: (row: Row, context: Context) => Row | Promise<Row> = (row) => row,
): ObjectRef<BuilderTypes, Payload<Row>> {
  const noun = nounOf(kind);
  const payload = payloadOf(type);
  const idField = `${noun}Id`;
  const version = (t: InputBuilder): InputFieldMap => ({
    [idField]: t.id({ required: true, description: `Which ${noun}.` }),
    expectedVersion: t.int(EXPECTED_VERSION),
  });

  defineMutation(`${noun}Create`, {
    description: `Adds one ${noun} to a scenario.`,
    payload,
    input: (t): InputFieldMap => ({
      scenarioId: t.id({ required: true, description: 'The scenario to add it to.' }),
      ...(!isKeyedByContent(kind) && {
        key: t.string({ required: true, description: `${DESCRIBE.key} It cannot be changed.` }),
      }),
      ...fields(t, true),
    }),
    change: (db, actor, input, context) =>
      createEntry(kind, db, actor, input as { scenarioId: string }).then((row) =>
        after(row as Row, context),
      ),
  });
  defineMutation(`${noun}Update`, {
    description: `Changes one ${noun}. After a \`CONFLICT\`, \`${noun}\` has the current values.`,
    payload,
    input: (t): InputFieldMap => ({ ...version(t), ...fields(t, false) }),
    change: (db, actor, input, context) =>
      updateEntry(
        kind,
        db,
        actor,
        input[idField] as string,
        input as { expectedVersion: number },
      ).then((row) => after(row as Row, context)),
  });
  defineMutation(`${noun}Delete`, {
    description: `Deletes one ${noun}, and returns it as it was. If it is in use, each error names a use.`,
    payload,
    input: version,
    change: (db, actor, input) =>
      deleteEntry(
        kind,
        db,
        actor,
        input[idField] as string,
        input.expectedVersion as number,
      ) as Promise<Row>,
  });
  return payload;
}

export const NAME = { description: 'Null takes the name away.' };
