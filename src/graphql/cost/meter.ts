import {
  getNullableType,
  isIntrospectionType,
  isListType,
  isObjectType,
  locatedError,
  responsePathAsArray,
  type GraphQLError,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import type { Limits } from '../../limits.js';
import { LimitError } from './limit-error.js';
import type { Price } from './price.js';

/** Pages are seldom all full, so only an estimate this many times the limit refuses a query. */
const ESTIMATE_SLACK = 10;
/** A problem file holds millions of these, and they are far cheaper than fields. */
const TRAVEL_TIMES_A_UNIT = 50;

/** Counts what one operation spends. Each list is paid for before any of its items is resolved. */
export class Meter {
  private spent = 0;
  private refusal?: GraphQLError;

  /** @throws LimitError if the operation is not worth starting. */
  constructor(
    private readonly price: Price,
    private readonly limit: 'queryCost' | 'anonymousQueryCost',
    private readonly limits: Limits,
    private readonly onSpend: (cost: number) => void,
  ) {
    const most = limits[limit];
    if (price.known > most || price.estimate > most * ESTIMATE_SLACK) {
      throw new LimitError(limit, limits);
    }
    this.restart();
    onSpend(price.known);
  }

  /** Each event of a subscription has the whole allowance. */
  restart(): void {
    this.spent = this.price.known;
    this.refusal = undefined;
  }

  payFor<Value>(value: Value, info: GraphQLResolveInfo): Value {
    const cost = this.costOf(value, info);
    this.spent += cost;
    if (this.spent <= this.limits[this.limit]) {
      this.onSpend(cost);
      return value;
    }
    // One error serves every list that is left, because graphql-js copies any that has no path.
    throw (this.refusal ??= locatedError(
      new LimitError(this.limit, this.limits),
      info.fieldNodes,
      responsePathAsArray(info.path),
    ));
  }

  private costOf(value: unknown, { fieldNodes }: GraphQLResolveInfo): number {
    if (Array.isArray(value)) {
      const each = fieldNodes.reduce((sum, node) => sum + (this.price.items.get(node) ?? 1), 0);
      return value.length * each;
    }
    const { travel = [], distances = [] } = (value ?? {}) as Partial<Record<string, unknown[]>>;
    return (travel.length ** 2 + distances.length ** 2) / TRAVEL_TIMES_A_UNIT;
  }
}

/** Makes every field whose size is not known beforehand pay the meter of its request. */
export function metered(schema: GraphQLSchema): GraphQLSchema {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => Object.values(type.getFields()))
    .filter(({ name, type }) => isListType(getNullableType(type)) || name === 'problem');

  for (const field of fields) {
    const { resolve = (parent: Record<string, unknown>) => parent[field.name] } = field;
    field.resolve = (parent: Record<string, unknown>, args, context: { meter?: Meter }, info) => {
      const value = resolve(parent, args, context, info);
      const pay = (found: unknown): unknown => context.meter?.payFor(found, info) ?? found;
      return isThenable(value) ? value.then(pay) : pay(value);
    };
  }
  return schema;
}

/** Prisma's promises are not the built-in kind. */
const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';
