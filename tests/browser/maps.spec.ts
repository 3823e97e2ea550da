import type { Page } from '@playwright/test';
import { FJORD, fjordProblem } from '../support/fjord';
import { card } from './support/files';
import { givenScenario, givenWorkingPlan } from './support/given';
import { button, field, openDialog, save } from './support/tables';
import { expect, expectAccessible, test } from './support/test';

const extract = (buffer: Buffer) => ({
  name: 'fjord.osm.pbf',
  mimeType: 'application/octet-stream',
  buffer,
});

async function givenMap(server) {
  const ids = await givenScenario(server, fjordProblem());
  const headers = { authorization: `Bearer ${server.token}` };
  await fetch(`${server.url}/maps/${ids.serviceId}`, { method: 'POST', headers, body: FJORD });
  const query = `{ service(id: "${ids.serviceId}") { roadMap { id } } }`;
  await expect.poll(async () => (await server.api(query)).service.roadMap).not.toBeNull();
  return ids;
}

const hasRoads = (page: Page) =>
  page.evaluate(`[...document.querySelectorAll('canvas.leaflet-tile')].some((tile) =>
    tile.getContext('2d').getImageData(0, 0, tile.width, tile.height).data.some(Boolean))`);

test('a planner uploads a map, routes a bus on it, closes a road and sees the run follow', async ({
  open,
  server,
  complaints,
}) => {
  const { scenarioId } = await givenScenario(server, fjordProblem());
  const page = await open(`/scenarios/${scenarioId}/seasons`);
  await field(page, 'Extract (.osm.pbf)').setInputFiles(extract(FJORD.subarray(0, -20)));
  await expect(card(page, 'Map')).toContainText('damaged or cut short');
  // The browser logs the refusal's status.
  complaints.length = 0;
  await field(page, 'Extract (.osm.pbf)').setInputFiles(extract(FJORD));
  await expect(card(page, 'Map')).toContainText('uploaded by');

  await openDialog(page, 'Load travel times…');
  await field(page, 'Height (m)').fill('29');
  await button(page, 'Load').click();
  await expect(page.getByText('Give a number from 1 to 10.')).toBeVisible();
  await field(page, 'Height (m)').fill('2,9');
  await save(page, 'Load');
  for (const [label, place] of [
    ['From', 'square'],
    ['To', 'church'],
  ]) {
    await page.getByRole('combobox', { name: label, exact: true }).fill(place);
    await page.getByRole('option', { name: place }).click();
  }
  const leg = card(page, 'Look up a drive');
  await expect(leg).toContainText(/1.6\skm/);
  await expect.poll(() => hasRoads(page)).toBe(true);

  // The view is fitted to the places, so the bridge is at the top, a little right of the middle.
  const map = page.getByRole('group', { name: 'Map to close roads on' });
  const { width } = await map.boundingBox();
  await map.click({ position: { x: width / 2 + 5, y: 45 } });
  await expect(field(page, 'Name of what is closed')).toHaveValue('Fjordvegen');
  await button(page, 'Close in default').click();
  await expect(leg).toContainText(/[78].\d\skm/);
  await expectAccessible(page);

  await givenWorkingPlan(server, scenarioId, 1);
  const shapes = page.waitForResponse((answer) =>
    answer.request().postData()?.includes('LegShapes'),
  );
  await page.getByRole('link', { name: 'Plan', exact: true }).click();
  expect((await (await shapes).json()).data.scenario.travelMatrix.shapes).toEqual(
    Array(4).fill(expect.any(String)),
  );
  await expect.poll(() => hasRoads(page)).toBe(true);
  await expect(page.getByRole('link', { name: /OpenStreetMap contributors/ })).toBeVisible();
});

test("the map's guesses of positions and municipalities wait for approval", async ({
  open,
  server,
}) => {
  const { scenarioId } = await givenMap(server);
  const page = await open(`/scenarios/${scenarioId}/places`);
  await openDialog(page, 'Fill in from the map');
  await page.getByLabel('church: in Austfjord').check();
  await expectAccessible(page);
  await save(page, 'Use 1 guess');
  await expect(page.getByRole('row', { name: /church/ })).toContainText('Austfjord');
  await expect(page.getByRole('row', { name: /school/ })).not.toContainText('Austfjord');

  await openDialog(page, 'New place');
  await field(page, 'Find on the map').fill('storgata 1');
  await expect(button(page, 'Storgata 12, 9901 Fjordvik, Vestfjord')).toBeVisible();
  await button(page, 'Storgata 12, 9901 Fjordvik, Vestfjord').click();
  await save(page, 'Save');
  await expect(page.getByRole('row', { name: /Storgata 12/ })).toContainText(
    /Vestfjord.*60.5002.*7.008/,
  );

  await page.getByRole('link', { name: 'Import and export' }).click();
  const rows = 'name,address\nThe Olsens,Storgata 4\nØyskulen,';
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'stops.csv', mimeType: 'text/csv', buffer: Buffer.from(rows) });
  await expect(page.getByLabel('The Olsens: Storgata 4, 9901 Fjordvik')).not.toBeChecked();
  await page.getByLabel('All of them').check();
  await button(page, 'Use 2 guesses').click();
  await expect(page.getByText('2 of 2 placed')).toBeVisible();
});
