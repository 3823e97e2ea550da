import type { TadaDocumentNode } from 'gql.tada';
import { createRequest, type AnyVariables, type OperationResult } from 'urql';
import { word } from '../reasons/wording';
import { announceChange, type ChangedTypes } from './changes';
import { client } from './client';
import { RequestFailure } from './failure';

let lastKey = 0;

function dataOf<Data>({ data, error }: OperationResult<Data>): Data {
  if (!error && data) return data;
  const messages =
    error?.graphQLErrors.map(({ message, extensions }) => word({ ...extensions, message })) ?? [];
  throw new RequestFailure([...new Set(messages)].join(' '));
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

/** Throws a `RequestFailure`. Afterwards, whatever shows the changed types reads them again. */
export async function send<Data, Variables extends AnyVariables>(
  mutation: TadaDocumentNode<Data, Variables>,
  variables: Variables,
  changes?: ChangedTypes,
): Promise<Data> {
  const data = dataOf(await client.mutation(mutation, variables).toPromise());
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
