import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ADMIN_TOKEN, clientOf, collect, IMPORT } from '../support/client.js';
import { createDatabase, eventually, useDatabase } from '../support/database.js';
import { example, roadProblem } from '../support/problems.js';
import { launch, serve } from '../support/processes.js';
import { holdLock } from '../support/locks.js';
import { solveWhen, statusOf, useDataFolder } from './support.js';

const folder = useDataFolder();
const embedded = { BOKBUSS_DATA_DIR: folder.path };
const { db, url: DATABASE_URL } = await useDatabase();
const newer = await useDatabase();

async function scenarioCount(url: string, token: string) {
  return (await clientOf(url, token).ask('{ scenarios { totalCount } }')).scenarios.totalCount;
}

const oneLine = (pattern: string) => ({
  status: 2,
  output: expect.stringMatching(new RegExp(`^bokbuss: ${pattern}.*\n$`)),
});

test('the embedded database starts, survives kill -9 and stops on Ctrl-C', async () => {
  const first = await serve(embedded);
  const token = await first.printed(/Bearer (\S+)\n/);
  expect(await scenarioCount(first.url, token)).toBe(3);
  await clientOf(first.url, token).importProblem(roadProblem());
  expect(await launch('serve', embedded).closed).toEqual(oneLine('Another Bokbuss is using'));

  await first.stop('SIGKILL');
  process.kill(folder.postgresPid(), 'SIGKILL');
  const second = await serve(embedded);
  expect(await scenarioCount(second.url, token)).toBe(4);
  expect(await scenarioCount(second.url, await second.printed(/Bearer (\S+)\n/))).toBe(4);

  const { status, output } = await second.stop('SIGINT');
  expect(status).toBe(0);
  expect(output).not.toMatch(/"level":[456]0|Error/);
  expect(folder.postgresPid()).toBeNull();
});

test('a folder without the programs of PostgreSQL gets one line', async () => {
  expect(await launch('serve', { ...embedded, BOKBUSS_POSTGRES_BIN: '/no/such' }).closed).toEqual(
    oneLine('Cannot run PostgreSQL .*/no/such/postgres.*BOKBUSS_POSTGRES_BIN'),
  );
});

test('data from another version of PostgreSQL gets one line', async () => {
  const BOKBUSS_DATA_DIR = join(folder.path, 'older');
  mkdirSync(join(BOKBUSS_DATA_DIR, 'postgres'), { recursive: true });
  writeFileSync(join(BOKBUSS_DATA_DIR, 'postgres', 'PG_VERSION'), '9\n');
  expect(await launch('serve', { BOKBUSS_DATA_DIR }).closed).toEqual(
    oneLine('The data in .* needs PostgreSQL 9, not \\d+'),
  );
});

test('SIGTERM lets requests finish, hands back the solve and sends subscribers away', async () => {
  const settings = { DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
  const server = await serve(settings, 'serve --threads 1');
  const client = clientOf(server.url);
  const id = await client.startSolve(await client.importProblem(example('county')), 3600);
  const { planId } = await solveWhen(db, id, { plan: { isNot: null } });
  const progress = client.progressOf(id);
  await progress.next();
  const subscribed = (async () => {
    while (!(await progress.next()).done);
  })().catch((closing) => closing.code);

  const lock = await holdLock(DATABASE_URL, 'lock table "AuditEvent"');
  const underWay = client.ask(IMPORT, { input: { problem: roadProblem() } });
  const onSocket = collect(client.subscribe(IMPORT, { input: { problem: roadProblem() } }));
  await lock.blocks(2);
  server.signal('SIGTERM');
  await eventually(async () => (await statusOf(`${server.url}/healthz`)) === 'refused');
  // "Going away", after which a client connects again.
  expect(await subscribed).toBe(1001);
  await lock.release();

  const { scenario } = (await underWay).scenarioImport;
  expect(await onSocket).toMatchObject([{ data: { scenarioImport: { userErrors: [] } } }]);
  expect(await server.closed).toMatchObject({ status: 0 });
  expect(await db.scenario.count({ where: scenario })).toBe(1);
  expect(await solveWhen(db, id, {})).toMatchObject({ state: 'QUEUED', crashes: 0, planId });
});

test.each([
  ['serve', 'PORT'],
  ['worker', 'BOKBUSS_MONITOR_PORT'],
])('%s gets one line if its %s is in use', async (command, setting) => {
  const url = await createDatabase();
  const { port } = new URL(url);
  expect(await launch(command, { DATABASE_URL: url, [setting]: port }).closed).toEqual({
    status: 2,
    output: `bokbuss: Port ${port} is in use. Stop what uses it, or set ${setting} to another.\n`,
  });
});

test('a database that is newer than the code gets one line', async () => {
  await newer.db.$executeRaw`
    insert into _prisma_migrations (id, checksum, migration_name, finished_at)
    values ('1', '', '9999_from_the_future', now())`;
  for (const command of ['serve', 'worker']) {
    expect(await launch(command, { DATABASE_URL: newer.url }).closed).toEqual(
      oneLine('The database is newer than this Bokbuss .*9999_from_the_future'),
    );
  }
});

test.each([
  { PORT: 'eighty' },
  { DATABASE_URL: 'mysql://user:secret@localhost' },
  { BOKBUSS_LOG_LEVEL: 'loud' },
])('the setting %j gets one line', async (settings) => {
  const ended = await launch('worker', settings).closed;
  expect(ended).toEqual(oneLine(`${Object.keys(settings)} must`));
  expect(ended.output).not.toContain('secret');
});

test.each([
  ['worker', 'DATABASE_URL is not set'],
  ['worker --threads 0', '--threads must be a whole number from 1'],
])('"%s" says that %s', async (commandLine, message) => {
  expect(await launch(commandLine, {}).closed).toEqual({
    status: 2,
    output: expect.stringContaining(message),
  });
});
