import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import postgres from 'postgres';
import { openDatabase } from '../../src/db/client.js';
import { startApi } from '../../src/server/api.js';
import { ADMIN_TOKEN, clientOf, collect } from '../support/client.js';
import { createDatabase, eventually } from '../support/database.js';

// The API reaches PostgreSQL through a relay, which a test can cut.
const direct = new URL(await createDatabase());
const wires = new Set<Socket>();
const relay = createServer((near) => {
  const far = connect(Number(direct.port), direct.hostname);
  for (const wire of [near, far]) wires.add(wire.on('error', () => {}));
  near.pipe(far).pipe(near);
});
await once(relay.listen(0, '127.0.0.1'), 'listening');
const { port } = relay.address();
const cut = () => wires.forEach((wire) => wire.destroy());

const db = openDatabase(Object.assign(new URL(direct), { host: `127.0.0.1:${port}` }).href);
const api = await startApi({ db }, { host: '127.0.0.1', port: 0, adminToken: ADMIN_TOKEN });
const client = clientOf(api.url);
const sql = postgres(direct.href, { max: 2 });
afterAll(async () => {
  await api.stop();
  await Promise.all([db.$disconnect(), sql.end()]);
  cut();
  relay.close();
});

const READ = '{ services { totalCount } }';
const WRITE = 'mutation { serviceCreate(input: { name: "Gol" }) { service { id } } }';
const UNAVAILABLE = { errors: [{ extensions: { code: 'UNAVAILABLE', retryAfterSeconds: 2 } }] };
const post = (query: string, caller = client) => caller.post(JSON.stringify({ query }));

async function expectUnavailable(answer: Promise<Response>) {
  const response = await answer;
  expect(await response.json()).toMatchObject(UNAVAILABLE);
  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '2']);
}

test('while the database is away, every route says to try again', async () => {
  await client.ask(READ);
  relay.close();
  cut();
  try {
    await expectUnavailable(post(READ));
    await expectUnavailable(post(WRITE));
    await expectUnavailable(post(READ, clientOf(api.url, 'a token to look up')));
    await expectUnavailable(fetch(`${api.url}/public/${randomUUID()}/stops/any.ics`));
    expect(await collect(client.subscribe(READ))).toMatchObject([UNAVAILABLE]);
  } finally {
    await once(relay.listen(port, '127.0.0.1'), 'listening');
  }
  await client.ask(READ);
});

describe.each([
  ['its connection is cut', cut],
  ['PostgreSQL ends its session', (pid: number) => sql`select pg_terminate_backend(${pid})`],
])('when %s', (_, interrupt) => {
  test.each([READ, WRITE])('so does %s', async (query) => {
    await sql.begin(async (holder) => {
      const [{ now }] = await holder`select now()::text`;
      await holder`lock table "Service"`;
      const answer = post(query);
      const waiters = () => sql`
        select pid from pg_stat_activity
        where datname = current_database() and wait_event_type = 'Lock'
          and query_start > ${now}::text::timestamptz`;
      const { pid } = await eventually(async () => (await waiters())[0]);
      await interrupt(pid);
      await expectUnavailable(answer);
    });
    await eventually(async () => (await post(READ)).ok);
  });
});
