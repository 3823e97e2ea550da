import { givenMember, givenScenario } from './support/given';
import { button, field, HOSTILE, openDialog, rowOf, save, VALLEY } from './support/tables';
import { expect, expectAccessible, PHONE, test } from './support/test';

const problemOf = async (server, id) =>
  (await server.api('query ($id: ID!) { scenario(id: $id) { problem } }', { id })).scenario.problem;

test('a lender is added with a new place, after its mistakes are put right', async ({
  open,
  server,
}) => {
  const { scenarioId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/lenders`, { locale: 'en-US' });
  const form = await openDialog(page, 'New lender');
  await field(form, 'Name').fill('Ål skole');
  await expect(field(form, 'Key')).toHaveValue('al-skole');
  await button(form, 'New place').click();
  await field(form, 'Latitude').fill('600');
  await field(form, 'Longitude').fill('8,56');
  await field(form, 'How often').selectOption('Every week');
  await field(form, 'Priority').selectOption('Optional');
  await field(form, 'Prize').fill('3');
  await button(form, 'Add a window').click();
  await field(form, 'Earliest start').fill('0940');
  await field(form, 'Latest start').fill('9.10');
  await field(form, 'Any day').uncheck();
  await field(form, 'Mon').check();
  await field(form, 'Any run').uncheck();
  await field(form, 'first').check();
  await field(form, 'Phone').fill('32 00 00 00');
  await button(form, 'Save').click();
  await expect(field(form, 'Latitude')).toBeFocused();
  await expect(field(form, 'Latest start')).toHaveAccessibleDescription(/before the earliest/);
  await expectAccessible(page);

  await field(form, 'Latitude').fill('60,63');
  await field(form, 'Latest start').fill('11:00');
  await save(page);
  await expect(rowOf(page, 'Ål skole')).toContainText('09:40–11:00');
  const { lenders, places } = await problemOf(server, scenarioId);
  expect(places.at(-1)).toMatchObject({ id: 'al-skole', name: 'Ål skole', lat: 60.63, lon: 8.56 });
  expect(lenders.at(-1)).toMatchObject({
    place: 'al-skole',
    everyWeeks: 1,
    prize: 3,
    windows: [[20, 36]],
    weekdays: [1],
    runs: ['first'],
  });

  await button(page, 'Ål skole').click();
  await expect(field(form, 'Phone')).toHaveValue('32 00 00 00');
  await button(form, 'Erase from every scenario').click();
  await button(page, 'Erase').click();
  await expect(field(page, 'Phone')).toHaveValue('');
  const query =
    'query ($id: ID!) { scenario(id: $id) { lenders(search: "skole") { nodes { contact { phone } } } } }';
  expect((await server.api(query, { id: scenarioId })).scenario.lenders.nodes).toEqual([
    { contact: null },
  ]);
  await button(page, 'Delete').click();
  await save(page, 'Delete');
  await expect(rowOf(page, 'Ål skole')).toBeHidden();
});

test('a long table is scrolled, sorted, filtered and changed in bulk', async ({ open, server }) => {
  const homes = Array.from({ length: 300 }, (_, index) => ({
    id: `home-${index}`,
    name: `Home ${index}`,
    place: index < 10 ? 'torpo' : 'gol',
    duration: 1,
    optional: true,
  }));
  const { scenarioId } = await givenScenario(server, {
    ...VALLEY,
    lenders: [...VALLEY.lenders, ...homes],
  });
  const page = await open(`/scenarios/${scenarioId}/lenders`);
  await expect(rowOf(page, HOSTILE)).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  await rowOf(page, 'Home 3').hover();
  await page.mouse.wheel(0, 20_000);
  await expect(rowOf(page, 'Torpo school')).toBeInViewport();

  await field(page, 'Municipality').selectOption('Ål');
  await button(page, 'Minutes').click();
  await button(page, 'Minutes').click();
  await page.reload();
  await expect(page.getByRole('rowheader').first()).toHaveText('Torpo school');
  await field(page, 'Priority').selectOption('Optional');
  await field(page, 'Select all that are shown').check();
  await field(page, 'Select Home 8').click();
  await field(page, 'Select Home 6').click({ modifiers: ['Shift'] });
  await expectAccessible(page);
  await button(page, 'Make public').click();
  await expect(page.getByRole('dialog', { name: 'Change 7 lenders' })).toBeVisible();
  await expectAccessible(page);
  await save(page);

  await button(page, 'Show all').click();
  await field(page, 'Visibility').selectOption('Public');
  await expect(page.getByText('7 of 303')).toBeVisible();
  await field(page, 'Search').fill('HOME 9');
  await expect(page.getByRole('rowheader')).toHaveText(['Home 9']);
});

test('depots, vehicles, hotels and places are edited, and one in use is not deleted', async ({
  open,
  server,
}) => {
  const { scenarioId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/fleet`);
  const form = await openDialog(page, 'New hotel');
  await field(form, 'Name').fill('Mountain inn');
  await form.getByRole('combobox', { name: 'Place' }).fill('torp');
  await expect(form.getByRole('option')).toHaveText(['Torpo Ål']);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await field(form, 'Most nights a cycle').fill('2');
  await save(page);

  await button(page, 'Blue bus').click();
  await field(form, 'Longest day').fill('7,5');
  await field(form, 'Depot').selectOption('Torpo library');
  await save(page);
  await expect(button(page, 'Blue bus')).toBeFocused();
  await expect(rowOf(page, 'Blue bus')).toContainText('7 h 30 min');
  await button(page, 'Gol library').click();
  await field(form, 'Name').fill('Gol bibliotek');
  await save(page);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Places' }).click();
  await button(page, 'Torpo').click();
  await field(form, 'Latitude').fill('');
  await button(form, 'Save').click();
  await expect(field(form, 'Longitude')).toHaveAccessibleDescription(/^Must be given if latitude/);
  await field(form, 'Latitude').fill('60,661');
  await button(form, 'Delete').click();
  await button(form, 'Delete').click();
  await expect(form.getByRole('listitem')).toHaveText([
    'Depot: Torpo library',
    'Hotel: Mountain inn',
    'Lender: Torpo school',
  ]);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await save(page);
  expect(await problemOf(server, scenarioId)).toMatchObject({
    places: [{ id: 'gol' }, { lat: 60.661 }],
    depots: [{ name: 'Gol bibliotek' }, { id: 'torpo' }],
    vehicles: [{ depot: 'torpo', maxDay: 90 }],
    hotels: [{ id: 'mountain-inn', place: 'torpo', maxStays: 2 }],
  });
});

test('runs are added one by one, or laid out from counts, on a phone', async ({ open, server }) => {
  const { scenarioId } = await givenScenario(server, VALLEY);
  const page = await open(`/scenarios/${scenarioId}/runs`, PHONE);
  const form = await openDialog(page, 'New run');
  await button(form, 'Save').click();
  await expect(field(form, 'First day')).toHaveAccessibleDescription(/second run on a day/);
  await field(form, 'First day').selectOption('Tuesday');
  await save(page);
  await expect(rowOf(page, 'bus-1-tue')).toContainText('Tuesday');
  await expectAccessible(page);

  await button(page, 'Lay out a calendar').click();
  await field(form, 'One-day runs').fill('9');
  await expect(form.getByRole('alert')).toHaveText(/do not fit/);
  await field(form, 'Tue').uncheck();
  await field(form, 'One-day runs').fill('2');
  await page.reload();
  await expect(form).toContainText('Runs kept: 1. New: 1. Deleted: 1.');
  await expectAccessible(page);
  await save(page, 'Replace the runs');
  await expect(page.getByRole('rowheader')).toHaveText(['first', 'bus-2-mon']);
});

test('rules, pairs and pins are changed in a copy, which is then deleted', async ({
  open,
  server,
}) => {
  const { scenarioId } = await givenScenario(server, {
    ...VALLEY,
    travel: [
      [0, 4],
      [null, 0],
    ],
  });
  const query =
    'query ($id: ID!) { scenario(id: $id) { lenders(search: "farm") { nodes { id } } } }';
  const [{ id: lenderId }] = (await server.api(query, { id: scenarioId })).scenario.lenders.nodes;
  await server.mutate('pinCreate', { scenarioId, kind: 'TIME', lenderId, start: '10:00' });
  const page = await open(`/scenarios/${scenarioId}/rules`);
  await expect(page.getByText('Some places cannot be left')).toBeVisible();
  await button(page, 'Copy scenario').click();
  await save(page, 'Copy and open');
  await expect(page.getByRole('definition').first()).toHaveText('Valley (what if)');

  const form = await openDialog(page, 'Change');
  await field(form, 'Latest end of a day').fill('7');
  await field(form, 'Break (minutes)').fill('30');
  await page.keyboard.press('Enter');
  await expect(field(form, 'Latest end of a day')).toHaveAccessibleDescription(/after 08:00/);
  await field(form, 'Latest end of a day').fill('17.30');
  await save(page);
  await expect(page.getByRole('definition')).toContainText(['17:30', '30']);

  await button(page, 'New pair').click();
  for (const [name, search] of [
    ['One lender', 'school'],
    ['The other lender', 'farm'],
  ]) {
    await form.getByRole('combobox', { name }).fill(search);
    await form.getByRole('option').click();
  }
  await save(page);
  await expect(page.getByRole('rowheader')).toHaveText(['Torpo school and Hill farm']);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Lenders' }).click();
  await button(page, 'Hill farm').click();
  await button(form, 'Delete').click();
  await button(form, 'Delete').click();
  await expect(form.getByRole('listitem')).toHaveText([
    'An alternating pair with: Torpo school',
    'A pin on: Hill farm',
  ]);
  await page.goBack();
  await button(page, 'Remove the pin: Visits to Hill farm begin at 10:00.').click();
  await save(page, 'Remove');
  await expect(page.getByText('Nothing is pinned')).toBeVisible();

  await button(page, 'Delete scenario').click();
  await save(page, 'Delete');
  await expect(page.getByRole('heading', { name: 'Scenarios' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Valley', exact: true }).first()).toBeVisible();
  await expect(page.getByRole('link', { name: 'Valley (what if)' })).toBeHidden();
  expect(await problemOf(server, scenarioId)).toMatchObject({
    dayLength: 120,
    pins: [{ lender: 'farm' }],
  });
});

test("an auditor only reads, and a depot's planner changes only what it serves", async ({
  open,
  server,
}) => {
  const { scenarioId, serviceId } = await givenScenario(server, VALLEY);
  const auditor = await givenMember(server, { serviceId, name: 'Auditor', role: 'AUDITOR' });
  const page = await open(`/scenarios/${scenarioId}/lenders`, { token: auditor.token });
  const facts = await openDialog(page, 'Hill farm');
  await expect(facts).toContainText('Gol library');
  await expect(facts).not.toContainText('Contact');
  await expect(facts.getByRole('button')).toHaveAccessibleName('Close');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  for (const [name, shown] of [
    ['Lenders', 'Hill farm'],
    ['Fleet', 'Blue bus'],
    ['Runs', 'Monday'],
    ['Places', 'Torpo'],
    ['Rules', 'No alternating pairs'],
  ]) {
    await page.getByRole('link', { name, exact: true }).click();
    const main = page.getByRole('main').filter({ has: page.getByRole('heading', { name }) });
    await expect(main).toContainText(shown);
    await expect(main.getByRole('button', { name: /^(New|Change|Copy|Delete|Lay)/ })).toHaveCount(
      0,
    );
    await expect(main.getByRole('checkbox')).toHaveCount(0);
  }

  const planner = await givenMember(server, {
    serviceId,
    name: 'Torpo',
    role: 'PLANNER',
    depotKeys: ['torpo'],
  });
  const own = await open(`/scenarios/${scenarioId}/lenders`, { token: planner.token });
  await field(own, 'Select all that are shown').check();
  await expect(await openDialog(own, 'Make public')).toContainText('1 lender is left out');
  await save(own);
  await expect(rowOf(own, 'Torpo school')).toContainText('Public');
  await expect(rowOf(own, 'Hill farm')).toContainText('Private');
});
