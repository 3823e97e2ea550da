import type { ErrorRequestHandler, Response } from 'express';
import { presentFailure, UNAVAILABLE } from '../../graphql/core/errors.js';
import { LimitError } from '../../graphql/cost/limit-error.js';
import { Refusal, type UserErrorCode } from '../../planning/refusal.js';
import type { Reason } from '../../reasons.js';

export const SIGN_IN_MESSAGE = 'Send a valid token, as "Authorization: Bearer TOKEN".';

export const FOREIGN_MESSAGE =
  'A page at this origin may only read what is public. To allow it, see BOKBUSS_ALLOWED_ORIGINS.';

/** In the shape of a GraphQL response, so that a client needs only one way to read errors. */
export function sendError(
  response: Response,
  status: number,
  code: string,
  message: string,
  coded?: Pick<Reason, 'reason' | 'values'>,
): void {
  response.status(status).json({ errors: [{ message, extensions: { code, ...coded } }] });
}

export function askForToken(response: Response): void {
  sendError(response.set('WWW-Authenticate', 'Bearer'), 401, 'UNAUTHENTICATED', SIGN_IN_MESSAGE);
}

export const handleHttpError: ErrorRequestHandler = (
  error: Error & { status?: number; type?: string },
  _request,
  response,
  next,
) => {
  const { status = 500, type, message } = error;
  if (response.headersSent) {
    next(error);
  } else if (error instanceof LimitError) {
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (status === 429) response.set('Retry-After', `${error.retryAfterSeconds ?? 1}`);
    response.status(status).json({ errors: [error] });
  } else if (status < 500) {
    const cause = type === 'entity.parse.failed' ? `The request is not JSON: ${message}` : message;
    sendError(response, status, 'BAD_REQUEST', cause);
  } else {
    const failure = presentFailure(error);
    const mayPass = failure.extensions?.code === UNAVAILABLE.code;
    if (mayPass) response.set('Retry-After', `${UNAVAILABLE.retryAfterSeconds}`);
    response.status(mayPass ? 503 : 500).json({ errors: [failure] });
  }
};

/** @param statuses Any other code is a 400. */
export const sendRefusal =
  (statuses: Partial<Record<UserErrorCode, number>>): ErrorRequestHandler =>
  (error, _request, response: Response, next) => {
    if (!(error instanceof Refusal)) return next(error);
    const [{ code, reason, values }] = error.errors;
    if (code === 'RATE_LIMITED') response.set('Retry-After', '60');
    response.set('Cache-Control', 'no-store');
    sendError(response, statuses[code] ?? 400, code, error.message, { reason, values });
  };
