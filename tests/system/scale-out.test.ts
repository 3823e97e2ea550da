import { openDatabase } from '../../src/db/client.js';
import { ADMIN_TOKEN, clientOf, collect } from '../support/client.js';
import { createDatabase, eventually } from '../support/database.js';
import { example, valleyProblem } from '../support/problems.js';
import { serve, work } from '../support/processes.js';

const DATABASE_URL = await createDatabase('template0');
const settings = { DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
const [servers, workers] = await Promise.all([
  Promise.all([1, 2].map(() => serve(settings, 'serve --no-worker'))),
  Promise.all([1, 2].map(() => work({ DATABASE_URL }))),
]);
const clients = servers.map(({ url }) => clientOf(url));
const db = openDatabase(DATABASE_URL);
afterAll(() => db.$disconnect());

const beginnings = (processes) =>
  processes
    .flatMap((process) => process.logLines({ msg: 'Began a solve' }))
    .sort((one, other) => one.time - other.time)
    .map(({ solveId }) => solveId);

const longSolves: string[] = [];
const queued = { busy: [], quiet: [] };

test('four processes that start at once on an empty database set it up once', async () => {
  expect(await db.scenario.count()).toBe(3);
  for (const process of [...servers, ...workers])
    expect(process.logLines({ level: 50 })).toEqual([]);
});

test('progress reaches subscribers on either server, from either worker', async () => {
  const scenarioId = await clients[0].importProblem(example('county'));
  // The workers are held until everyone has subscribed, so that no news is there from the start.
  for (const worker of workers) worker.signal('SIGSTOP');
  for (const client of clients) longSolves.push(await client.startSolve(scenarioId, 3600));
  const subscriptions = clients.flatMap((client) => longSolves.map(client.progressOf));
  for (const updates of subscriptions) expect((await updates.next()).value.state).toBe('QUEUED');
  for (const worker of workers) worker.signal('SIGCONT');

  const firstPlan = async (updates) => {
    for await (const update of updates) if (update.prize !== null) return update;
  };
  for (const update of await Promise.all(subscriptions.map(firstPlan))) {
    expect(update).toMatchObject({ state: 'RUNNING', elapsedMinutes: expect.any(Number) });
  }
  for (const worker of workers) expect(beginnings([worker])).toHaveLength(1);
});

test('40 queued solves end with one result apiece', async () => {
  // Both workers still have their long solves, so all 40 are queued before the first begins.
  for (const [service, count] of Object.entries({ busy: 37, quiet: 3 })) {
    const scenarioId = await clients[0].importProblem(valleyProblem());
    for (let started = 0; started < count; started++) {
      queued[service].push(await clients[started % 2].startSolve(scenarioId, 0.5));
    }
  }
  const ids = [...queued.busy, ...queued.quiet];
  const where = { id: { in: ids } };
  expect(await db.solve.count({ where: { ...where, state: 'QUEUED' } })).toBe(40);
  const followed = clients.map((client) => collect(client.progressOf(queued.busy.at(-1))));
  await Promise.all(
    longSolves.map((solveId, at) => clients[at].change('solveCancel', { solveId })),
  );

  await eventually(async () => (await db.solve.count({ where: { finishedAt: null } })) === 0);
  const solves = await db.solve.findMany({ where });
  for (const solve of solves) expect(solve).toMatchObject({ state: 'SUCCEEDED', attempt: 1 });
  const scenarioId = { in: solves.map((solve) => solve.scenarioId) };
  const plans = await db.plan.findMany({ where: { scenarioId, origin: 'SOLVE' } });
  expect(plans.map(({ id }) => id).sort()).toEqual(solves.map(({ planId }) => planId).sort());

  expect(beginnings(workers).sort()).toEqual([...longSolves, ...ids].sort());
  for (const worker of workers) expect(beginnings([worker]).length).toBeGreaterThan(1);
  expect(beginnings(servers)).toEqual([]);
  for (const updates of await Promise.all(followed)) {
    expect([updates[0].state, updates.at(-1).state]).toEqual(['QUEUED', 'SUCCEEDED']);
  }
});

test("one service's long queue does not starve another's", () => {
  // Last in the queue, its three solves would have been the 38th to the 40th.
  const order = beginnings(workers).filter((id) => !longSolves.includes(id));
  expect(order.slice(0, 10)).toEqual(expect.arrayContaining(queued.quiet));
});
