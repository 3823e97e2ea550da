import { once } from 'node:events';
import { WebSocket } from 'ws';
import { openDatabase, type Transaction } from '../../src/db/client.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { allowForMerge, keepingAlive, STALL_SECONDS } from '../../src/planning/solves/stalls.js';
import { startSolve } from '../../src/planning/solves/start.js';
import { ADMIN_TOKEN } from '../support/client.js';
import { eventually, useDatabase } from '../support/database.js';
import { roadProblem } from '../support/problems.js';
import { serve, stopAll, work } from '../support/processes.js';
import { queueSolve } from '../support/stored-solve.js';
import { holdLock } from '../support/locks.js';
import { ENDED, solveWhen } from './support.js';

const { db, url: DATABASE_URL } = await useDatabase();
afterEach(stopAll);

test('a worker that stalls while it merges its plan is taken over, and one plan is merged', async () => {
  const { id: scenarioId } = await importScenario(db, OPERATOR, { problem: roadProblem() });
  const { id } = await startSolve(db, OPERATOR, { scenarioId, timeLimitSeconds: 30, adopt: true });
  const lock = await holdLock(DATABASE_URL, 'lock table "AuditEvent" in exclusive mode');
  const stalled = await work({ DATABASE_URL });
  await lock.blocks(1);
  const successor = await work({ DATABASE_URL });

  stalled.signal('SIGSTOP');
  await lock.release();
  await successor.logged({ msg: 'Began a solve', solveId: id });
  stalled.signal('SIGCONT');
  expect(await stalled.logged({ msg: 'Left a solve' })).toMatchObject({ ending: 'lost' });
  expect(await solveWhen(db, id, ENDED)).toMatchObject({ state: 'SUCCEEDED', attempt: 2 });
  expect(await db.plan.count({ where: { scenarioId, origin: 'ADOPTION' } })).toBe(1);
});

const sessionOf = async (transaction: Transaction) =>
  (await transaction.$queryRaw`select pg_backend_pid() as pid`)[0].pid;
const lastStatementOf = async (pid: number) =>
  (await db.$queryRaw`select query from pg_stat_activity where pid = ${pid}`)[0]?.query;

test('a transaction that stalls is ended', async () => {
  const strict = openDatabase(DATABASE_URL, { stallSeconds: 1 });
  const stalled = strict.$transaction(async (transaction) => {
    const pid = await sessionOf(transaction);
    await eventually(async () => (await lastStatementOf(pid)) === undefined);
  });
  await expect(stalled).rejects.toThrow();
  await strict.$disconnect();
});

test('a merge may be silent for longer, by its size, and pings while it waits for a thread', () =>
  db.$transaction(async (transaction) => {
    await allowForMerge(transaction, { places: Array(2000) });
    const [setting] = await transaction.$queryRaw`show idle_in_transaction_session_timeout`;
    expect(Object.values(setting)).toEqual([`${STALL_SECONDS + 8}s`]);

    const pid = await sessionOf(transaction);
    await keepingAlive(
      transaction,
      eventually(async () => (await lastStatementOf(pid)) === 'select 1'),
    );
  }));

test('a server replaces its own worker if that stalls, and stops although a client sleeps', async () => {
  const { id } = await queueSolve(db, roadProblem(), 1);
  const settings = { DATABASE_URL, BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
  const server = await serve(settings, 'serve --threads 1');
  const { pid } = await server.logged({ msg: 'Left a solve', solveId: id });
  process.kill(pid, 'SIGSTOP');
  const next = await queueSolve(db, roadProblem(), 1);
  expect((await server.logged({ msg: 'Left a solve', solveId: next.id })).pid).not.toBe(pid);
  expect(server.logLines({ msg: 'The worker has stalled; ending it' })).toHaveLength(1);

  const socket = new WebSocket(
    `${server.url.replace('http', 'ws')}/graphql`,
    'graphql-transport-ws',
  );
  await once(socket, 'open');
  const payload = { authorization: `Bearer ${ADMIN_TOKEN}` };
  socket.send(JSON.stringify({ type: 'connection_init', payload }));
  await once(socket, 'message');
  socket.on('error', () => {}).pause();
  const { status } = await server.stop('SIGTERM');
  socket.terminate();
  expect(status).toBe(0);
});
