import {
  HeaderMap,
  type ApolloServerPlugin,
  type GraphQLRequestContextDidResolveOperation,
} from '@apollo/server';
import { GraphQLError, Kind, OperationTypeNode, type FormattedExecutionResult } from 'graphql';
import type { Context } from '../../graphql/core/context.js';
import { fewErrors, UNAVAILABLE } from '../../graphql/core/errors.js';
import { isOpenToAll } from '../../graphql/core/open.js';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { schema } from '../../graphql/schema.js';
import { ANONYMOUS } from '../../planning/actor.js';
import type { Clients } from '../access/clients.js';
import { FOREIGN_MESSAGE, SIGN_IN_MESSAGE } from '../http/errors.js';
import { readQuery, startMeter } from './admission.js';

export type HttpContext = Context & { isForeign: boolean };

const NOTHING = { kind: Kind.DOCUMENT, definitions: [] };

/** Puts Apollo's requests through admission. It neither parses nor validates one that has a document. */
export const admission = (clients: Clients): ApolloServerPlugin<HttpContext> => ({
  requestDidStart(request) {
    let failure: Error | undefined;
    try {
      // What is merely invalid is left for Apollo to find again, and report in its own way.
      const document = readQuery(request.request.query ?? '');
      if (!Array.isArray(document)) Object.assign(request, { document });
    } catch (error) {
      // Apollo lets a plugin refuse only later, so until then it gets nothing to work on.
      failure = error as Error;
      Object.assign(request, { document: NOTHING });
    }

    return Promise.resolve({
      didResolveOperation: (resolved) =>
        (failure ? Promise.reject(failure) : Promise.resolve())
          .then(() => admit(clients, resolved))
          .catch(withStatus),
      willSendResponse({ response: { body, http } }) {
        const result = body.kind === 'single' ? body.singleResult : undefined;
        if (result?.errors) result.errors = fewErrors(result.errors);
        if (result && isLostToOutage(result)) {
          http.status = 503;
          http.headers.set('retry-after', `${UNAVAILABLE.retryAfterSeconds}`);
        }
        return Promise.resolve();
      },
    });
  },
});

function admit(
  clients: Clients,
  resolved: GraphQLRequestContextDidResolveOperation<HttpContext>,
): void {
  const { contextValue: context, document, operation, operationName, request } = resolved;
  if (!operation) return;
  if (context.actor === ANONYMOUS) {
    if (!isOpenToAll(schema, document, operationName)) {
      throw refusal(401, SIGN_IN_MESSAGE, { code: 'UNAUTHENTICATED' });
    }
    // Else any page could have its visitors try passwords.
    if (context.isForeign && operation.operation !== OperationTypeNode.QUERY) {
      throw refusal(403, FOREIGN_MESSAGE, { code: 'FORBIDDEN' });
    }
  }
  startMeter(clients, context, document, operation, request.variables);
}

/** An answer with any data is no 503: a mutation in it may have been made. */
const isLostToOutage = ({ data, errors = [] }: FormattedExecutionResult): boolean =>
  errors.some(({ extensions }) => extensions?.code === UNAVAILABLE.code) &&
  Object.values(data ?? {}).every((value) => value === null);

function withStatus(error: Error): never {
  throw error instanceof LimitError
    ? refusal(error.status, error.message, error.extensions)
    : error;
}

function refusal(status: number, message: string, extensions: object): GraphQLError {
  const headers = new HeaderMap(status === 401 ? [['www-authenticate', 'Bearer']] : []);
  return new GraphQLError(message, { extensions: { ...extensions, http: { status, headers } } });
}
