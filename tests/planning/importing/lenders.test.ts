import { readFileSync } from 'node:fs';
import { checkPlan, solve } from '../../../solver/index.js';
import { OPERATOR } from '../../../src/planning/actor.js';
import { importSheet } from '../../../src/planning/importing/sheets/import.js';
import { exportScenarios } from '../../../src/planning/scenarios/find.js';
import { useApi } from '../../support/api.js';
import { rowCounts } from '../../support/database.js';
import { valleyProblem } from '../../support/problems.js';
import { memberOf } from '../../support/roles.js';
import { upload } from '../../support/tables.js';

const api = await useApi();
const { db, client } = api;

const ERRORS = 'userErrors { code message row column }';
const PREVIEW = `${ERRORS} notes changeCursor missing { nodes { key } }
  tables { headerRow columns { letter header field } }
  changes { nodes { of kind key row fields { field before after } } }`;

const inputOf = (text, more) => ({ input: { file: { name: 'stops.csv', text }, ...more } });

async function preview(text, more = {}, caller = client) {
  const query = `query ($input: SheetPreviewInput!) { sheetPreview(input: $input) { ${PREVIEW} } }`;
  return (await caller.ask(query, inputOf(text, more))).sheetPreview;
}

async function apply(text, more = {}, caller = client) {
  const query = `mutation ($input: SheetImportInput!) {
    sheetImport(input: $input) { scenario { id problem } preview { notes } ${ERRORS} } }`;
  return (await caller.ask(query, inputOf(text, more))).sheetImport;
}

const summaryOf = ({ changes }) => changes.nodes.map(({ kind, of, key }) => `${kind} ${of} ${key}`);

const STOPS = `Navn;Bredde;Lengdegrad;Varighet;Hyppighet;Telefon;Merknad
Torpo;60,66;8,71;20;annenhver uke;32 00 00 00;ved skolen
Skolen;60,63;8,56;30;;;
Skolen;60,53;8,21;1:00;;;
`;

test.each(['stops.csv', 'holdeplasser.csv'])('%s alone makes a solvable scenario', async (name) => {
  const bytes = readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
  const { scenario, preview: done } = await importSheet(db, OPERATOR, {
    upload: upload(bytes, name),
  });
  expect(done.notes.map(({ message }) => message).join(' ')).toMatch(
    /estimated.*most central stop.*one vehicle/,
  );
  const [{ problem }] = await exportScenarios(db, OPERATOR, [scenario.id]);
  expect(problem.travelIsEstimated).toBe(true);
  const { plan } = await solve(problem, { iterations: 50, threads: 1 });
  expect([plan.unserved, checkPlan(problem, plan)]).toEqual([[], []]);
});

test('the options of a new scenario replace what would be assumed', async () => {
  const fleet = {
    depot: { latitude: 60.7, longitude: 8.95 },
    vehicles: 2,
    weekdays: [2],
    weeks: 2,
  };
  const { scenario, preview: done } = await apply(STOPS, { name: 'Ål', fleet });
  expect(scenario.problem).toMatchObject({ name: 'Ål', weeks: 2 });
  expect(scenario.problem.runs.map(({ weekday }) => weekday)).toEqual([2, 2, 2, 2]);
  expect(scenario.problem.places.at(-1)).toMatchObject({ lat: 60.7, lon: 8.95 });
  expect(done.notes.map(({ message }) => message).join(' ')).not.toMatch(/depot|vehicle/);
});

test("next year's file keeps the keys, and removes only when told to", async () => {
  const scenarioId = (await apply(STOPS)).scenario.id;
  const [header, torpo, north, south] = STOPS.split('\n');
  expect(
    summaryOf(await preview([header, south, north, torpo].join('\n'), { scenarioId })),
  ).toEqual([]);

  const next = [
    header,
    'Geilo;60,54;8,2;15;;;',
    torpo.replace('20', '25').replace('32 00', '33 11'),
    north,
  ].join('\n');
  const shown = await preview(next, { scenarioId });
  expect(summaryOf(shown)).toEqual([
    'ADDED places geilo',
    'CHANGED lenders torpo',
    'ADDED lenders geilo',
  ]);
  expect(shown.changes.nodes[1]).toMatchObject({
    row: 3,
    fields: [{ field: 'durationMinutes', before: '20', after: '25' }, { field: 'phone' }],
  });
  expect(shown.missing.nodes).toEqual([{ key: 'skolen' }]);
  expect(shown.tables[0].columns.at(-1)).toEqual({ letter: 'G', header: 'Merknad', field: null });

  const expectedCursor = shown.changeCursor;
  const { problem } = (await apply(next, { scenarioId, expectedCursor, removeMissing: true }))
    .scenario;
  expect(problem.lenders.map(({ id }) => id)).toEqual(['torpo', 'skolen--2', 'geilo']);
  expect(problem.travel.at(-1).slice(0, -1)).not.toContain(null);
  const events = await db.auditEvent.findMany({ where: { scenarioId, revision: 2 } });
  expect(events).toMatchObject([{ action: 'sheetImport' }]);
  expect(JSON.stringify([events[0].before, events[0].after])).not.toMatch(/32 00|33 11/);
  const contact = await db.lenderContact.findFirst({ where: { lender: { scenarioId } } });
  expect(contact.phone).toBe('33 11 00 00');

  expect((await apply(next, { scenarioId, expectedCursor })).userErrors).toMatchObject([
    { code: 'CONFLICT' },
  ]);
});

test('a position may be in one cell, as a web map gives it', async () => {
  const cells = ['60.5, 8.25', '60,5 8,25', '(60.5,8.25)', `60°30'N 8°15'E`];
  const { changes } = await preview(
    `Navn;Posisjon\n${cells.map((cell, index) => `s${index};${cell}`).join('\n')}`,
  );
  const places = changes.nodes.filter(({ of }) => of === 'places');
  expect(places.map(({ key }) => key)).toEqual(['s0', 'depot']);
  expect(places[0].fields).toContainEqual({ field: 'lon', before: null, after: '8.25' });
});

test('every fault is told by row, and nothing is stored', async () => {
  const scenarioId = await client.importProblem(valleyProblem());
  const before = await rowCounts(db);
  const faults = async (text, more = {}) =>
    (await apply(text, { scenarioId, ...more })).userErrors.map(
      ({ row, column }) => `${column}${row}`,
    );
  expect(
    await faults('key,place,duration,depot\nok,km1,10,\nfarm,km1,soon,\nnew,moon,5,\nok,km1,5,Gol'),
  ).toEqual(['C3', 'B4', 'D5', 'A5']);
  expect(await faults('key,frequency\nschool,2\nfarm,3')).toEqual(['B3']);
  expect(await faults('key,frequency', { removeMissing: true })).toHaveLength(1);
  expect(await rowCounts(db)).toEqual(before);
});

test('a preview lists the columns of a file that needs a mapping', async () => {
  const text =
    'Monday,09:30,12.30,Canoe Lake,Southsea,50.78,-1.07\nFriday,13:30,14:00,Pier,Eastney,50.79,-1.04';
  const unmapped = await preview(text);
  expect(unmapped.userErrors).toMatchObject([
    { row: 1, message: expect.stringContaining('no header') },
  ]);
  expect(unmapped.tables[0].columns).toHaveLength(7);

  const fields = ['weekdays', 'arrival', 'departure', 'name', 'community', 'lat', 'lon'];
  const mapping = fields.map((field, index) => ({ field, column: 'ABCDEFG'[index] }));
  const { problem } = (await apply(text, { table: { mapping } })).scenario;
  expect(problem.lenders[0]).toMatchObject({
    name: 'Canoe Lake, Southsea',
    duration: 36,
    weekdays: [1],
  });
});

test('hotels and places come by name, and what is in use is not removed', async () => {
  const scenarioId = await client.importProblem(valleyProblem());
  const hotels = 'Hotell;Sted;Overnattinger\nvalley inn;KM8;3';
  const { problem } = (await apply(hotels, { scenarioId, kind: 'HOTELS' })).scenario;
  expect(problem.hotels[0]).toMatchObject({ id: 'inn', place: 'km8', maxStays: 3 });

  const more = { scenarioId, kind: 'PLACES', removeMissing: true };
  const used = ['km0', 'km2', 'km5', 'km6', 'km7', 'km8'];
  const { userErrors } = await apply(`id\n${used.join('\n')}`, more);
  expect(userErrors).toMatchObject([
    { message: expect.stringContaining('the depot "branch" uses it') },
  ]);
  const { travel } = (await apply(`id\n${used.join('\n')}\nkm9`, more)).scenario.problem;
  expect(travel[0]).toEqual([0, 2, 5, 6, 7, 8, 9]);
});

test("a depot's planner changes only that depot's lenders", async () => {
  const scenarioId = await client.importProblem(valleyProblem());
  await apply('key,depot\nfarm,library\ncabin,branch', { scenarioId });
  const { serviceId } = await db.scenario.findUniqueOrThrow({ where: { id: scenarioId } });
  const branch = (await memberOf(api, serviceId, { role: 'PLANNER', depotKeys: ['branch'] }))
    .client;
  for (const attempt of [preview, apply]) {
    const { userErrors } = await attempt('key,duration\ncabin,15\nfarm,15', { scenarioId }, branch);
    expect(userErrors).toMatchObject([{ code: 'FORBIDDEN', row: 3 }]);
  }
  const own = await apply('key,duration\ncabin,15\nfarm,10', { scenarioId }, branch);
  expect(own.userErrors).toEqual([]);
});

test('a household stays private, and is no depot, whichever column says so', async () => {
  const sheet = (cells) =>
    `name,village,lat,lon,public,private\nHallen,Ål,60.6,8.5,yes,\nHansen,,60.61,8.5,${cells}\nTorget,,60.62,8.5,,no`;
  const { lenders, places } = (await apply(sheet(',x'))).scenario.problem;
  expect(lenders.map((lender) => [lender.name, lender.public])).toEqual([
    ['Hallen, Ål', true],
    ['Hansen', undefined],
    ['Torget', true],
  ]);
  expect(places.at(-1).lat).not.toBe(60.61);
  expect((await apply(sheet('yes,x'))).userErrors).toMatchObject([{ row: 3, column: 'F' }]);
});
