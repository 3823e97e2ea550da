import { GraphQLError } from 'graphql';
import type { Limits } from '../../limits.js';

const STATUSES = {
  BAD_USER_INPUT: 400,
  BAD_REQUEST: 400,
  UNAUTHENTICATED: 401,
  TOO_LARGE: 413,
  RATE_LIMITED: 429,
};

type Code = keyof typeof STATUSES;

/** In each, `#` stands for the limit's value. */
const REFUSALS = {
  bodyBytes: ['TOO_LARGE', 'A request may be # bytes at most.'],
  // Most likely an import whose token was forgotten, or whose session has ended.
  anonymousBodyBytes: ['UNAUTHENTICATED', 'With no token, a request may be # bytes at most.'],
  bodyObjects: ['TOO_LARGE', 'A request may hold # JSON objects and lists at most.'],
  operationsPerRequest: ['BAD_REQUEST', 'A request holds # operation: batching is off.'],
  queryTokens: ['BAD_USER_INPUT', 'A query may have # tokens at most. Put data in variables.'],
  queryDepth: ['BAD_USER_INPUT', 'A query may have a depth of # at most.'],
  queryFields: ['BAD_USER_INPUT', 'A query may have # fields at most, with fragments written out.'],
  queryAliases: ['BAD_USER_INPUT', 'A query may have # aliases at most.'],
  queryFragments: ['BAD_USER_INPUT', 'A query may use fragments # times at most.'],
  fieldRepeats: [
    'BAD_USER_INPUT',
    'A query may repeat a field # times at most in one place, or a tenth of that with arguments.',
  ],
  queryCost: ['BAD_USER_INPUT', 'A query may cost # at most. Ask for smaller pages, or for less.'],
  anonymousQueryCost: [
    'BAD_USER_INPUT',
    'With no token, a query may cost # at most. Ask for smaller pages, or for less.',
  ],
  pageSize: ['BAD_USER_INPUT', 'A page may hold # items at most. Ask for the rest with `after`.'],
  publicItems: [
    'BAD_USER_INPUT',
    'A request may read # public stops and visits at most. Ask for less.',
  ],
  tokenRequestsPerMinute: ['RATE_LIMITED', 'A token may make # requests a minute at most.'],
  addressRequestsPerMinute: [
    'RATE_LIMITED',
    'With no token, a network address may make # requests a minute at most.',
  ],
  requestsPerClient: ['RATE_LIMITED', 'A client may have # requests unanswered at most.'],
  socketsPerClient: ['RATE_LIMITED', 'A client may have # sockets open at most.'],
  subscriptionsPerClient: [
    'RATE_LIMITED',
    'A client may have # subscriptions and other operations open on its sockets at most.',
  ],
  publicSockets: ['RATE_LIMITED', 'This server takes # sockets with no token at most.'],
  publicSocketsPerAddress: [
    'RATE_LIMITED',
    'With no token, a network address may have # sockets open at most.',
  ],
  publicSubscriptionsPerAddress: [
    'RATE_LIMITED',
    'With no token, a network address may have # subscriptions at most.',
  ],
  publicSubscriptionBytes: [
    'BAD_USER_INPUT',
    'With no token, a subscription may be # bytes at most, with its variables.',
  ],
  publicSubscriptionFields: [
    'BAD_USER_INPUT',
    'With no token, a subscription may have # fields at most.',
  ],
} satisfies Partial<Record<keyof Limits, [Code, string]>>;

export type LimitName = keyof typeof REFUSALS;

/** The refusal of a request that is past a limit, the same on every route and transport. */
export class LimitError extends GraphQLError {
  /** For a request that is refused before it runs. */
  readonly status: number;

  constructor(
    limit: LimitName,
    limits: Limits,
    readonly retryAfterSeconds?: number,
  ) {
    const [code, rule] = REFUSALS[limit];
    const maximum = limits[limit];
    const advice = retryAfterSeconds ? ` Try again in ${retryAfterSeconds} s.` : '';
    super(rule.replace('#', maximum.toLocaleString('en-GB')) + advice, {
      extensions: { code, limit, maximum, retryAfterSeconds },
    });
    this.status = STATUSES[code];
  }
}
