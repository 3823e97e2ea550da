import { eventually, useDatabase } from '../support/database.js';
import { example } from '../support/problems.js';
import { launch } from '../support/processes.js';
import { queueSolve } from '../support/stored-solve.js';

const { db, url: DATABASE_URL } = await useDatabase();

test('a solve outlives a worker that is stopped and one that is killed', async () => {
  const { id } = await queueSolve(db, example('county'), 3600);
  const reaches = (fields: object) =>
    eventually(() => db.solve.findFirst({ where: { id, ...fields }, include: { plan: true } }));

  const stopped = launch('worker', { DATABASE_URL });
  await reaches({ plan: { status: 'FEASIBLE' } });
  expect(await stopped.stop('SIGTERM')).toMatchObject({ status: 0 });
  const handedBack = await reaches({ state: 'QUEUED', crashes: 0 });

  const killed = launch('worker', { DATABASE_URL });
  await reaches({ attempt: 2 });
  await killed.stop('SIGKILL');

  await db.solve.update({ where: { id }, data: { timeLimitSeconds: 1 } });
  launch('worker', { DATABASE_URL });
  const { state, attempt, crashes, plan } = await reaches({ finishedAt: { not: null } });

  expect({ state, attempt, crashes }).toEqual({ state: 'SUCCEEDED', attempt: 3, crashes: 1 });
  const gain =
    plan.prize - handedBack.plan.prize || handedBack.plan.elapsedMinutes - plan.elapsedMinutes;
  expect(gain).toBeGreaterThanOrEqual(0);
});

test('a worker needs DATABASE_URL', async () => {
  const { status, output } = await launch('worker', {}).closed;
  expect(status).toBe(2);
  expect(output).toContain('DATABASE_URL is not set');
});
