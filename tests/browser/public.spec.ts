import { givenScenario, givenWorkingPlan } from './support/given';
import { expect, expectAccessible, ONLY_CHROMIUM, PHONE, test } from './support/test';
import { MARKUP, village } from './support/village';

const VISITOR = { ...PHONE, token: null };

let path: string;

test.beforeAll(async ({ server }) => {
  const { scenarioId, serviceId } = await givenScenario(server, village());
  const planId = await givenWorkingPlan(server, scenarioId);
  const monday = new Date();
  monday.setUTCDate(monday.getUTCDate() + 15 - monday.getUTCDay());
  const startsOn = monday.toISOString().slice(0, 10);
  const { cycle } = await server.mutate('cyclePublish', { planId, startsOn }, 'cycle { id }');
  await server.mutate('datedRunCancel', {
    cycleId: cycle.id,
    runKey: '1-1',
    plannedDate: startsOn,
    lenderKey: 'school',
    reason: 'Winter break',
  });
  path = `/timetable/#/${serviceId}`;
});

test(
  'a visitor finds a stop by name, sees a cancellation, subscribes and prints',
  ONLY_CHROMIUM,
  async ({ open }) => {
    const page = await open(path, VISITOR);
    await expect(page.getByText('3 stops')).toBeVisible();
    await expect(page.getByRole('link', { name: MARKUP })).toBeVisible();
    await expect(page.getByText('A household')).toBeHidden();
    await expectAccessible(page);

    await page.getByLabel('Name or municipality').fill('al sch');
    await expect(page.getByText('1 stop', { exact: true })).toBeVisible();
    await page.getByRole('link', { name: 'Ål school' }).click();
    const dates = page.getByRole('region', { name: 'Coming dates' }).getByRole('listitem');
    await expect(dates.first()).toContainText('Cancelled');
    await expect(dates.nth(1)).not.toContainText('Cancelled');
    await expect(page.getByRole('region', { name: 'Next visit' })).toContainText('Every week');
    await expect(page.getByText('Winter break')).toBeHidden();
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Add to my calendar' }).click();
    await expect(page.getByRole('link', { name: 'Open in my calendar app' })).toHaveAttribute(
      'href',
      /^webcal:/,
    );
    const feed = await fetch(await page.getByRole('textbox').inputValue());
    expect(await feed.text()).toContain('Ål school');
    await page.keyboard.press('Escape');

    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('button')).toHaveCount(0);
    await expect(dates.first()).toBeVisible();
  },
);

test('a visitor finds the nearest stop, in Norwegian, and sees it on the map', async ({ open }) => {
  const geolocation = { latitude: 60.679, longitude: 8.5 };
  const page = await open(path, {
    ...VISITOR,
    locale: 'nb-NO',
    geolocation,
    permissions: ['geolocation'],
  });
  await page.getByRole('button', { name: 'Nær meg' }).click();
  const nearest = page.getByRole('listitem').first();
  await expect(nearest).toContainText('Rødberg shop 0,1 km');
  await nearest.getByRole('link').click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Rødberg shop' })).toBeVisible();
  await page.getByRole('button', { name: 'Kart' }).click();
  await expect(page.getByRole('group', { name: 'Kart over stoppestedene' })).toBeVisible();
  await expectAccessible(page);
});

test('the first load is under 200 kB', async ({ open }) => {
  const page = await open(path, VISITOR);
  await expect(page.getByText('3 stops')).toBeVisible();
  const sizes = await page.evaluate(async () => {
    await document.fonts.ready;
    return performance.getEntries().flatMap((entry) => entry.transferSize ?? []);
  });
  const bytes = sizes.reduce((sum, size) => sum + size);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(200_000);
});
