import express, {
  type ErrorRequestHandler,
  type Request,
  type Response,
  type Router,
} from 'express';
import type { Database } from '../../db/client.js';
import { findOpenInvitation } from '../../planning/accounts/invitations.js';
import { usedUp } from '../../planning/accounts/sessions.js';
import { signOnReasons } from '../../planning/accounts/sign-on/reasons.js';
import { accountToLink, signOn } from '../../planning/accounts/sign-on/sign-on.js';
import { refusal, Refusal } from '../../planning/refusal.js';
import { authenticate } from '../../planning/tokens.js';
import { cookieName, cookieToken, SESSION_COOKIE } from '../access/credentials.js';
import type { Gate } from '../access/gate.js';
import { ownOrigin } from '../http/caller.js';
import { FOREIGN_MESSAGE, sendError, sendRefusal } from '../http/errors.js';
import type { SignOnSettings } from '../settings/sign-on.js';
import { keepFlow, takeFlow, type Flow } from './flow-cookie.js';
import { authorizationUrl, newChecks, verifiedIdentity } from './provider.js';

const [START, CALLBACK] = ['/session/sso', '/session/sso/callback'];
/** In the units of a query's cost. Each step makes requests to the provider. */
const COST_OF_A_STEP = 25_000;
/** A cookie holds 4 kB. */
const LONGEST_PATH = 1000;

/** A path on this server, or else its root. A browser takes `//host` and `/\host` for another. */
const ownPath = (path: unknown): string =>
  typeof path === 'string' && path.length <= LONGEST_PATH && /^\/(?![/\\])[!-~]*$/.test(path)
    ? path
    : '/';

/** The page words the reason, in the reader's language. */
const showRefusal: ErrorRequestHandler = (error, { method }, response, next) =>
  error instanceof Refusal && method !== 'POST'
    ? response.redirect(303, `/sign-on#${error.errors[0].reason}`)
    : next(error);

export function signOnRoutes(
  db: Database,
  { callerOf, clients }: Gate,
  { signOn: given, publicUrl }: { signOn?: SignOnSettings; publicUrl?: string },
): Router {
  const beginStep = (
    request: Request,
    response: Response,
  ): { settings: SignOnSettings; redirectUri: string; secure: boolean } => {
    response.set('Cache-Control', 'no-store');
    if (!given) throw refusal('NOT_FOUND', null, signOnReasons.SIGN_ON_NOT_SET_UP());
    const caller = callerOf(request);
    clients.of(caller).payForWork(COST_OF_A_STEP);
    const redirectUri = ownOrigin(publicUrl, caller) + CALLBACK;
    return {
      settings: given,
      redirectUri,
      secure: caller.isOverTls || redirectUri.startsWith('https:'),
    };
  };

  const start = async (
    request: Request,
    response: Response,
    purpose: Partial<Flow>,
  ): Promise<string> => {
    const { settings, redirectUri, secure } = beginStep(request, response);
    const flow = { ...purpose, ...newChecks() };
    const url = await authorizationUrl(settings, redirectUri, flow);
    keepFlow(response, callerOf(request), secure, flow);
    return url.href;
  };

  const linkedIdOf = async (secret: string | undefined): Promise<string> =>
    accountToLink(secret ? await authenticate(db, secret, undefined) : undefined);

  return (
    express
      .Router()
      .get(START, async (request, response) => {
        response.redirect(
          303,
          await start(request, response, { returnTo: ownPath(request.query.returnTo) }),
        );
      })
      // For what must not stand in an address, or be set off by someone else's page.
      .post(START, express.json({ limit: '4kb' }), async (request, response) => {
        const caller = callerOf(request);
        if (caller.isForeign) return sendError(response, 403, 'FORBIDDEN', FOREIGN_MESSAGE);
        const { invitation, link, returnTo } = Object(request.body) as Record<string, unknown>;
        const purpose: Partial<Flow> = { returnTo: ownPath(returnTo) };
        if (invitation !== undefined) {
          if (typeof invitation !== 'string' || !(await findOpenInvitation(db, invitation)))
            throw usedUp();
          purpose.invitationSecret = invitation;
        }
        if (link === true) await linkedIdOf((purpose.sessionSecret = cookieToken(request, caller)));
        response.json({ url: await start(request, response, purpose) });
      })
      .get(CALLBACK, async (request, response) => {
        const { settings, redirectUri, secure } = beginStep(request, response);
        const caller = callerOf(request);
        const flow = takeFlow(request, response, caller, secure);
        const callback = URL.parse(redirectUri + request.originalUrl.replace(/^[^?]*/, ''));
        if (!flow || callback?.searchParams.get('state') !== flow.state) {
          throw refusal('INVALID', null, signOnReasons.SIGN_ON_NOT_STARTED());
        }
        const identity = await verifiedIdentity(settings, callback, flow);
        const { invitationSecret, sessionSecret, returnTo } = flow;
        const linkedId = sessionSecret && (await linkedIdOf(sessionSecret));
        const { secret, expiresAt } = await signOn(db, settings, identity, {
          invitationSecret,
          linkedId,
        });
        response.cookie(cookieName(caller), secret, {
          ...SESSION_COOKIE,
          secure,
          expires: expiresAt ?? undefined,
        });
        response.redirect(303, ownPath(returnTo));
      })
      .use(START, showRefusal, sendRefusal({ NOT_FOUND: 404, FORBIDDEN: 403, UNAVAILABLE: 503 }))
  );
}
