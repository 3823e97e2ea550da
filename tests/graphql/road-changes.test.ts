// Where roads, corrections and the workbook meet. A–B takes 15 minutes, A–C 12 and C–B 14.
import { OPERATOR } from '../../src/planning/actor.js';
import { exportWorkbook } from '../../src/planning/importing/sheets/export.js';
import { importSheet, previewSheet } from '../../src/planning/importing/sheets/import.js';
import { useApi } from '../support/api.js';
import { edited, upload } from '../support/tables.js';
import { travelDesk } from '../support/travel.js';

const api = await useApi();
const { db } = api;

async function triangle() {
  const desk = await travelDesk(api, {
    ...{ format: 'bokbuss-problem/1', name: 'Triangle', weeks: 1, dayLength: 480 },
    places: ['a', 'b', 'c'].map((id) => ({ id, name: `Village ${id}` })),
    travel: [
      [0, 1, 1],
      [1, 0, 1],
      [1, 1, 0],
    ],
    depots: [{ id: 'depot', place: 'a' }],
    ...{ vehicles: [], runs: [], lenders: [] },
  });
  const { scenarioId } = desk;
  await db.service.updateMany({ data: { locale: 'en-GB' } });
  const file = { name: 'roads.csv', text: 'from,to,minutes\na,b,15\na,c,12\nc,b,14' };
  await desk.change('travelMatrixImport', { kind: 'ROADS', file });
  return {
    ...desk,
    minutes: async (from = 0, to = 1) => (await desk.problem()).travel[from][to],
    correct: async (minutes) =>
      desk.change('travelMatrixUpdate', {
        drives: [{ ...(await desk.leg('a', 'b')), seconds: 60 * minutes }],
      }),
    changeRoad: async (road) =>
      (
        await desk.change('travelRoadsUpdate', { roads: [road] }, 'warnings { reason }')
      ).warnings.map(({ reason }) => reason),
    workbook: async (change) => ({
      scenarioId,
      upload: await edited(upload(await exportWorkbook(db, OPERATOR, scenarioId)), change),
    }),
  };
}

const close = ({ Roads }) => (Roads[1][5] = 'yes');
const typeForty = (sheets) => (sheets['Travel default'][1][3] = '40');
const legsIn = ({ changes }) => changes.find(({ of }) => of === 'seasons')?.fields ?? [];

test('closing a road removes the correction that would hide it, and a slower road leaves it', async () => {
  const { correct, changeRoad, minutes } = await triangle();
  await correct(18);
  expect(await changeRoad({ number: 1, seconds: 60 * 20 })).toEqual(['CORRECTIONS_STAND']);
  expect(await minutes()).toBe(18);
  expect(await changeRoad({ number: 1, isClosed: true })).toEqual(['CORRECTIONS_REMOVED']);
  expect(await minutes()).toBe(26);

  await correct(24);
  expect(await changeRoad({ fromKey: 'c', toKey: 'pass', seconds: 60 })).toEqual([]);
  expect(await minutes()).toBe(24);
});

test.each([
  ['a closed road', close, 26],
  ['a slower road', ({ Roads }) => (Roads[1][3] = '20'), 20],
  [
    'a closed road, as 0.1.0 wrote it',
    (sheets) => (close(sheets), delete sheets['Roads as exported']),
    26,
  ],
  ['a typed time', typeForty, 40],
  [
    'a typed time and another road',
    (sheets) => (typeForty(sheets), (sheets.Roads[2][3] = '13')),
    40,
  ],
])('a workbook with %s gives what its preview says, each time', async (_, change, wanted) => {
  const { workbook, minutes } = await triangle();
  const input = await workbook(change);
  expect(legsIn(await previewSheet(db, OPERATOR, input))).toContainEqual({
    field: 'a → b',
    before: '15 min',
    after: `${wanted} min`,
  });
  await importSheet(db, OPERATOR, input);
  expect(await minutes()).toBe(wanted);
  expect((await importSheet(db, OPERATOR, input)).preview.changes).toEqual([]);
  expect(await minutes()).toBe(wanted);
});

test('in a workbook, a typed time replaces a correction, and a closure asks about one', async () => {
  const { workbook, correct, minutes } = await triangle();
  await correct(18);
  const closing = await previewSheet(db, OPERATOR, await workbook(close));
  expect(closing.userErrors).toMatchObject([
    { reason: 'CORRECTION_HIDES_CLOSURE', sheet: 'Corrections', row: 2 },
  ]);

  const { preview } = await importSheet(db, OPERATOR, await workbook(typeForty));
  expect(legsIn(preview)).toEqual([{ field: 'a → b', before: '18 min', after: '40 min' }]);
  expect([await minutes(), await minutes(1, 0)]).toEqual([40, 15]);
});

test("a road's ends may be names, in the API and in a workbook", async () => {
  const { workbook, changeRoad, minutes } = await triangle();
  await changeRoad({ fromKey: 'Village a', toKey: 'village B', seconds: 60 * 9 });
  expect(await minutes()).toBe(9);
  await importSheet(
    db,
    OPERATOR,
    await workbook(({ Roads }) => Roads.push(['default', 'Village c', 'Village b', '2'])),
  );
  expect(await minutes(2, 1)).toBe(2);
});
