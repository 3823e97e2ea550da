import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { card, drop } from './support/files';
import { inRepository } from './support/server';
import { button, field } from './support/tables';
import { expect, expectAccessible, PHONE, test } from './support/test';

const TIMETABLE = readFileSync(inRepository('examples/timetable.csv'), 'utf8');
const NAMES = TIMETABLE.split('\n')
  .map((row) => row.split(','))
  .filter((cells) => cells[10] === 'Public')
  .map((cells) => `${cells[4]}, ${cells[3]}`);
/** Those that are listed once, and so have one weekday. */
const PUBLIC_STOPS = NAMES.filter((name) => NAMES.indexOf(name) === NAMES.lastIndexOf(name));

/** The solver's plan differs from run to run, so this looks for a day that breaks no rule. */
async function moveToAnotherWeekday(page: Page, stop: string) {
  const visit = page.getByRole('button', { name: stop });
  const days = page.getByRole('group', { name: 'Calendar' }).getByRole('listitem');
  const present = await days.filter({ has: visit }).first().ariaSnapshot();
  await days.locator(visit).first().click();
  await button(card(page, 'Details'), 'Move…').click();
  const choice = page.getByLabel(/^Move .* to$/);
  for (const label of await choice.locator('option:enabled').allTextContents()) {
    const [weekday] = label.split(',');
    if (present.includes(weekday)) continue;
    await choice.selectOption({ label });
    const verdict = page.getByRole('status').filter({ hasText: /^[−±+]\d|Not possible/ });
    if (!(await verdict.innerText()).includes('Breaks no rule')) continue;
    await button(page, 'Move').click();
    return weekday;
  }
  await button(page, 'Cancel').click();
}

async function moveOneOf(page: Page, stops: string[]) {
  for (const stop of stops) {
    const weekday = await moveToAnotherWeekday(page, stop);
    if (weekday) return { stop, weekday };
  }
  throw new Error('No other weekday has room for any of the stops.');
}

test("from last year's timetable to a better one on the public page", async ({ open }) => {
  const page = await open('/');
  await page.getByRole('link', { name: 'New scenario', exact: true }).click();
  await field(page, 'Name of the service').fill('Eiker library');
  await field(page, 'Time zone').selectOption('Europe/Oslo');
  await drop(page, 'timetable.csv', TIMETABLE);

  await expect(field(page, 'The file is').locator(':checked')).toHaveText(/^A timetable/);
  await expect(card(page, 'What it would become')).toContainText(/Lenders\s*\d+/);
  await expect(card(page, 'What is assumed')).toContainText('most central stop');
  await field(page, 'Position of the depot').fill('59.744, 10.204');
  await expect(card(page, 'What is assumed')).not.toContainText('most central stop');
  await expectAccessible(page);
  await button(page, 'Create the scenario').click();

  await button(page, 'Solve now').click();
  await expect(page.getByText('Working plan, version 1')).toBeVisible();
  await expect(
    page.getByText(/min less a cycle than today's timetable|h less a cycle/),
  ).toBeVisible();

  const { stop, weekday } = await moveOneOf(page, PUBLIC_STOPS);
  await expect(page.getByText('Working plan, version 2')).toBeVisible();

  await page.getByRole('link', { name: 'Publish', exact: true }).click();
  await button(page, 'Publish…').click();
  await button(page, 'Publish').click();
  await expect(page).toHaveURL(/\/services\//);

  const visitor = await open('/timetable/', { ...PHONE, token: null });
  // With no other service on the server, the page goes straight to this one's stops.
  const service = visitor.getByRole('link', { name: 'Eiker library' });
  const search = visitor.getByLabel('Name or municipality');
  await expect(async () => {
    if (await service.isVisible()) await service.click({ timeout: 5000 });
    expect(await search.isVisible()).toBe(true);
  }).toPass();
  await search.fill(stop.toLowerCase().replace(',', ''));
  await visitor.getByRole('link', { name: stop }).click();
  await expect(card(visitor, 'Next visit')).toContainText(weekday);
  await expect(card(visitor, 'Coming dates').getByRole('listitem').nth(1)).toContainText(
    /\d\d:\d\d/,
  );
});
