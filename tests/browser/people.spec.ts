import type { Page } from '@playwright/test';
import { valleyProblem } from '../support/problems';
import { givenMember, givenScenario, givenWorkingPlan } from './support/given';
import { expect, expectAccessible, PHONE, test } from './support/test';

const HOSTILE = '<img src=x onerror=alert(1)>';
const PASSWORD = 'books by the road';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function setPassword(page: Page, password: string, submit: string, again = password) {
  await page
    .getByLabel(/^(New password|Password)$/)
    .and(page.locator('input'))
    .fill(password);
  await page.getByLabel('The same password again').fill(again);
  await button(page, submit).click();
}

async function takeSecret(page: Page, name: string) {
  const secret = await page.getByRole('textbox', { name, exact: true }).inputValue();
  await button(page, 'Close').click();
  return secret;
}

test('someone is invited, joins, gets another role and is removed', async ({ open, server }) => {
  const { serviceId } = await givenScenario(server, valleyProblem());
  const page = await open(`/services/${serviceId}/members`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await button(page, 'Invite').click();
  await page.getByLabel('Name').fill(HOSTILE);
  await page.getByLabel('branch').check();
  await expectAccessible(page);
  await button(page, 'Make the link').click();
  await button(page, 'Copy: Link').click();
  await expect(page.getByText('Copied')).toBeVisible();
  await expectAccessible(page);
  const link = await takeSecret(page, 'Link');
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(link);
  await expect(page.getByRole('region', { name: 'Open invitations' })).toContainText(HOSTILE);

  const guest = await open(link, { ...PHONE, token: null });
  await guest.getByLabel('E-mail address').fill('guest@example.org');
  await setPassword(guest, PASSWORD, 'Join', 'books by the toad');
  await expect(guest.getByRole('alert')).toHaveText('The two passwords are not the same.');
  await expectAccessible(guest);
  await setPassword(guest, PASSWORD, 'Join');
  await expect(guest.getByRole('link', { name: 'Valley', exact: true })).toBeVisible();
  await guest.goto(link);
  await expect(guest.getByRole('alert')).toContainText('This link has been used');

  const row = page.getByRole('listitem').filter({ hasText: 'guest@example.org' });
  await expect(row).toContainText('Planner · branch');
  await expect(page.getByText('Open invitations')).toBeHidden();
  await button(page, `Change role: ${HOSTILE}`).click();
  await page.getByLabel('Auditor').check();
  const query = `{ service(id: "${serviceId}") { members { nodes { id } } } }`;
  const [{ id: memberId }] = (await server.api(query)).service.members.nodes;
  await server.mutate('memberUpdate', { memberId, expectedVersion: 1, depotKeys: ['library'] });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText(/“Planner · library”.*“Auditor”/);
  await button(page, 'Save').click();
  await expect(row).toContainText('Auditor · guest@example.org');
  await expectAccessible(page);

  await button(page, `Remove: ${HOSTILE}`).click();
  await button(page, 'Remove').click();
  await expect(page.getByText('No members yet')).toBeVisible();
  await page.getByRole('link', { name: 'Audit trail' }).click();
  await expect(page.getByRole('button', { name: `Removed the member ${HOSTILE}` })).toBeVisible();
});

test("a driver's calendar is handed on, and the trail is filtered", async ({ open, server }) => {
  const { serviceId, scenarioId } = await givenScenario(server, valleyProblem());
  const planId = await givenWorkingPlan(server, scenarioId, 1);
  const { cycle } = await server.mutate(
    'cyclePublish',
    { planId, startsOn: '2100-01-04' },
    'cycle { id }',
  );
  const { token } = await givenMember(server, { serviceId, name: 'Kari', role: 'PLANNER' });
  for (const name of ['Åse', 'Per'])
    await givenMember(server, { serviceId, name, role: 'PLANNER' });
  const create = `mutation { calendarFeedCreate(input: {
    serviceId: "${serviceId}", name: "Van driver", vehicleKey: "van" }) { calendarFeed { url } } }`;
  const { url } = (await server.api(create, {}, token)).calendarFeedCreate.calendarFeed;
  const page = await open(`/services/${serviceId}/members`);
  const status = async () => (await page.request.get(url)).status();
  const remove = async (name: string, newOwner: string) => {
    await button(page, `Remove: ${name}`).click();
    await expect(page.getByRole('dialog')).toContainText(/will stop.*Van driver/);
    await page.getByLabel('New owner').selectOption(newOwner);
    await expectAccessible(page);
    await button(page, 'Remove').click();
    await expect(page.getByText(`${name} is no longer a member.`)).toBeVisible();
  };

  await remove('Kari', 'Åse');
  expect(await status()).toBe(200);
  await remove('Åse', 'Nobody for now');
  expect(await status()).toBe(404);
  await page.getByRole('link', { name: 'Timetable', exact: true }).click();
  await button(page, 'Calendars').click();
  await expect(page.getByText('Stopped: its owner has left')).toBeVisible();
  await button(page, 'Hand on: Van driver').click();
  await page.getByLabel('New owner').selectOption('Per');
  await button(page, 'Hand on').click();
  await expect(page.getByText('Stopped: its owner has left')).toBeHidden();
  expect(await status()).toBe(200);

  await server.mutate('cycleWithdraw', { cycleId: cycle.id, reason: 'Too soon' });
  await page.getByRole('link', { name: 'Audit trail' }).click();
  await expect(
    page.getByRole('button', { name: 'Withdrew the cycle from Mon, 4 Jan 2100 (no. 1)' }),
  ).toBeVisible();
  await page.getByLabel('Cycle', { exact: true }).selectOption(cycle.id);
  await expect(page.getByRole('heading', { name: '2 events' })).toBeVisible();
  await page.getByLabel('Action').selectOption('Withdrew the cycle from …');
  await expect(page.getByRole('heading', { name: '1 event' })).toBeVisible();
  await button(page, 'Clear').click();
  await page.getByLabel('Who').fill('ås');
  await button(page, 'Filter').click();
  await expect(page.getByRole('heading', { name: '1 event' })).toBeVisible();
});

test('a member resets and changes a password, and makes and revokes a token', async ({
  open,
  server,
}) => {
  const { serviceId } = await givenScenario(server, valleyProblem());
  const { email } = await givenMember(server, { serviceId, name: 'Planner', role: 'PLANNER' });
  const operator = await open('/account');
  await expect(operator.getByText('This browser')).toBeVisible();
  await button(operator, 'Reset someone’s password').click();
  await operator.getByLabel('E-mail address').fill(email);
  await button(operator, 'Make the link').click();

  const page = await open(await takeSecret(operator, 'Link'), { token: null });
  await setPassword(page, PASSWORD, 'Save and sign in');
  await page.getByRole('link', { name: 'Planner' }).click();
  await page.getByLabel('Current password').fill(PASSWORD);
  await setPassword(page, `${PASSWORD} again`, 'Change password');
  await expect(page.getByText('The password is changed')).toBeVisible();

  await button(page, 'New token').click();
  await page.getByLabel('What it is for').fill('Library system');
  await page.getByLabel('Works in').selectOption(serviceId);
  await page.getByLabel('It may only read').check();
  await button(page, 'Make the token').click();
  const token = await takeSecret(page, 'Token');
  const whose = () => server.api('{ account { email } }', {}, token);
  expect(await whose()).toEqual({ account: { email } });
  await expectAccessible(page);

  await expect(page.getByText(/^Only in .* · Only reads · /)).toBeVisible();
  await button(page, 'Revoke: Library system').click();
  await button(page, 'Revoke').click();
  await expect(page.getByText('“Library system” is revoked.')).toBeVisible();
  await expect(whose()).rejects.toThrow('UNAUTHENTICATED');
});

test('settings keep what was typed through a conflict, and an empty service can go', async ({
  open,
  server,
}) => {
  const { service } = await server.mutate('serviceCreate', { name: 'Trial' }, 'service { id }');
  const page = await open(`/services/${service.id}/settings`);
  await page.getByLabel('Name').fill('Coast');
  const theirs = { name: 'Inland', timeZone: 'Europe/London' };
  await server.mutate('serviceUpdate', { serviceId: service.id, expectedVersion: 1, ...theirs });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Inland, Europe/London');
  await button(page, 'Save').click();
  await expect(page.getByRole('navigation', { name: 'Menu' })).toContainText('Coast');
  await expect(page.getByLabel('Time zone')).toHaveValue('Europe/London');

  await button(page, 'Delete: Coast').click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('heading', { name: 'Scenarios' })).toBeVisible();
  expect(await server.api(`{ service(id: "${service.id}") { id } }`)).toEqual({ service: null });
});
