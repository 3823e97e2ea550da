import { timetableCsv, ZIGZAG } from '../support/timetables';
import { expect, expectAccessible, ONLY_CHROMIUM, test } from './support/test';
import { button, goTo } from './support/valley';

const SOLVING = { timeout: 90_000 };

async function givenTimetable(server) {
  const file = { name: 'ruter.csv', text: timetableCsv(ZIGZAG) };
  const { scenario } = await server.mutate(
    'timetableImport',
    { file },
    'scenario { id service { id } }',
  );
  return scenario;
}

async function ask(page, question: string) {
  await button(page, question).click();
  await page.getByLabel('Search for each option').selectOption('5');
}

async function downloaded(page, name: string) {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  return (await download).suggestedFilename();
}

test(
  'a cut shows who loses a stop, in both languages and as a PDF',
  ONLY_CHROMIUM,
  async ({ open, server }) => {
    const page = await open(`/scenarios/${(await givenTimetable(server)).id}/options`);
    await ask(page, 'Less money or fewer vehicles');
    await page.getByLabel('10% less').uncheck();
    await page.getByLabel('Another cut, in percent').fill('70');
    await expectAccessible(page);
    await button(page, 'Work out the options').click();

    await expect(button(page, 'PDF for councillors')).toBeVisible(SOLVING);
    await expect(page.getByRole('region', { name: /^Option A/ })).toContainText(
      'Every lender keeps its stop.',
    );
    const cut = page.getByRole('region', { name: 'Option B: 70% fewer hours' });
    await expect(cut.getByRole('row', { name: /Nord Midt/ })).toContainText(/\d+ min/);
    await expect(cut).toContainText('1 private lender');
    await expect(page.getByText('Topp')).toHaveCount(0);
    await expectAccessible(page);
    expect(await downloaded(page, 'PDF for councillors')).toMatch(/options\.pdf$/);

    await page.getByRole('button', { name: 'Norsk' }).click();
    await expect(page.getByRole('heading', { name: 'Hvem som mister et stopp' })).toBeVisible();
  },
);

test(
  'a plan is picked from the chart, and its changed stops get letters',
  ONLY_CHROMIUM,
  async ({ open, server }) => {
    test.slow();
    const { id, service } = await givenTimetable(server);
    const page = await open(`/scenarios/${id}/options`);
    await ask(page, 'Saving against changes of day');
    await button(page, 'Work out the options').click();

    await expect(button(page, 'PDF for councillors')).toBeVisible(SOLVING);
    await expect(page.getByRole('img', { name: /^Savings against/ }).locator('circle')).toHaveCount(
      2,
    );
    await expect(
      page.getByRole('row', { name: /^Lenders with a new day/ }).getByRole('cell'),
    ).toHaveText(['', '1', '0']);
    await expectAccessible(page);
    await button(page, 'Use this plan: Option A').click();
    await expect(page.getByText('It gives 1 of 5 lenders a new day (20%)')).toBeVisible();

    const { scenario } = await server.api(`{ scenario(id: "${id}") { workingPlan { id } } }`);
    await server.mutate('cyclePublish', {
      planId: scenario.workingPlan.id,
      startsOn: '2090-01-09',
    });
    await goTo(page, 'Cycles');
    await expect(page).toHaveURL(new RegExp(service.id));
    await page.getByText(/other dates or times/).click();
    await expect(page.getByRole('row', { name: /^Bru/ })).toContainText(
      /New dates\s*Tuesday 12:00–12:10.*Monday/,
    );
    await expectAccessible(page);
    expect(await downloaded(page, 'Letter to Bru')).toMatch(/^bru-.*letters\.pdf$/);
  },
);
