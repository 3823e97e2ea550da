import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { edited, upload } from '../support/tables';
import { village } from './support/village';
import { card, choose, drop } from './support/files';
import { givenMember, givenScenario } from './support/given';
import { inRepository } from './support/server';
import { button, field, HOSTILE, VALLEY } from './support/tables';
import { expect, expectAccessible, ONLY_CHROMIUM, PHONE, test } from './support/test';

const cellsOf = (page: Page, title: string, row: number) =>
  card(page, title).getByRole('row').nth(row).getByRole('cell');
const heading = (page: Page) => page.getByRole('heading', { level: 1 });

test('a faulty file shows its errors by row, and a good one becomes a scenario', async ({
  open,
  server,
}) => {
  const { serviceId } = await givenScenario(server, VALLEY);
  const page = await open(`/new?service=${serviceId}`, PHONE);
  await drop(page, 'film.csv', 50_000_001);
  await expect(page.getByRole('alert')).toContainText('the limit is 50 MB');

  const stops = (latitude: string, duration: string) =>
    `Name;Latitude;Longitude;Duration\nÅl;60,63;8,56;20\n${HOSTILE};${latitude};8,95;15\nTorpo;60,66;8,71;${duration}\n`;
  await drop(page, 'stops.csv', stops('north', 'a while'));
  await expect(cellsOf(page, 'Errors', 1)).toHaveText(['3', 'B Latitude', /^"north"/]);
  await expect(cellsOf(page, 'Errors', 2)).toHaveText(['4', 'D Duration', /^"a while"/]);
  await expect(button(page, 'Create the scenario')).toBeDisabled();
  await expectAccessible(page);

  await choose(page, 'stops.csv', Buffer.from(stops('60,70', '30'), 'latin1'));
  await expect(card(page, 'Lenders')).toContainText(HOSTILE);
  await expect(card(page, 'Lenders')).toContainText('Ål');
  await field(page, 'No day starts before').fill('soon');
  await expect(page.getByRole('alert')).toContainText('24-hour clock');
  await field(page, 'No day starts before').fill('9.30');
  await field(page, 'Name of the scenario').fill('Hallingdal');
  await button(page, 'Create the scenario').click();
  await expect(heading(page)).toHaveText('Hallingdal');
  const { service } = await server.api(
    `{ service(id: "${serviceId}") { scenarios { nodes { name dayStart } } } }`,
  );
  expect(service.scenarios.nodes).toContainEqual({ name: 'Hallingdal', dayStart: '09:30' });
});

test('unknown columns are mapped, and a grid and a date order are chosen', async ({ open }) => {
  const page = await open('/new');
  await choose(
    page,
    'plan.csv',
    'Kva,Opp,Bort,Arrival,Departure,Frequency,Start\n17,6730000,497000,10:00,10:30,2,3/4/2026\n18,6726000,484000,12:00,12:30,2,3/4/2026\n',
  );
  await field(page, 'The file is').selectOption('A timetable, with days and times');
  await expect(card(page, 'Errors')).toContainText('No column holds the stop');
  await expect(field(page, 'Read as: Opp').locator(':checked')).toHaveText('Latitude');
  await field(page, 'Read as: Kva').selectOption('Stop');
  await field(page, 'The positions are').selectOption('UTM zone 32 (southern Norway)');
  await expectAccessible(page);
  await field(page, 'A date such as 3/4/2027 is').selectOption('3 April');
  await expect(card(page, 'What it would become')).toContainText(/Lenders\s*2/);
});

test(
  'a scenario starts empty, from the template or from a problem file',
  ONLY_CHROMIUM,
  async ({ open }) => {
    const page = await open('/new');
    const saving = page.waitForEvent('download');
    await button(page, 'Download the template').click();
    const template = readFileSync(await (await saving).path());
    await expectAccessible(page);
    await button(page, 'Start an empty scenario').click();
    await field(page, 'Name').fill('Blank');
    await button(page, 'Create').click();
    await expect(heading(page)).toHaveText('Blank');

    await page.goto('/new');
    await choose(page, 'template.xlsx', template);
    await expect(field(page, 'The file is').locator(':checked')).toHaveText('A scenario workbook');
    await choose(page, 'valley.json', JSON.stringify({ ...VALLEY, weeks: 0 }));
    await button(page, 'Create the scenario').click();
    await expect(page.getByRole('alert')).toContainText('weeks');
    await choose(page, 'drammen.json', readFileSync(inRepository('examples/drammen.json')));
    await button(page, 'Create the scenario').click();
    await expect(heading(page)).toHaveText('Drammen');
  },
);

test('a file is laid over a scenario, and previewed again after a conflict', async ({
  open,
  server,
}) => {
  const { scenarioId, serviceId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/import`);
  await drop(page, 'hotels.csv', 'Name,Place\nThe inn,gol\n');
  await expect(card(page, 'Added')).toContainText('The inn Hotel');

  const added = Array.from({ length: 20 }, (_, index) => `new-${index},New ${index},gol,10`);
  await choose(
    page,
    'lenders.csv',
    [
      'Key,Name,Place,Duration',
      'school,Torpo school,torpo,45',
      'farm,Hill farm,gol,10',
      ...added,
    ].join('\n'),
  );
  await expect(card(page, 'Changed')).toContainText(/Before 30.*After 45/);
  await button(card(page, 'Added'), 'Next page').click();
  await expect(card(page, 'Added')).toContainText('16–20 of 20');
  await expect(card(page, 'Not in the file, and kept')).toContainText(HOSTILE);
  await page.getByLabel('Remove the 1 row').check();
  await expect(card(page, 'Removed')).toContainText(HOSTILE);
  await expectAccessible(page);

  const text = 'Key,Duration\nschool,35\n';
  await server.mutate('sheetImport', { scenarioId, file: { name: 'other.csv', text } });
  await button(page, 'Import, and remove 1').click();
  await expect(page.getByRole('alert')).toContainText('nothing was imported');
  await expect(card(page, 'Changed')).toContainText(/Before 35.*After 45/);
  await button(page, 'Import, and remove 1').click();
  await page.getByText('Solve again').waitFor();
  const { scenario } = await server.api(
    `{ scenario(id: "${scenarioId}") { lenders { totalCount } } }`,
  );
  expect(scenario.lenders.totalCount).toBe(22);

  const { token } = await givenMember(server, { serviceId, name: 'Auditor', role: 'AUDITOR' });
  const auditor = await open(`/scenarios/${scenarioId}/import`, { token });
  await expect(auditor.getByText('download, but not import')).toBeVisible();
});

test('a timetable with no positions is placed stop by stop, in Bokmål', async ({ open }) => {
  const page = await open('/new', { locale: 'nb-NO' });
  const lines = 'Monday,11:00,12:30,Kirkeveien,2026-12-14\nMonday,1:30,2:00,Skolen,2026-12-14\n';
  await page
    .getByLabel(/^Velg (en|en annen) fil$/)
    .setInputFiles({ name: 'rute.csv', mimeType: 'text/csv', buffer: Buffer.from(lines) });
  await expect(page.getByText('Ingen kolonne har posisjonene')).toBeVisible();
  const placing = card(page, 'Plasser stoppestedene');
  await field(placing, 'Breddegrad og lengdegrad').fill('59,744 10,204');
  await button(placing, 'Sett posisjonen').click();
  await expect(placing).toContainText('1 av 2 er plassert');
  await expectAccessible(page);
  await placing.getByRole('group', { name: /^Kart/ }).click({ position: { x: 300, y: 120 } });
  await expect(placing).toContainText('2 av 2 er plassert');
  await expect(card(page, 'Dette er antatt')).toContainText('tolket som ettermiddag: rad 2.');
  await expect(page.getByRole('main')).not.toContainText(/\b(the|is|are)\b/);
  await button(page, 'Opprett scenarioet').click();
  await expect(heading(page)).toHaveText('rute');
});

test('a map file is a timetable or a list of stops, and no problem file', async ({ open }) => {
  const page = await open('/new');
  for (const [name, kind] of [
    ['stops.geojson', /^A timetable/],
    ['stops.kml', /^A list of stops/],
  ]) {
    await choose(
      page,
      name,
      readFileSync(inRepository(`tests/files/cases/${name}`), 'utf8')
        .replaceAll('-2.7', '10.2')
        .replaceAll('51.3', '59.7'),
    );
    await expect(field(page, 'The file is').locator(':checked')).toHaveText(kind);
    await expect(button(page, 'Create the scenario')).toBeEnabled();
  }
});

test('a preview counts every leg that a workbook changes', async ({ open, server }) => {
  const { scenarioId } = await givenScenario(server, village());
  const { scenario } = await server.api(
    `{ scenario(id: "${scenarioId}") { downloads { kind url } } }`,
  );
  const { url } = scenario.downloads.find(({ kind }) => kind === 'WORKBOOK');
  const response = await fetch(new URL(url, server.url), {
    headers: { Authorization: `Bearer ${server.token}` },
  });
  const slower = await edited(upload(await response.arrayBuffer()), (sheets) => {
    for (const row of Object.values(sheets).at(-1).slice(1)) row.fill('99', 2);
  });

  const page = await open(`/scenarios/${scenarioId}/import`);
  await choose(page, 'village.xlsx', slower.bytes);
  // Ten places have 90 legs, and 20 are listed.
  await expect(page.getByText('And 70 more.')).toBeVisible();
});
