export const common = {
  roots: ['<rootDir>/tests'],
  testEnvironment: '<rootDir>/tests/support/quick-environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
};

export const withPostgres = {
  globalSetup: '<rootDir>/tests/support/start-postgres.js',
  globalTeardown: '<rootDir>/tests/support/stop-postgres.js',
};

const NEEDS_DATABASE = '/tests/(db|planning|graphql|server)/';

/** Left to `npm run test:slow`, so that `npm test` stays under five minutes on two cores. */
export const SLOW = '\\.slow\\.test\\.ts$';

export default {
  // PostgreSQL starts only if a test of the second project is among those chosen.
  projects: [
    {
      ...common,
      displayName: 'solver',
      testMatch: ['**/*.test.ts'],
      testPathIgnorePatterns: [NEEDS_DATABASE, SLOW, '/tests/system/'],
    },
    {
      ...common,
      ...withPostgres,
      displayName: 'platform',
      testRegex: `${NEEDS_DATABASE}.*\\.test\\.ts$`,
      testPathIgnorePatterns: [SLOW],
    },
  ],
  // Jest would leave one core idle, which on two cores is half of them.
  maxWorkers: '100%',
  // A worker keeps the modules of every file that it has run, and slows as it grows to gigabytes.
  workerIdleMemoryLimit: '1200MB',
  // Generous, because no test is about speed: this only ends one that hangs.
  testTimeout: 120_000,
  // On a busy machine a worker needs more than Jest's half second to exit, with nothing left open.
  workerGracefulExitTimeout: 10_000,
};
