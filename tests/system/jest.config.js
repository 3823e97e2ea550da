import quickTests, { common, withPostgres } from '../../jest.config.js';

/** Tests that start and kill real processes. */
export default {
  ...common,
  ...withPostgres,
  rootDir: '../..',
  roots: ['<rootDir>/tests/system'],
  // Much of their time goes in waiting for a heartbeat to be missed.
  maxWorkers: 2,
  testTimeout: 300_000,
  workerGracefulExitTimeout: quickTests.workerGracefulExitTimeout,
};
