import { openDatabase } from '../../src/db/client.js';
import { attachToEmbeddedDatabase } from '../../src/db/embedded/start.js';
import { isReachable } from '../../src/db/outage.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { beginChange } from '../../src/planning/audit.js';
import { cursorAt } from '../../src/planning/scenarios/watch.js';
import { clientOf, collect } from '../support/client.js';
import { eventually, rowCounts } from '../support/database.js';
import { example } from '../support/problems.js';
import { launch, serve } from '../support/processes.js';
import { holdLock } from '../support/locks.js';
import { ENDED, solveWhen, statusOf, useDataFolder } from './support.js';
import { prepareTraffic } from './traffic.js';

const folder = useDataFolder();
const embedded = { BOKBUSS_DATA_DIR: folder.path };

// No worker yet: it would take the solves whose plans the traffic makes up.
let server = await serve(embedded, 'serve --no-worker');
// A stored token, so that each request and each event needs the database to check it.
const token = await server.printed(/Bearer (\S+)\n/);
const client = () => clientOf(server.url, token);
const { url: databaseUrl } = await attachToEmbeddedDatabase(folder.path);
const db = openDatabase(databaseUrl);
afterAll(() => db.$disconnect());

const traffic = await prepareTraffic(db);
const scenarioId = traffic.editedScenarioId;
const revision = async () => (await db.scenario.findUnique({ where: { id: scenarioId } })).revision;
const firstRevision = await revision();
const cursors: string[] = [];
let following = follow();

/** Resolves with what ended the subscription. */
async function follow() {
  const after = cursors.at(-1) ?? cursorAt(scenarioId, firstRevision);
  const query = `subscription { scenarioChanged(scenarioId: "${scenarioId}", after: "${after}") { cursor } }`;
  try {
    for await (const { data } of client().subscribe(query))
      cursors.push(data.scenarioChanged.cursor);
  } catch (error) {
    return error;
  }
}

async function expectEveryEventOnce() {
  const length = (await revision()) - firstRevision;
  const expected = Array.from({ length }, (_, at) => cursorAt(scenarioId, firstRevision + at + 1));
  const ending = await Promise.race([following, eventually(() => cursors.length >= length)]);
  expect({ ending, cursors }).toEqual({ ending: true, cursors: expected });
}

/** As another server would, with no token to check. */
const changeElsewhere = () =>
  db.$transaction(async (transaction) => {
    const record = await beginChange(transaction, OPERATOR, scenarioId);
    await record({ action: 'scenarioUpdate', entityType: 'Scenario', entityId: scenarioId });
  });

/** Kills a process of PostgreSQL at once, and returns the wait for the recovery. */
function killPostgres(pid = folder.postgresPid()) {
  const recoveries = () => server.logLines({ msg: 'PostgreSQL is back' }).length;
  const before = recoveries();
  process.kill(pid, 'SIGKILL');
  return async () => {
    await eventually(() => recoveries() > before);
    await eventually(async () => (await statusOf(`${server.url}/readyz`)) === 200);
    await eventually(() => isReachable(db));
  };
}

const KILL = {
  PostgreSQL: killPostgres,
  'the server'() {
    const orphan = folder.postgresPid();
    const killed = server.stop('SIGKILL');
    return async () => {
      await Promise.all([killed, following]);
      server = await serve(embedded, 'serve --threads 1');
      expect(folder.postgresPid()).toBe(orphan);
      following = follow();
    };
  },
};

describe.each(Object.keys(KILL))('kill -9 of %s', (victim) => {
  test('just before an edit, an import and a publish commit leaves no trace of them', async () => {
    const flow = traffic.start(client());
    await flow.flowing;
    // In this mode it can be read, so each change gets as far as its audit event.
    const lock = await holdLock(databaseUrl, 'lock table "AuditEvent" in exclusive mode');
    await lock.blocks(3);
    const withoutTokens = async () =>
      (await rowCounts(db)).filter(({ tablename }) => tablename !== 'ApiToken');
    const before = await withoutTokens();

    const recovered = KILL[victim]();
    await flow.end();
    await lock.release();
    await recovered();
    expect(await withoutTokens()).toEqual(before);
    await traffic.expectIntact();
  });

  test('at any moment loses no acknowledged change, and no event', async () => {
    const flow = traffic.start(client());
    await flow.flowing;
    const recovered = KILL[victim]();
    await flow.end();
    await recovered();

    const later = traffic.start(client());
    await later.flowing;
    await later.end();
    await traffic.expectIntact();
    await expectEveryEventOnce();
    expect(await launch('audit verify', embedded).closed).toEqual({
      status: 0,
      output: expect.stringContaining('All is intact.'),
    });
  });
});

test.each(['AuditEvent', 'ApiToken'])(
  'a subscription outlives a PostgreSQL that dies while it reads %s',
  async (table) => {
    await changeElsewhere();
    await expectEveryEventOnce();

    const lock = await holdLock(databaseUrl, `lock table "${table}"`);
    if (table === 'AuditEvent') await db.$executeRaw`select pg_notify('bokbuss', ${scenarioId})`;
    else await changeElsewhere();
    await lock.blocks(1);
    await killPostgres()();
    await lock.release();

    await changeElsewhere();
    await expectEveryEventOnce();
  },
);

test('the crash of one backend, which resets all the others, is outlived too', async () => {
  const [{ pid }] = await db.$queryRaw`select pg_backend_pid() as pid`;
  await killPostgres(pid)();

  await changeElsewhere();
  await expectEveryEventOnce();
});

test('a solve that ends while PostgreSQL is away is stored when it is back', async () => {
  const id = await client().startSolve(await client().importProblem(example('county')), 10);
  const progress = client().progressOf(id);
  while ((await progress.next()).value.state !== 'RUNNING');
  const { pid: workerPid } = await server.logged({ msg: 'Began a solve', solveId: id });

  // While the server is frozen, nothing starts PostgreSQL again.
  server.signal('SIGSTOP');
  const recovered = killPostgres();
  await server.logged({ msg: 'Waiting for the database, to try again', solveId: id });
  server.signal('SIGCONT');
  await recovered();

  expect((await collect(progress)).at(-1)).toMatchObject({ state: 'SUCCEEDED' });
  expect(await solveWhen(db, id, ENDED)).toMatchObject({ attempt: 1, crashes: 0 });
  const next = await client().startSolve(scenarioId, 1);
  await server.logged({ msg: 'Began a solve', solveId: next, pid: workerPid });
});

test('after all that, the data folder is still its own, and it stops cleanly', async () => {
  expect((await launch('serve', embedded).closed).output).toContain('Another Bokbuss is using');
  const { status, output } = await server.stop('SIGTERM');
  expect(status).toBe(0);
  expect(folder.postgresPid()).toBeNull();
  expect(output).not.toContain(new URL(databaseUrl).password);
  expect(output).not.toMatch(/"level":60|^\s+at /m);
});
