import { givenMember, givenScenario } from './support/given';
import { example } from './support/server';
import { expect, expectAccessible, PHONE, test } from './support/test';

test('the printed link signs in, leaves the address bar, and outlasts a reload', async ({
  open,
  server,
}) => {
  const page = await open('/');
  await expect(page.getByRole('heading', { name: 'Buskerud (examples)' })).toBeVisible();
  expect(page.url()).toBe(`${server.url}/`);
  expect(await page.evaluate('JSON.stringify([document.cookie, localStorage])')).toBe('["",{}]');
  await expectAccessible(page);

  await page.reload();
  await page.getByRole('button', { name: 'Norsk' }).click();
  await expect(page.getByRole('heading', { name: 'Scenarioer' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'nb');
});

test('a planner signs in with a password on a phone, and out again', async ({ open, server }) => {
  const { serviceId } = await givenScenario(server, { ...example('drammen'), name: 'Spring' });
  const planner = await givenMember(server, { serviceId, name: 'Planner', role: 'PLANNER' });
  const page = await open('/', { ...PHONE, token: null });
  await page.getByLabel('E-mail address').fill(planner.email);
  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('The e-mail address or the password is wrong.');
  await expectAccessible(page);

  await page.getByLabel('Password').fill(planner.password);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('link', { name: 'Spring', exact: true })).toBeVisible();
  await expect(page.getByText('Buskerud (examples)')).toBeHidden();

  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});
