import { givenScenario, givenWorkingPlan } from './support/given';
import { button, field, openDialog, rowOf, save } from './support/tables';
import { expect, expectAccessible, PHONE, test } from './support/test';
import { village } from './support/village';

/** The village, with places 4 km apart in two municipalities. */
function measuredVillage() {
  const problem = village();
  return {
    ...problem,
    places: problem.places.map((place, km) => ({ ...place, municipality: km < 4 ? 'Ål' : 'Flå' })),
    distances: problem.travel.map((row) => row.map((periods) => 4000 * periods)),
  };
}

test('a planner states costs and rules in their own terms', async ({ open, server }) => {
  const { scenarioId } = await givenScenario(server, measuredVillage());
  const page = await open(`/scenarios/${scenarioId}/rules`);
  const go = (name: string) => page.getByRole('link', { name, exact: true }).click();
  let form = await openDialog(page, 'Change');
  await field(form, 'Break (minutes)').fill('30');
  await field(form, 'From').fill('1130');
  await field(form, 'To').fill('13');
  await expect(field(form, 'Leeway (minutes)')).toHaveCount(0);
  await field(form, 'Break only on days over').fill('5,5');
  await form.getByRole('combobox', { name: 'Places for the break' }).fill('km4');
  await form.getByRole('option', { name: 'km4' }).click();
  await field(form, 'Currency').fill('nok');
  await field(form, 'Budget a cycle').fill('30 000 000');
  await expectAccessible(page);
  await save(page);
  await expect(page.getByText('NOK 30,000,000')).toBeVisible();

  form = await openDialog(page, 'New group');
  await field(form, 'Every lender in').selectOption('Flå');
  await field(form, 'Serve at least').fill('4');
  await button(form, 'Save').click();
  await expect(form.getByRole('alert')).toContainText('the group has 3 lenders');
  await field(form, 'Serve at least').fill('2');
  await save(page);
  await expect(rowOf(page, 'Flå')).toContainText('At least 2 of 3 in Flå');

  await go('Fleet');
  form = await openDialog(page, 'Van');
  await field(form, 'Longest week').fill('37,5');
  await field(form, 'Most kilometres a day').fill('92,5');
  await field(form, 'An hour').fill('480');
  await field(form, 'A kilometre').fill('9,50');
  await expectAccessible(page);
  await save(page);

  await go('Lenders');
  form = await openDialog(page, 'Ål school');
  await field(form, 'Visitors a visit').fill('25');
  await button(form, 'Add a weekday').click();
  await field(form, 'From').fill('9');
  await field(form, 'To').fill('10:30');
  await expectAccessible(page);
  await save(page);
  await expect(rowOf(page, 'Ål school')).toContainText('Mon 09:00–10:30');
  await rowOf(page, 'Ål school').getByRole('checkbox').check();
  await openDialog(page, 'Or less often…');
  await save(page, 'Allow it for 1 lender');
  await expect(rowOf(page, 'Ål school')).toContainText(['Optional (50)', 'Optional (25)']);

  const { scenario } = await server.api(`{ scenario(id: "${scenarioId}") { problem } }`);
  expect(scenario.problem).toMatchObject({
    currency: 'NOK',
    maxCost: 3_000_000_000,
    break: { duration: 6, window: [42, 60], ifLongerThan: 66, places: ['km4'] },
    vehicles: [{ maxWeek: 450, maxDistance: 92_500, costs: { period: 4000, kilometre: 950 } }],
    groups: [
      { lenders: ['shop/1', 'farm', 'cabin'], atLeast: 2 },
      { lenders: ['school', 'school-2w'], atLeast: 1, atMost: 1 },
    ],
  });
  await givenWorkingPlan(server, scenarioId);
  await page.goto(`/scenarios/${scenarioId}`);
  // The twin that is not chosen is no lender left out.
  await expect(page.getByRole('heading', { name: 'Unserved (1)' })).toBeVisible();
});

test('cost and kilometres stand beside time, split and compared', async ({ open, server }) => {
  const costs = { period: 4000, kilometre: 900, day: 60_000 };
  const vehicles = [{ id: 'van', name: 'Van', depot: 'library', costs }];
  const problem = { ...measuredVillage(), currency: 'NOK', travelIsEstimated: true, vehicles };
  const { scenarioId } = await givenScenario(server, problem);
  const planId = await givenWorkingPlan(server, scenarioId);
  const { plan } = await server.api(`{ plan(id: "${planId}") { cost distanceMetres } }`);
  const [km, cost] = [
    `${plan.distanceMetres / 1000} km`,
    `NOK ${(plan.cost / 100).toLocaleString('en')}`,
  ];

  const page = await open(`/scenarios/${scenarioId}`);
  await expect(page.getByRole('main')).toContainText(`Distance, estimated≈ ${km}Cost${cost}`);
  const split = await openDialog(page, 'Split…');
  await expect(split.getByRole('table').last().getByRole('rowheader')).toHaveCount(3);
  await expect(split.getByRole('row', { name: 'In all' })).toContainText(`${km}${cost}100 %`);
  await expectAccessible(page);
  await page.setViewportSize(PHONE.viewport);
  await expectAccessible(page);

  const { scenario: copy } = await server.mutate(
    'scenarioCopy',
    { scenarioId, name: 'Leased' },
    'scenario { workingPlan { id } vehicles { nodes { id } } }',
  );
  const vehicleId = copy.vehicles.nodes[0].id;
  await server.mutate('vehicleUpdate', { vehicleId, expectedVersion: 1, standingCost: 1_200_000 });
  await page.goto(`/scenarios/${scenarioId}/compare/${planId}/${copy.workingPlan.id}`);
  await expect(page.getByRole('row', { name: 'In all, with owning them' })).toContainText(
    '+NOK 12,000',
  );
  await expectAccessible(page);
});
