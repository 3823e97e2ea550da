// A sign-in under way is kept in the browser that began it, so any server can finish it.
import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { cookieName } from '../access/credentials.js';
import type { Caller } from '../http/caller.js';
import type { Checks } from './provider.js';

const FLOW_MS = 15 * 60_000;

/** The browser's owner can write anything here, so it holds secrets and never what they prove. */
export interface Flow extends Checks {
  returnTo?: string;
  invitationSecret?: string;
  /** The session whose account is to be linked. Its own cookie is not sent on the way back. */
  sessionSecret?: string;
}

const nameFor = (caller: Caller): string => `${cookieName(caller)}-sso`;

/** Lax, because it must come back with a redirect from the provider's site. */
const attributes = (secure: boolean): CookieOptions => ({
  httpOnly: true,
  sameSite: 'lax',
  secure,
});

export function keepFlow(response: Response, caller: Caller, secure: boolean, flow: Flow): void {
  const text = Buffer.from(JSON.stringify(flow)).toString('base64url');
  response.cookie(nameFor(caller), text, { ...attributes(secure), maxAge: FLOW_MS });
}

/** A flow serves once. */
export function takeFlow(
  request: Request,
  response: Response,
  caller: Caller,
  secure: boolean,
): Flow | undefined {
  const text = parseCookie(request.headers.cookie ?? '')[nameFor(caller)] ?? '';
  response.clearCookie(nameFor(caller), attributes(secure));
  try {
    const flow = JSON.parse(Buffer.from(text, 'base64url').toString()) as Flow;
    const isWhole = flow.state && flow.nonce && flow.verifier;
    return isWhole && Object.values(flow).every((value) => typeof value === 'string')
      ? flow
      : undefined;
  } catch {
    return undefined;
  }
}
