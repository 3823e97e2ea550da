import { readSettings } from '../../src/server/settings.js';
import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { serve } from '../support/processes.js';
import { CLIENT, newKey, startProvider } from '../support/provider.js';
import { publishedValley, refused } from '../support/published.js';

const provider = await startProvider();
afterAll(provider.stop);
afterEach(() => (provider.forgery = undefined));

const plain = await useApi();
const { db, client, databaseUrl } = plain;
const { serviceId } = await publishedValley(db, '2027-01-04');
const SETTINGS = {
  ...CLIENT,
  BOKBUSS_OIDC_ISSUER: provider.issuer,
  BOKBUSS_OIDC_ROLES: JSON.stringify([
    { group: 'managers', serviceId, role: 'ADMINISTRATOR' },
    { group: 'library', serviceId, role: 'PLANNER', depotKeys: ['library'] },
    { group: 'branch', serviceId, role: 'PLANNER', depotKeys: ['branch'] },
    { group: 'audit', serviceId, role: 'AUDITOR' },
    { group: 'gone', serviceId: '00000000-0000-0000-0000-000000000000', role: 'AUDITOR' },
  ]),
};
const serverWith = async (more = {}) =>
  (await useApi(databaseUrl, { signOn: readSettings({ ...SETTINGS, ...more }).signOn })).url;
const [url, twin] = [await serverWith(), await serverWith()];
const strict = await serverWith({
  BOKBUSS_PASSWORDS: 'off',
  BOKBUSS_OIDC_CLIENT_ID: 'public',
  BOKBUSS_OIDC_CLIENT_SECRET: '',
  BOKBUSS_OIDC_GROUPS_CLAIM: 'realm_access.roles',
  BOKBUSS_OIDC_SESSION_DAYS: '1',
});
const wrongSecret = await serverWith({ BOKBUSS_OIDC_CLIENT_SECRET: 'a guess' });
const wrongIssuer = await serverWith({
  BOKBUSS_OIDC_ISSUER: provider.issuer.replace('127.0.0.1', 'localhost'),
});
provider.register(url, strict, wrongSecret);
provider.users.auditor = { name: 'An auditor', groups: ['audit'] };

/** Keeps cookies as a browser does, and follows no redirect by itself. */
function newBrowser(server = url) {
  const cookies = new Map<string, string>();
  async function visit(address: string, { headers = {}, ...init } = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(new URL(address, server), {
      redirect: 'manual',
      headers: { cookie, ...headers },
      ...init,
    });
    for (const line of response.headers.getSetCookie())
      cookies.set(...line.split(';')[0].split('='));
    return response;
  }
  const next = async (address: string, init?: object) =>
    new URL((await visit(address, init)).headers.get('location'), new URL(address, server)).href;
  const post = async (path: string, body: object, headers = {}) =>
    visit(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const ask = async (query: string) => (await (await post('/graphql', { query })).json()).data;

  /** Where the provider sends the browser back to. */
  async function logIn(user: string, purpose?: object, query = '') {
    for (const name of cookies.keys()) if (name.startsWith('_')) cookies.delete(name);
    const start = purpose
      ? (await (await post('/session/sso', purpose)).json()).url
      : await next(`/session/sso${query}`);
    return next(await next(await next(start), { method: 'POST', body: `user=${user}` }));
  }
  const landing = async (callback: string, init?: object) =>
    (await visit(callback, init)).headers.get('location');
  return {
    visit,
    post,
    ask,
    logIn,
    landing,
    cookies,
    signOn: async (user: string, purpose?: object) => landing(await logIn(user, purpose)),
    viewer: async () =>
      (await ask('{ viewer { name hasSingleSignOn account { id email } } }')).viewer,
    membership: async () =>
      (
        await ask(
          `{ service(id: "${serviceId}") { membership { id version role depotKeys isFromGroup } } }`,
        )
      ).service?.membership,
  };
}

const invite = async (role = 'PLANNER') =>
  (
    await client.change(
      'invitationCreate',
      { serviceId, name: 'As invited', role },
      'invitation { secret }',
    )
  ).invitation.secret;

const password = 'a long enough password';
async function withPassword(email: string) {
  const input = { secret: await invite(), email, password };
  const { token } = await clientOf(url, null).change('invitationAccept', input, 'token { secret }');
  const browser = newBrowser();
  await browser.post('/session', {}, { authorization: `Bearer ${token.secret}` });
  return { ...browser, token: token.secret };
}

describe('roles', () => {
  test('come from groups, follow them, and go with them', async () => {
    const browser = newBrowser();
    const signOnWith = (...groups: string[]) => {
      provider.users.kari = {
        name: 'Kari <b>',
        email: 'Kari@example.org',
        email_verified: true,
        groups,
      };
      return browser.signOn('kari');
    };
    expect(await signOnWith('audit', 'library', 'branch', 'choir')).toBe('/');
    const viewer = await browser.viewer();
    expect(viewer).toMatchObject({ name: 'Kari <b>', account: { email: 'kari@example.org' } });
    const { id: memberId, ...member } = await browser.membership();
    expect(member).toEqual({
      version: 1,
      role: 'PLANNER',
      depotKeys: ['branch', 'library'],
      isFromGroup: true,
    });
    expect(
      await client.change('memberUpdate', { memberId, expectedVersion: 1, role: 'AUDITOR' }),
    ).toMatchObject(refused('INVALID', 'comes from a group'));

    await signOnWith('managers', 'library');
    await signOnWith('managers');
    expect(await browser.viewer()).toEqual(viewer);
    expect(await browser.membership()).toMatchObject({
      version: 2,
      role: 'ADMINISTRATOR',
      depotKeys: null,
    });

    expect(await signOnWith('choir')).toBe('/sign-on#SIGN_ON_NO_ACCESS');
    expect(await browser.membership()).toBeUndefined();
    const events = await db.auditEvent.findMany({
      where: { entityId: memberId },
      orderBy: { id: 'asc' },
    });
    expect(events.map(({ action }) => action)).toEqual([
      'groupRoleGrant',
      'groupRoleGrant',
      'groupRoleWithdraw',
    ]);
  });

  test("come from an invitation, once, and then go before a group's", async () => {
    const [browser, invitation] = [newBrowser(), await invite()];
    expect(await browser.signOn('ola', { invitation })).toBe('/');
    expect((await browser.viewer()).name).toBe('As invited');
    expect((await browser.post('/session/sso', { invitation })).status).toBe(404);
    provider.users.ola = { groups: ['managers'] };
    const second = await invite('AUDITOR');
    expect(await browser.signOn('ola', { invitation: second })).toBe(
      '/sign-on#SIGN_ON_ALREADY_A_MEMBER',
    );
    await browser.signOn('ola');
    expect(await browser.membership()).toMatchObject({ role: 'PLANNER', isFromGroup: false });

    provider.users.per = { groups: ['library'] };
    await browser.signOn('per');
    await browser.signOn('per', { invitation: second });
    expect(await browser.membership()).toMatchObject({
      role: 'AUDITOR',
      depotKeys: null,
      isFromGroup: false,
    });
  });

  test('of a driver come from an invitation, with its vehicles', async () => {
    const input = { serviceId, name: 'A driver', role: 'DRIVER', vehicleKeys: ['van'] };
    const { invitation } = await client.change('invitationCreate', input, 'invitation { secret }');
    expect(await newBrowser().signOn('driver', { invitation: invitation.secret })).toBe('/');
    expect(await db.member.findMany({ where: { account: { subject: 'driver' } } })).toMatchObject([
      { role: 'DRIVER', vehicleKeys: ['van'] },
    ]);
  });

  test('are needed: a stranger gets no account', async () => {
    provider.users.stranger = { groups: ['gone'] };
    expect(await newBrowser().signOn('stranger')).toBe('/sign-on#SIGN_ON_NO_ACCESS');
    expect(await db.account.count({ where: { subject: 'stranger' } })).toBe(0);
  });
});

describe('an account with a password', () => {
  test('is not matched by its address, verified or not', async () => {
    const { account } = await (await withPassword('anne@example.org')).viewer();
    for (const email_verified of [true, false]) {
      const [browser, user] = [newBrowser(), `anne-${email_verified}`];
      provider.users[user] = { email: 'anne@example.org', email_verified };
      expect(await browser.signOn(user)).toBe('/sign-on#SIGN_ON_NO_ACCESS');
      provider.users[user].groups = 'audit';
      await browser.signOn(user);
      expect((await browser.viewer()).account).toEqual({
        id: expect.not.stringMatching(account.id),
        email: null,
      });
    }
  });

  test('links itself to an identity that is free', async () => {
    const browser = await withPassword('liv@example.org');
    const before = await browser.viewer();
    await newBrowser().signOn('auditor');
    expect(await browser.signOn('auditor', { link: true })).toBe(
      '/sign-on#SIGN_ON_OF_OTHER_ACCOUNT',
    );
    expect(await browser.signOn('liv', { link: true, returnTo: '/account' })).toBe('/account');
    const elsewhere = newBrowser();
    await elsewhere.signOn('liv');
    expect([before.hasSingleSignOn, await elsewhere.viewer()]).toEqual([
      false,
      { ...before, hasSingleSignOn: true },
    ]);
  });

  test("is not linked by another's page, an API token, or a session that has ended", async () => {
    const browser = await withPassword('siv@example.org');
    const link = (by, headers?: object) => by.post('/session/sso', { link: true }, headers);
    expect((await link(browser, { origin: 'https://elsewhere.example' })).status).toBe(403);
    const { token } = await clientOf(url, browser.token).change(
      'tokenCreate',
      { name: 'App' },
      'token { secret }',
    );
    const program = newBrowser();
    await program.post('/session', {}, { authorization: `Bearer ${token.secret}` });
    expect((await link(program)).status).toBe(403);

    const callback = await browser.logIn('siv', { link: true });
    await browser.ask('mutation { signOut { userErrors { code } } }');
    expect(await browser.landing(callback)).toBe('/sign-on#SIGN_ON_NEEDS_SESSION');
  });
});

describe('nobody is signed in by', () => {
  async function expectRefusal(reason: string, browser, callback: string) {
    const sessions = await db.apiToken.count();
    expect(await browser.landing(callback)).toBe(`/sign-on#SIGN_ON_${reason}`);
    expect([await browser.viewer(), await db.apiToken.count()]).toEqual([null, sessions]);
  }
  const now = Math.floor(Date.now() / 1000);

  test.each([
    ['nonce', { claims: { nonce: 'another' } }],
    ['audience', { claims: { aud: 'another' } }],
    ['issuer', { claims: { iss: 'https://login.example.org' } }],
    ['expiry', { claims: { iat: now - 7200, exp: now - 3600 } }],
    ['signature', { key: newKey() }],
  ])('an ID token with a wrong %s', async (_, forgery) => {
    // Signed again but otherwise as it was, it passes. So the one difference is what is refused.
    provider.forgery = {};
    expect(await newBrowser().signOn('auditor')).toBe('/');
    provider.forgery = forgery;
    const browser = newBrowser();
    await expectRefusal('NOT_VERIFIED', browser, await browser.logIn('auditor'));
  });

  test.each([
    ['state', 'NOT_STARTED'],
    ['code', 'NOT_VERIFIED'],
    ['iss', 'NOT_VERIFIED'],
  ])('an answer with a wrong %s', async (name, reason) => {
    const browser = newBrowser();
    const callback = new URL(await browser.logIn('auditor'));
    callback.searchParams.set(name, 'another');
    await expectRefusal(reason, browser, callback.href);
  });

  test("another browser's answer, even with one's own state", async () => {
    const [stolen, browser] = [new URL(await newBrowser().logIn('auditor')), newBrowser()];
    await expectRefusal('NOT_STARTED', browser, stolen.href);
    stolen.searchParams.set(
      'state',
      new URL(await browser.logIn('stranger')).searchParams.get('state'),
    );
    await expectRefusal('NOT_VERIFIED', browser, stolen.href);
  });

  test('an answer that is sent again', async () => {
    const [browser, copy] = [newBrowser(), newBrowser()];
    const callback = await browser.logIn('auditor');
    for (const [name, value] of browser.cookies) copy.cookies.set(name, value);
    expect(await browser.landing(callback)).toBe('/');
    await expectRefusal('NOT_VERIFIED', copy, callback);
  });

  test('a login that is cancelled, or a server that is set up wrongly', async () => {
    const [browser, misled] = [newBrowser(), newBrowser(wrongSecret)];
    await expectRefusal('DENIED', browser, await browser.logIn(''));
    await expectRefusal('NOT_VERIFIED', misled, await misled.logIn('auditor'));
    await expectRefusal('NOT_VERIFIED', newBrowser(wrongIssuer), '/session/sso');
    await expectRefusal('NOT_SET_UP', newBrowser(plain.url), '/session/sso');
  });
});

test('another server finishes a sign-in, which returns only to a path of our own', async () => {
  const headers = { 'x-forwarded-host': new URL(url).host };
  for (const [returnTo, landing] of [
    ['/account?a=1', '/account?a=1'],
    ['//elsewhere.example', '/'],
    ['/\\elsewhere.example', '/'],
    ['/\t/elsewhere.example', '/'],
    ['https://elsewhere.example', '/'],
  ]) {
    const browser = newBrowser();
    const callback = await browser.logIn(
      'auditor',
      undefined,
      `?${new URLSearchParams({ returnTo })}`,
    );
    expect(await browser.landing(callback.replace(url, twin), { headers })).toBe(landing);
    expect((await browser.viewer()).name).toBe('An auditor');
  }
});

test('with passwords off, only the provider and tokens let anyone in', async () => {
  const { token } = await withPassword('tor@example.org');
  const email = 'tor@example.org';
  for (const [bearer, name, input] of [
    [null, 'signIn', { email, password }],
    [null, 'invitationAccept', { secret: await invite(), email: 'new@example.org', password }],
    [null, 'passwordResetFinish', { secret: 'any', newPassword: password }],
    [token, 'passwordChange', { password, newPassword: password }],
    [undefined, 'passwordResetStart', { email }],
  ]) {
    expect(await clientOf(strict, bearer).change(name, input)).toMatchObject(
      refused('FORBIDDEN', 'switched off'),
    );
  }
  const browser = newBrowser(strict);
  expect(await browser.ask('{ signInMethods { passwords providerName } }')).toEqual({
    signInMethods: { passwords: false, providerName: '127.0.0.1' },
  });
  provider.users.eva = { realm_access: { roles: ['audit'] } };
  expect(await browser.signOn('eva')).toBe('/');
  const [{ createdAt, expiresAt }] = (
    await browser.ask('{ tokens { nodes { createdAt expiresAt } } }')
  ).tokens.nodes;
  expect((Date.parse(expiresAt) - Date.parse(createdAt)) / 86_400_000).toBeCloseTo(1);
});

test('a provider that is down stops nothing but signing in, until it is back', async () => {
  const [signedIn, halfway, late] = [newBrowser(), newBrowser(), newBrowser()];
  await signedIn.signOn('auditor');
  const callback = await halfway.logIn('auditor');
  await provider.stop();
  try {
    const started = await serve({ ...SETTINGS, DATABASE_URL: databaseUrl }, 'serve --no-worker');
    const visitor = newBrowser(started.url);
    const down = '/sign-on#SIGN_ON_PROVIDER_DOWN';
    expect([await visitor.landing('/session/sso'), await halfway.landing(callback)]).toEqual([
      down,
      down,
    ]);
    expect((await late.post('/session/sso', { invitation: await invite() })).status).toBe(503);
    expect(JSON.stringify(await started.logged({ msg: 'Single sign-on failed' }))).toContain(
      'ECONNREFUSED',
    );
    expect(await signedIn.membership()).toMatchObject({ role: 'AUDITOR' });
    expect((await visitor.ask('{ publicTimetables { name } }')).publicTimetables).toHaveLength(1);
  } finally {
    await provider.resume();
  }
  expect(await late.signOn('auditor')).toBe('/');
});

const rule = (fields: object) => ({
  BOKBUSS_OIDC_ROLES: JSON.stringify([{ group: 'a', serviceId, role: 'AUDITOR', ...fields }]),
});

test.each([
  [{ BOKBUSS_OIDC_ISSUER: '' }, 'BOKBUSS_OIDC_CLIENT_ID needs BOKBUSS_OIDC_ISSUER'],
  [{ BOKBUSS_OIDC_CLIENT_ID: '' }, 'needs BOKBUSS_OIDC_CLIENT_ID'],
  [{ BOKBUSS_OIDC_ISSUER: 'http://login.example.org' }, 'BOKBUSS_OIDC_ISSUER must be'],
  [
    { BOKBUSS_OIDC_ISSUER: 'https://login.example.org/.well-known/openid-configuration' },
    'without /.well-known/',
  ],
  [{ BOKBUSS_PASSWORDS: 'no' }, 'on or off'],
  [{ BOKBUSS_OIDC_SESSION_DAYS: '0' }, 'from 1 to 99'],
  [{ BOKBUSS_OIDC_ROLES: 'audit=AUDITOR' }, 'must be a JSON list'],
  [rule({ role: 'DRIVER' }), 'BOKBUSS_OIDC_ROLES[0].role must be one of'],
  [rule({ serviceId: 'Buskerud' }), ".serviceId must be a service's id"],
  [rule({ depotKeys: ['gol'] }), '.depotKeys must be'],
  [rule({ depots: ['gol'] }), 'must be an object of'],
])('the setting %j stops the start', (setting, message) => {
  expect(() => readSettings({ ...SETTINGS, ...setting })).toThrow(message);
});

test('passwords cannot be switched off with no provider', () => {
  expect(() => readSettings({ BOKBUSS_PASSWORDS: 'off' })).toThrow('needs BOKBUSS_OIDC_ISSUER');
});
