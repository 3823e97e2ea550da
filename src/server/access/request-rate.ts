import type { RequestHandler } from 'express';
import type { Gate } from './gate.js';

/** Counts each request to the routes after it. A bad token counts against its address. */
export function limitRate({ callerOf, contextOf, clients }: Gate): RequestHandler {
  return async (request, _, next) => {
    // If the database is down, that is for a route which needs it to say.
    const context = await contextOf(request).catch(() => undefined);
    clients.of(context ?? callerOf(request)).countRequest();
    next();
  };
}
