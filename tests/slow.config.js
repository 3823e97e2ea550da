import quickTests, { common, SLOW, withPostgres } from '../jest.config.js';

const { projects, ...settings } = quickTests;

export default { ...settings, ...common, ...withPostgres, rootDir: '..', testRegex: SLOW };
