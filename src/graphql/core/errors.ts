import { PothosValidationError } from '@pothos/core';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { unavailabilityOf } from '../../db/health.js';
import { log } from '../../log.js';

export const INTERNAL_MESSAGE =
  "Something went wrong on our side. The cause is in the server's log.";

/** The `extensions` of a failure that may pass. */
export const UNAVAILABLE = { code: 'UNAVAILABLE', retryAfterSeconds: 2 };

/** graphql-js quotes a faulty variable whole, and that may be a problem file. */
const MAX_MESSAGE_LENGTH = 1000;

const MAX_ERRORS = 100;

/** What a client may see of an error. Only a `GraphQLError` was written for it to read. */
export function presentError(
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;

  const { locations, path } = formatted;
  if (cause instanceof PothosValidationError) {
    return { message: cause.message, locations, path, extensions: { code: 'BAD_USER_INPUT' } };
  }
  if (cause instanceof GraphQLError) return { ...formatted, message: shorten(formatted.message) };
  if (cause instanceof RangeError && path === undefined) {
    return { message: 'The request is nested too deeply.', extensions: { code: 'BAD_USER_INPUT' } };
  }
  return { ...presentFailure(cause, path), locations, path };
}

/** Logs a failure on our side, and gives what the client is told in its place. */
export function presentFailure(err: unknown, path?: unknown): GraphQLFormattedError {
  const cause = unavailabilityOf(err);
  if (cause) {
    const { message, reason, values } = cause;
    log.warn({ err, path, reason }, 'The database could not serve a request');
    return { message, extensions: { ...UNAVAILABLE, reason, values } };
  }
  log.error({ err, path }, 'A request failed');
  return { message: INTERNAL_MESSAGE, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}

/** A fault in each item of a long list would else be reported for each. */
export const fewErrors = (errors: readonly GraphQLFormattedError[]): GraphQLFormattedError[] =>
  errors
    .filter((error, index) => index === 0 || !isSameLimit(error, errors[index - 1]))
    .slice(0, MAX_ERRORS);

const isSameLimit = (one: GraphQLFormattedError, other: GraphQLFormattedError): boolean =>
  one.extensions?.limit !== undefined && one.extensions.limit === other.extensions?.limit;

function shorten(message: string): string {
  if (message.length <= MAX_MESSAGE_LENGTH) return message;
  return `${message.slice(0, MAX_MESSAGE_LENGTH / 2)}…${message.slice(-MAX_MESSAGE_LENGTH / 2)}`;
}
