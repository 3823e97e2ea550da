/** What a client may ask of a server. docs/limits.md explains each; a refusal names its key. */
export const LIMITS = {
  // A request. A problem file of 4,000 places is 64 MB with three-digit travel times.
  bodyBytes: 100_000_000,
  anonymousBodyBytes: 100_000,
  /** An empty object is two bytes of JSON and some sixty of memory. */
  bodyObjects: 2_000_000,
  largeBodyBytes: 5_000_000,
  largeBodiesAtOnce: 2,
  /** A socket's message is read whole before anything is known of it, so imports go over HTTP. */
  messageBytes: 10_000_000,
  operationsPerRequest: 1,
  /** The extract of Norway is about a third of this. */
  mapBytes: 4_000_000_000,

  // A query's text, measured before it is validated.
  queryTokens: 50_000,
  queryDepth: 15,
  queryFields: 2000,
  queryAliases: 500,
  queryFragments: 500,
  fieldRepeats: 100,

  // A query's work. The weights are in graphql/cost/weights.ts.
  queryCost: 1_000_000,
  anonymousQueryCost: 300_000,
  publicItems: 25_000,
  pageSize: 10_000,
  nextVisits: 100,
  dateRangeYears: 20,
  fits: 100,
  driverDays: 14,
  /** Texts to find, or legs to draw. */
  mapQuestions: 500,
  clashSeconds: 30,

  // A client: one token, or one network address without a token.
  tokenRequestsPerMinute: 30_000,
  addressRequestsPerMinute: 30_000,
  operationsAtOnce: 16,
  requestsPerClient: 2000,
  socketsPerClient: 200,
  subscriptionsPerClient: 500,
  unsentBytes: 100_000_000,

  // Sockets with no token. A school or a mobile network puts many readers behind one address.
  publicSockets: 20_000,
  publicSocketsPerAddress: 2500,
  publicSubscriptionsPerAddress: 5000,
  publicSubscriptionBytes: 2000,
  publicSubscriptionFields: 10,

  // A download.
  calendarDays: 400,
  calendarVisits: 25_000,
  daySheetDays: 92,
  daySheets: 1000,
  posters: 500,
  waitingFiles: 200,

  // A change.
  places: 6000,
  /** Long enough for any name, and short enough for a PostgreSQL index. */
  textLength: 500,
  planEdits: 200,
  lenderUpdates: 1000,
  drives: 50_000,
  roads: 50_000,
  roadChanges: 5000,
  schoolPeriods: 1000,
  reportsInSheet: 20_000,
  visitors: 100_000,
  lateMinutes: 600,
  lockWaitSeconds: 20,
  solveSeconds: 3600,
  queuedSolves: 200,
};

export type Limits = Readonly<typeof LIMITS>;

/** The limits that an operator may set, each with its variable and the most that it can be. */
export const LIMIT_SETTINGS = {
  /** Node's longest string is 512 MB. */
  bodyBytes: ['BOKBUSS_MAX_BODY_BYTES', 500_000_000],
  mapBytes: ['BOKBUSS_MAX_MAP_BYTES', 1e11],
  queryCost: ['BOKBUSS_MAX_QUERY_COST', 1e9],
  tokenRequestsPerMinute: ['BOKBUSS_MAX_TOKEN_REQUESTS_PER_MINUTE', 1e9],
  addressRequestsPerMinute: ['BOKBUSS_MAX_ADDRESS_REQUESTS_PER_MINUTE', 1e9],
  socketsPerClient: ['BOKBUSS_MAX_SOCKETS_PER_CLIENT', 1e6],
  subscriptionsPerClient: ['BOKBUSS_MAX_SUBSCRIPTIONS_PER_CLIENT', 1e6],
  publicSockets: ['BOKBUSS_MAX_PUBLIC_SOCKETS', 1e6],
  publicSocketsPerAddress: ['BOKBUSS_MAX_PUBLIC_SOCKETS_PER_ADDRESS', 1e6],
  publicSubscriptionsPerAddress: ['BOKBUSS_MAX_PUBLIC_SUBSCRIPTIONS_PER_ADDRESS', 1e6],
  lockWaitSeconds: ['BOKBUSS_MAX_LOCK_WAIT_SECONDS', 300],
  solveSeconds: ['BOKBUSS_MAX_SOLVE_SECONDS', 1e6],
  queuedSolves: ['BOKBUSS_MAX_QUEUED_SOLVES', 1e6],
} as const satisfies Partial<Record<keyof Limits, [string, number]>>;
