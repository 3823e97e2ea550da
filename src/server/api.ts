import { createServer } from 'node:http';
import express, { type RequestHandler } from 'express';
import type { Backend } from '../graphql/core/context.js';
import { gateTo, type GateSettings } from './access/gate.js';
import { limitRate } from './access/request-rate.js';
import { sessionRoutes } from './access/session-routes.js';
import { downloadRoutes } from './downloads/routes.js';
import { graphqlOverHttp } from './graphql/over-http.js';
import { crossOrigin } from './http/cross-origin.js';
import { handleHttpError } from './http/errors.js';
import { listenOn, type Listener } from './http/listen.js';
import { pages, securityHeaders } from './http/pages.js';
import { observeRequest, observeSocket } from './http/request-log.js';
import { isMapUpload, mapRoutes } from './maps/routes.js';
import { monitoringRoutes } from './monitoring/routes.js';
import type { Settings } from './settings.js';
import { signOnRoutes } from './sign-on/routes.js';
import { withOutageRetry } from './sockets/outage-retry.js';
import { graphqlOverSocket } from './sockets/over-socket.js';

type ApiSettings = Pick<Settings, 'host' | 'port' | 'publicUrl' | 'signOn'> & GateSettings;

/** At Node's 5 s, a pause for a large import resets connections that have a request waiting. */
const KEEP_ALIVE_MS = 75_000;

/** How long a caller may take to send a request, and a map. Node has one limit for both. */
const [SENDING_MS, UPLOAD_MS] = [300_000, 4 * 3_600_000];

const limitSendingTime: RequestHandler = (request, _, next) => {
  const hasBody = request.headers['content-length'] ?? request.headers['transfer-encoding'];
  if (hasBody && !isMapUpload(request)) {
    const timer = setTimeout(() => request.complete || request.destroy(), SENDING_MS).unref();
    request.once('close', () => clearTimeout(timer));
  }
  next();
};

export async function startApi(backend: Backend, settings: ApiSettings): Promise<Listener> {
  const gate = gateTo(backend, settings);
  const app = express()
    .disable('x-powered-by')
    // No answer of the API may be stored, so hashing each is wasted. Static files keep their tags.
    .disable('etag')
    .set('trust proxy', settings.trustedProxies ?? 'loopback')
    .use(observeRequest)
    .use(limitSendingTime)
    .use(crossOrigin(settings))
    .use(securityHeaders)
    .use(monitoringRoutes(backend.db, gate))
    .use(limitRate(gate))
    .use(signOnRoutes(backend.db, gate, settings))
    .use('/session', sessionRoutes(gate))
    .use('/graphql', await graphqlOverHttp(gate))
    .use(downloadRoutes(backend.db, gate, settings.publicUrl))
    .use(mapRoutes(backend.db, gate))
    .use(pages(backend.mapTiles))
    .use(handleHttpError);

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: UPLOAD_MS }, app);
  const { url, stop: drain } = await listenOn(server, settings, 'PORT');
  const sockets = graphqlOverSocket(
    server.on('upgrade', observeSocket),
    withOutageRetry(backend.db, gate),
  );

  const stop = async (): Promise<void> => {
    await Promise.all([drain(), sockets.dispose()]);
  };
  return { url, stop };
}
