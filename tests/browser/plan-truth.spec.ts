// What the plan page says stays true while the scenario changes under it.
import type { Page } from '@playwright/test';
import { givenScenario, givenWorkingPlan } from './support/given';
import { button, field } from './support/tables';
import { expect, expectAccessible, test } from './support/test';
import { village } from './support/village';

const detailsOf = (page: Page) => page.getByRole('region', { name: 'Details' });
const solveOf = (page: Page) => page.getByRole('region', { name: 'Solve' });

async function planned(server, problem = village()) {
  const { scenarioId } = await givenScenario(server, problem);
  await givenWorkingPlan(server, scenarioId);
  const read = async (select) =>
    (await server.api(`{ scenario(id: "${scenarioId}") { ${select} } }`)).scenario;
  const row = async (kind, key) =>
    (await read(`${kind} { nodes { id key version } }`))[kind].nodes.find((one) => one.key === key);
  return {
    ...{ scenarioId, read, row, path: `/scenarios/${scenarioId}` },
    async changeLender(key, change) {
      const { id: lenderId, version: expectedVersion } = await row('lenders', key);
      await server.mutate('lenderUpdate', { lenderId, expectedVersion, ...change });
    },
    async solve(more = {}) {
      const { solve } = await server.mutate(
        'solveStart',
        { scenarioId, timeLimitSeconds: 1, adopt: false, ...more },
        'solve { id }',
      );
      const finishedAt = async () =>
        (await server.api(`{ solve(id: "${solve.id}") { finishedAt } }`)).solve.finishedAt;
      await expect.poll(finishedAt).not.toBeNull();
    },
  };
}

test('names, reasons and answers follow the scenario', async ({ open, server }) => {
  const { path, changeLender } = await planned(server);
  const page = await open(path);
  await changeLender('shop/1', { name: 'Rødberg store' });
  await field(page, 'Find a lender').fill('rødberg');
  await expect(detailsOf(page).getByRole('heading', { name: 'Rødberg store' })).toBeVisible();

  await field(page, 'Find a lender').fill('cab');
  await expect(detailsOf(page)).toContainText('Why is it unserved?');
  await expect(button(page, 'Do this')).toHaveCount(0);
  await changeLender('cabin', { windows: null });
  await expect(button(page, 'Do this')).toBeVisible();
  await expect(page.getByText('Outdated')).toBeVisible();

  await page.evaluate('sessionStorage.clear()');
  await page.reload();
  await button(page, 'Where would a new one fit?').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Where is it?').selectOption('Beside Rødberg store');
  await button(dialog, 'Find the best days').click();
  await expect(dialog.getByRole('listitem').first()).toContainText(/\+20\smin/);
  await field(dialog, 'Minutes a visit').fill('35');
  await expect(dialog.getByRole('listitem').first()).toContainText(/\+35\smin/);
});

test('every proposal is on offer, is marked when outdated, and compares as it would be adopted', async ({
  open,
  server,
}) => {
  const { path, scenarioId, solve, read, changeLender } = await planned(server);
  await solve();
  await solve({ startFromPlanId: (await read('workingPlan { id }')).workingPlan.id });
  const page = await open(path);
  await expect(button(page, 'Use this plan')).toHaveCount(2);
  await expectAccessible(page);

  const edits = [{ kind: 'REMOVE', lenderKey: 'home' }];
  await server.mutate('workingPlanEdit', { scenarioId, expectedVersion: 1, edits });
  await changeLender('home', { optional: true });
  await expect(solveOf(page).getByRole('heading')).toContainText('Outdated');
  await solveOf(page).getByRole('link', { name: 'Compare' }).click();
  await expect(page.getByRole('main')).toContainText(
    /Before: Working plan, version 2.*After: The solver's plan/,
  );
  // The proposal itself still has the household, and adopting it would not bring that back.
  await expect(page.getByRole('main')).toContainText(/Lenders gained\s*0/);
});

test('a solve that finds no valid plan says why, and is not on offer', async ({ open, server }) => {
  const { path, solve, changeLender } = await planned(server);
  await changeLender('cabin', { optional: false });
  await solve();
  const page = await open(path, { locale: 'nb-NO' });
  const panel = page.getByRole('region', { name: 'Beregning' });
  await expect(panel).toContainText(/Ingen gyldig plan er mulig.*Cabin/);
  await expect(panel).not.toContainText(/\b(the|is|its)\b/);
  await expect(button(page, 'Bruk denne planen')).toHaveCount(0);
});

test('a move to where it is makes no version, and the history says what each version did', async ({
  open,
  server,
}) => {
  const { path, read } = await planned(server);
  const page = await open(path, { viewport: { width: 1366, height: 650 } });
  await field(page, 'Find a lender').fill('rødberg');
  await button(page, 'Move…').click();
  await expect(page.getByText('It is there already')).toBeInViewport({ ratio: 1 });
  await button(page, 'Move').click();
  await button(page, 'Take out').click();
  await expect(page.getByText('Working plan, version 2')).toBeVisible();
  expect((await read('workingPlan { version }')).workingPlan.version).toBe(2);

  await page.getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('row', { name: /^Version 2/ })).toContainText(
    'Taken out: Rødberg shop',
  );
  await field(page, 'Find a lender').fill('no such lender');
  await expect(page.getByRole('row')).toHaveCount(1);
});

test('on slower roads the figures add up, and solving one depot says which other no longer fits', async ({
  open,
  server,
}) => {
  const problem = village();
  problem.depots.push({ id: 'branch', name: 'Branch', place: 'km9' });
  problem.vehicles.push({ id: 'second', depot: 'branch' });
  Object.assign(problem, { break: { duration: 6, tolerance: 48 } });
  problem.lenders[0].windows = [[2, 2]];
  const { path, scenarioId, read, row } = await planned(server, problem);
  const keys = problem.places.map(({ id }) => id);
  const text = ['from,to,minutes', ...keys.slice(1).map((key, at) => `${keys[at]},${key},90`)].join(
    '\n',
  );
  const { travelMatrix } = await server.mutate(
    'travelMatrixCreate',
    { scenarioId, season: 'winter' },
    'travelMatrix { id }',
  );
  await server.mutate('travelMatrixImport', {
    travelMatrixId: travelMatrix.id,
    expectedVersion: 1,
    kind: 'ROADS',
    file: { name: 'w.csv', text },
  });
  await server.mutate('scenarioUpdate', {
    scenarioId,
    expectedVersion: (await read('version')).version,
    activeSeason: 'winter',
  });

  const page = await open(path);
  await button(page, 'Check the plan again').click();
  await expect(page.getByText('Season: winter')).toBeVisible();
  const minutesOf = async (label) => {
    const shown = await page
      .locator('dt', { hasText: label })
      .first()
      .locator('xpath=following-sibling::dd[1]')
      .innerText();
    const [, sign, hours = 0, minutes = 0] = /^(−?)(?:(\d+)\sh\s?)?(?:(\d+)\smin)?$/.exec(shown);
    return (sign ? -1 : 1) * (60 * hours + Number(minutes));
  };
  const [total, ...parts] = await Promise.all(
    [/^Total time/, /^Driving/, /^Service/, /^Break/, /^(Idle|Time lacking)/].map(minutesOf),
  );
  expect(parts.reduce((sum, part) => sum + part)).toBe(total);

  const depotId = (await row('depots', 'branch')).id;
  await expect(server.mutate('solveStart', { scenarioId, depotId })).rejects.toThrow(
    /^\[\{"message":"The runs of Library no longer fit[^"]*"\}\]$/,
  );
});
