import { GraphQLError } from 'graphql';
import { Refusal } from '../planning/refusal.js';

/** A query has no `userErrors`, so a refused question becomes an error that the client may read. */
export async function answer<Value>(question: Promise<Value>): Promise<Value> {
  try {
    return await question;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new GraphQLError(error.message, { extensions: { code: 'BAD_USER_INPUT' } });
  }
}
