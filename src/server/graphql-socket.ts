import type { Server } from 'node:http';
import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  validate,
  type GraphQLFormattedError,
} from 'graphql';
import { CloseCode, type Context as Connection, type Disposable } from 'graphql-ws';
import { useServer, type Extra } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { presentError } from '../graphql/errors.js';
import { schema } from '../graphql/schema.js';
import { ANONYMOUS } from '../planning/actor.js';
import { FOREIGN_MESSAGE, SIGN_IN_MESSAGE } from './http-errors.js';
import type { Gate } from './sign-in.js';
import { watchToken } from './token-watch.js';

/** A socket is read before its token is known, so large imports go over HTTP. */
const MAX_MESSAGE_BYTES = 10_000_000;

type Client = Connection<Record<string, unknown> | undefined, Extra>;

const present = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
  errors.map((error) => presentError(error.toJSON(), error));

export function graphqlOverSocket(server: Server, { callerOf, contextOf }: Gate): Disposable {
  const sockets = new WebSocketServer({
    server,
    path: '/graphql',
    maxPayload: MAX_MESSAGE_BYTES,
    // CORS does not cover sockets.
    verifyClient: ({ req }, admit) => admit(!callerOf(req).isForeign, 403, FOREIGN_MESSAGE),
  });
  // Nothing that is open to all is a subscription, so a socket always needs a token.
  const signInWith = async ({
    connectionParams: params,
    extra,
  }: Client): ReturnType<typeof contextOf> => {
    const context = await contextOf(
      extra.request,
      params?.authorization ?? params?.Authorization ?? undefined,
    );
    return context?.actor === ANONYMOUS ? undefined : context;
  };

  const closeIfSignedOut = async (connection: Client): Promise<void> => {
    if (!(await signInWith(connection)))
      connection.extra.socket.close(CloseCode.Forbidden, 'Forbidden');
  };

  return useServer(
    {
      async onConnect(connection) {
        const { socket } = connection.extra;
        const context = await signInWith(connection);
        if (!context || socket.readyState !== socket.OPEN) return false;
        socket.once(
          'close',
          watchToken(context, () => closeIfSignedOut(connection)),
        );
        return true;
      },
      onSubscribe: async (connection, _id, { query, variables, operationName }) => {
        try {
          // Asked again for each operation, because a socket may outlive its token.
          const contextValue = await signInWith(connection);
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
      async onNext(connection, _id, _payload, { document, operationName }, { data, errors }) {
        // An event may overtake the news that its token was revoked.
        const isEvent =
          getOperationAST(document, operationName)?.operation === OperationTypeNode.SUBSCRIPTION;
        if (isEvent) await closeIfSignedOut(connection);
        return { data, errors: errors && present(errors) };
      },
    },
    sockets,
  );
}
