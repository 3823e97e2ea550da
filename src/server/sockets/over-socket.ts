import type { Server } from 'node:http';
import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  type ExecutionArgs,
  type GraphQLFormattedError,
} from 'graphql';
import {
  CloseCode,
  type Context as WsContext,
  type Disposable,
  type SubscribePayload,
} from 'graphql-ws';
import { useServer, type Extra } from 'graphql-ws/use/ws';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Context } from '../../graphql/core/context.js';
import { fewErrors, INTERNAL_MESSAGE, presentError } from '../../graphql/core/errors.js';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { schema } from '../../graphql/schema.js';
import { log } from '../../log.js';
import { ANONYMOUS } from '../../planning/actor.js';
import type { Client } from '../access/clients.js';
import type { Gate } from '../access/gate.js';
import { readQuery, startMeter } from '../graphql/admission.js';
import { closingOf } from '../http/closing.js';
import { SIGN_IN_MESSAGE } from '../http/errors.js';
import { drainSockets } from './drain.js';
import { executeInSlot, subscribeInSlot, type SocketContext } from './execution.js';
import { admitSockets, guardSocket, markConnected } from './guards.js';
import { isPublicSubscription, limitPublicSubscription } from './public-subscription.js';
import { watchToken } from './token-watch.js';

type Connected = {
  client: Client;
  /** Only of a socket with no token, for which there is nothing to check again. */
  publicContext?: Context;
  /** What ends the count of each operation under way. Not by id, which a client may use again. */
  operations: Map<SubscribePayload, () => void>;
};

type Connection = WsContext<Record<string, unknown> | undefined, Extra & Partial<Connected>>;

/** graphql-ws's own close codes are 4000 and an HTTP status. */
const TOO_MANY = 4429;

/** The queries and mutations under way on each socket. A server that stops waits for them. */
const unanswered = new WeakMap<WebSocket, Set<SubscribePayload>>();

const present = (errors: readonly GraphQLError[]): GraphQLFormattedError[] =>
  fewErrors(errors.map((error) => presentError(error.toJSON(), error)));

export function graphqlOverSocket(server: Server, gate: Gate): Disposable {
  const sockets = new WebSocketServer({
    server,
    path: '/graphql',
    maxPayload: gate.limits.messageBytes,
    verifyClient: admitSockets(gate),
  });
  const served = useServer<Record<string, unknown> | undefined, Connected>(
    {
      // Else a failure's message is the reason for closing.
      isProd: true,
      execute: executeInSlot,
      subscribe: subscribeInSlot,
      onConnect: (connection) =>
        connect(gate, connection).catch((error: unknown) => closeFor(error, connection)),
      async onSubscribe(connection, _id, payload) {
        const started = await start(gate, connection, payload).catch(asErrors);
        if (Array.isArray(started)) finish(connection, payload);
        return started;
      },
      async onNext(connection, _id, _payload, args, { data, errors }) {
        const { socket } = connection.extra;
        if (socket.bufferedAmount > gate.limits.unsentBytes) socket.terminate();
        // An event may overtake the news that its token was revoked.
        const operation = getOperationAST(args.document, args.operationName)?.operation;
        if (operation === OperationTypeNode.SUBSCRIPTION) await closeIfSignedOut(gate, connection);
        return { data, errors: errors && present(errors) };
      },
      onError(connection, _id, payload, errors) {
        finish(connection, payload);
        // A socket that is dropped fails each event that it had not sent, which is no fault of ours.
        return connection.extra.request.socket.destroyed ? [] : present(errors);
      },
      onComplete: (connection, _id, payload) => finish(connection, payload),
    },
    sockets,
  );
  sockets.on('connection', (socket, request) => guardSocket(socket, request.socket, gate));
  return {
    dispose: () => drainSockets(sockets, served, (socket) => Boolean(unanswered.get(socket)?.size)),
  };
}

function contextOf(
  gate: Gate,
  { connectionParams: params, extra }: Connection,
): Promise<Context | undefined> {
  return gate.contextNowOf(
    extra.request,
    params?.authorization ?? params?.Authorization ?? undefined,
  );
}

/** A socket that began with a token has no context once that has ended. */
async function signIn(gate: Gate, connection: Connection): Promise<Context | undefined> {
  if (connection.extra.publicContext) return connection.extra.publicContext;
  const context = await contextOf(gate, connection);
  return context?.actor === ANONYMOUS ? undefined : context;
}

async function closeIfSignedOut(gate: Gate, connection: Connection): Promise<void> {
  if (await signIn(gate, connection)) return;
  connection.extra.socket.close(CloseCode.Forbidden, 'Forbidden');
}

async function connect(gate: Gate, connection: Connection): Promise<boolean> {
  const { socket, request } = connection.extra;
  const context = await contextOf(gate, connection);
  if (!context || socket.readyState !== socket.OPEN) return false;
  const isSignedIn = context.actor !== ANONYMOUS;
  if (isSignedIn && gate.callerOf(request).isForeign) return false;

  const client = gate.clients.of(context);
  const operations: Connected['operations'] = new Map();
  socket.once('close', client.open(isSignedIn ? 'socketsPerClient' : 'publicSocketsPerAddress'));
  if (!isSignedIn) socket.once('close', gate.clients.openPublicSocket());
  socket.once('close', () => operations.forEach((release) => release()));
  socket.once(
    'close',
    watchToken(context, () => closeIfSignedOut(gate, connection)),
  );
  markConnected(request.socket, { isSignedIn });
  unanswered.set(socket, new Set());
  Object.assign(connection.extra, {
    client,
    operations,
    publicContext: isSignedIn ? undefined : context,
  });
  return true;
}

function closeFor(error: unknown, { extra: { socket } }: Connection): false {
  if (error instanceof LimitError) {
    socket.close(TOO_MANY, error.message);
  } else {
    log.error(error, 'A socket could not sign in');
    socket.close(CloseCode.InternalServerError, INTERNAL_MESSAGE);
  }
  return false;
}

async function start(
  gate: Gate,
  connection: Connection,
  payload: SubscribePayload,
): Promise<ExecutionArgs | GraphQLError[]> {
  const { client, operations, socket, publicContext } = connection.extra as Extra & Connected;
  client.countRequest();
  operations.set(
    payload,
    client.open(publicContext ? 'publicSubscriptionsPerAddress' : 'subscriptionsPerClient'),
  );
  unanswered.get(socket)?.add(payload);

  // Asked again for each operation, because a socket may outlive its token.
  const context = await signIn(gate, connection);
  if (!context) return refuse('UNAUTHENTICATED', SIGN_IN_MESSAGE);
  const { query, operationName, variables } = payload;
  const document = readQuery(query);
  if (Array.isArray(document)) return document;
  const operation = getOperationAST(document, operationName);
  if (!operation) {
    return refuse('OPERATION_RESOLUTION_FAILURE', '`operationName` must name an operation.');
  }
  if (publicContext) {
    if (!isPublicSubscription(document, operation)) {
      socket.close(CloseCode.Forbidden, 'Forbidden');
      return refuse('UNAUTHENTICATED', SIGN_IN_MESSAGE);
    }
    limitPublicSubscription(payload, document, gate.limits);
  }
  if (operation.operation === OperationTypeNode.SUBSCRIPTION)
    unanswered.get(socket)?.delete(payload);
  const closing = closingOf(connection.extra.request.socket);
  const contextValue: SocketContext = {
    ...context,
    whenSlotIsFree: (work) => client.whenSlotIsFree(closing, work),
  };
  startMeter(gate.clients, contextValue, document, operation, variables);
  return { schema, document, contextValue, operationName, variableValues: variables };
}

function finish({ extra: { operations, socket } }: Connection, payload: SubscribePayload): void {
  unanswered.get(socket)?.delete(payload);
  operations?.get(payload)?.();
  operations?.delete(payload);
}

const refuse = (code: string, message: string): GraphQLError[] => [
  new GraphQLError(message, { extensions: { code } }),
];

/** If it were thrown, it would close the socket with all its subscriptions. */
const asErrors = (originalError: Error): GraphQLError[] => [
  originalError instanceof GraphQLError ? originalError : new GraphQLError('', { originalError }),
];
