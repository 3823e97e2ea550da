// What closures, notices and school terms have in common.
import type { FieldMap, InputFieldRef, ObjectRef } from '@pothos/core';
import { todayIn } from '../../dates.js';
import { archiveOf } from '../../planning/publishing/cycles.js';
import { endEntry } from '../../planning/publishing/records/change.js';
import type { CalendarEntry } from '../../planning/timetable/calendar-entries.js';
import { ServiceType } from '../accounts/service.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE } from '../core/entity.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import type { Payload } from '../core/payload.js';

type Fields = PothosSchemaTypes.ObjectFieldBuilder<BuilderTypes, CalendarEntry>;
type Field<Value> = InputFieldRef<BuilderTypes, Value>;
type Optional<Value> = Field<Value | null | undefined>;

export const entryFields = (t: Fields): FieldMap => ({
  id: t.id({ description: DESCRIBE.id, resolve: ({ record }) => record.id }),
  from: t.expose('from', { type: 'Date', description: 'Its first date.' }),
  endedFrom: t.field({
    type: 'Date',
    nullable: true,
    description: 'The first date for which it no longer holds, if it has been ended early.',
    resolve: ({ lastDay, to }) => (lastDay < to ? lastDay + 1 : null),
  }),
  actorName: t.string({ description: 'Who made it.', resolve: ({ record }) => record.actorName }),
  createdAt: t.field({
    type: 'DateTime',
    description: 'When it was made.',
    resolve: ({ record }) => record.createdAt,
  }),
});

export const rangeFields = (t: Fields): FieldMap => ({
  ...entryFields(t),
  to: t.expose('to', { type: 'Date', description: 'Its last date, as it was made.' }),
  depotKey: t.exposeString('depotKey', { nullable: true, description: 'If it is for one depot.' }),
  vehicleKey: t.exposeString('vehicleKey', {
    nullable: true,
    description: 'If it is for one vehicle.',
  }),
  lenderKeys: t.exposeStringList('lenderKeys', {
    nullable: true,
    description: 'If it is for some lenders.',
  }),
});

export const rangeInput = (
  t: InputBuilder,
): { serviceId: Field<string>; from: Field<number>; to: Field<number> } => ({
  serviceId: t.id({ required: true, description: 'The service.' }),
  from: t.field({ type: 'Date', required: true, description: 'The first date.' }),
  to: t.field({ type: 'Date', required: true, description: 'The last date, which is included.' }),
});

export const scopeInput = (
  t: InputBuilder,
): {
  depotKey: Optional<string>;
  vehicleKey: Optional<string>;
  lenderKeys: Optional<string[]>;
} => ({
  depotKey: t.string({ description: "Only this depot's runs." }),
  vehicleKey: t.string({ description: 'Only what this vehicle drives, after any hand-over.' }),
  lenderKeys: t.stringList({ description: "Only these lenders' visits." }),
});

interface EntryNames {
  kind: CalendarEntry['kind'];
  list: string;
  end: string;
  idField: string;
}

/** Defines the service's list of one kind of entry, and the mutation that ends one. */
export function defineEntries(
  type: ObjectRef<BuilderTypes, CalendarEntry>,
  payload: ObjectRef<BuilderTypes, Payload<CalendarEntry>>,
  { kind, list, end, idField }: EntryNames,
): void {
  const entryList = connectionOf(type);
  builder.objectField(ServiceType, list, (t) =>
    entryList(
      t,
      'Those that hold today or later, by their first date.',
      async ({ id, timeZone }, { db }, { all }) => {
        const today = todayIn(timeZone);
        return (await archiveOf(db, id)).entries
          .filter((one) => one.kind === kind && (all || one.lastDay >= Math.max(today, one.from)))
          .sort((one, other) => one.from - other.from);
      },
      { all: t.arg.boolean({ description: 'Also those that are past, or were ended.' }) },
    ),
  );
  defineMutation(end, {
    description: 'Ends it from a date on. It needs a planner for every depot concerned.',
    payload,
    input: (t: InputBuilder) => ({
      [idField]: t.id({ required: true, description: 'Which one.' }),
      from: t.field({
        type: 'Date',
        description: 'It still holds before this date. Absent: today.',
      }),
      reason: t.string({ description: 'For the record; the public never sees it.' }),
    }),
    change: (db, actor, input) => endEntry(db, actor, kind, input[idField] as string, input),
  });
}
