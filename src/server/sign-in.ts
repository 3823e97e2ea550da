import { createContext, type Backend, type Context } from '../graphql/context.js';
import { ANONYMOUS } from '../planning/actor.js';
import { authenticate } from '../planning/tokens.js';

/** The context for an `Authorization` value, over either transport, unless its token is bad. */
export type SignIn = (authorization: unknown) => Promise<Context | undefined>;

export function signInTo(backend: Backend, adminToken: string | undefined): SignIn {
  return async (authorization) => {
    if (authorization === undefined) return createContext(backend, ANONYMOUS);
    if (typeof authorization !== 'string' || !/^Bearer /i.test(authorization)) return undefined;
    const actor = await authenticate(
      backend.db,
      authorization.slice('Bearer '.length).trim(),
      adminToken,
    );
    return actor && createContext(backend, actor);
  };
}

export const SIGN_IN_MESSAGE = 'Send a valid token, as "Authorization: Bearer TOKEN".';
