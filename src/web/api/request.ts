import type { TadaDocumentNode } from 'gql.tada';
import { createRequest, type AnyVariables, type OperationResult } from 'urql';
import { announceChange, type ChangedTypes } from './changes';
import { client } from './client';
import { failureOf } from './failure';

let lastKey = 0;

function dataOf<Data>({ data, error }: OperationResult<Data>): Data {
  if (!error && data) return data;
  throw failureOf(error?.graphQLErrors);
}

/** Throws a `RequestFailure`. */
export async function ask<Data, Variables extends AnyVariables>(
  query: TadaDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  // With a key of its own, it is not answered by an equal query that set out before a change.
  const request = { ...createRequest(query, variables), key: ++lastKey };
  return dataOf(await client.executeQuery(request).toPromise());
}

const RETRY_MS = 500;
/** After this, the same change is meant as a new one. */
const KEY_KEPT_MS = 10 * 60_000;

/** By request, the keys of the mutations that got no reply, and so may have been made. */
const unanswered = new Map<number, string>();

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Throws a `RequestFailure`. Afterwards, whatever shows the changed types reads them again. If the
 * reply is lost it is asked for again, with a key by which the server makes the change only once.
 */
export async function send<Data, Variables extends AnyVariables>(
  mutation: TadaDocumentNode<Data, Variables>,
  variables: Variables,
  changes?: ChangedTypes,
): Promise<Data> {
  const { key: request } = createRequest(mutation, variables);
  const key = unanswered.get(request) ?? newKey();
  const fetchOptions = { headers: { 'Idempotency-Key': key } };
  const post = (): Promise<OperationResult<Data>> =>
    client.mutation(mutation, variables, { fetchOptions }).toPromise();

  let result = await post();
  if (result.error?.networkError) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    result = await post();
  }
  if (result.error?.networkError) {
    unanswered.set(request, key);
    setTimeout(() => unanswered.delete(request), KEY_KEPT_MS);
  } else unanswered.delete(request);
  const data = dataOf(result);
  announceChange(changes);
  return data;
}

export interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** All the nodes of a connection. */
export async function everyPage<Node>(
  read: (after: string | null) => Promise<Page<Node> | undefined>,
): Promise<Node[]> {
  let page = await read(null);
  const nodes = [...(page?.nodes ?? [])];
  while (page?.pageInfo.hasNextPage) {
    page = await read(page.pageInfo.endCursor);
    nodes.push(...(page?.nodes ?? []));
  }
  return nodes;
}
