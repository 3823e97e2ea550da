// What a GraphQL operation must pass before it runs, over HTTP and over a socket alike.
import {
  GraphQLError,
  parse,
  validate,
  type DocumentNode,
  type OperationDefinitionNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Context } from '../../graphql/core/context.js';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { Meter } from '../../graphql/cost/meter.js';
import { priceOf } from '../../graphql/cost/price.js';
import { limitSize } from '../../graphql/cost/query-size.js';
import { schema } from '../../graphql/schema.js';
import { LIMITS } from '../../limits.js';
import { ANONYMOUS } from '../../planning/actor.js';
import type { Clients } from '../access/clients.js';

/** By their text, which they keep alive along with a tree some hundred times its size. */
const validDocuments = new LRUCache<string, DocumentNode>({
  maxSize: 500_000,
  maxEntrySize: 50_000,
  sizeCalculation: (_, text) => text.length,
});

/**
 * The document of a query, or what is wrong with it.
 * @throws LimitError before the work that the limit guards.
 */
export function readQuery(text: string): DocumentNode | GraphQLError[] {
  const known = validDocuments.get(text);
  if (known) return known;
  const document = parseQuery(text);
  if (document instanceof GraphQLError) return [withCode(document, 'GRAPHQL_PARSE_FAILED')];
  limitSize(document, LIMITS);
  const errors = validate(schema, document);
  if (errors.length > 0) return errors.map((error) => withCode(error, 'GRAPHQL_VALIDATION_FAILED'));
  validDocuments.set(text, document);
  return document;
}

function parseQuery(text: string): DocumentNode | GraphQLError {
  try {
    return parse(text, { maxTokens: LIMITS.queryTokens });
  } catch (error) {
    // The parser calls itself for each level.
    if (error instanceof RangeError) throw new LimitError('queryDepth', LIMITS);
    if (!(error instanceof GraphQLError)) throw error;
    if (error.message.endsWith('Parsing aborted.')) throw new LimitError('queryTokens', LIMITS);
    return error;
  }
}

function withCode(error: GraphQLError, code: string): GraphQLError {
  error.extensions.code = code;
  return error;
}

/**
 * Gives the context a meter for this operation, which also charges the client's rate.
 * @throws LimitError if it costs too much.
 */
export function startMeter(
  clients: Clients,
  context: Context,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables?: Record<string, unknown> | null,
): void {
  context.meter = new Meter(
    priceOf(schema, document, operation, variables ?? {}),
    context.actor === ANONYMOUS ? 'anonymousQueryCost' : 'queryCost',
    context.limits,
    clients.of(context).payForWork,
  );
}
