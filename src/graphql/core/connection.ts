import type { FieldRef, InputFieldMap, InputShapeFromFields, ObjectRef } from '@pothos/core';
import { offsetToCursor, resolveArrayConnection } from '@pothos/plugin-relay';
import { GraphQLError } from 'graphql';
import { LIMITS } from '../../limits.js';
import { LimitError } from '../cost/limit-error.js';
import { builder, type BuilderTypes } from './builder.js';
import type { Context } from './context.js';

const DEFAULT_PAGE_SIZE = 100;

export const PAGE_SIZE_DESCRIPTION = `The size of the page: ${DEFAULT_PAGE_SIZE} by default, ${LIMITS.pageSize.toLocaleString('en-GB')} at most.`;

/** @throws GraphQLError if no page may have that size. */
export function pageSizeOf(first: number | null | undefined): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0) throw badArgument('`first` must be 0 or more.');
  if (size > LIMITS.pageSize) throw new LimitError('pageSize', LIMITS);
  return size;
}

interface Page {
  first?: number | null;
  after?: string | null;
}

type ListFieldArguments<Parent, Item, Filters extends InputFieldMap> = [
  t: PothosSchemaTypes.RootFieldBuilder<BuilderTypes, Parent>,
  description: string,
  list: (
    parent: Parent,
    context: Context,
    filters: InputShapeFromFields<Filters>,
  ) => Item[] | Promise<Item[]>,
  filters?: Filters,
];

type ListField<Item> = <Parent, Filters extends InputFieldMap>(
  ...args: ListFieldArguments<Parent, Item, Filters>
) => FieldRef<BuilderTypes, unknown>;

/** Defines a type's connection, and returns the maker of fields that page through a list of it. */
export function connectionOf<Item extends object>(
  type: ObjectRef<BuilderTypes, Item>,
): ListField<Item> {
  const { name } = type;
  // Pothos cannot work out a resolver's type from a type parameter.
  const node = type as ObjectRef<BuilderTypes, object>;
  const connection = builder.connectionObject(
    {
      type: node,
      name: `${name}Connection`,
      description: `A page of a list of \`${name}\`.`,
      fields: (t) => ({
        totalCount: t.exposeInt('totalCount', { description: 'Over all pages.' }),
      }),
    },
    { name: `${name}Edge`, description: `A \`${name}\` and its place in a list.` },
  );

  return <Parent, Filters extends InputFieldMap>(
    ...[t, description, list, filters]: ListFieldArguments<Parent, Item, Filters>
  ) =>
    t.field({
      type: connection,
      description,
      args: {
        ...(filters as InputFieldMap | undefined),
        first: t.arg.int({ description: PAGE_SIZE_DESCRIPTION }),
        after: t.arg.string({ description: 'The `endCursor` of the page before.' }),
      },
      resolve: async (parent: Parent, args: Page, context: Context) => {
        const size = pageSizeOf(args.first);
        if (args.after && !isCursor(args.after)) throw badArgument('`after` must be a cursor.');
        const items: object[] = await list(parent, context, args as InputShapeFromFields<Filters>);
        const page = resolveArrayConnection({ args, defaultSize: size, maxSize: size }, items);
        return { ...page, totalCount: items.length };
      },
    });
}

function isCursor(text: string): boolean {
  const offset = /\d+$/.exec(Buffer.from(text.slice(0, 64), 'base64').toString());
  return offset !== null && offsetToCursor(Number(offset[0])) === text;
}

export const badArgument = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
