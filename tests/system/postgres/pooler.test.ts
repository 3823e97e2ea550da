import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { freePort } from '../../../src/db/embedded/postmaster.js';
import { ADMIN_TOKEN, clientOf, collect } from '../../support/client.js';
import { createDatabase } from '../../support/database.js';
import { roadProblem } from '../../support/problems.js';
import { launch, launchProgram, serve, stopAll } from '../../support/processes.js';

const folder = mkdtempSync(join(tmpdir(), 'bokbuss-pooler-'));
afterEach(stopAll);
afterAll(() => rmSync(folder, { recursive: true }));

/** The URL of an empty database behind a PgBouncer. */
async function startPooler(settings: string) {
  const url = new URL(await createDatabase('template0'));
  const { hostname, port, username, password } = url;
  url.host = `127.0.0.1:${await freePort()}`;
  const file = join(folder, 'pgbouncer.ini');
  writeFileSync(
    file,
    `[databases]
* = host=${hostname} port=${port} user=${username} password=${password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${url.port}
unix_socket_dir =
auth_type = any
${process.getuid() === 0 ? 'user = nobody' : ''}
${settings}
`,
  );
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  await launchProgram(['pgbouncer', file], { env }).printed(/(process up)/);
  return url.href;
}

/** Leaves the pooler with several idle sessions to choose from. */
async function warmUp(connectionString: string) {
  const pool = new pg.Pool({ connectionString });
  const clients = [await pool.connect(), await pool.connect()];
  for (const statement of ['begin', 'commit'])
    for (const client of clients) await client.query(statement);
  for (const client of clients) client.release();
  await pool.end();
}

test.each([0, 1])('a pooler in transaction mode gets one line (round robin: %d)', async (robin) => {
  const DATABASE_URL = await startPooler(`pool_mode = transaction\nserver_round_robin = ${robin}`);
  await warmUp(DATABASE_URL);
  for (const command of ['serve', 'worker', `backup ${folder}/backup.gz`]) {
    expect(await launch(command, { DATABASE_URL }).closed).toEqual({
      status: 2,
      output: expect.stringMatching(
        /^bokbuss: \S+ is a connection pooler in transaction mode.*session mode\.\n$/,
      ),
    });
  }
});

test('a pooler in session mode carries a solve and its progress', async () => {
  const DATABASE_URL = await startPooler('pool_mode = session\ndefault_pool_size = 30');
  const server = await serve(
    { DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN },
    'serve --threads 1',
  );
  const client = clientOf(server.url);
  const id = await client.startSolve(await client.importProblem(roadProblem()), 1);
  expect((await collect(client.progressOf(id))).at(-1)).toMatchObject({ state: 'SUCCEEDED' });
  await server.stop();
});
