import type { Page } from '@playwright/test';
import { card, choose } from './support/files';
import { givenScenario } from './support/given';
import { button, field, HOSTILE, openDialog, save, VALLEY } from './support/tables';
import { expect, expectAccessible, PHONE, test } from './support/test';

async function lookUp(page: Page) {
  for (const [label, place] of [
    ['From', 'Gol'],
    ['To', 'Torpo'],
  ]) {
    await page.getByRole('combobox', { name: label, exact: true }).fill(place);
    await page.getByRole('option', { name: place }).click();
  }
  return card(page, 'Look up a drive');
}

test('the list of places stays in reach when the page grows above it', async ({ open, server }) => {
  const { scenarioId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/seasons`);
  const from = page.getByRole('combobox', { name: 'From', exact: true });
  const option = page.getByRole('option', { name: 'Gol' });
  await from.fill('Gol');
  await expect(option).toBeInViewport();
  await card(page, 'Seasons').evaluate((element) => {
    element.ownerDocument.documentElement.style.overflowAnchor = 'none';
    element.style.paddingBottom = '2000px';
  });
  await page.setViewportSize({ width: 1400, height: 900 });
  await expect(from).not.toBeInViewport();
  await expect(option).toBeInViewport();
  await option.click();
  await expect(from).toHaveAttribute('aria-expanded', 'false');
});

test('a correction survives new times and a refresh, until it is removed', async ({
  open,
  server,
}) => {
  const { scenarioId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/seasons`);
  const leg = await lookUp(page);
  await expect(leg).toContainText(/There\s*20\smin\s*Back\s*20\smin/);
  await field(page, 'It really takes (minutes)').fill('41,5');
  await field(page, 'The way back too').uncheck();
  await button(page, 'Correct the time').click();
  await expect(leg).toContainText(/There\s*41.5\smin\s*Back\s*20\smin/);

  await openDialog(page, 'Load travel times…');
  await page.getByLabel('Coordinates alone').check();
  await save(page, 'Load');
  await expect(card(page, 'Seasons')).toContainText('Estimate');
  const refreshed = page.waitForResponse((answer) =>
    answer.request().postData()?.includes('SeasonRefresh'),
  );
  await button(page, 'Refresh').click();
  expect((await (await refreshed).json()).data.payload.userErrors).toEqual([]);
  await page.reload();
  await lookUp(page);
  await expect(leg).toContainText(/There\s*41.5\smin.*km\s*Back\s*23.\d\smin/);
  await expectAccessible(page);

  await openDialog(page, 'Remove: Gol to Torpo');
  await save(page, 'Remove');
  await expect(leg).toContainText(/There\s*23.\d\smin/);
  await expect(card(page, 'Corrections')).toBeHidden();
});

test('a new season gets roads from a file, and one of them is closed', async ({ open, server }) => {
  const { scenarioId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/seasons`, PHONE);
  await openDialog(page, 'New season');
  await field(page, 'Name').fill(HOSTILE);
  await save(page, 'Add');
  await openDialog(page, `Rename: ${HOSTILE}`);
  await field(page, 'Name').fill('winter');
  await save(page);

  await button(card(page, 'Travel times: winter'), 'Load travel times…').click();
  await page.getByLabel('A file of roads').check();
  await choose(page, 'roads.csv', 'from,to,time\ngol,torpo,15\ngol,pass,12\npass,torpo,14\n');
  await page.getByLabel('The times are in').waitFor();
  await button(page, 'Load').click();
  await expect(card(page, 'Errors')).toContainText('which unit');
  await expectAccessible(page);
  await page.getByLabel('The times are in').selectOption('Minutes');
  await save(page, 'Load');
  const leg = await lookUp(page);
  await expect(leg).toContainText(/There\s*15\smin/);

  await openDialog(page, 'Change: Gol – Torpo');
  await page.getByLabel('Closed in winter').check();
  await save(page);
  await expect(leg).toContainText(/There\s*26\smin/);
  await expectAccessible(page);

  await button(page, 'Make active: winter').click();
  await page.getByRole('button', { name: /^Delete: (?!winter)/ }).click();
  await save(page, 'Delete');
  await expect(card(page, 'Seasons').getByRole('listitem')).toHaveText([/^winter Active/]);
});
