import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { launch } from '../support/processes.js';

const { url, databaseUrl, client } = await useApi();
const token = (args: string) => launch(`token ${args}`, { DATABASE_URL: databaseUrl }).closed;

test('the command makes, lists and revokes a limited token', async () => {
  for (const name of ['Hallingdal', 'Numedal']) await client.change('serviceCreate', { name });
  const { output } = await token('create Website --service numedal --read-only --days 30');
  const program = clientOf(url, /^bokbuss_\S+$/m.exec(output)[0]);
  const query = '{ services { nodes { name } } }';
  expect((await program.ask(query)).services.nodes).toEqual([{ name: 'Numedal' }]);

  const [, id] = /^(\S+) +Website +Numedal +Read +\d{4}-/m.exec((await token('list')).output);
  expect(await token(`revoke ${id}`)).toEqual({ status: 0, output: '"Website" is revoked.\n' });
  expect((await program.post(JSON.stringify({ query }))).status).toBe(401);
});

test.each([
  ['create Website', 'give --service, --read-only or both'],
  ['revoke nothing', 'No working token'],
  ['renew', '"renew" is no action'],
])('"token %s" is bad usage', async (args, message) => {
  expect(await token(args)).toEqual({ status: 2, output: expect.stringContaining(message) });
});
