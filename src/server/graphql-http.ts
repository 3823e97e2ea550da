import { ApolloServer, HeaderMap, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler, type Router } from 'express';
import { GraphQLError } from 'graphql';
import type { Context } from '../graphql/context.js';
import { presentError } from '../graphql/errors.js';
import { isOpenToAll } from '../graphql/open.js';
import { schema } from '../graphql/schema.js';
import { log } from '../log.js';
import { ANONYMOUS } from '../planning/actor.js';
import { askForToken, MAX_BODY_BYTES, SIGN_IN_MESSAGE } from './http-errors.js';
import type { Gate } from './sign-in.js';

const readBody = express.json({ limit: MAX_BODY_BYTES });
const readAnonymousBody = express.json({ limit: 100_000 });

const keepStrangersToOpenFields: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ contextValue, document, operationName }) {
        if (contextValue.actor !== ANONYMOUS || isOpenToAll(schema, document, operationName)) {
          return Promise.resolve();
        }
        const http = { status: 401, headers: new HeaderMap([['www-authenticate', 'Bearer']]) };
        throw new GraphQLError(SIGN_IN_MESSAGE, { extensions: { code: 'UNAUTHENTICATED', http } });
      },
    }),
};

export async function graphqlOverHttp({ contextOf }: Gate): Promise<Router> {
  const apollo = new ApolloServer<Context>({
    schema,
    logger: log,
    formatError: presentError,
    // Spelt out, so that nothing depends on NODE_ENV.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    plugins: [
      keepStrangersToOpenFields,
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

  const identify: RequestHandler = async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    const context = await contextOf(request);
    if (!context) return askForToken(response);
    response.locals.context = context;
    // The token comes first, so that a stranger cannot make us read a large body.
    if (context.actor !== ANONYMOUS) return readBody(request, response, next);
    readAnonymousBody(request, response, (error?: { status?: number }) =>
      error?.status === 413 ? askForToken(response) : next(error),
    );
  };

  return express
    .Router()
    .get('/', sendBrowsersToGraphiql)
    .all(
      '/',
      identify,
      (request, _, next) => {
        // Express leaves a body that is not JSON undefined, which Apollo takes for our mistake.
        request.body ??= {};
        next();
      },
      expressMiddleware(apollo, {
        context: ({ res }) => Promise.resolve(res.locals.context as Context),
      }),
    );
}
