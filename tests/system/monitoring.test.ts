import postgres from 'postgres';
import { ADMIN_TOKEN, clientOf, collect } from '../support/client.js';
import { eventually, useDatabase } from '../support/database.js';
import { valleyProblem } from '../support/problems.js';
import { serve, work } from '../support/processes.js';
import { memberOf } from '../support/roles.js';
import { statusOf } from './support.js';

const { db, url: DATABASE_URL } = await useDatabase();
const settings = { DATABASE_URL, BOKBUSS_MONITOR_PORT: '0', BOKBUSS_LOG_LEVEL: 'debug' };
const server = await serve({ ...settings, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN }, 'serve --no-worker');
const client = clientOf(server.url);
const monitorOf = (process) => process.printed(/Monitor +(\S+)\/metrics\n/);
const metricsOf = async (process) => (await fetch(`${await monitorOf(process)}/metrics`)).text();
const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

const scenarioId = await client.importProblem(valleyProblem());
const { serviceId } = await db.scenario.findUniqueOrThrow({ where: { id: scenarioId } });
const administrator = await memberOf({ db }, serviceId, { role: 'ADMINISTRATOR' });

/** Makes every query of a table fail for a while. */
async function withoutTable(table: string, act: () => Promise<unknown>) {
  await db.$executeRawUnsafe(`alter table "${table}" rename to "Away"`);
  await act().finally(() => db.$executeRawUnsafe(`alter table "Away" rename to "${table}"`));
}

let worker;

test("on the API's port, anyone may check health and only an operator may read metrics", async () => {
  expect(await statusOf(`${server.url}/healthz`)).toBe(200);
  expect(await statusOf(`${server.url}/readyz`)).toBe(200);
  const callers = [{}, bearer('wrong'), bearer(administrator.token), bearer(ADMIN_TOKEN)];
  const statuses = callers.map((headers) => statusOf(`${server.url}/metrics`, headers));
  expect(await Promise.all(statuses)).toEqual([401, 401, 403, 200]);
});

test('metrics count requests, sockets, the queue and what a worker has done', async () => {
  await statusOf(`${server.url}/made-up-path`);
  const progress = client.progressOf(await client.startSolve(scenarioId, 0.5));
  await progress.next();
  const waiting = await metricsOf(server);
  expect(waiting).toMatch(/seconds_count\{method="POST",route="\/graphql",status="200"\} 2\n/);
  expect(waiting).not.toContain('made-up-path');
  expect(waiting).toContain('bokbuss_solves{state="queued"} 1\n');
  expect(waiting).toContain('bokbuss_websockets 1\n');
  expect(waiting).toMatch(/^process_resident_memory_bytes \d+/m);

  worker = await work(settings);
  await collect(progress);
  const done = 'bokbuss_worker_attempts_total{ending="succeeded"} 1\n';
  await eventually(async () => (await metricsOf(worker)).includes(done));
  expect(await metricsOf(server)).toContain('bokbuss_solves{state="queued"} 0\n');
});

test("a request's id is in its answer, and in every line that it causes", async () => {
  const body = JSON.stringify({
    query: 'query Mine { scenarios { totalCount } }',
    operationName: 'Mine',
  });
  await withoutTable('Scenario', async () => {
    const requestId = (await client.post(body)).headers.get('x-request-id');
    await server.logged({ requestId, msg: 'Request', path: '/graphql', operation: 'Mine' });
    const { err } = await server.logged({ requestId, level: 50 });
    expect(err.message).toContain('does not exist');
  });

  const idFor = async (given: string) =>
    (await client.post(body, { 'x-request-id': given })).headers.get('x-request-id');
  expect(await idFor('from-the-proxy')).toBe('from-the-proxy');
  expect(await idFor('"}, {')).toMatch(/^[\da-f-]{36}$/);
});

test("a socket's lines share an id", async () => {
  const known = server.logLines({ level: 50 }).length;
  await withoutTable('Scenario', () =>
    collect(client.subscribe('{ scenarios { totalCount } }')).catch(() => {}),
  );
  const { requestId } = await eventually(() => server.logLines({ level: 50 })[known]);
  expect(requestId).toBeDefined();
  await server.logged({ requestId, msg: 'WebSocket closed' });
});

test('without the database, a process is healthy but not ready, and then goes on', async () => {
  const name = new URL(DATABASE_URL).pathname.slice(1);
  const cluster = postgres(process.env.TEST_POSTGRES_URL);
  const allow = (connections: boolean) =>
    cluster.unsafe(`alter database ${name} allow_connections ${connections}`);
  await allow(false);
  await cluster`select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = ${name}`;

  for (const process of [server, worker]) {
    expect(await statusOf(`${await monitorOf(process)}/healthz`)).toBe(200);
    expect(await statusOf(`${await monitorOf(process)}/readyz`)).toBe(503);
    expect(await metricsOf(process)).toContain('bokbuss_database_up 0\n');
  }
  await allow(true);
  await cluster.end();
  for (const url of [server.url, await monitorOf(worker)]) {
    await eventually(async () => (await statusOf(`${url}/readyz`)) === 200);
  }
  await worker.logged({ msg: 'Began a solve', solveId: await client.startSolve(scenarioId, 0.5) });
});

test('the log is JSON lines, with no token, password or part of a request', async () => {
  const password = 'a password that nobody may read';
  const signIn = { email: 'someone@example.org', password };
  await withoutTable('Account', () =>
    client.send('mutation ($input: SignInInput!) { signIn(input: $input) { __typename } }', {
      input: signIn,
    }),
  );
  await client.post(`{"password": "${password}"`);
  await statusOf(`${server.url}/graphql?query=${ADMIN_TOKEN}`, {
    cookie: `a=${administrator.token}`,
  });
  const issued = `bokbuss_${'x'.repeat(43)}`;
  await statusOf(`${server.url}/${issued}`);
  await server.logged({ path: '/[secret]' });

  const secrets = [ADMIN_TOKEN, encodeURI(ADMIN_TOKEN), administrator.token, issued, password];
  for (const process of [server, worker]) {
    const { output } = await process.stop();
    for (const secret of [...secrets, new URL(DATABASE_URL).password]) {
      expect(output).not.toContain(secret);
    }
    const prose = output.split('\n').filter((line) => line && !line.startsWith('{"level"'));
    for (const line of prose) expect(line).toMatch(/Ctrl-C stops it|^ {2}[A-Z]/);
  }
});
