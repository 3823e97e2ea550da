import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { givenMember } from './support/given';
import { expect, expectAccessible, PHONE, test } from './support/test';
import { button, givenValley, goTo, HOSTILE, MONDAY } from './support/valley';

test('two depots sign off, publish, amend, and find it in the audit trail', async ({
  open,
  server,
}) => {
  const { serviceId, scenarioId } = await givenValley(server);
  const plannerOf = async (name: string, depot: string) => {
    const { token } = await givenMember(server, {
      serviceId,
      name,
      role: 'PLANNER',
      depotKeys: [depot],
    });
    return open(`/scenarios/${scenarioId}/publish`, { token });
  };
  const library = await plannerOf('Library planner', 'library');
  const branch = await plannerOf('Branch planner', 'branch');

  await button(library, 'Sign off: library').click();
  await expect(library.getByText('Waiting for the sign-off of branch.')).toBeVisible();
  await expect(button(library, 'Publish…')).toBeDisabled();
  await expect(button(library, 'Sign off: branch')).toHaveCount(0);
  await button(branch, 'Sign off: branch').click();
  await expect(library.getByRole('region', { name: 'Sign-offs' })).toContainText('Branch planner');

  await library.getByLabel('First Monday').fill('2100-03-30');
  await expect(library.getByRole('alert')).toContainText('Choose a Monday');
  await library.getByLabel('First Monday').fill(MONDAY);
  await expectAccessible(library);
  await button(library, 'Publish…').click();
  await expectAccessible(library);
  await button(library, 'Publish').click();

  const firstWeek = (page: Page) => page.getByRole('region', { name: /^Week 13/ });
  await expect(firstWeek(library)).toContainText('Andre påskedag');
  await goTo(branch, 'Timetable');
  await expect(firstWeek(branch)).toContainText('As planned');
  await expect(firstWeek(branch).getByRole('button', { name: /^Amend/ })).toHaveCount(0);

  await firstWeek(library)
    .getByRole('button', { name: /^Amend: short/ })
    .click();
  await library.getByLabel('Move it').check();
  await library.getByLabel('New date').fill('2100-03-31');
  await library.getByLabel('Reason').fill('Easter');
  await expectAccessible(library);
  await button(library, 'Amend the timetable').click();
  await expect(firstWeek(branch)).toContainText('Moved from Mon 29 Mar');

  await firstWeek(library).getByRole('button', { expanded: false }).first().click();
  await firstWeek(library)
    .getByRole('button', { name: `Amend: ${HOSTILE}` })
    .click();
  await library.getByLabel('Reason').fill('The school is shut');
  await button(library, 'Amend the timetable').click();
  await expect(firstWeek(library)).toContainText('Cancelled: The school is shut');
  await expectAccessible(library);

  await button(library, 'Download').click();
  await expectAccessible(library);
  const saving = library.waitForEvent('download');
  await library.getByRole('link', { name: 'Drivers’ day sheets' }).click();
  const file = await saving;
  expect(file.suggestedFilename()).toBe('valley-day-sheets.pdf');
  expect(readFileSync(await file.path(), 'latin1')).toMatch(/^%PDF-/);

  await goTo(branch, 'Audit trail');
  await branch.getByLabel('What').selectOption('Amendments');
  await expect(branch.getByRole('heading', { name: '2 events' })).toBeVisible();
  await expect(
    branch.getByRole('button', { name: `Cancelled the visit to ${HOSTILE}` }),
  ).toBeVisible();
  await branch.getByRole('button', { name: 'Moved the run short' }).click();
  await expect(branch.getByRole('row', { name: /^Date/ }).getByRole('cell')).toHaveText([
    /29 Mar 2100/,
    /31 Mar 2100/,
  ]);
  await expect(branch.getByRole('row', { name: /^Reason/ })).toContainText('Easter');
  await expectAccessible(branch);
});

test('an administrator checks a plan again, replaces a cycle and withdraws the new one', async ({
  open,
  server,
}) => {
  const { scenarioId, planId } = await givenValley(server);
  await server.mutate('cyclePublish', { planId, startsOn: MONDAY });
  const page = await open(`/scenarios/${scenarioId}/publish?startsOn=${MONDAY}`);
  await expect(page.getByText('This version is published')).toBeVisible();
  await server.mutate('scenarioUpdate', { scenarioId, expectedVersion: 1, dayEnd: '20:00' });
  await expect(button(page, 'Publish…')).toBeDisabled();
  await button(page, 'Check it again').click();

  await expect(page.getByRole('region', { name: /^What changes/ })).toContainText('Unchanged2');
  await page.getByLabel('Start afresh').check();
  await page.getByLabel('Replace what is already published').check();
  await button(page, 'Publish…').click();
  await expect(page.getByRole('dialog')).toContainText(
    'You stand in for the sign-off of branch and library',
  );
  await button(page, 'Publish').click();

  await button(page, 'Calendars').click();
  await button(page, 'New calendar').click();
  await page.getByLabel('Who it is for').fill('Driver');
  await button(page, 'Make the address').click();
  const feed = await page.getByRole('textbox', { name: 'Address' }).inputValue();
  expect(await (await fetch(feed)).text()).toContain('BEGIN:VCALENDAR');
  await button(page, 'Close').click();
  await button(page, 'Revoke: Driver').click();
  await button(page, 'Revoke').click();
  await expect(page.getByText('The calendar is revoked.')).toBeVisible();
  expect((await fetch(feed)).status).toBe(404);

  await goTo(page, 'Cycles');
  await expect(page.getByText('Replaced', { exact: true })).toBeVisible();
  await button(page, 'Withdraw: cycle 2').click();
  await page.getByLabel('Reason').fill('Too early');
  await button(page, 'Withdraw').click();
  await expect(page.getByText('Withdrawn: Too early')).toBeVisible();
  await expect(page.getByText('Upcoming', { exact: true })).toBeVisible();
  await expectAccessible(page);
});

test('an auditor reads everything on a phone, and has no button that changes anything', async ({
  open,
  server,
}) => {
  const { serviceId, scenarioId, planId } = await givenValley(server);
  const { cycle } = await server.mutate(
    'cyclePublish',
    { planId, startsOn: MONDAY },
    'cycle { id }',
  );
  const run = { cycleId: cycle.id, runKey: 'short', plannedDate: MONDAY };
  await server.mutate('datedRunMove', { ...run, toDate: '2100-03-30', reason: 'Easter' });
  const { token } = await givenMember(server, { serviceId, name: 'Auditor', role: 'AUDITOR' });
  const page = await open(`/scenarios/${scenarioId}/publish`, { ...PHONE, token });
  const main = page.getByRole('main');
  const expectOnlyReading = async (text: string) => {
    await expect(main).toContainText(text);
    await expect(main.getByText('Loading…')).toHaveCount(0);
    const others = main.locator('button:not([aria-expanded], nav *)').filter({
      hasText: /\S/,
      hasNotText: /^(Download|Now|All of \d+|Copy|Show it as it is now)$/,
    });
    await expect(others).toHaveText([]);
  };

  await expectOnlyReading('Not signed off');
  const seenOnlyHere = /view=|settings/;
  for (const [path, text] of [
    ['', 'Moved from Mon 29 Mar'],
    ['?view=lender&lender=school', 'Easter'],
    ['?view=municipalities', 'In all'],
    ['?view=calendars', 'Vehicle: van'],
    ['?knownOn=2020-01-01', 'No runs on these dates'],
    ['/closures', 'Nothing is closed.'],
    ['/hidden', 'No stop is hidden'],
    ['/cycles', 'standing in as administrator'],
    ['/members', 'Auditor'],
    ['/settings', 'Only an administrator can change these.'],
  ]) {
    await page.goto(`/services/${serviceId}${path}`);
    await expectOnlyReading(text);
    if (seenOnlyHere.test(path)) await expectAccessible(page);
  }
});
