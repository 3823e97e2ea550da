import { auditServer } from 'graphql-http';
import { useApi } from '../support/api.js';

const { url } = await useApi();

test("graphql-http's audit finds no MUST failed", async () => {
  const results = await auditServer({ url: `${url}/graphql` });
  const musts = results.filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});
