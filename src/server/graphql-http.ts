import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler, type Router } from 'express';
import type { Context } from '../graphql/context.js';
import { presentError } from '../graphql/errors.js';
import { schema } from '../graphql/schema.js';
import { log } from '../log.js';
import { MAX_BODY_BYTES, sendError } from './http-errors.js';
import { SIGN_IN_MESSAGE, type SignIn } from './sign-in.js';

export async function graphqlOverHttp(signIn: SignIn): Promise<Router> {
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

  const requireToken: RequestHandler = async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    response.locals.context = await signIn(request.headers.authorization);
    if (response.locals.context) next();
    else
      sendError(
        response.set('WWW-Authenticate', 'Bearer'),
        401,
        'UNAUTHENTICATED',
        SIGN_IN_MESSAGE,
      );
  };

  return express
    .Router()
    .get('/', sendBrowsersToGraphiql)
    .all(
      '/',
      // The token comes first, so that a stranger cannot make us read a large body.
      requireToken,
      express.json({ limit: MAX_BODY_BYTES }),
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
