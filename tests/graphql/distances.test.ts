import { parseProblem } from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';
import { writeWorkbook } from '../../src/files/formats/write.js';
import { freeze, readFrozen, thaw } from '../../src/planning/plans/frozen-problems.js';
import { kilometresBetween } from '../../src/travel/geography.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN } from '../support/client.js';
import { standInMetres, useRoutingStandIn } from '../support/routing-stand-in.js';
import { locatedValley, travelDesk } from '../support/travel.js';

const service = await useRoutingStandIn();
const routers = { OSRM: service.router('OSRM'), VALHALLA: service.router('VALHALLA') };
const api = await useApi(undefined, { routers });
const { db, client } = api;

const { places } = locatedValley();
const KEYS = places.map(({ id }) => id);
const matrixOf = (cell) =>
  KEYS.map((_, from) => KEYS.map((__, to) => (from === to ? 0 : cell(from, to))));
const METRES = matrixOf((from, to) => 3000 * Math.abs(from - to) + from);
const measuredValley = () => ({ ...locatedValley(), distances: METRES });
const csv = (...lines) => ({ name: 'travel.csv', text: lines.flat().join('\n') });
const legRows = (cell) =>
  KEYS.flatMap((from, row) =>
    KEYS.flatMap((to, column) => (from === to ? [] : `${from};${to};5;${cell(row, column)}`)),
  );
const roadRows = KEYS.slice(1).map((key, at) => `${KEYS[at]},${key},10,2.5`);
const xlsx = (bytes) => ({ name: 'a.xlsx', base64: Buffer.from(bytes).toString('base64') });

async function workbookOf(scenarioId) {
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  const response = await fetch(`${api.url}/downloads/scenarios/${scenarioId}/scenario.xlsx`, {
    headers,
  });
  return xlsx(await response.arrayBuffer());
}

async function problemOf(mutation, input) {
  const { scenario, userErrors } = await client.change(mutation, input, 'scenario { problem }');
  expect(userErrors).toEqual([]);
  return scenario.problem;
}

test('a season with no distances gains them only when it is refreshed, and estimates are marked', async () => {
  const desk = await travelDesk(api, { ...locatedValley(), travelIsEstimated: true });
  await desk.addPlace('mill', 60.05);
  expect((await desk.problem()).distances).toBeUndefined();
  await desk.change('travelMatrixRefresh', {});
  const { distances, travelIsEstimated } = await desk.problem();
  expect(travelIsEstimated).toBe(true);
  expect(distances[0][9]).toBe(Math.round(1300 * kilometresBetween(places[0], places[9])));
});

test.each(['OSRM', 'VALHALLA'])('%s gives distances and shapes', async (source) => {
  const desk = await travelDesk(api);
  await desk.change('travelMatrixRefresh', { source });
  await desk.addPlace('mill', 60.05);
  const problem = await desk.problem();
  expect(problem.distances).toEqual(
    problem.places.map((from) => problem.places.map((to) => standInMetres(from, to))),
  );
  const legs = '[{ from: { latitude: 60, longitude: 9 }, to: { latitude: 61, longitude: 9 } }]';
  expect((await desk.matrix(`shapes(legs: ${legs})`)).shapes).toEqual(['60,61']);
});

test.each([
  ['km', (metres) => String(metres / 1000).replace('.', ',')],
  ['Avstand (m)', String],
  ['Distance in miles', (metres) => (metres / 1609.344).toFixed(6)],
])('a row for each leg gives distances under "%s"', async (header, show) => {
  const desk = await travelDesk(api);
  const file = csv(
    `from;to;minutes;${header}`,
    legRows((from, to) => show(METRES[from][to])),
  );
  await desk.change('travelMatrixImport', { file });
  expect((await desk.problem()).distances).toEqual(METRES);
});

test('a square of distances may stand beside one of times', async () => {
  const desk = await travelDesk(api);
  const square = (name, corner, cells) => ({
    name,
    rows: [[corner, ...KEYS], ...cells.map((row, at) => [KEYS[at], ...row])],
  });
  const sheets = [
    square('A', 'metres', METRES),
    square(
      'B',
      'minutes',
      matrixOf(() => 5),
    ),
  ];
  await desk.change('travelMatrixImport', { file: xlsx(await writeWorkbook(sheets)) });
  expect(await desk.problem()).toMatchObject({ distances: METRES, travel: matrixOf(() => 1) });
});

test('distances for only some legs or roads are not passed off as whole', async () => {
  const desk = await travelDesk(api);
  const warningsOf = async (input) =>
    (await desk.change('travelMatrixImport', input, 'warnings { reason }')).warnings;
  const file = csv(
    'from;to;minutes;km',
    legRows((from) => (from === 3 ? '' : 4)),
  );
  expect(await warningsOf({ file })).toEqual([{ reason: 'SOME_DISTANCES_MISSING' }]);
  expect((await desk.problem()).distances).toBeUndefined();

  const roads = csv('from,to,minutes,km', roadRows, 'km0,km9,15,');
  expect(await warningsOf({ kind: 'ROADS', file: roads })).toEqual([
    { reason: 'SOME_LENGTHS_MISSING' },
  ]);
  await desk.change('travelRoadsUpdate', { roads: [{ number: 10, metres: 40_000 }] });
  // The quickest way counts, though it is not the shortest.
  expect((await desk.problem()).distances[0].slice(-2)).toEqual([42_500, 40_000]);
  await desk.change('travelRoadsUpdate', { roads: [{ number: 10, isClosed: true }] });
  expect((await desk.problem()).distances[0][9]).toBe(22_500);
});

test('distances are frozen once, read back whole, and freed with their last plan', async () => {
  const problem = measuredValley();
  const count = await db.frozenTravel.count();
  const digest = await db.$transaction((transaction) => freeze(transaction, problem));
  await db.$transaction((transaction) => freeze(transaction, { ...problem, name: 'Other' }));
  expect(await db.frozenTravel.count()).toBe(count + 2);
  expect([await readFrozen(db, digest), ...(await thaw(db, [digest]))]).toEqual([problem, problem]);
  await db.solve.deleteMany({ where: { seed: -1 } });
  expect(await db.frozenTravel.count()).toBe(count);
});

test.each([1, 2])(
  'measured legs keep their metres through any changes, copies and workbooks (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const pick = (items) => items[Math.floor(random.next() * items.length)];
    const desk = await travelDesk(api, measuredValley());
    const { scenarioId } = desk;
    const added = [];
    let expected = METRES;
    const actions = [
      async () => {
        added.push(`new${random.next()}`);
        await desk.addPlace(added.at(-1), 60 + random.next() / 5);
      },
      async () => {
        if (added.length === 0) return;
        const { id: placeId, version } = await desk.place(added.shift());
        await desk.done('placeDelete', { placeId, expectedVersion: version });
      },
      async () => {
        const leg = await desk.leg(pick(KEYS.slice(0, 5)), pick(KEYS.slice(5)));
        await desk.change('travelMatrixUpdate', { drives: [{ ...leg, seconds: 900 }] });
      },
      async () => {
        await desk.change('travelMatrixImport', {
          kind: 'ROADS',
          file: csv('from,to,minutes,km', roadRows),
        });
        expected = matrixOf((from, to) => 2500 * Math.abs(from - to));
      },
      async () => {
        await desk.change('travelMatrixRefresh', { source: 'OSRM' });
        expected = matrixOf((from, to) => standInMetres(places[from], places[to]));
      },
      async () => {
        const file = await workbookOf(scenarioId);
        const problem = await desk.problem();
        expect(await problemOf('sheetImport', { file })).toEqual(problem);
        expect(await problemOf('sheetImport', { file, scenarioId })).toEqual(problem);
      },
      async () => {
        const problem = await desk.problem();
        expect(await problemOf('scenarioCopy', { scenarioId, name: problem.name })).toEqual(
          problem,
        );
        expect(await problemOf('scenarioImport', { problem })).toEqual(problem);
      },
    ];
    for (let step = 0; step < 14; step++) {
      await (step < 12 ? pick(actions) : actions[step - 7])();
      const { distances } = parseProblem(await desk.problem());
      expect(distances.slice(0, 10).map((row) => row.slice(0, 10))).toEqual(expected);
    }
  },
);

test("a workbook keeps a season's bus and closed roads", async () => {
  const desk = await travelDesk(api, measuredValley());
  const points = [
    { lat: 60, lon: 9 },
    { lat: 60.1, lon: -9.25 },
    { lat: 60.2, lon: 9 },
  ];
  const closedRoads = [
    { name: 'Rv 7: the pass', points },
    { name: '=Bridge', points: points.slice(1, 2) },
  ];
  const data = { source: 'OSM', busHeight: 2.9, speedFactor: 0.85, closedRoads };
  await db.travelMatrix.updateMany({ where: { scenarioId: desk.scenarioId }, data });
  const file = await workbookOf(desk.scenarioId);
  const { scenario } = await client.change('sheetImport', { file }, 'scenario { id }');
  expect(await db.travelMatrix.findMany({ where: { scenarioId: scenario.id } })).toMatchObject([
    data,
  ]);
});
