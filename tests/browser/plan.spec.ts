import type { Locator, Page, Route } from '@playwright/test';
import { givenMember, givenScenario, givenWorkingPlan } from './support/given';
import { example, type Server } from './support/server';
import { expect, expectAccessible, ONLY_CHROMIUM, PHONE, test } from './support/test';
import { MARKUP, village } from './support/village';

const calendarOf = (page: Page) => page.getByRole('group', { name: 'Calendar' });
const detailsOf = (page: Page) => page.getByRole('region', { name: 'Details' });
const visitIn = (within: Locator, name: string) => within.getByRole('button', { name });
const dayOf = (page: Page, name: string) =>
  calendarOf(page)
    .getByRole('listitem')
    .filter({ has: page.getByRole('button', { name }) });

async function plannedVillage(server: Server) {
  const ids = await givenScenario(server, village());
  await givenWorkingPlan(server, ids.scenarioId);
  return { ...ids, path: `/scenarios/${ids.scenarioId}` };
}

async function dragOver(page: Page, visit: Locator, day: Locator) {
  await visit.hover();
  await page.mouse.down();
  // The first move only begins the drag.
  await day.hover({ position: { x: 200, y: 10 }, force: true });
  await day.hover({ position: { x: 220, y: 10 }, force: true });
}

test('a new user gets from the first page to a solved example in two presses', async ({ open }) => {
  const page = await open('/');
  await page
    .getByRole('region', { name: 'Buskerud (examples)' })
    .getByRole('link', { name: 'Drammen' })
    .click();
  await expect(page.getByText('the places of this scenario have no coordinates')).toBeVisible();
  await page.getByRole('button', { name: 'Solve now' }).click();
  await expect(page.getByText('Working plan, version 1')).toBeVisible();
  await expect(calendarOf(page).getByRole('heading')).toHaveText([
    'Week 1',
    'Week 2',
    'Week 3',
    'Week 4',
  ]);
  await expectAccessible(page);
});

test('a solve shows its progress across a reload, and can be stopped and used', async ({
  open,
  server,
}) => {
  const { scenarioId } = await givenScenario(server, example('county'));
  const page = await open(`/scenarios/${scenarioId}`);
  await page.getByRole('button', { name: 'Solve…' }).click();
  await page.getByLabel('Search for').selectOption('5 minutes');
  await page.getByRole('button', { name: 'Start' }).click();
  const solve = page.getByRole('region', { name: 'Solve' });
  const figures = /Total time\s*Best plan \d+\sh.*Bound \d+\sh/;
  await expect(solve).toContainText(figures);

  await page.reload();
  await expect(solve).toContainText(figures);
  await solve.getByRole('button', { name: 'Stop' }).click();
  await expect(solve.getByRole('heading')).toContainText('Stopped');
  await solve.getByRole('button', { name: 'Use this plan' }).click();
  await expect(page.getByText('Working plan, version 1')).toBeVisible();

  await page.getByRole('combobox', { name: 'Depot' }).selectOption('Gol');
  await expect(calendarOf(page)).not.toContainText('drammen-bus');
  await calendarOf(page).getByRole('button', { name: 'Hotel' }).first().click();
  await expect(detailsOf(page).getByLabel('Hotel', { exact: true })).toBeVisible();
  await expectAccessible(page);
});

test(
  'a dragged visit shows its cost or the broken rule, and the move can be undone',
  ONLY_CHROMIUM,
  async ({ open, server }) => {
    const page = await open((await plannedVillage(server)).path);
    const tuesday = dayOf(page, 'Tuesday, week 2');
    const schools = visitIn(calendarOf(page), 'Ål school');

    const colours = () =>
      schools.evaluateAll((all) => all.map((one) => getComputedStyle(one).backgroundColor));
    await expect(schools).toHaveCount(2);
    const [unlit] = await colours();
    await schools.first().hover();
    await expect.poll(colours).not.toContain(unlit);

    await dragOver(page, schools.first(), tuesday);
    await expect(page.getByText('Not its depot, vehicle, run or weekday')).toBeVisible();
    await page.mouse.move(0, 0);
    await page.mouse.up();
    await expect(page.getByText('Not its depot, vehicle, run or weekday')).toBeHidden();

    await dragOver(page, visitIn(calendarOf(page), MARKUP), tuesday);
    // Out to kilometre 5 and back is 50 minutes; its old day now turns one kilometre sooner.
    await expect(page.getByRole('status').filter({ hasText: 'Breaks no rule' })).toContainText(
      /\+40\smin/,
    );
    await page.mouse.up();
    await expect(visitIn(tuesday, MARKUP)).toBeVisible();
    await expect(detailsOf(page).getByRole('heading', { name: MARKUP })).toBeVisible();

    await page.reload();
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(tuesday).toContainText('Not driven');
    await page.keyboard.press('Control+Shift+Z');
    await expect(visitIn(tuesday, MARKUP)).toBeVisible();

    await page.getByRole('link', { name: 'History' }).click();
    await page.getByLabel('Compare Version 1').check();
    await page.getByLabel('Compare Version 4').check();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Compare', exact: true }).click();
    await expect(page.getByRole('row', { name: MARKUP })).toContainText('Tuesday, week 2');
    await expect(page.getByRole('row', { name: 'Library' })).toContainText(/\+40\smin/);
    await expectAccessible(page);
  },
);

test('the keyboard moves a visit, and a pin then holds it', async ({ open, server }) => {
  const page = await open((await plannedVillage(server)).path);
  const monday = calendarOf(page).getByRole('listitem').filter({ hasText: 'Rødberg shop' });
  await monday.getByRole('button').first().focus();
  const shop = visitIn(calendarOf(page), 'Rødberg shop');
  while (!(await shop.evaluate((element) => element === document.activeElement))) {
    await page.keyboard.press('ArrowRight');
  }
  await page.keyboard.press('m');
  await page.keyboard.press('End');
  await expect(page.getByText('Breaks no rule')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(visitIn(dayOf(page, 'Tuesday, week 2'), 'Rødberg shop')).toBeFocused();

  await detailsOf(page).getByLabel('Day', { exact: true }).click();
  await expect(shop).toHaveAccessibleName(/pinned/);
  await detailsOf(page).getByRole('button', { name: 'Move…' }).click();
  await page.getByLabel('Move Rødberg shop to').selectOption('Tuesday, week 1 · Van');
  await expect(page.getByText('Not possible')).toBeVisible();
  await expect(page.getByText('The data have changed')).toBeHidden();
});

test('on a phone, a planner asks why a lender is unserved and where a new one fits', async ({
  open,
  server,
}) => {
  const page = await open((await plannedVillage(server)).path, PHONE);
  await detailsOf(page).getByRole('button', { name: 'Cabin' }).click();
  await expect(detailsOf(page)).toContainText('Impossible even alone');
  await expect(detailsOf(page)).toContainText('08:45');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Close the details' }).click();
  await page.getByRole('button', { name: 'Where would a new one fit?' }).click();
  await page.getByLabel('Where is it?').selectOption('Beside Ål school');
  await page.getByRole('button', { name: 'Find the best days' }).click();
  await expect(page.getByRole('dialog').getByRole('listitem').first()).toContainText(
    /Monday.*\+20\smin/,
  );
  await expectAccessible(page);
});

test(
  "one planner sees the other's move, and is told when their own comes too late",
  ONLY_CHROMIUM,
  async ({ open, server }) => {
    const { path, serviceId } = await plannedVillage(server);
    const [first, second] = await Promise.all(
      ['First planner', 'Second planner'].map(async (name) =>
        open(path, {
          token: (await givenMember(server, { serviceId, name, role: 'PLANNER' })).token,
        }),
      ),
    );
    const move = async (page: Page, day: string) => {
      await visitIn(calendarOf(page), 'Rødberg shop').click();
      await detailsOf(page).getByRole('button', { name: 'Move…' }).click();
      await page.getByLabel('Move Rødberg shop to').selectOption(`${day} · Van`);
      await page.getByRole('button', { name: 'Move', exact: true }).click();
    };

    // The second planner's edit is held up on its way, so that the first gets there before it.
    let onHeld;
    const held = new Promise<Route>((resolve) => (onHeld = resolve));
    await second.route('**/graphql', (route) =>
      route.request().postData()?.includes('EditWorkingPlan') ? onHeld(route) : route.fallback(),
    );
    await move(second, 'Tuesday, week 2');
    const route = await held;
    await move(first, 'Tuesday, week 1');
    await expect(visitIn(dayOf(second, 'Tuesday, week 1'), 'Rødberg shop')).toBeVisible();
    await route.continue();
    await second.unrouteAll();

    await expect(second.getByRole('alert')).toContainText(
      'Yours was not made: Rødberg shop to Tuesday, week 2',
    );
    await second.getByRole('button', { name: 'Make mine as well' }).click();
    await expect(visitIn(dayOf(first, 'Tuesday, week 2'), 'Rødberg shop')).toBeVisible();
  },
);
