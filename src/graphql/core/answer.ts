import { GraphQLError } from 'graphql';
import { Refusal } from '../../planning/refusal.js';

/** A query has no `userErrors`, so a refused question becomes an error that the client may read. */
export const answer = <Value>(question: Promise<Value>): Promise<Value> => question.catch(rethrow);

/** The same, for a question that needs no waiting. */
export function answerNow<Value>(question: () => Value): Value {
  try {
    return question();
  } catch (error) {
    return rethrow(error);
  }
}

/** The same, for the start of a subscription. */
export const subscribed = <Events>(events: Promise<Events>): Promise<Events> =>
  events.catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.errors[0].code !== 'NOT_FOUND') return rethrow(error);
    throw new GraphQLError(error.message, { extensions: { code: 'NOT_FOUND' } });
  });

function rethrow(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  throw new GraphQLError(error.message, { extensions: { code: 'BAD_USER_INPUT' } });
}
