import type { Page } from '@playwright/test';
import { valleyProblem } from '../support/problems';
import { CLIENT, startProvider } from '../support/provider';
import { givenMember, givenScenario } from './support/given';
import { startServer, type Server } from './support/server';
import { expect, expectAccessible, ONLY_CHROMIUM, PHONE, test } from './support/test';
import { button } from './support/valley';

let provider: Awaited<ReturnType<typeof startProvider>>;
let server: Server;
let serviceId: string;

test.beforeAll(async () => {
  // On another site than the server, so that the browser holds back Strict cookies on the way back.
  provider = await startProvider('localhost');
  server = await startServer({
    ...CLIENT,
    BOKBUSS_OIDC_ISSUER: provider.issuer,
    BOKBUSS_OIDC_NAME: 'County login',
    BOKBUSS_LOG_LEVEL: 'error',
  });
  provider.register(server.url);
  ({ serviceId } = await givenScenario(server, valleyProblem()));
});

test.afterAll(() => Promise.all([server.stop(), provider.stop()]));

test.use(PHONE);

async function logIn(page: Page, user: string) {
  await page.getByLabel('User').fill(user);
  await button(page, 'Continue').click();
}

const signOn = (page: Page) => page.getByRole('link', { name: 'Sign in with County login' });

test(
  'someone joins through the provider, and signs in again in a new tab when the session ends',
  ONLY_CHROMIUM,
  async ({ page, context }) => {
    const input = { serviceId, name: 'Invited planner', role: 'PLANNER' };
    const { invitation } = await server.mutate('invitationCreate', input, 'invitation { secret }');
    await page.goto(`${server.url}/join#${invitation.secret}`);
    await expect(button(page, 'Join with County login')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Join with County login').click();
    await logIn(page, 'invited');
    await expect(page.getByRole('link', { name: 'Valley', exact: true })).toBeVisible();

    await page.goto(`${server.url}/services/${serviceId}/members`);
    await expect(page.getByRole('listitem').filter({ hasText: 'Invited planner' })).toBeVisible();
    await page.request.post(`${server.url}/graphql`, {
      data: { query: 'mutation { signOut { userErrors { code } } }' },
    });
    const [tab] = await Promise.all([context.waitForEvent('page'), signOn(page).click()]);
    await expect(tab.getByRole('heading', { name: 'Members' })).toBeVisible();
    await tab.close();
    // A browser with no screen gives no tab the focus.
    await page.evaluate('dispatchEvent(new Event("focus"))');
    await expect(page.getByRole('dialog')).toBeHidden();
  },
);

test('a member with a password links their account', ONLY_CHROMIUM, async ({ page }) => {
  const { email, password } = await givenMember(server, {
    serviceId,
    name: 'Planner',
    role: 'PLANNER',
  });
  await page.goto(`${server.url}/account`);
  await page.getByLabel('E-mail address').fill(email);
  await page.getByLabel('Password').fill(password);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await button(page, 'Link to County login').click();
  await logIn(page, 'linked');
  await expect(page.getByText('You can sign in with County login.')).toBeVisible();
  await expectAccessible(page);
});

test(
  'a stranger, and a provider that is down, get a clear page in either language',
  ONLY_CHROMIUM,
  async ({ page }) => {
    await page.goto(server.url);
    await signOn(page).click();
    await logIn(page, 'stranger');
    await expect(page.getByRole('alert')).toContainText('you have no role in Bokbuss');

    await provider.stop();
    await page.getByRole('link', { name: 'Back to Bokbuss' }).click();
    await signOn(page).click();
    await expect(page.getByRole('alert')).toContainText('The sign-in provider is not answering');
    await expectAccessible(page);
    await button(page, 'Norsk').click();
    await expect(page.getByRole('alert')).toContainText('Innloggingstjenesten svarer ikke');
    await provider.resume();
  },
);
