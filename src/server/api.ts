import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { Backend } from '../graphql/context.js';
import { StartupError } from '../startup-error.js';
import { crossOrigin } from './cross-origin.js';
import { downloadRoutes } from './downloads.js';
import { graphqlOverHttp } from './graphql-http.js';
import { graphqlOverSocket } from './graphql-socket.js';
import { handleHttpError } from './http-errors.js';
import { pages, securityHeaders } from './pages.js';
import { limitRate } from './request-rate.js';
import { sessionRoutes } from './session.js';
import type { Settings } from './settings.js';
import { gateTo, type GateSettings } from './sign-in.js';

export interface Api {
  url: string;
  /** Lets the requests under way finish. */
  stop: () => Promise<void>;
}

type ApiSettings = Pick<Settings, 'host' | 'port' | 'publicUrl'> & GateSettings;

const DRAIN_MS = 10_000;
/** At Node's 5 s, a pause for a large import resets connections that have a request waiting. */
const KEEP_ALIVE_MS = 75_000;

export async function startApi(backend: Backend, settings: ApiSettings): Promise<Api> {
  const gate = gateTo(backend, settings);
  const app = express()
    .disable('x-powered-by')
    // No answer of the API may be stored, so hashing each is wasted. Static files keep their tags.
    .disable('etag')
    .set('trust proxy', settings.trustedProxies ?? 'loopback')
    .use(crossOrigin(settings))
    .use(securityHeaders)
    .get('/readyz', async (_, response) => {
      const isReady = await backend.db.$queryRaw`select 1`.then(Boolean, () => false);
      response.sendStatus(isReady ? 200 : 503);
    })
    .use(limitRate(gate))
    .use('/session', sessionRoutes(gate))
    .use('/graphql', await graphqlOverHttp(gate))
    .use(downloadRoutes(backend.db, gate, settings.publicUrl))
    .use(pages(backend.mapTiles))
    .use(handleHttpError);

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, app);
  const url = await listenOn(server, settings);
  const sockets = graphqlOverSocket(server, gate);

  const stop = async (): Promise<void> => {
    const closed = once(server.close(), 'close');
    const hurry = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await Promise.all([sockets.dispose(), closed]);
    clearTimeout(hurry);
  };
  return { url, stop };
}

async function listenOn(server: Server, { host, port }: ApiSettings): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop what uses it, or set PORT to another.`
        : `Cannot listen on ${host}, port ${port} (${error.code}). Check HOST and PORT.`,
    );
  });
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  const name = reachable.includes(':') ? `[${reachable}]` : reachable;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}
