import { useApi } from '../../support/api.js';
import { rowCounts } from '../../support/database.js';
import { valleyPlan, valleyProblem } from '../../support/problems.js';
import { mutate, publish, publishedValley, refused, setClock } from '../../support/published.js';
import { createWorld } from '../../support/rights.js';
import { storedPlan } from '../../support/stored-plan.js';
import { solveWithPlan } from '../../support/stored-solve.js';

const api = await useApi();
const { db, client } = api;
const startsOn = '2027-01-04';
beforeEach(() => setClock('2026-12-22T10:00:00Z'));

const cyclesOf = async (serviceId: string) =>
  (
    await client.ask(
      `{ service(id: "${serviceId}") { cycles { nodes { state startsOn endsOn } } } }`,
    )
  ).service.cycles.nodes;

test('a planner publishes once each depot has signed off', async () => {
  const { planId, roles } = await createWorld(api);
  const sign = (name: string, depotKey: string) =>
    mutate(roles[`${depotKey}Planner`].client, name, { planId, depotKey });
  const select = 'cycle { state actorName signOffs { depotKey actorName byPublishing } }';
  const attempt = () =>
    mutate(roles.branchPlanner.client, 'cyclePublish', { planId, startsOn }, select);

  for (const depotKey of ['library', 'branch', 'branch']) await sign('planSignOff', depotKey);
  await sign('planSignOffRevoke', 'library');
  expect(await attempt()).toMatchObject(refused('FORBIDDEN', 'sign-off of "library".'));

  await sign('planSignOff', 'library');
  expect((await attempt()).cycle).toEqual({
    state: 'UPCOMING',
    actorName: 'branchPlanner',
    signOffs: [
      { depotKey: 'library', actorName: 'libraryPlanner', byPublishing: false },
      { depotKey: 'branch', actorName: 'branchPlanner', byPublishing: false },
    ],
  });
});

test('an administrator stands in for depots, and a past cycle keeps both its dates', async () => {
  const { planId, roles } = await createWorld(api);
  await mutate(roles.branchPlanner.client, 'planSignOff', { planId, depotKey: 'branch' });
  const { cycle } = await mutate(
    roles.administrator.client,
    'cyclePublish',
    { planId, startsOn: '2020-01-06' },
    'cycle { state startsOn publishedAt signOffs { actorName byPublishing } }',
  );
  expect(cycle).toEqual({
    state: 'IN_FORCE',
    startsOn: '2020-01-06',
    publishedAt: '2026-12-22T10:00:00.000Z',
    signOffs: [
      { actorName: 'administrator', byPublishing: true },
      { actorName: 'branchPlanner', byPublishing: false },
    ],
  });
});

test('only a valid, current and finished plan is signed or published', async () => {
  const invalid = await storedPlan(db, valleyProblem(), { ...valleyPlan(), prize: 9 });
  const running = await solveWithPlan(db, valleyProblem(), valleyPlan());
  const outdated = await storedPlan(db, valleyProblem(), valleyPlan());
  const lenderId = await outdated.idOf('lender', 'farm');
  await mutate(client, 'lenderUpdate', { lenderId, expectedVersion: 1, durationMinutes: 60 });

  const before = await rowCounts(db);
  for (const [{ planId }, refusal] of [
    [invalid, refused('INVALID', 'not valid')],
    [running, refused('CONFLICT', 'still improving')],
    [outdated, refused('CONFLICT', 'farm')],
  ]) {
    expect(await mutate(client, 'cyclePublish', { planId, startsOn })).toMatchObject(refusal);
    expect(await mutate(client, 'planSignOff', { planId, depotKey: 'branch' })).toMatchObject(
      refusal,
    );
  }
  expect(await rowCounts(db)).toEqual(before);
});

test('a cycle starts on a Monday, and a sign-off names a depot', async () => {
  const { planId } = await storedPlan(db, valleyProblem(), valleyPlan());
  expect(await mutate(client, 'cyclePublish', { planId, startsOn: '2027-01-05' })).toMatchObject(
    refused('INVALID', '2027-01-04 or 2027-01-11'),
  );
  expect(await mutate(client, 'planSignOff', { planId, depotKey: 'gol' })).toMatchObject(
    refused('INVALID', 'library, branch'),
  );
});

test('of twelve publishes for one date, one wins', async () => {
  const { planId, serviceId } = await storedPlan(db, valleyProblem(), valleyPlan());
  const payloads = await Promise.all(
    Array.from({ length: 12 }, () => mutate(client, 'cyclePublish', { planId, startsOn })),
  );
  const codes = payloads.flatMap(({ userErrors }) => userErrors.map(({ code }) => code));
  expect(codes).toEqual(Array(11).fill('CONFLICT'));
  expect(await cyclesOf(serviceId)).toHaveLength(1);
});

test('only the latest cycle can be superseded, and a withdrawal brings it back', async () => {
  const { planId, serviceId, cycleId: first } = await publishedValley(db, '2026-12-07');
  const { id: second } = await publish(db, planId, '2027-02-01');
  const attempt = (supersedesCycleId?: string) =>
    mutate(
      client,
      'cyclePublish',
      { planId, startsOn, supersedesCycleId },
      'cycle { id supersedes { id } }',
    );

  expect(await attempt()).toMatchObject(refused('CONFLICT', second));
  expect(await attempt(first)).toMatchObject(refused('CONFLICT', second));
  const { cycle } = await attempt(second);
  expect(cycle.supersedes).toEqual({ id: second });
  expect(await cyclesOf(serviceId)).toEqual([
    { state: 'UPCOMING', startsOn, endsOn: null },
    { state: 'SUPERSEDED', startsOn: '2027-02-01', endsOn: null },
    { state: 'IN_FORCE', startsOn: '2026-12-07', endsOn: '2027-01-03' },
  ]);

  const withdraw = (cycleId: string) =>
    mutate(client, 'cycleWithdraw', { cycleId, reason: 'Too soon' });
  expect(await withdraw(first)).toMatchObject(refused('INVALID', 'began on 2026-12-07'));
  expect(await withdraw(cycle.id)).toEqual({ userErrors: [] });
  expect(await withdraw(cycle.id)).toMatchObject(refused('CONFLICT', 'already'));
  setClock('2027-01-31T23:00:00Z');
  expect(await cyclesOf(serviceId)).toMatchObject([
    { state: 'WITHDRAWN' },
    { state: 'IN_FORCE' },
    { state: 'ENDED', endsOn: '2027-01-31' },
  ]);
});

test('a cycle keeps its problem and plan, whatever happens to its scenario', async () => {
  const { cycleId, planId, scenarioId, idOf } = await publishedValley(db, startsOn);
  const read = () =>
    client.ask(`{ cycle(id: "${cycleId}") { problem plan { id prize document } } }`);
  const before = await read();
  expect(before.cycle.plan).toMatchObject({ id: planId, prize: 3, document: valleyPlan() });
  expect(before.cycle.problem.lenders[1]).toMatchObject({ id: 'farm', duration: 2 });

  const lenderId = await idOf('lender', 'farm');
  await mutate(client, 'lenderUpdate', { lenderId, expectedVersion: 1, durationMinutes: 60 });
  await db.scenario.delete({ where: { id: scenarioId } });
  await db.planDay.deleteMany({ where: { planId } });
  const where = { id: planId };
  await expect(db.plan.update({ where, data: { prize: 0 } })).rejects.toThrow();
  await expect(db.plan.delete({ where })).rejects.toThrow();
  await expect(db.$executeRaw`update "PublishedCycle" set season = 'x'`).rejects.toThrow(
    'permanent',
  );
  expect(await read()).toEqual(before);
});
