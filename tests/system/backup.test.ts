import { readdirSync, readFileSync, statSync } from 'node:fs';
import { ADMIN_TOKEN, clientOf } from '../support/client.js';
import { createDatabase, eventually, useDatabase } from '../support/database.js';
import { example, roadProblem } from '../support/problems.js';
import { scratchFolder } from '../support/process.js';
import { launch, serve } from '../support/processes.js';
import { createOwnedDatabase, query, run, succeeds, textOf } from './backup-support.js';
import { holdLock } from '../support/locks.js';
import { useDataFolder } from './support.js';
import { prepareTraffic } from './traffic.js';

const folder = scratchFolder();
const [first, second, never] = [useDataFolder(), useDataFolder(), useDataFolder()];
const busy = await useDatabase();
const locked = await useDatabase();
/** Without the header, which has the time. A table's rows are in no set order. */
const linesOf = (path: string) => textOf(path).split('\n').slice(1).sort();

describe('a service moves', () => {
  const EVERYTHING =
    '{ services { nodes { id cycles { nodes { hash } } scenarios { nodes { id problem } } } } }';
  const file = `${folder.path}/moving.gz`;
  let client, token, external, before, running, queued;

  const solveIn = (state: string, id: string) =>
    eventually(async () => {
      const { solve } = await client.ask(`{ solve(id: "${id}") { state plan { id } } }`);
      return solve.state === state && solve;
    });
  async function publish(solveId: string, startsOn: string) {
    const planId = (await solveIn('SUCCEEDED', solveId)).plan.id;
    expect(await client.change('cyclePublish', { planId, startsOn })).toEqual({ userErrors: [] });
  }

  test('out of the embedded database, while it solves', async () => {
    const embedded = { BOKBUSS_DATA_DIR: first.path };
    const server = await serve(embedded, 'serve --threads 1');
    token = await server.printed(/Bearer (\S+)/);
    client = clientOf(server.url, token);
    // So small that its solves end early, with a proof.
    const scenarioId = await client.importProblem(roadProblem());
    await publish(await client.startSolve(scenarioId, 60), '2100-01-04');
    running = await client.startSolve(await client.importProblem(example('county')), 600);
    await solveIn('RUNNING', running);
    queued = await client.startSolve(scenarioId, 60);
    before = await client.ask(EVERYTHING);

    expect(await succeeds(`backup ${file}`, embedded)).toMatch(/^Backed up [\d,]+ rows to /);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(await client.ask(EVERYTHING)).toEqual(before);
    await server.stop();
  });

  test('into an external one, with its token and its solves, and no new examples', async () => {
    external = { DATABASE_URL: await createOwnedDatabase() };
    expect(await succeeds(`restore ${file}`, external)).toContain('Queued 2 unfinished solves');
    const server = await serve(external, 'serve --threads 1');
    client = clientOf(server.url, token);
    expect(await client.ask(EVERYTHING)).toEqual(before);
    await server.logged({ msg: 'Began a solve', solveId: running });
    await client.change('solveCancel', { solveId: running });
    await publish(queued, '2101-01-03');
    await server.stop();
  });

  test('and back into a new data folder, row for row', async () => {
    const verdict = await succeeds('audit verify', external);
    expect(verdict).toContain('2 cycles');
    const embedded = { BOKBUSS_DATA_DIR: second.path };
    await succeeds(`backup ${file} --force`, external);
    await succeeds(`restore ${file}`, embedded);
    expect(await succeeds('audit verify', embedded)).toBe(verdict);
    await succeeds(`backup ${folder.path}/again.gz`, embedded);
    expect(linesOf(`${folder.path}/again.gz`)).toEqual(linesOf(file));
    expect(second.postgresPid()).toBeNull();
  });
});

test('a backup is of one moment, and holds up no writer', async () => {
  const settings = { DATABASE_URL: busy.url, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
  const server = await serve(settings, 'serve --no-worker');
  const traffic = await prepareTraffic(busy.db);
  const before = traffic.start(clientOf(server.url));
  await before.flowing;
  await before.end();
  const counts = (url: string) =>
    query(
      url,
      `select (select count(*) from "AuditEvent") as events, (select count(*) from "Lender") as lenders, (select count(*) from "PublishedCycle") as cycles`,
    );
  const then = await counts(busy.url);

  // The backup takes its snapshot, and then waits for a table that none of the traffic uses.
  const lock = await holdLock(busy.url, 'lock "PasswordTries"');
  const backup = launch(`backup ${folder.path}/busy.gz`, settings);
  await lock.blocks(1);
  const during = traffic.start(clientOf(server.url));
  await during.flowing;
  await lock.release();
  expect(await backup.closed).toMatchObject({ status: 0 });
  await during.end();
  await server.stop();

  const DATABASE_URL = await createDatabase('template0');
  await succeeds(`restore ${folder.path}/busy.gz`, { DATABASE_URL });
  expect(await counts(DATABASE_URL)).toEqual(then);
  expect(await counts(busy.url)).not.toEqual(then);
  await succeeds('audit verify', { DATABASE_URL });
});

test('a backup that is refused or fails leaves the old file, and nothing else', async () => {
  const settings = { DATABASE_URL: locked.url };
  const file = folder.write('old.gz', 'the old one');
  const files = readdirSync(folder.path);
  const refusals = [
    [file, settings, 'old.gz exists. Choose another name, or give --force.'],
    [`${folder.path} --force`, settings, 'it is a folder'],
    [`${folder.path}/none/new.gz`, settings, 'no such file or directory'],
    [`${file} --force`, { BOKBUSS_DATA_DIR: never.path }, 'holds no data'],
    [`${file} --force`, { DATABASE_URL: await createDatabase('template0') }, 'nothing to back up'],
  ];
  for (const [args, where, cause] of refusals) {
    const { status, output } = await run(`backup ${args}`, where);
    expect([status, ...output.split('\n')]).toEqual([2, expect.stringContaining(cause), '']);
  }

  const cutOff = () =>
    query(
      locked.url,
      `select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
    );
  for (const disturb of [cutOff, (backup) => backup.signal('SIGTERM')]) {
    const lock = await holdLock(locked.url, 'lock "Visit"');
    const backup = launch(`backup ${file} --force`, settings);
    await lock.blocks(1);
    await disturb(backup);
    await lock.release();
    expect(await backup.closed).toEqual({ status: 1, output: expect.stringMatching(/^.*\n$/) });
  }
  expect(readFileSync(file, 'utf8')).toBe('the old one');
  expect(readdirSync(folder.path)).toEqual(files);
});
