import { timetableCsv } from '../support/timetables';
import { expect, expectAccessible, test } from './support/test';
import { button, givenValley, goTo, MONDAY } from './support/valley';

async function givenPublished(server) {
  const ids = await givenValley(server, 'Hill School');
  const { cycle } = await server.mutate(
    'cyclePublish',
    { planId: ids.planId, startsOn: MONDAY },
    'cycle { id }',
  );
  return { ...ids, cycleId: cycle.id };
}

test('a timetable is continued by default, and a fresh start shows the dates that shift', async ({
  open,
  server,
}) => {
  const { scenarioId, cycleId } = await givenPublished(server);
  await server.mutate('datedRunCancel', {
    cycleId,
    runKey: 'short',
    plannedDate: '2100-04-12',
    reason: 'Snow',
  });
  const page = await open(`/scenarios/${scenarioId}/publish`);
  const changes = page.getByRole('region', { name: /^What changes/ });
  await expect(page.getByLabel('First date')).toHaveValue('2100-04-05');
  await expect(changes).toContainText('Unchanged2');

  await page.getByLabel('Start afresh').check();
  await expect(changes).toContainText('Other dates2');
  await expect(page.getByText('The weeks are counted afresh')).toBeVisible();
  await expect(page.getByText('1 amendment will no longer hold')).toBeVisible();
  await changes.getByText('Show their dates').click();
  await expect(changes.getByRole('row', { name: /^farm/ }).getByRole('cell')).toHaveText([
    /^Tue 6 Apr/,
    /^Tue 13 Apr/,
  ]);
  await expectAccessible(page);

  await page.getByLabel('Carry on the timetable').check();
  await page.getByLabel('First date').fill('2100-04-07');
  await button(page, 'Publish…').click();
  await button(page, 'Publish').click();
  await expect(page.getByRole('region', { name: /^Week 15/ })).toContainText('Cancelled: Snow');
  await goTo(page, 'Cycles');
  await expect(page.getByText('to continue cycle 1')).toBeVisible();
});

test('a move is asked about, a run is handed over, and the rest of a day is cancelled', async ({
  open,
  server,
}) => {
  const { serviceId } = await givenPublished(server);
  const page = await open(`/services/${serviceId}`);
  const week = (number: number) =>
    page.getByRole('region', { name: new RegExp(`^Week ${number}`) });
  const amend = async (number: number, name: RegExp, kind: string) => {
    await week(number).getByRole('button', { name }).first().click();
    await page.getByLabel(kind).check();
    await page.getByLabel('Reason').fill('Trouble');
  };

  await week(13).getByRole('button', { expanded: false }).click();
  await amend(13, /^Amend: Hill School/, 'Move it');
  await page.getByLabel('New date').fill('2100-03-31');
  await page.getByLabel('Starts').fill('12:00');
  await button(page, 'Amend the timetable').click();
  await expect(page.getByRole('dialog')).toContainText(
    'starts at 12:00, and may start 08:50–09:40',
  );
  await expectAccessible(page);
  await expect(week(13)).not.toContainText('Moved');
  await button(page, 'Amend it all the same').click();
  await expect(week(13)).toContainText('One visit, without its run');

  await amend(15, /^Amend: short/, 'Hand it to another vehicle');
  await page.getByLabel('Vehicle', { exact: true }).selectOption('bus');
  await page.getByLabel('Notice to the public').fill('Look for the blue bus');
  await button(page, 'Amend the timetable').click();
  await expect(week(15)).toContainText('Handed to bus: Trouble');

  await amend(14, /^Amend: long/, 'Cancel the rest of the day');
  await page.getByLabel('First visit that is cancelled').selectOption({ index: 1 });
  await button(page, 'Amend the timetable').click();
  await expect(week(14)).toContainText('1 visit cancelled');
});

test('dates are closed, terms are read from a file, and the public is told', async ({
  open,
  server,
}) => {
  const { serviceId } = await givenPublished(server);
  const page = await open(`/services/${serviceId}/closures`);
  await button(page, 'Close some dates').click();
  await page.getByLabel('First date').fill(MONDAY);
  await page.getByLabel('For', { exact: true }).selectOption('van');
  await page.getByLabel('Reason').fill('The gearbox');
  await page.getByLabel('Notice to the public').fill('The van is being mended');
  await expectAccessible(page);
  await button(page, 'Cancel the visits').click();
  await expect(page.getByRole('region', { name: 'Closures' })).toContainText('The gearbox');

  await button(page, 'Add school terms').click();
  await page.getByLabel('Name', { exact: true }).fill('Schools in Gol');
  await page.getByLabel('Hill School').check();
  await page.getByLabel('Holidays: no visits then').check();
  const choose = (text: string) =>
    page
      .getByLabel('Or read them from')
      .setInputFiles({ name: 'a.ics', mimeType: 'text/calendar', buffer: Buffer.from(text) });
  await choose('name,from,to');
  await expect(page.getByRole('alert')).toContainText('not a calendar');
  await choose(
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Spring\nDTSTART;VALUE=DATE:21000412\nEND:VEVENT\nEND:VCALENDAR',
  );
  await expect(page.getByLabel('First date of period 1')).toHaveValue('2100-04-12');
  await expectAccessible(page);
  await button(page, 'Save the terms').click();

  await button(page, 'Put out a notice').click();
  await page.getByLabel('Text').fill('New books this week');
  await button(page, 'Publish the notice').click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('New books');
  await expectAccessible(page);

  const visitor = await open(`/timetable/#/${serviceId}/school`, { token: null });
  const dates = visitor.getByRole('region', { name: 'Coming dates' }).getByRole('listitem');
  await expect(dates.nth(0)).toContainText(/Cancelled.*The van is being mended/);
  await expect(dates.nth(2)).toContainText('Cancelled');
  await expect(visitor.getByRole('main')).toContainText('New books this week');
  await expect(visitor.getByRole('main')).not.toContainText('gearbox');

  await button(page, /^Lift: van/).click();
  await button(page, 'Lift').click();
  await expect(page.getByText('Nothing is closed.')).toBeVisible();

  await goTo(page, 'Settings');
  await page.getByLabel('Public holidays of').selectOption('United Kingdom');
  await page.getByLabel('Region').selectOption('Scotland');
  await button(page, 'Save').click();
  await expect(page.getByText('The settings are saved.')).toBeVisible();
  await goTo(page, 'Closures and notices');
  await button(page, /^Close for \d+ holidays/).click();
  await expect(page.getByRole('region', { name: 'Closures' })).toContainText('St Andrew');
});

test('in Norwegian, a stop is hidden and shown again, and the trail says so', async ({
  open,
  server,
}) => {
  const { serviceId } = await givenPublished(server);
  const page = await open(`/services/${serviceId}/hidden`, { locale: 'nb-NO' });
  await button(page, 'Skjul et stopp').click();
  await page.getByLabel('Stopp', { exact: true }).selectOption('Hill School');
  await button(page, 'Skjul det').click();
  await expect(page.getByText('Stoppet er skjult.')).toBeVisible();
  await expectAccessible(page);
  const visitor = await open(`/timetable/#/${serviceId}/school`, { token: null });
  await expect(visitor.getByText('This stop is not in the timetable')).toBeVisible();

  await button(page, 'Vis igjen: Hill School').click();
  await button(page, 'Vis igjen').click();
  await expect(page.getByText('Ingen stopp er skjult')).toBeVisible();
  await visitor.reload();
  await expect(visitor.getByRole('heading', { name: 'Hill School' })).toBeVisible();
  await goTo(page, 'Revisjonslogg');
  await expect(page.getByRole('button', { name: 'Skjulte Hill School' })).toBeVisible();
  await goTo(page, 'Stenginger og meldinger');
  await expect(page.getByText('Ingenting er stengt.')).toBeVisible();
});

test('a monthly timetable is published as it is printed, with its exceptions', async ({
  open,
  server,
}) => {
  const monthly = {
    day: 'Tuesday',
    frequency: 'FREQ=MONTHLY;BYDAY=2TU',
    start: '2026-01-13',
    exceptions: '2100-04-13',
  };
  const text = timetableCsv([
    { ...monthly, stop: 'Sør', arrival: '10:02', departure: '10:09' },
    { ...monthly, stop: 'Nord', geoy: 60.2, arrival: '10:15', departure: '10:30' },
  ]);
  const { scenario } = await server.mutate(
    'timetableImport',
    { file: { name: 'stops.csv', text } },
    'scenario { id service { id } }',
  );
  const page = await open(`/scenarios/${scenario.id}/publish`);
  await button(page, 'Publish as printed').click();
  await expect(page.getByText('Its times break these rules')).toBeVisible();
  await button(page, 'Close those dates').click();
  await expect(page.getByText('The dates are closed.')).toBeVisible();
  await page.getByLabel('First Monday').fill(MONDAY);
  await button(page, 'Publish…').click();
  await button(page, 'Publish').click();
  await expect(page.getByRole('region', { name: /^Week 15/ })).toContainText('2 visits cancelled');

  const visitor = await open(`/timetable/#/${scenario.service.id}/nord`, { token: null });
  await expect(visitor.getByRole('region', { name: 'Next visit' })).toContainText(
    'Tuesday 11 May10:15–10:30The 2nd Tuesday of each month',
  );
});
