import express, { type RequestHandler, type Router } from 'express';
import type { Database } from '../../db/client.js';
import { ANONYMOUS, operatesServer } from '../../planning/actor.js';
import { sendError } from '../http/errors.js';
import { probesOf } from './probes.js';
import { limitRate } from '../access/request-rate.js';
import type { Gate } from '../access/gate.js';

/** The probes on the API's own port. The public can reach that, so metrics are for operators. */
export function monitoringRoutes(db: Database, gate: Gate): Router {
  const { healthz, readyz, metrics } = probesOf(db);
  const admitOperators: RequestHandler = async (request, response, next) => {
    const { actor = ANONYMOUS } = (await gate.contextOf(request)) ?? {};
    if (operatesServer(actor)) return next();
    const message = "Metrics need an operator's token, or else BOKBUSS_MONITOR_PORT.";
    if (actor !== ANONYMOUS) return sendError(response, 403, 'FORBIDDEN', message);
    sendError(response.set('WWW-Authenticate', 'Bearer'), 401, 'UNAUTHENTICATED', message);
  };
  return express
    .Router()
    .get('/healthz', healthz)
    .get('/readyz', readyz)
    .get('/metrics', limitRate(gate), admitOperators, metrics);
}
