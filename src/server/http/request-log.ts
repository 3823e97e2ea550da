import { AsyncResource } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Request, RequestHandler } from 'express';
import { Gauge, Histogram } from 'prom-client';
import { log, logWith } from '../../log.js';

const PLAIN_ID = /^[\w.:=-]{1,128}$/;
const OPERATION_NAME = /^\w{1,100}$/;
/** A fixed list, so that callers cannot make the metrics grow. */
const ROUTES = [
  '/graphql',
  '/session',
  '/downloads',
  '/public',
  '/feeds',
  '/maps',
  '/healthz',
  '/readyz',
  '/metrics',
];
/** They come by the thousand, and say nothing while they succeed. */
const ROUTINE = new Set(['/healthz', '/readyz', '/metrics', '/maps', 'other']);
/** By nginx's convention, for a client that left before its answer. */
const CLIENT_LEFT = 499;

const durations = new Histogram({
  name: 'bokbuss_http_request_duration_seconds',
  help: 'From the headers of a request to the end of its answer.',
  labelNames: ['method', 'route', 'status'],
  buckets: [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60],
});
const openSockets = new Gauge({ name: 'bokbuss_websockets', help: 'Open WebSockets.' });

/** Gives a request its id, and logs and measures it when it ends. */
export const observeRequest: RequestHandler = (request, response, next) => {
  const requestId = idOf(request);
  const { method, path, ip: address } = request;
  const stopClock = durations.startTimer();
  response.set('X-Request-Id', requestId).once('close', () => {
    const status = response.writableFinished ? response.statusCode : CLIENT_LEFT;
    const route = routeOf(path);
    const milliseconds = Math.round(1000 * stopClock({ method, route, status }));
    // No query, header or body is logged: each may hold a secret, or a household's name.
    const line = { requestId, method, path, operation: operationOf(request), status, address };
    const level = ROUTINE.has(route) && status < 400 ? 'debug' : 'info';
    log[level]({ ...line, milliseconds }, 'Request');
  });
  logWith({ requestId }, next);
};

/** Gives a WebSocket one id, for all its operations. */
export function observeSocket(request: IncomingMessage, socket: Duplex): void {
  const opened = performance.now();
  openSockets.inc();
  logWith({ requestId: idOf(request) }, () => {
    // All that follows on a socket starts with one of its events.
    socket.emit = AsyncResource.bind(socket.emit.bind(socket));
  });
  socket.once('close', () => {
    openSockets.dec();
    log.info({ milliseconds: Math.round(performance.now() - opened) }, 'WebSocket closed');
  });
}

/** A proxy's own id is kept, so that one search finds the request in both logs. */
function idOf({ headers: { 'x-request-id': given } }: IncomingMessage): string {
  return typeof given === 'string' && PLAIN_ID.test(given) ? given : randomUUID();
}

function routeOf(path: string): string {
  return ROUTES.find((route) => `${path.toLowerCase()}/`.startsWith(`${route}/`)) ?? 'other';
}

function operationOf({ body }: Request): string | undefined {
  const name = (body as { operationName?: unknown } | undefined)?.operationName;
  return typeof name === 'string' && OPERATION_NAME.test(name) ? name : undefined;
}
