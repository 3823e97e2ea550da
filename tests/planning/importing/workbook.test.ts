import { withDefaults } from '../../../solver/index.js';
import { MOST_PLACES_IN_A_GRID } from '../../../src/files/sheets/travel-sheet.js';
import { readSheets } from '../../../src/files/formats/read.js';
import { OPERATOR } from '../../../src/planning/actor.js';
import { importScenario } from '../../../src/planning/importing/problem.js';
import { exportTemplate, exportWorkbook } from '../../../src/planning/importing/sheets/export.js';
import { importSheet, previewSheet } from '../../../src/planning/importing/sheets/import.js';
import { addTravel, readStored } from '../../../src/planning/importing/sheets/stored.js';
import { problemOfSheets } from '../../../src/planning/importing/sheets/workbook.js';
import { exportScenarios } from '../../../src/planning/scenarios/find.js';
import { readRows } from '../../../src/planning/scenarios/read-rows.js';
import { documentOf } from '../../../src/planning/scenarios/rows.js';
import { useDatabase } from '../../support/database.js';
import { example, roadProblem, valleyPlan, valleyProblem } from '../../support/problems.js';
import { memberOf } from '../../support/roles.js';
import { edited, upload } from '../../support/tables.js';

const { db } = await useDatabase();

const problemOfWorkbook = async (upload) => (await problemOfSheets({ upload })).problem;

const store = async (problem, locale = 'en-GB') =>
  (await importScenario(db, OPERATOR, { problem, locale })).id;
const exported = async (id, actor = OPERATOR) =>
  upload(await exportWorkbook(db, actor, id), 'a.xlsx');
const problemIn = async (id) => (await exportScenarios(db, OPERATOR, [id]))[0].problem;

/** All that is stored, without ids. */
async function contentsOf(id) {
  const stored = await readStored(db, await readRows(db, id), true);
  await addTravel(db, stored);
  const travel = stored.matrices.map(({ season, rows, corrections }) => [
    season,
    [
      rows.map(({ seconds, isEstimated }) => seconds + isEstimated).sort(),
      corrections.map((leg) => leg.sourceSeconds),
    ],
  ]);
  const { seasons, ...book } = documentOf(stored);
  return { ...book, seasons: new Set(seasons), travel: Object.fromEntries(travel) };
}

async function storeEverything(locale) {
  const problem = valleyProblem({
    alternating: [['farm', 'a, "b"']],
    pins: [
      { kind: 'depot', lender: 'farm', depot: 'library' },
      { kind: 'day', lender: 'farm', week: 2, weekday: 2 },
      { kind: 'time', lender: 'school', start: 12 },
      { kind: 'hotel', run: 'long', night: 1, hotel: 'inn' },
      { kind: 'run', ...valleyPlan().runs[1] },
      { kind: 'run', run: 'spare', days: [] },
    ],
  });
  problem.lenders.push(
    {
      id: 'a, "b"',
      name: '=1+1  \n_x0041_',
      place: 'km1',
      duration: 0,
      optional: true,
      runs: [],
      windows: [[0, 400]],
    },
    {
      id: '007',
      place: 'km1',
      duration: 1,
      optional: true,
      public: true,
      weekdays: [5, 1],
      depots: ['branch', 'library'],
    },
  );
  problem.runs[1].hotels = ['lodge', 'inn'];
  problem.travel[3][4] = null;
  Object.assign(problem.places[0], {
    lat: 59.74391234567,
    lon: 10.2,
    municipality: 'Ål',
    travelIsEstimated: true,
  });
  const scenarioId = await store(problem, locale);

  const { places, lenders } = await readRows(db, scenarioId);
  await db.lenderContact.create({
    data: { lenderId: lenders[1].id, person: 'Åse', phone: '+47 1' },
  });
  const roads = [
    { position: 0, fromKey: 'km0', toKey: 'junction', seconds: 61, oneWay: true },
    { position: 1, fromKey: 'junction', toKey: 'km1', seconds: null, isClosed: true },
  ];
  const rows = places.map(({ id }, from) => ({
    originId: id,
    seconds: places.map((_, to) => (from === to ? 0 : 7 * from + to)),
  }));
  const correction = { fromId: places[1].id, toId: places[2].id, seconds: 9, sourceSeconds: 50 };
  await db.travelMatrix.create({
    data: {
      scenarioId,
      season: 'vinter: [is]',
      source: 'ROADS',
      roads: { create: roads },
      rows: { create: rows },
      corrections: { create: correction },
    },
  });
  return scenarioId;
}

function manyPlaces() {
  const indices = [...Array(MOST_PLACES_IN_A_GRID + 1).keys()];
  return roadProblem({
    places: indices.map((index) => ({ id: `km${index}` })),
    travel: indices.map((from) =>
      indices.map((to) => (from - to === 1 ? null : Math.abs(to - from) % 9)),
    ),
  });
}

test.each([
  ['with every kind of row, in English', () => storeEverything('en-GB')],
  ['with every kind of row, in Norwegian', () => storeEverything('nb-NO')],
  ['of Drammen', () => store(example('drammen'))],
  ['with too many places for a grid', () => store(manyPlaces())],
])('a scenario %s comes back unchanged', async (_, make) => {
  const scenarioId = await make();
  const file = await exported(scenarioId);
  const preview = await previewSheet(db, OPERATOR, {
    upload: file,
    scenarioId,
    removeMissing: true,
  });
  expect(preview).toMatchObject({
    kind: 'WORKBOOK',
    userErrors: [],
    changes: [],
    missing: [],
    notes: [],
  });

  const { scenario } = await importSheet(db, OPERATOR, { upload: file });
  expect(JSON.stringify(await problemIn(scenario.id))).toBe(
    JSON.stringify(await problemIn(scenarioId)),
  );
  expect(await contentsOf(scenario.id)).toEqual(await contentsOf(scenarioId));
});

test('a workbook is a problem without a database', async () => {
  const problem = await problemOfWorkbook(await exported(await store(valleyProblem())));
  expect(withDefaults(problem)).toEqual(withDefaults(valleyProblem()));
});

test('edits to any sheet are previewed and stored', async () => {
  const scenarioId = await store(valleyProblem());
  const file = await edited(await exported(scenarioId), (sheets) => {
    sheets.Rules.find(([rule]) => rule === 'Day ends')[1] = '18.00';
    [sheets.Runs[1][3], sheets.Runs[2][3]] = ['2', '1'];
    sheets.Hotels.pop();
    sheets.Lenders.push(['', 'New stop', '', '59,7', '10,2', '15']);
    sheets.Pins.push(['time', 'Hill school', '', '', '', '9:00']);
    sheets['Travel default'][1][3] = '12,5';
    sheets.Corrections.push(['default', 'km1', 'km0', '20']);
  });
  const { preview } = await importSheet(db, OPERATOR, {
    upload: file,
    scenarioId,
    removeMissing: true,
  });
  expect(preview.changes.find(({ of }) => of === 'seasons').fields).toEqual([
    { field: 'km0 → km1', before: '5 min', after: '12.5 min' },
    { field: 'km1 → km0', before: '5 min', after: '20 min' },
  ]);
  const { dayLength, runs, hotels, lenders, pins, travel } = await problemIn(scenarioId);
  expect([dayLength, runs.map(({ week }) => week), hotels.length]).toEqual([120, [2, 1, 2], 1]);
  expect(lenders.at(-1)).toEqual({
    id: 'new-stop',
    name: 'New stop',
    place: 'new-stop',
    duration: 3,
  });
  expect(pins).toEqual([{ kind: 'time', lender: 'school', start: 12 }]);
  expect([travel[0][1], travel[1][0]]).toEqual([3, 4]);
});

test.each([
  ['Runs', 2, 'D', (sheets) => (sheets.Runs[1][3] = '3')],
  ['Vehicles', 3, 'C', (sheets) => (sheets.Vehicles[2][2] = 'Gol')],
  ['Pins', 2, 'F', (sheets) => sheets.Pins.push(['time', 'school'])],
  ['Travel default', 3, 'C', (sheets) => (sheets['Travel default'][2][2] = '-4')],
  ['Rules', 10, 'B', (sheets) => (sheets.Rules[9][1] = 'Oslo')],
])('a fault in the sheet %s names row %d, column %s', async (sheet, row, column, change) => {
  const file = await edited(await exported(await store(valleyProblem())), change);
  const { userErrors } = await previewSheet(db, OPERATOR, { upload: file });
  expect(userErrors).toMatchObject([{ sheet, row, column }]);
});

test("an auditor's workbook has no contact details, and so erases none", async () => {
  const scenarioId = await storeEverything('en-GB');
  const { serviceId } = await readRows(db, scenarioId);
  const file = await exported(
    scenarioId,
    (await memberOf({ db }, serviceId, { role: 'AUDITOR' })).actor,
  );
  expect(JSON.stringify(await readSheets(file))).not.toContain('Åse');
  expect((await previewSheet(db, OPERATOR, { upload: file, scenarioId })).changes).toEqual([]);
});

test('the template needs only its lenders filled in', async () => {
  const file = await edited(upload(await exportTemplate('nb-NO')), (sheets) =>
    sheets.Lånere.push(
      ['', 'Gol', '', '60,7', '8,95', '30'],
      ['', 'Ål', '', '60,63', '8,56', '30'],
    ),
  );
  const { id } = (await importSheet(db, OPERATOR, { upload: file })).scenario;
  const { runs, travel } = await problemIn(id);
  expect([runs.length, travel[0][1]]).toEqual([20, 8]);
  // Estimates need no sheet: they are made again.
  const again = await exported(id);
  expect((await readSheets(again)).at(-1).name).toBe('Veier');
  expect(await problemOfWorkbook(again)).toEqual(await problemIn(id));
});

test('estimates stay marked when a workbook only renames their source', async () => {
  const stops = upload('name,lat,lon\nGol,60.7,8.95\nÅl,60.63,8.56');
  const scenarioId = (await importSheet(db, OPERATOR, { upload: stops, locale: 'en' })).scenario.id;
  const file = await edited(await exported(scenarioId), ({ Seasons }) => (Seasons[1][1] = 'OSRM'));
  await importSheet(db, OPERATOR, { upload: file, scenarioId });
  const { places } = await problemIn(scenarioId);
  expect(places.map((place) => place.travelIsEstimated)).toEqual([true, true, true]);
});

test('a position that a spreadsheet has cut to 15 digits has not moved', async () => {
  const stops = upload('name,lat,lon\nGol,60.712345678901234,8.951234567890123');
  const scenarioId = (await importSheet(db, OPERATOR, { upload: stops, locale: 'en' })).scenario.id;
  const file = await edited(await exported(scenarioId), ({ Places }) =>
    Places[1].splice(2, 2, '60.7123456789012', '8.95123456789012'),
  );
  expect(await previewSheet(db, OPERATOR, { upload: file, scenarioId })).toMatchObject({
    userErrors: [],
    changes: [],
  });
});
