import type { IncomingMessage } from 'node:http';
import { parseCookie } from 'cookie';
import express, { type CookieOptions, type Request, type Router } from 'express';
import { SESSION_DAYS } from '../planning/accounts/sessions.js';
import { daysFromNow } from '../planning/tokens.js';
import type { Caller } from './caller.js';
import { askForToken, FOREIGN_MESSAGE, sendError } from './http-errors.js';
import type { Gate } from './sign-in.js';

/**
 * A browser keeps one jar for all the ports of a host, so the name holds the port: else two local
 * servers would sign each other out. The prefix stops a sibling host from planting a session.
 */
function cookieName({ host, isOverTls }: Caller): string {
  const port = /:(\d{1,5})$/.exec(host)?.[1];
  return `${isOverTls ? '__Host-' : ''}bokbuss${port ? `-${port}` : ''}`;
}

/** The token in the session's cookie, unless someone else's page made the browser send it. */
export function cookieToken({ headers }: IncomingMessage, caller: Caller): string | undefined {
  if (caller.isForeign || !headers.cookie) return undefined;
  return parseCookie(headers.cookie)[cookieName(caller)];
}

export const bearerToken = (authorization: unknown): string | undefined =>
  typeof authorization === 'string' && /^Bearer /i.test(authorization)
    ? authorization.slice('Bearer '.length).trim()
    : undefined;

/** `POST` moves a bearer token into a cookie that no script can read, and `DELETE` clears it. */
export function sessionRoutes({ callerOf, contextOf }: Gate): Router {
  const attributes = (request: Request): CookieOptions => ({
    httpOnly: true,
    sameSite: 'strict',
    secure: callerOf(request).isOverTls || request.headers.origin?.startsWith('https:'),
  });

  return express
    .Router()
    .all('/', (request, response, next) => {
      response.set('Cache-Control', 'no-store');
      if (!callerOf(request).isForeign) return next();
      sendError(response, 403, 'FORBIDDEN', FOREIGN_MESSAGE);
    })
    .post('/', async (request, response) => {
      const token = bearerToken(request.headers.authorization);
      const context = token && (await contextOf(request));
      if (!context) return askForToken(response);
      const expires = context.actor.token?.expiresAt ?? daysFromNow(SESSION_DAYS);
      const name = cookieName(callerOf(request));
      response.cookie(name, token, { ...attributes(request), expires }).sendStatus(204);
    })
    .delete('/', (request, response) => {
      response.clearCookie(cookieName(callerOf(request)), attributes(request)).sendStatus(204);
    });
}
