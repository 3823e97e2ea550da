import { writeWorkbook } from '../../src/files/formats/write.js';
import { useApi } from '../support/api.js';
import { rowCounts } from '../support/database.js';
import { valleyPlan } from '../support/problems.js';
import { publish } from '../support/published.js';
import { useRoutingStandIn } from '../support/routing-stand-in.js';
import { storedPlan } from '../support/stored-plan.js';
import { locatedValley, travelDesk } from '../support/travel.js';

const service = await useRoutingStandIn();
const api = await useApi(undefined, { routers: { OSRM: service.router('OSRM') } });
const { db, client } = api;

const csv = (...lines: string[]) => ({ name: 'travel.csv', text: lines.join('\n') });
const KEYS = locatedValley().places.map(({ id }) => id);
/** Ten minutes from each place to the next, and a pass of 2 × 5 between the valley's ends. */
const ROADS = {
  kind: 'ROADS',
  file: csv(
    'from,to,minutes',
    'km0,pass,5',
    'pass,km9,5',
    ...KEYS.slice(1).map((key, at) => `${KEYS[at]},${key},10`),
  ),
};
const WARNINGS = 'warnings { kind placeKeys }';
const ESTIMATES = 'source isEstimated estimatedPlaces { nodes { key } }';
const CORRECTIONS = 'corrections { nodes { from { key } to { key } seconds sourceSeconds } }';

test('a new place gets estimates at the pace of a file, until a file gives its row and column', async () => {
  const desk = await travelDesk(api);
  const before = await desk.problem();
  await desk.addPlace('mill', 60.05);
  const { travel } = await desk.problem();
  expect(travel.slice(0, 10).map((row) => row.slice(0, 10))).toEqual(before.travel);
  expect(travel[10]).toEqual([3, 2, 1, 1, 2, 3, 4, 5, 6, 7, 0]);
  expect(travel.map((row) => row[10])).toEqual(travel[10]);
  expect(await desk.matrix(`version ${ESTIMATES}`)).toMatchObject({
    version: 1,
    source: 'MATRIX',
    isEstimated: true,
    estimatedPlaces: { nodes: [{ key: 'mill' }] },
  });

  const file = csv(
    'from,to,minutes',
    ...KEYS.flatMap((key) => [`mill,${key},10`, `${key},mill,5`]),
  );
  await desk.change('travelMatrixImport', { file, holes: 'KEEP' });
  expect((await desk.problem()).travel).toEqual([
    ...before.travel.map((row) => [...row, 1]),
    [...KEYS.map(() => 2), 0],
  ]);
  expect(await desk.read('travelIsEstimated')).toEqual({ travelIsEstimated: false });
});

test("a place keeps a file's times when its pin is put right, and loses them when it moves", async () => {
  const desk = await travelDesk(api);
  const placeId = (await desk.place('km0')).id;
  const rowAt = async (expectedVersion, latitude, longitude) => {
    await desk.done('placeUpdate', { placeId, expectedVersion, latitude, longitude });
    return (await desk.problem()).travel[0];
  };
  expect(await rowAt(1, 60.001, 9)).toEqual(locatedValley().travel[0]);
  expect(await rowAt(2, 9, 60.001)).toEqual(locatedValley().travel[0]);
  expect(await rowAt(3, 60.18, 9)).toEqual([0, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
});

test('a place whose every leg is typed in is no estimate', async () => {
  const desk = await travelDesk(api);
  await desk.addPlace('mill', 60.05);
  const drives = await Promise.all(
    KEYS.map(async (key) => ({ ...(await desk.leg('mill', key)), seconds: 60, bothWays: true })),
  );
  const isEstimatedAfter = async (some) =>
    (await desk.change('travelMatrixUpdate', { drives: some }, 'travelMatrix { isEstimated }'))
      .travelMatrix.isEstimated;
  expect([await isEstimatedAfter(drives.slice(1)), await isEstimatedAfter(drives)]).toEqual([
    true,
    false,
  ]);
});

test('a road that is closed in winter changes that season alone, and a new place joins both', async () => {
  const desk = await travelDesk(api);
  const { scenarioId } = desk;
  await desk.change('travelMatrixImport', ROADS);
  await desk.done('travelMatrixCreate', {
    scenarioId,
    season: 'winter',
    copyOfId: (await desk.version()).travelMatrixId,
  });
  const roads = [
    { number: 2, isClosed: true },
    { fromKey: 'km9', toKey: 'lake', seconds: 60, oneWay: true },
  ];
  const { travelMatrix, warnings } = await desk.change(
    'travelRoadsUpdate',
    { roads },
    `${WARNINGS} travelMatrix { roads(search: "km9") { nodes { number seconds isClosed } } }`,
    'winter',
  );
  expect(warnings).toEqual([]);
  expect(travelMatrix.roads.nodes).toEqual([
    { number: 2, seconds: 300, isClosed: true },
    { number: 11, seconds: 600, isClosed: false },
    { number: 12, seconds: 60, isClosed: false },
  ]);
  await desk.addPlace('pass');
  expect((await desk.problem()).travel[9]).toMatchObject({ 0: 2, 10: 1 });
  await desk.done('scenarioUpdate', { scenarioId, expectedVersion: 1, activeSeason: 'winter' });
  expect((await desk.problem()).travel[9]).toMatchObject({ 0: 18, 10: 19 });

  await desk.addPlace('mill', 60.05);
  expect(
    (await desk.change('travelRoadsUpdate', { deleteNumbers: [1] }, WARNINGS, 'winter')).warnings,
  ).toEqual([
    { kind: 'NOT_ON_ROADS', placeKeys: ['mill'] },
    { kind: 'NO_WAY_IN', placeKeys: ['pass'] },
    { kind: 'NO_WAY_OUT', placeKeys: ['pass'] },
  ]);
  expect(
    await desk.errorsOf('travelRoadsUpdate', {
      roads: [{ number: 99 }, { fromKey: 'a', toKey: 'b' }],
    }),
  ).toMatchObject([
    { code: 'NOT_FOUND', field: ['input', 'roads', '0'] },
    { message: expect.stringContaining('seconds must be given') },
  ]);
});

test('a correction outlasts every source, is copied, and gives way to the latest when deleted', async () => {
  const desk = await travelDesk(api);
  const leg = await desk.leg('km0', 'km1');
  await desk.change('travelMatrixUpdate', {
    drives: [
      { ...leg, seconds: 1 },
      { ...leg, seconds: 3000 },
    ],
  });
  const listed = (sourceSeconds) => ({
    corrections: {
      nodes: [{ from: { key: 'km0' }, to: { key: 'km1' }, seconds: 3000, sourceSeconds }],
    },
  });
  expect(await desk.matrix(CORRECTIONS)).toMatchObject(listed(300));
  const rows = KEYS.map((from) => [from, ...KEYS.map((to) => (from === to ? 0 : 900))]);
  const workbook = await writeWorkbook([{ name: 'Times', rows: [['Seconds', ...KEYS], ...rows] }]);
  for (const [name, input, sourceSeconds] of [
    ['travelMatrixRefresh', { source: 'OSRM' }, 327],
    ['travelMatrixRefresh', { source: 'ESTIMATE' }, 305],
    ['travelMatrixImport', ROADS, 600],
    [
      'travelMatrixImport',
      { file: { name: 'times.xlsx', base64: Buffer.from(workbook).toString('base64') } },
      900,
    ],
  ]) {
    const { travelMatrix } = await desk.change(name, input, `travelMatrix { ${CORRECTIONS} }`);
    expect(travelMatrix).toEqual(listed(sourceSeconds));
    expect((await desk.problem()).travel[0][1]).toBe(10);
  }

  const copy = { scenarioId: desk.scenarioId, name: 'Copy' };
  const { scenario } = await desk.done(
    'scenarioCopy',
    copy,
    `scenario { travelMatrices { nodes { ${CORRECTIONS} roads { totalCount } } } }`,
  );
  expect(scenario.travelMatrices.nodes).toEqual([{ ...listed(900), roads: { totalCount: 11 } }]);
  await desk.change('travelCorrectionsDelete', { legs: [leg] });
  expect((await desk.problem()).travel[0][1]).toBe(3);
  expect(await desk.errorsOf('travelCorrectionsDelete', { legs: [leg] })).toMatchObject([
    { code: 'NOT_FOUND' },
  ]);
  const events = await db.auditEvent.findMany({
    where: { entityId: (await desk.version()).travelMatrixId },
    orderBy: { id: 'asc' },
  });
  expect(events.map(({ after }) => `${after.version} ${after.source}`)).toEqual([
    '2 MATRIX',
    '3 OSRM',
    '4 ESTIMATE',
    '5 ROADS',
    '6 MATRIX',
    '7 MATRIX',
  ]);
});

test('a routing service is asked only for a new place, with no transaction open, and may fail', async () => {
  const desk = await travelDesk(api);
  await desk.change('travelMatrixRefresh', { source: 'OSRM' });
  let transactions;
  const countTransactions = async () => {
    transactions =
      await db.$queryRaw`select 1 from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`;
    return true;
  };
  Object.assign(service, { requests: [], mishaps: [countTransactions] });
  expect((await desk.addPlace('mill', 60.2, WARNINGS)).warnings).toEqual([]);
  expect([transactions, service.requests.map(({ pairs }) => pairs)]).toEqual([[], [11, 10]]);
  const { travel } = await desk.problem();
  expect([travel[9][10], travel[10][9]]).toEqual([2, 1]);
  expect(await desk.matrix(ESTIMATES)).toMatchObject({ source: 'OSRM', isEstimated: false });

  service.hasNoRoad = ({ lat }) => lat === 60.22;
  expect((await desk.addPlace('hut', 60.22, WARNINGS)).warnings).toEqual([
    { kind: 'ROUTING_FAILED', placeKeys: ['hut'] },
  ]);
  expect((await desk.problem()).travel[11]).not.toContain(null);
  expect(await desk.matrix(ESTIMATES)).toMatchObject({
    estimatedPlaces: { nodes: [{ key: 'hut' }] },
  });
  service.hasNoRoad = () => false;
  await desk.change('travelMatrixRefresh', {});
  expect(await desk.matrix(ESTIMATES)).toMatchObject({ isEstimated: false });
});

test('what is refused stores nothing', async () => {
  const desk = await travelDesk(api);
  expect((await client.ask('{ travelSources }')).travelSources).toEqual([
    'MATRIX',
    'ROADS',
    'OSRM',
    'ESTIMATE',
  ]);
  const [counts, problem] = [await rowCounts(db), await desk.problem()];
  service.mishaps = Array(3).fill((response) => void response.writeHead(503).end());
  for (const [name, input, code, words] of [
    ['travelMatrixRefresh', { source: 'OSRM' }, 'UNAVAILABLE', 'HTTP 503'],
    ['travelMatrixRefresh', { source: 'OSRM', expectedVersion: 9 }, 'CONFLICT', 'version 1'],
    ['travelMatrixRefresh', { source: 'VALHALLA' }, 'INVALID', 'BOKBUSS_VALHALLA_URL'],
    ['travelMatrixRefresh', { source: 'ROADS' }, 'INVALID', 'no roads'],
    ['travelMatrixRefresh', {}, 'INVALID', 'Import a new file'],
    ['travelMatrixImport', { file: ROADS.file }, 'INVALID', 'no time from'],
    [
      'travelMatrixImport',
      { kind: 'ROADS', file: csv('from,to,min', 'a,b,1') },
      'INVALID',
      'No road ends at a place',
    ],
  ]) {
    expect((await desk.errorsOf(name, input))[0]).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  }
  expect([await rowCounts(db), await desk.problem(), service.requests.length]).toEqual([
    counts,
    problem,
    3,
  ]);

  service.mishaps = [() => desk.addPlace('mill').then(() => true)];
  expect(await desk.errorsOf('travelMatrixRefresh', { source: 'OSRM' })).toMatchObject([
    { message: expect.stringContaining('Give them for "mill"') },
  ]);
});

test.each([
  ['the whole matrix', (problem) => (problem.travelIsEstimated = true), true],
  ["a lender's place", (problem) => (problem.places[2].travelIsEstimated = true), true],
  ['a place that nobody uses', (problem) => (problem.places[1].travelIsEstimated = true), false],
])('a plan and its cycle remember an estimate of %s', async (_, mark, travelIsEstimated) => {
  const problem = locatedValley();
  mark(problem);
  const { planId, scenarioId } = await storedPlan(db, problem, valleyPlan());
  const { id } = await publish(db, planId, '2031-01-06');
  const { id: travelMatrixId } = await db.travelMatrix.findFirst({ where: { scenarioId } });
  await client.change('travelMatrixImport', { travelMatrixId, expectedVersion: 1, ...ROADS });
  expect(
    await client.ask(
      `{ scenario(id: "${scenarioId}") { travelIsEstimated } cycle(id: "${id}") { travelIsEstimated plan { travelIsEstimated } } }`,
    ),
  ).toEqual({
    scenario: { travelIsEstimated: false },
    cycle: { travelIsEstimated, plan: { travelIsEstimated } },
  });
});
