// What a socket with no token may run. Each event is worked out for every subscriber, so the
// operation must be small.
import { OperationTypeNode, visit, type DocumentNode, type OperationDefinitionNode } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { isOpenToAll } from '../../graphql/core/open.js';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { schema } from '../../graphql/schema.js';
import type { Limits } from '../../limits.js';

export const isPublicSubscription = (
  document: DocumentNode,
  { operation, name }: OperationDefinitionNode,
): boolean =>
  operation === OperationTypeNode.SUBSCRIPTION &&
  isOpenToAll(schema, document, name?.value ?? null);

/** @throws LimitError */
export function limitPublicSubscription(
  payload: SubscribePayload,
  document: DocumentNode,
  limits: Limits,
): void {
  if (Buffer.byteLength(JSON.stringify(payload)) > limits.publicSubscriptionBytes) {
    throw new LimitError('publicSubscriptionBytes', limits);
  }
  let fields = 0;
  visit(document, { Field: () => void fields++ });
  if (fields > limits.publicSubscriptionFields)
    throw new LimitError('publicSubscriptionFields', limits);
}
