import express, { type CookieOptions, type Request, type Router } from 'express';
import { SESSION_DAYS } from '../../planning/accounts/sessions.js';
import { daysFromNow } from '../../planning/tokens.js';
import { askForToken, FOREIGN_MESSAGE, sendError } from '../http/errors.js';
import { bearerToken, cookieName, SESSION_COOKIE } from './credentials.js';
import type { Gate } from './gate.js';

/** `POST` moves a bearer token into a cookie that no script can read, and `DELETE` clears it. */
export function sessionRoutes({ callerOf, contextOf }: Gate): Router {
  const attributes = (request: Request): CookieOptions => ({
    ...SESSION_COOKIE,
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
