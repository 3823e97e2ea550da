import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ADMIN_TOKEN, clientOf } from '../../support/client.js';
import { serve } from '../../support/processes.js';
import { useDataFolder } from '../support.js';

const [fresh, old] = [useDataFolder(), useDataFolder()];

const serveFrom = ({ path }: { path: string }, BOKBUSS_POSTGRES_BIN = '') =>
  serve(
    { BOKBUSS_DATA_DIR: path, BOKBUSS_POSTGRES_BIN, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN },
    'serve --no-worker',
  );

test('a new data folder gets an installed PostgreSQL, and the start says which', async () => {
  const server = await serveFrom(fresh);
  const line = await server.printed(/ (PostgreSQL .*)\n/);
  const version = parseInt(readFileSync(join(fresh.path, 'postgres', 'PG_VERSION'), 'utf8'));
  expect(line).toMatch(new RegExp(`^PostgreSQL ${version}, installed in /`));
  expect(line).not.toContain('node_modules');
});

test("a folder that the npm package's PostgreSQL 18 made, as in 0.1.0, opens with no setting", async () => {
  const first = await serveFrom(old, 'npm');
  expect(await first.printed(/ (PostgreSQL .*)\n/)).toMatch(/18, from the npm package/);
  const { service } = await clientOf(first.url).change(
    'serviceCreate',
    { name: 'Gol' },
    'service { id }',
  );
  await first.stop();

  const second = await serveFrom(old);
  expect(await second.printed(/ PostgreSQL (\d+),/)).toBe('18');
  expect(await clientOf(second.url).ask(`{ service(id: "${service.id}") { name } }`)).toEqual({
    service: { name: 'Gol' },
  });
});
