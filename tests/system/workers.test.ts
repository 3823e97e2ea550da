import { readdirSync, readFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { OPERATOR } from '../../src/planning/actor.js';
import { findPlans } from '../../src/planning/plans/read.js';
import { ADMIN_TOKEN } from '../support/client.js';
import { useDatabase } from '../support/database.js';
import { example } from '../support/problems.js';
import { serve, stopAll, work } from '../support/processes.js';
import { queueSolve } from '../support/stored-solve.js';
import { holdLock } from '../support/locks.js';
import { ENDED, HAS_A_PLAN, solveWhen } from './support.js';

const { db, url: DATABASE_URL } = await useDatabase();
afterEach(async () => {
  await stopAll();
  await db.solve.updateMany({
    where: { finishedAt: null },
    data: { state: 'CANCELLED', finishedAt: new Date() },
  });
});

const queueEndlessSolve = async () => (await queueSolve(db, example('county'), 3600)).id;
/** A worker reads the limit when it takes the solve, so this holds from the next one on. */
const shorten = (id: string) => db.solve.update({ where: { id }, data: { timeLimitSeconds: 1 } });

const gain = (later, earlier) =>
  later.prize - earlier.prize || earlier.elapsedMinutes - later.elapsedMinutes;

test('a worker that is killed is taken over, from its best plan', async () => {
  const id = await queueEndlessSolve();
  const killed = await work({ DATABASE_URL });
  await solveWhen(db, id, HAS_A_PLAN);
  await shorten(id);
  const successor = await work({ DATABASE_URL });

  await killed.stop('SIGKILL');
  const saved = await solveWhen(db, id, { attempt: 1 });
  const last = await db.solveStep.findFirst({ where: { solveId: id }, orderBy: { id: 'desc' } });
  await successor.logged({ msg: 'Began a solve', solveId: id });

  const ended = await solveWhen(db, id, ENDED);
  expect(ended).toMatchObject({ state: 'SUCCEEDED', attempt: 2, crashes: 1, ...HAS_A_PLAN });
  const steps = await db.solveStep.findMany({ where: { solveId: id, id: { gt: last.id } } });
  expect(steps).not.toEqual([]);
  for (const step of [...steps, ended.plan])
    expect(gain(step, saved.plan)).toBeGreaterThanOrEqual(0);
});

test.each(['between two reports', 'with its solve locked'])(
  'a worker that stalls %s is taken over, and writes nothing when it wakes',
  async (when) => {
    const id = await queueEndlessSolve();
    const stalled = await work({ DATABASE_URL });
    await solveWhen(db, id, { plan: { isNot: null } });
    await shorten(id);
    const successor = await work({ DATABASE_URL });

    const lock = await holdLock(DATABASE_URL, `select from "Solve" where id = '${id}' for update`);
    if (when === 'with its solve locked') await lock.blocks(1);
    stalled.signal('SIGSTOP');
    await lock.release();

    const read = async () => {
      const solve = await solveWhen(db, id, ENDED);
      const steps = await db.solveStep.count({ where: { solveId: id } });
      return { solve, steps, plans: await findPlans(db, OPERATOR, [solve.planId]) };
    };
    const result = await read();
    expect(result.solve).toMatchObject({ state: 'SUCCEEDED', attempt: 2, crashes: 1 });

    await successor.stop();
    stalled.signal('SIGCONT');
    expect(await stalled.logged({ msg: 'Left a solve' })).toMatchObject({ ending: 'lost' });
    expect(await read()).toEqual(result);

    const next = await queueEndlessSolve();
    await stalled.logged({ msg: 'Began a solve', solveId: next });
  },
);

test("only the search of a server's own worker has a low priority, and in the server's session", async () => {
  const id = await queueEndlessSolve();
  const server = await serve({ DATABASE_URL }, 'serve --threads 1');
  const { pid } = await server.logged({ msg: 'Began a solve', solveId: id });
  await solveWhen(db, id, { plan: { isNot: null } });
  const threads = readdirSync(`/proc/${pid}/task`).map(Number);
  expect(threads.filter((thread) => getPriority(thread) > getPriority())).toHaveLength(1);
  expect(getPriority(pid)).toBe(getPriority());
  const sessionOf = (of: number) =>
    readFileSync(`/proc/${of}/stat`, 'utf8').split(') ')[1].split(' ')[3];
  expect(sessionOf(pid)).toBe(sessionOf(process.pid));
});

test('a worker that gets no processor time for a while goes on with its solve', async () => {
  const id = await queueEndlessSolve();
  const worker = await work({ DATABASE_URL });
  const server = await serve(
    { DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN },
    'serve --no-worker',
  );
  await solveWhen(db, id, { plan: { isNot: null } });
  worker.signal('SIGSTOP');
  await server.logged({ solveId: id, state: 'QUEUED' });
  worker.signal('SIGCONT');
  expect(await solveWhen(db, id, { state: 'RUNNING' })).toMatchObject({ attempt: 1, crashes: 0 });
});

test('a solve that keeps crashing ends as FAILED, with its reason and its best plan', async () => {
  const id = await queueEndlessSolve();
  const settings = { DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
  const server = await serve(settings, 'serve --threads 1');
  await solveWhen(db, id, { plan: { isNot: null } });
  for (const attempt of [1, 2, 3]) {
    const { pid } = await server.logged({ msg: 'Began a solve', solveId: id, attempt });
    process.kill(pid, 'SIGKILL');
  }
  expect(await solveWhen(db, id, ENDED)).toMatchObject({
    state: 'FAILED',
    failure: expect.stringContaining('died or stalled 3 times'),
    attempt: 3,
    plan: { origin: 'SOLVE' },
  });

  await server.logged({ msg: 'Began a solve', solveId: await queueEndlessSolve() });
});

test('a worker that is stopped hands its solve back', async () => {
  const id = await queueEndlessSolve();
  const worker = await work({ DATABASE_URL });
  const running = await solveWhen(db, id, { plan: { isNot: null } });
  expect(await worker.stop('SIGTERM')).toMatchObject({ status: 0 });

  const handedBack = await solveWhen(db, id, {});
  expect(handedBack).toMatchObject({ state: 'QUEUED', crashes: 0, planId: running.planId });
  await shorten(id);
  await work({ DATABASE_URL });
  expect(await solveWhen(db, id, ENDED)).toMatchObject({ state: 'SUCCEEDED', attempt: 2 });
});
