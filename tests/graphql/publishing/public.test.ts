import { openDatabase } from '../../../src/db/client.js';
import { useApi } from '../../support/api.js';
import { clientOf } from '../../support/client.js';
import { mutate, publish, publishedValley, setClock } from '../../support/published.js';

const { db, client, url, databaseUrl, statementCount } = await useApi();
const nobody = clientOf(url, null);
let serviceId: string, cycleId: string, planId: string;

beforeEach(async () => {
  setClock('2026-12-21T08:10:00Z');
  ({ serviceId, cycleId, planId } = await publishedValley(db, '2026-12-07'));
});

const ask = async (select: string) =>
  (await nobody.ask(`{ publicTimetable(serviceId: "${serviceId}") { ${select} } }`))
    .publicTimetable;
const next = async (key: string, args: string, select: string) =>
  (await ask(`stop(key: "${key}") { nextVisits(${args}) { ${select} } }`)).stop.nextVisits;

test('a fortnightly visit keeps its fourteen days through week 53', async () => {
  const dates = (await next('farm', 'first: 3', 'date')).map(({ date }) => date);
  expect(dates).toEqual(['2026-12-29', '2027-01-12', '2027-01-26']);
  expect(await next('farm', 'first: 100', 'date')).toHaveLength(100);
});

test('a visit keeps its clock time into summer time', async () => {
  expect(await next('school', 'first: 2, from: "2027-03-22"', 'start startsAt endsAt')).toEqual([
    { start: '09:00', startsAt: '2027-03-22T08:00:00.000Z', endsAt: '2027-03-22T08:20:00.000Z' },
    { start: '09:00', startsAt: '2027-03-29T07:00:00.000Z', endsAt: '2027-03-29T07:20:00.000Z' },
  ]);
});

test('a visit is the next one until it has ended', async () => {
  expect(await next('school', 'first: 1', 'date')).toEqual([{ date: '2026-12-21' }]);
  setClock('2026-12-21T08:20:00Z');
  expect(await next('school', 'first: 1', 'date')).toEqual([{ date: '2026-12-28' }]);
});

test('a visit keeps its uid through amendments and a new cycle', async () => {
  const read = () => next('school', 'first: 3', 'uid status date runKey changedAt');
  const before = await read();
  expect(new Set(before.map(({ uid }) => uid)).size).toBe(3);

  setClock('2026-12-21T08:15:00Z');
  const move = { runKey: 'short', plannedDate: '2026-12-21', toDate: '2026-12-23', reason: 'Snow' };
  await mutate(client, 'datedRunMove', { cycleId, ...move });
  await publish(db, planId, '2026-12-28');
  const changedAt = '2026-12-21T08:15:00.000Z';
  expect(await read()).toEqual([
    { ...before[0], changedAt, status: 'MOVED', date: '2026-12-23' },
    { ...before[1], changedAt, runKey: 'short' },
    { ...before[2], changedAt, runKey: 'long' },
  ]);
});

test('what another process publishes shows at once', async () => {
  expect(await next('farm', 'first: 1', 'date')).toEqual([{ date: '2026-12-29' }]);
  const other = openDatabase(databaseUrl);
  await publish(other, planId, '2026-12-28').finally(() => other.$disconnect());
  expect(await next('farm', 'first: 1', 'date')).toEqual([{ date: '2027-01-05' }]);
});

test.each([
  ['first: 9', ['school', 'farm']],
  ['search: "ODEGARD gol"', ['farm']],
  ['search: "%"', []],
  ['near: { latitude: 60.6, longitude: 9 }', ['farm', 'school']],
  ['near: { latitude: 60.6, longitude: 9, withinMetres: 10000 }', ['farm']],
])('stops(%s)', async (args, keys) => {
  const { stops } = await ask(`stops(${args}) { totalCount nodes { key } }`);
  expect(stops).toEqual({ totalCount: keys.length, nodes: keys.map((key) => ({ key })) });
});

test('a request for too many visits is refused', async () => {
  const aliases = Array.from(
    { length: 130 },
    (_, n) => `copy${n}: nextVisits(first: 100) { date }`,
  );
  const { errors } = await nobody.send(
    `{ publicTimetable(serviceId: "${serviceId}") { stops { nodes { ${aliases.join(' ')} } } } }`,
  );
  expect(errors).toMatchObject([{ message: expect.stringContaining('Ask for less') }]);
});

test('a degree east is half as far at 60 degrees north', async () => {
  const near = 'near: { latitude: 60.21234, longitude: 10 }';
  const { stops } = await ask(`stops(${near}) { nodes { distanceMetres } }`);
  expect(stops.nodes[0].distanceMetres / 1000).toBeCloseTo(111.195 * 0.4968, 1);
});

test("a day's runs and a depot's cycle", async () => {
  const visits = 'visits { stop { key } start }';
  const school = { stop: { key: 'school' }, start: '09:00' };
  const { runs, depots } = await ask(`
    runs(date: "2026-12-28") { runKey ${visits} }
    depots { key cycle { startsOn weeks days { week weekday ${visits} } } }`);
  expect(runs).toEqual([{ runKey: 'long', visits: [school] }]);
  expect(depots).toMatchObject([{ key: 'branch', cycle: { days: [] } }, { key: 'library' }]);
  expect(depots[1].cycle).toEqual({
    startsOn: '2026-12-07',
    weeks: 2,
    days: [
      { week: 1, weekday: 1, visits: [school] },
      { week: 2, weekday: 1, visits: [school] },
      { week: 2, weekday: 2, visits: [{ stop: { key: 'farm' }, start: '08:15' }] },
    ],
  });
});

test('the statements of a query do not grow with the rows that it returns', async () => {
  const queries = [
    '{ publicTimetables { stops { nodes { nextVisits(first: 20) { date } } } } }',
    `{ services { nodes {
      cycles { nodes { problem amendments { totalCount } plan { signOffs { depotKey } runs { key } } } }
      timetable(to: "2027-12-31") { runs { nodes { visits { date amendments { reason } } } } }
    } } }`,
    `{ auditEvents(serviceId: "${serviceId}") { totalCount nodes { after } } }`,
  ];
  const statements = async () => {
    const before = statementCount();
    for (const query of queries) await client.ask(query);
    return statementCount() - before;
  };
  // The first time reads what has been published since; the second finds it in memory.
  const few = [await statements(), await statements()];
  for (const monday of ['2027-02-01', '2027-03-01', '2027-04-05']) {
    await publish(db, planId, monday);
    await publishedValley(db, monday);
  }
  expect([await statements(), await statements()]).toEqual(few);
});
