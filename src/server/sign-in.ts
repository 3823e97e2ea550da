import type { IncomingMessage } from 'node:http';
import { createContext, type Backend, type Context } from '../graphql/context.js';
import { ANONYMOUS } from '../planning/actor.js';
import { authenticate } from '../planning/tokens.js';
import { callersBehind, type CallerOf, type NetworkSettings } from './caller.js';
import { bearerToken, cookieToken } from './session.js';

export interface GateSettings extends NetworkSettings {
  adminToken?: string;
}

/** Says who is asking, for every route and both transports. */
export interface Gate {
  callerOf: CallerOf;
  /**
   * From the bearer token, else the session's cookie, else for `ANONYMOUS`. A bad bearer token
   * gives none; a stale cookie is passed over, because its owner cannot see it to leave it out.
   *
   * @param authorization For a socket, where it does not come as a header.
   */
  contextOf: (request: IncomingMessage, authorization?: unknown) => Promise<Context | undefined>;
}

export function gateTo(backend: Backend, settings: GateSettings): Gate {
  const callerOf = callersBehind(settings);

  const contextOf: Gate['contextOf'] = async (
    request,
    authorization = request.headers.authorization,
  ) => {
    const caller = callerOf(request);
    const hasBearer = authorization !== undefined;
    const token = hasBearer ? bearerToken(authorization) : cookieToken(request, caller);
    const actor = token ? await authenticate(backend.db, token, settings.adminToken) : undefined;
    if (hasBearer && !actor) return undefined;
    return { ...createContext(backend, actor ?? ANONYMOUS), address: caller.address };
  };
  return { callerOf, contextOf };
}
