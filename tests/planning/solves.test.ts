import { listen } from '../../src/db/notifications.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { findPlans } from '../../src/planning/plans/read.js';
import { claim, report } from '../../src/planning/solves/attempt.js';
import { cancelSolve } from '../../src/planning/solves/cancel.js';
import { servicesByPrecedence } from '../../src/planning/solves/queue.js';
import { MAX_CRASHES, requeueAbandoned } from '../../src/planning/solves/abandoned.js';
import { runSolve } from '../../src/planning/solves/run.js';
import { startSolve } from '../../src/planning/solves/start.js';
import { watchSolve } from '../../src/planning/solves/watch.js';
import { refusalOf, useDatabase } from '../support/database.js';
import { example, roadProblem, valleyPlan, valleyProblem } from '../support/problems.js';
import { queueSolve, solveWithPlan } from '../support/stored-solve.js';

const { db, url } = await useDatabase();
const notifications = await listen(url);
afterAll(notifications.close);

const read = (id: string) => db.solve.findUniqueOrThrow({ where: { id } });
const storedPlan = async (id: string) => (await findPlans(db, OPERATOR, [id]))[0];

async function abandon(id: string) {
  await db.solve.update({ where: { id }, data: { heartbeatAt: new Date(0) } });
  await requeueAbandoned(db, [id]);
}

test('a solve works on the scenario as it stood', async () => {
  const { id, scenarioId } = await queueSolve(db, valleyProblem());
  await db.lender.updateMany({ where: { scenarioId }, data: { durationMinutes: 90 } });
  expect((await claim(db, id))?.problem.lenders).toEqual(valleyProblem().lenders);
});

test.each([{ timeLimitSeconds: 0 }, { timeLimitSeconds: 1e9 }, { seed: -1 }, { scenarioId: '1' }])(
  'a start with %j is refused',
  async (fields) => {
    const { scenarioId } = await queueSolve(db, valleyProblem());
    const { errors } = await refusalOf(startSolve(db, OPERATOR, { scenarioId, ...fields }));
    expect(errors).toMatchObject([{ field: Object.keys(fields) }]);
  },
);

test('a plan comes back from its rows as it went in', async () => {
  const plan = {
    ...valleyPlan(),
    status: 'feasible',
    bound: { prize: 3, elapsed: 30 },
    unserved: [],
  };
  const { planId } = await solveWithPlan(db, valleyProblem(), plan);
  expect((await storedPlan(planId)).document).toEqual(plan);
});

test('a plan that breaks a rule is not stored as valid, whatever it says', async () => {
  const plan = { ...valleyPlan(), status: 'optimal', elapsed: 1 };
  const { planId } = await solveWithPlan(db, valleyProblem(), plan);
  expect(await storedPlan(planId)).toMatchObject({
    status: 'INVALID',
    violations: [{ rule: 'R12' }],
  });
});

test('a partial plan keeps its status, and lists what it lacks', async () => {
  const plan = { ...valleyPlan(), status: 'unknown', runs: [], prize: 0, elapsed: 0 };
  const { status, violations } = await storedPlan(
    (await solveWithPlan(db, valleyProblem(), plan)).planId,
  );
  expect(status).toBe('UNKNOWN');
  expect(new Set(violations.map(({ rule }) => rule))).toEqual(new Set(['R1', 'R7']));
});

test('a solve that is cancelled in the queue never runs', async () => {
  const { id } = await queueSolve(db, valleyProblem());
  expect(await cancelSolve(db, notifications, OPERATOR, id)).toMatchObject({ state: 'CANCELLED' });
  expect(await claim(db, id)).toBeUndefined();
  expect(await cancelSolve(db, notifications, OPERATOR, id)).toMatchObject({ state: 'CANCELLED' });
});

test('a worker that wakes after its solve was taken over writes nothing', async () => {
  const stalled = await solveWithPlan(db, valleyProblem(), valleyPlan());
  const { id } = stalled.solve;
  await requeueAbandoned(db, [id]);
  expect(await read(id)).toMatchObject({ state: 'RUNNING' });

  await abandon(id);
  const successor = await claim(db, id);
  const outcome = { state: 'SUCCEEDED', finishedAt: new Date() };
  expect(await report(db, stalled, { outcome })).toBe('lost');
  expect(await read(id)).toMatchObject({ state: 'RUNNING', planId: stalled.planId });
  expect(await report(db, successor, {})).toBe('go on');
});

test('a solve is abandoned once its heartbeat is six seconds old', async () => {
  const { id } = await queueSolve(db, valleyProblem());
  await claim(db, id);
  await db.$executeRaw`
    update "Solve" set "heartbeatAt" = now() - interval '6 seconds' where id = ${id}::uuid`;
  await requeueAbandoned(db, [id]);
  expect(await read(id)).toMatchObject({ state: 'QUEUED', crashes: 1 });
});

test('a worker that was only slow keeps its solve, if no other has taken it', async () => {
  const { id } = await queueSolve(db, valleyProblem());
  const slow = await claim(db, id);
  for (let silence = 0; silence < 2 * MAX_CRASHES; silence++) {
    await abandon(id);
    expect(await read(id)).toMatchObject({ state: 'QUEUED' });
    expect(await report(db, slow, {})).toBe('go on');
  }
  expect(await read(id)).toMatchObject({ state: 'RUNNING', attempt: 1, crashes: 0 });

  await report(db, slow, { outcome: { state: 'QUEUED' } });
  expect(await report(db, slow, {})).toBe('lost');
});

test('with no time to search, a solve has the greedy plan if that is valid, and else says why', async () => {
  const solveInNoTime = async (problem: unknown) => {
    const { id } = await queueSolve(db, problem, 1e-6);
    await runSolve(db, id, { threads: 1, signal: new AbortController().signal });
    return db.solve.findUniqueOrThrow({ where: { id }, include: { plan: true } });
  };
  const valid = await solveInNoTime(roadProblem());
  expect(valid).toMatchObject({ state: 'SUCCEEDED', failure: null });
  expect(['FEASIBLE', 'OPTIMAL']).toContain(valid.plan.status);
  // Greedy insertion leaves out one of its required lenders.
  expect(await solveInNoTime(example('county-crowded'))).toMatchObject({
    state: 'FAILED',
    failureReason: 'SOLVE_OUT_OF_TIME',
    plan: { status: 'UNKNOWN' },
  });
});

test('a solve whose workers keep dying fails, with its reason', async () => {
  const { id } = await queueSolve(db, valleyProblem());
  for (let crash = 0; crash < MAX_CRASHES; crash++) {
    expect(await claim(db, id)).toBeDefined();
    await abandon(id);
  }
  expect(await read(id)).toMatchObject({
    state: 'FAILED',
    failure: expect.stringContaining('died'),
    failureReason: 'SOLVE_WORKER_LOST',
  });
});

test('a solve that is running cannot be claimed by a worker that was slow to', async () => {
  const { id } = await queueSolve(db, valleyProblem());
  await claim(db, id);
  expect(await claim(db, id)).toBeUndefined();
});

test('services take turns, and an interrupted solve goes first', async () => {
  const [first, second] = [
    await queueSolve(db, valleyProblem()),
    await queueSolve(db, valleyProblem()),
  ];
  for (const { scenarioId } of [first, second]) await startSolve(db, OPERATOR, { scenarioId });
  const [gol, drammen] = await Promise.all(
    [first, second].map(
      async ({ scenarioId: id }) => (await db.scenario.findUnique({ where: { id } })).serviceId,
    ),
  );
  const turns = async () =>
    (await servicesByPrecedence(db)).filter((id) => [gol, drammen].includes(id));
  expect(await turns()).toEqual([gol, drammen]);

  const running = await claim(db, first.id);
  expect(await turns()).toEqual([drammen, gol]);
  const outcome = { state: 'SUCCEEDED', finishedAt: new Date() };
  await report(db, await claim(db, second.id), { outcome });
  // Drammen has had the latest turn, but Gol still has a worker.
  expect(await turns()).toEqual([drammen, gol]);
  await report(db, running, { outcome: { state: 'QUEUED' } });
  expect(await turns()).toEqual([gol, drammen]);
  await report(db, await claim(db, first.id), { outcome });
  expect(await turns()).toEqual([drammen, gol]);
});

test('a watcher that leaves does not wait for the next change', async () => {
  const { id } = await queueSolve(db, valleyProblem());
  const updates = watchSolve(db, notifications, OPERATOR, id);
  expect(await updates.next()).toMatchObject({ value: { state: 'QUEUED' } });

  const waiting = updates.next();
  await updates.return();
  expect(await waiting).toMatchObject({ done: true });
});
