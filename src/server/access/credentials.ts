import type { IncomingMessage } from 'node:http';
import { parseCookie } from 'cookie';
import type { Caller } from '../http/caller.js';

/**
 * A browser keeps one set of cookies for all the ports of a host, so the name holds the port: else two local
 * servers would sign each other out. The prefix stops a sibling host from planting a session.
 */
export function cookieName({ host, isOverTls }: Caller): string {
  const port = /:(\d{1,5})$/.exec(host)?.[1];
  return `${isOverTls ? '__Host-' : ''}bokbuss${port ? `-${port}` : ''}`;
}

export const SESSION_COOKIE = { httpOnly: true, sameSite: 'strict' } as const;

export const sessionCookie = ({ headers }: IncomingMessage, caller: Caller): string | undefined =>
  headers.cookie && parseCookie(headers.cookie)[cookieName(caller)];

/** The token in the session's cookie, unless someone else's page made the browser send it. */
export const cookieToken = (request: IncomingMessage, caller: Caller): string | undefined =>
  caller.isForeign ? undefined : sessionCookie(request, caller);

export const bearerToken = (authorization: unknown): string | undefined =>
  typeof authorization === 'string' && /^Bearer /i.test(authorization)
    ? authorization.slice('Bearer '.length).trim()
    : undefined;
