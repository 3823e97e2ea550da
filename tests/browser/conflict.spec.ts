import { givenMember, givenScenario } from './support/given';
import { button, field, openDialog, rowOf, save, VALLEY } from './support/tables';
import { expect, expectAccessible, ONLY_CHROMIUM, test } from './support/test';

/** The lenders' page in two browsers, each with a planner of its own. */
async function twoPlanners(open, server) {
  const { scenarioId, serviceId } = await givenScenario(server, VALLEY);
  const pages = [];
  for (const name of ['Drammen planner', 'Gol planner']) {
    const { token } = await givenMember(server, { serviceId, name, role: 'PLANNER' });
    pages.push(await open(`/scenarios/${scenarioId}/lenders`, { token }));
  }
  return pages;
}

test(
  'two planners change one lender, and neither loses anything unasked',
  ONLY_CHROMIUM,
  async ({ open, server }) => {
    const [mine, theirs] = await twoPlanners(open, server);
    const form = await openDialog(mine, 'Torpo school');
    await field(form, 'Minutes a visit').fill('45');
    await field(form, 'Name').fill('Torpo primary');
    await field(form, 'Phone').fill('32 00 00 00');

    const other = await openDialog(theirs, 'Torpo school');
    await field(other, 'Minutes a visit').fill('60');
    await field(other, 'Name').fill('Torpo skule');
    await field(other, 'Visibility').selectOption('Public');
    await save(theirs);

    await expect(form).toContainText('Someone else has changed this since you opened it.');
    await expect(field(form, 'Minutes a visit')).toHaveValue('45');
    await expect(field(form, 'Visibility').locator(':checked')).toHaveText('Private');

    await button(form, 'Save').click();
    const conflict = form.getByRole('group', { name: /^Someone else changed this/ });
    await expect(conflict).toBeFocused();
    const minutes = conflict.getByRole('group', { name: 'Minutes a visit' });
    await expect(field(minutes, 'Theirs: 60')).not.toBeChecked();
    await expect(field(minutes, 'Yours: 45')).toBeChecked();
    await expect(conflict).toContainText('Their change is kept: Public');
    await expectAccessible(mine);
    await field(conflict, 'Theirs: Torpo skule').check();

    const request = mine.waitForRequest((sent) => sent.postData()?.includes('lenderUpdate'));
    await save(mine);
    expect((await request).postDataJSON().variables.input).toEqual({
      lenderId: expect.any(String),
      expectedVersion: 2,
      durationMinutes: 45,
      contact: { phone: '32 00 00 00' },
    });
    for (const page of [mine, theirs]) {
      await expect(rowOf(page, 'Torpo skule')).toContainText(/45.*Public/);
    }

    await field(mine, 'Select all that are shown').check();
    await button(mine, 'Change…').click();
    await field(form, 'What to change').selectOption('Minutes a visit');
    await field(form, 'Minutes a visit').fill('20');
    await button(theirs, 'Hill farm').click();
    await field(other, 'Minutes a visit').fill('25');
    await save(theirs);
    await button(form, 'Save').click();
    await expect(form.getByRole('listitem')).toHaveText(['Hill farm: 25']);
    await save(mine);
    await expect(rowOf(theirs, 'Hill farm')).toContainText('20');
  },
);

test('what is typed outlasts Escape, a reload, and the deletion of its row', async ({
  open,
  server,
}) => {
  const [mine, theirs] = await twoPlanners(open, server);
  await expect(rowOf(mine, 'Hill farm')).toBeVisible();
  await mine.goto(`${mine.url()}?edit=farm`);
  const form = mine.getByRole('dialog', { name: 'Hill farm' });
  await field(form, 'Minutes a visit').fill('35');
  const question = mine.getByRole('dialog', { name: 'Discard your changes?' });
  for (const count of [1, 0, 1, 0]) {
    await mine.keyboard.press('Escape');
    await expect(question).toHaveCount(count);
  }
  await expect(form).toBeVisible();

  await button(theirs, 'Hill farm').click();
  await button(theirs, 'Delete').click();
  await save(theirs, 'Delete');
  await expect(form).toContainText('Someone else has deleted this meanwhile.');
  await mine.reload();
  await expect(field(form, 'Minutes a visit')).toHaveValue('35');
  await save(mine, 'Save as new');
  await expect(rowOf(theirs, 'Hill farm')).toContainText(/35.*Gol library.*Optional/);

  await button(mine, 'Hill farm').click();
  await field(form, 'Minutes a visit').fill('40');
  await mine.keyboard.press('Escape');
  await save(mine, 'Discard');
  await button(mine, 'Hill farm').click();
  await expect(field(form, 'Minutes a visit')).toHaveValue('35');
});

test('changes to different details and windows are both kept, and a double click overwrites nothing', async ({
  open,
  server,
}) => {
  const pages = await twoPlanners(open, server);
  const [mine, theirs] = pages;
  const edits = [
    ['Phone', '32 00', '09:00', '45'],
    ['Address', 'Skulevegen 1', '13:00', '60'],
  ];
  const forms = [];
  for (const [index, [detail, text, time, minutes]] of edits.entries()) {
    const form = (forms[index] = await openDialog(pages[index], 'Torpo school'));
    await field(form, detail).fill(text);
    await field(form, 'Minutes a visit').fill(minutes);
    await button(form, 'Add a window').click();
    for (const end of ['Earliest start', 'Latest start']) await field(form, end).fill(time);
  }
  await save(theirs);

  // The second click lands as soon as the conflict is on the page.
  await button(forms[0], 'Save').evaluate((save: HTMLElement) => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector('[type="radio"]')) return;
      watcher.disconnect();
      save.click();
    });
    watcher.observe(document.body, { childList: true, subtree: true });
    save.click();
  });
  await expect(field(forms[0], 'Theirs: 60')).toBeVisible();
  await expect(button(forms[0], 'Save')).toBeEnabled();
  await expect(rowOf(theirs, 'Torpo school')).toContainText('60');

  await save(mine);
  await expect(rowOf(theirs, 'Torpo school')).toContainText(/45.*09:00.*13:00|45.*13:00.*09:00/);
  const form = await openDialog(theirs, 'Torpo school');
  for (const [detail, text] of edits) await expect(field(form, detail)).toHaveValue(text);
});

test(
  'a save whose reply is lost is made once',
  ONLY_CHROMIUM,
  async ({ open, server, complaints }) => {
    const [page] = await twoPlanners(open, server);
    const form = await openDialog(page, 'New lender');
    await field(form, 'Name').fill('Mill');
    await field(form, 'Minutes a visit').fill('20');
    await form.getByRole('combobox', { name: 'Place' }).fill('Torpo');
    await page.keyboard.press('Enter');
    await page.route('**/graphql', async (route) => {
      if (!route.request().postData().includes('lenderCreate')) return route.fallback();
      await route.fetch();
      await route.abort();
    });
    await button(form, 'Save').click();
    await expect(form).toContainText('The server is not answering');
    await expect(page.locator('tr', { hasText: 'Mill' })).toHaveCount(1);
    await page.unrouteAll();
    await save(page);
    await page.reload();
    await expect(rowOf(page, 'Mill')).toHaveCount(1);
    complaints.splice(0, Infinity, ...complaints.filter((text) => !/ERR_FAILED/.test(text)));
  },
);

test('Enter leaves the place as it is, and a window with no start is warned of', async ({
  open,
  server,
}) => {
  const [page] = await twoPlanners(open, server);
  const form = await openDialog(page, 'Torpo school');
  await form.getByRole('combobox', { name: 'Place' }).click();
  await expect(form.getByRole('option', { name: /^Gol/ }).first()).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(form.getByRole('combobox', { name: 'Place' })).toHaveValue('Torpo');

  await button(form, 'Add a window').click();
  for (const end of ['Earliest start', 'Latest start']) await field(form, end).fill('09:42');
  const warning = 'No visit to Torpo school can start in the window 09:42–09:42';
  await expect(form).toContainText(warning);
  await save(page);
  await expect(page.getByText(warning)).toBeVisible();
});
