import SchemaBuilder from '@pothos/core';
import RelayPlugin from '@pothos/plugin-relay';
import { GraphQLError } from 'graphql';
import { readMinute, showMinute } from '../../clock.js';
import { readDay, readInstant, showDay, type Day } from '../../dates.js';
import type { Context } from './context.js';

export interface Types {
  Context: Context;
  DefaultFieldNullability: false;
  DefaultEdgesNullability: false;
  DefaultNodeNullability: false;
  Connection: { totalCount: number };
  Scalars: {
    ID: { Input: string; Output: string };
    JSON: { Input: unknown; Output: unknown };
    Date: { Input: Day; Output: Day };
    DateTime: { Input: Date; Output: Date };
    Money: { Input: number; Output: number };
    ClockTime: { Input: number; Output: number };
  };
}

export type BuilderTypes = PothosSchemaTypes.ExtendDefaultTypes<Types>;

export const builder = new SchemaBuilder<Types>({
  plugins: [RelayPlugin],
  defaultFieldNullability: false,
  relay: {
    cursorType: 'String',
    nodesOnConnection: { description: 'The items of this page.' },
    edgesFieldOptions: { nullable: false, description: 'The items of this page, with cursors.' },
    nodeFieldOptions: { nullable: false, description: 'The item.' },
    cursorFieldOptions: { description: 'Pass it as `after` to go on from this item.' },
    pageInfoFieldOptions: { description: 'Where this page lies in the list.' },
    pageInfoTypeOptions: { description: 'Where a page lies in its list.' },
    hasNextPageFieldOptions: { description: 'Whether items follow this page.' },
    hasPreviousPageFieldOptions: { description: 'Whether items come before this page.' },
    startCursorFieldOptions: { description: 'The cursor of the first item on this page.' },
    endCursorFieldOptions: { description: 'The cursor of the last item on this page.' },
  },
});

builder.queryType({ description: 'An id that is unknown, or not yours to see, gives null.' });
builder.mutationType({
  description: 'Each is one transaction: with `userErrors`, nothing changed.',
});
builder.subscriptionType({ description: 'Served over graphql-ws.' });

builder.scalarType('JSON', { description: 'Any JSON value.', serialize: (value) => value });

builder.scalarType('Date', {
  description: "A date in the service's time zone, such as `2027-01-04`.",
  serialize: showDay,
  parseValue: (text) => {
    const day = typeof text === 'string' ? readDay(text) : undefined;
    if (day !== undefined) return day;
    throw new GraphQLError('A Date is a real date from 1900 to 2199, such as "2027-01-04".');
  },
});

builder.scalarType('DateTime', {
  description: 'An instant in UTC, such as `2027-01-04T08:30:00.000Z`.',
  serialize: (instant) => instant.toISOString(),
  parseValue: (text) => {
    const instant = typeof text === 'string' ? readInstant(text) : undefined;
    if (instant) return instant;
    throw new GraphQLError(
      'A DateTime is a real date and time with its offset, such as "2027-01-04T09:30:00+01:00".',
    );
  },
});

builder.scalarType('ClockTime', {
  description: "A time on the service's wall clock, such as `09:40`. A day may end at `24:00`.",
  serialize: showMinute,
  parseValue: (text) => {
    const minute = typeof text === 'string' ? readMinute(text) : undefined;
    if (minute !== undefined) return minute;
    throw new GraphQLError('A ClockTime is text from "00:00" to "24:00", such as "09:40".');
  },
});

builder.scalarType('Money', {
  description:
    "A number of hundredths of the scenario's currency, such as `48000` for 480. It may pass 32 bits.",
  serialize: (hundredths) => hundredths,
  parseValue: (hundredths) => {
    if (typeof hundredths === 'number' && Number.isFinite(hundredths)) return hundredths;
    throw new GraphQLError('Money is a number of hundredths, such as 48000 for 480.');
  },
});
