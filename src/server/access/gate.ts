import type { IncomingMessage } from 'node:http';
import { createContext, type Backend, type Context } from '../../graphql/core/context.js';
import { LIMITS, type Limits } from '../../limits.js';
import { ANONYMOUS } from '../../planning/actor.js';
import { authenticate } from '../../planning/tokens.js';
import { callersBehind, type CallerOf, type NetworkSettings } from '../http/caller.js';
import { Clients } from './clients.js';
import { bearerToken, cookieToken } from './credentials.js';

export interface GateSettings extends NetworkSettings {
  adminToken?: string;
  limits?: Partial<Limits>;
  signOn?: Context['signOn'];
}

/** Says who is asking and how much they may ask, for every route and both transports. */
export interface Gate {
  limits: Limits;
  clients: Clients;
  callerOf: CallerOf;
  /**
   * From the bearer token, else the session's cookie, else for `ANONYMOUS`. A bad bearer token
   * gives none; a stale cookie is passed over, because its owner cannot see it to leave it out.
   */
  contextOf: (request: IncomingMessage) => Promise<Context | undefined>;
  /** The same for a socket, which may outlive its token and need not send it as a header. */
  contextNowOf: (request: IncomingMessage, authorization: unknown) => Promise<Context | undefined>;
}

export function gateTo(backend: Backend, settings: GateSettings): Gate {
  const limits = { ...LIMITS, ...settings.limits };
  const callerOf = callersBehind(settings);

  const contextNowOf: Gate['contextNowOf'] = async (
    request,
    authorization = request.headers.authorization,
  ) => {
    const caller = callerOf(request);
    const hasBearer = authorization !== undefined;
    const token = hasBearer ? bearerToken(authorization) : cookieToken(request, caller);
    const actor = token ? await authenticate(backend.db, token, settings.adminToken) : undefined;
    if (hasBearer && !actor) return undefined;
    return {
      ...createContext(backend, actor ?? ANONYMOUS),
      limits,
      address: caller.address,
      signOn: settings.signOn,
    };
  };

  const contexts = new WeakMap<IncomingMessage, Promise<Context | undefined>>();
  const contextOf: Gate['contextOf'] = (request) => {
    const context = contexts.get(request) ?? contextNowOf(request, undefined);
    contexts.set(request, context);
    return context;
  };
  return { limits, clients: new Clients(limits), callerOf, contextOf, contextNowOf };
}
