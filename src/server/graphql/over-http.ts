import { once } from 'node:events';
import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler, type Router } from 'express';
import { presentError } from '../../graphql/core/errors.js';
import { schema } from '../../graphql/schema.js';
import { log } from '../../log.js';
import { ANONYMOUS } from '../../planning/actor.js';
import type { Gate } from '../access/gate.js';
import { closingOf, untilClosed } from '../http/closing.js';
import { askForToken } from '../http/errors.js';
import { admission, type HttpContext } from './apollo-admission.js';
import { idempotency } from './idempotency.js';
import { bodyReader } from './json-body.js';

/** A client that reads nothing of its answer for this long loses it. */
const READ_WITHIN_MS = 60_000;

export async function graphqlOverHttp(gate: Gate): Promise<Router> {
  const apollo = new ApolloServer<HttpContext>({
    schema,
    logger: log,
    formatError: presentError,
    // It would measure a document without its text, so padded queries could fill the memory.
    documentStore: null,
    // Spelt out, so that nothing depends on NODE_ENV.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    plugins: [
      admission(gate.clients),
      idempotency,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  const sendBrowsersToGraphiql: RequestHandler = (request, response, next) => {
    const isBrowser = request.accepts('json', 'html') === 'html' && !request.query.query;
    if (isBrowser) response.redirect('/graphiql/');
    else next();
  };

  const answer = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(res.locals.context as HttpContext),
  });
  return express.Router().get('/', sendBrowsersToGraphiql).all('/', withinLimits(gate, answer));
}

/** The token comes first, so that an anonymous caller cannot make us read a large body. */
function withinLimits(
  { callerOf, contextOf, clients, limits }: Gate,
  answer: RequestHandler,
): RequestHandler {
  const readBody = bodyReader(limits, 'bodyBytes');
  const readAnonymousBody = bodyReader(limits, 'anonymousBodyBytes');

  return async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    const context = await contextOf(request);
    if (!context) return askForToken(response);
    response.locals.context = { ...context, isForeign: callerOf(request).isForeign };
    // A pipelined request would hold a slot that the one before it needs, and never hear of a close.
    if (!response.socket) await once(response, 'socket');
    const client = clients.of(context);
    void untilClosed(response).then(client.open('requestsPerClient'));

    // Many may share an address, so one of them that sends slowly must not hold a slot.
    const isAnonymous = context.actor === ANONYMOUS;
    if (isAnonymous) await readAnonymousBody(request, response);
    await client.whenSlotIsFree(closingOf(request.socket), async () => {
      if (!isAnonymous) await readBody(request, response);
      await answer(request, response, next);
      // An answer takes up memory until it is read.
      await untilClosed(response.setTimeout(READ_WITHIN_MS));
    });
  };
}
