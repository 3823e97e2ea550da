import { once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { StartupError } from '../../startup-error.js';

export interface Listener {
  url: string;
  /** Takes no new connection, and lets the requests under way finish. */
  stop: () => Promise<void>;
}

export const DRAIN_MS = 10_000;
export const SWEEP_EVERY_MS = 50;

/** @param portSetting The variable that the port came from, for the error message. */
export async function listenOn(
  server: Server,
  { host, port }: { host: string; port: number },
  portSetting: string,
): Promise<Listener> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop what uses it, or set ${portSetting} to another.`
        : `Cannot listen on ${host}, port ${port} (${error.code}). Check HOST and ${portSetting}.`,
    );
  });
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  const name = reachable.includes(':') ? `[${reachable}]` : reachable;
  const url = `http://${name}:${(server.address() as AddressInfo).port}`;
  return { url, stop: () => drain(server) };
}

async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  // Node closes only the connections that are idle now, and would keep the others alive.
  server.prependListener('request', (_, response: ServerResponse) => {
    response.setHeader('Connection', 'close');
  });
  const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_EVERY_MS);
  const hurry = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(hurry);
}
