import type { Server } from 'node:http';
import { GraphQLError, parse, validate, type GraphQLFormattedError } from 'graphql';
import type { Disposable } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { presentError } from '../graphql/errors.js';
import { schema } from '../graphql/schema.js';
import { SIGN_IN_MESSAGE, type SignIn } from './sign-in.js';

/** A socket is read before its token is known, so large imports go over HTTP. */
const MAX_MESSAGE_BYTES = 10_000_000;

const present = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
  errors.map((error) => presentError(error.toJSON(), error));

export function graphqlOverSocket(server: Server, signIn: SignIn): Disposable {
  const sockets = new WebSocketServer({ server, path: '/graphql', maxPayload: MAX_MESSAGE_BYTES });
  // Nothing that is open to all is a subscription, so a socket always needs a token.
  const signInWith = (params: Record<string, unknown> = {}): ReturnType<SignIn> =>
    signIn(params?.authorization ?? params?.Authorization ?? '');

  return useServer(
    {
      onConnect: async ({ connectionParams }) => (await signInWith(connectionParams)) !== undefined,
      onSubscribe: async ({ connectionParams }, _id, { query, variables, operationName }) => {
        try {
          // Asked again for each operation, because a socket may outlive its token.
          const contextValue = await signInWith(connectionParams);
          if (!contextValue) {
            return [new GraphQLError(SIGN_IN_MESSAGE, { extensions: { code: 'UNAUTHENTICATED' } })];
          }
          const document = parse(query);
          const errors = validate(schema, document);
          if (errors.length > 0) return errors;
          return { schema, document, contextValue, operationName, variableValues: variables };
        } catch (error) {
          // If thrown, even a syntax error would close the socket with all its subscriptions.
          const originalError = error as Error;
          return [error instanceof GraphQLError ? error : new GraphQLError('', { originalError })];
        }
      },
      onError: (_context, _id, _payload, errors) => present(errors),
      onNext: (_context, _id, _payload, _args, { data, errors }) => ({
        data,
        errors: errors && present(errors),
      }),
    },
    sockets,
  );
}
