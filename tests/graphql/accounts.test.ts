import { createApiToken } from '../../src/planning/accounts/api-tokens.js';
import { limitTries, MOST_TRIES } from '../../src/planning/accounts/tries.js';
import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { publish } from '../support/published.js';
import { createWorld } from '../support/rights.js';
import { memberOf } from '../support/roles.js';

const api = await useApi();
const other = await useApi(api.databaseUrl);
const { db, url, client } = api;
const nobody = clientOf(url, null);
const { serviceId, planId, roles } = await createWorld(api);
const password = 'blåbær til bokbussen';
const TOKEN = 'token { secret }';

const works = async (token: string) =>
  (await clientOf(url, token).post('{"query": "{ account { id } }"}')).ok;
const codeOf = ({ userErrors }) => userErrors.at(0)?.code;

async function invite(inService = serviceId) {
  const input = { serviceId: inService, name: 'Kari', role: 'AUDITOR' };
  return (await client.change('invitationCreate', input, 'invitation { secret }')).invitation
    .secret;
}

const join = async (email: string) =>
  (await nobody.change('invitationAccept', { secret: await invite(), email, password }, TOKEN))
    .token.secret;

test('an invitation works once, and no secret is stored', async () => {
  const secret = await invite();
  const accept = (fields = {}) =>
    nobody.change(
      'invitationAccept',
      { secret, email: 'Kari@example.org', password, ...fields },
      TOKEN,
    );
  expect(codeOf(await accept({ password: 'short' }))).toBe('INVALID');
  const stored = [await db.invitation.findMany()];
  const offer = () => nobody.ask(`{ openInvitation(secret: "${secret}") { role } }`);
  expect(await offer()).toEqual({ openInvitation: { role: 'AUDITOR' } });
  const { token } = await accept();
  expect(await offer()).toEqual({ openInvitation: null });
  expect(codeOf(await accept({ email: 'ola@example.org' }))).toBe('NOT_FOUND');

  const signedIn = await nobody.change(
    'signIn',
    { email: 'KARI@example.org', password: password.normalize('NFD') },
    TOKEN,
  );
  expect(await works(signedIn.token.secret)).toBe(true);
  stored.push(
    await db.account.findMany(),
    await db.apiToken.findMany(),
    await db.auditEvent.findMany({ select: { after: true } }),
  );
  for (const text of [secret, password, token.secret])
    expect(JSON.stringify(stored)).not.toContain(text);
});

test("joining a second service takes the account's own password", async () => {
  await join('twice@example.org');
  const { service } = await client.change('serviceCreate', { name: 'Second' }, 'service { id }');
  const input = { secret: await invite(service.id), email: 'twice@example.org' };
  expect(
    codeOf(await nobody.change('invitationAccept', { ...input, password: 'another password' })),
  ).toBe('INVALID');
  const { token } = await nobody.change('invitationAccept', { ...input, password }, TOKEN);
  expect(await clientOf(url, token.secret).ask('{ services { totalCount } }')).toEqual({
    services: { totalCount: 2 },
  });
});

test('wrong passwords are limited over all servers together, for a while', async () => {
  const email = 'limited@example.org';
  await join(email);
  const tries = Array.from({ length: MOST_TRIES.account + 4 }, (_, index) =>
    clientOf([url, other.url][index % 2], null).change('signIn', { email, password: 'wrong' }),
  );
  expect(
    (await Promise.all(tries)).filter((result) => codeOf(result) === 'RATE_LIMITED'),
  ).toHaveLength(4);
  expect(codeOf(await nobody.change('signIn', { email, password }))).toBe('RATE_LIMITED');

  await db.passwordTries.updateMany({ data: { resetsAt: new Date(0) } });
  expect(codeOf(await nobody.change('signIn', { email, password }))).toBeUndefined();
  await db.passwordTries.updateMany({ data: { count: MOST_TRIES.address } });
  expect(codeOf(await nobody.change('signIn', { email: 'new@example.org', password }))).toBe(
    'RATE_LIMITED',
  );
  await db.passwordTries.deleteMany();
});

test('a new password, changed or reset, ends the sessions but not the API tokens', async () => {
  const email = 'forgetful@example.org';
  const first = await join(email);
  const program = (await clientOf(url, first).change('tokenCreate', { name: 'Web' }, TOKEN)).token
    .secret;
  const newPassword = `${password}!`;
  const second = (
    await clientOf(url, first).change('passwordChange', { password, newPassword }, TOKEN)
  ).token.secret;
  const { secret } = (await client.change('passwordResetStart', { email }, TOKEN)).token;
  expect(await Promise.all([first, second, secret].map(works))).toEqual([false, true, false]);

  const finish = () =>
    nobody.change('passwordResetFinish', { secret, newPassword: password }, TOKEN);
  const third = (await finish()).token.secret;
  expect(codeOf(await finish())).toBe('NOT_FOUND');
  expect(await Promise.all([second, third, program].map(works))).toEqual([false, true, true]);
  await clientOf(url, third).ask('mutation { signOut { userErrors { code } } }');
  expect(await works(third)).toBe(false);
});

test('a reset lifts the limit on wrong passwords', async () => {
  const email = 'locked@example.org';
  await join(email);
  await nobody.change('signIn', { email, password: 'wrong' });
  await db.passwordTries.updateMany({ data: { count: MOST_TRIES.account } });
  expect(codeOf(await nobody.change('signIn', { email, password }))).toBe('RATE_LIMITED');

  const { secret } = (await client.change('passwordResetStart', { email }, TOKEN)).token;
  const isOpen = async () =>
    (await nobody.ask(`{ isPasswordResetOpen(secret: "${secret}") }`)).isPasswordResetOpen;
  expect(await isOpen()).toBe(true);
  await nobody.change('passwordResetFinish', { secret, newPassword: password });
  expect(await isOpen()).toBe(false);
  expect(codeOf(await nobody.change('signIn', { email, password }))).toBeUndefined();
});

test('wrong passwords are counted by IPv6 network', async () => {
  const tryFrom = (address: string) =>
    limitTries(db, { account: address, address }, () => Promise.reject(new Error('Wrong')));
  await expect(tryFrom('2001:db8:0:1::1')).rejects.toThrow('Wrong');
  await db.passwordTries.updateMany({ data: { count: MOST_TRIES.address } });
  await expect(tryFrom('2001:db8:0:1:ffff::2')).rejects.toThrow('Too many');
  await expect(tryFrom('2001:db8:0:2::1')).rejects.toThrow('Wrong');
  await db.passwordTries.deleteMany();
});

describe('a token that an API token made', () => {
  const make = async (maker: string, expiresInDays?: number) =>
    (
      await clientOf(url, maker).change(
        'tokenCreate',
        { name: 'Program', expiresInDays },
        'token { id secret expiresAt makerId }',
      )
    ).token;

  test('expires no later than its maker', async () => {
    const first = await make(roles.planner.token, 2);
    const [endless, longer, shorter] = await Promise.all(
      [undefined, 30, 1].map((days) => make(first.secret, days)),
    );
    expect([endless.expiresAt, longer.expiresAt]).toEqual([first.expiresAt, first.expiresAt]);
    expect(shorter.expiresAt < first.expiresAt).toBe(true);
    expect((await make(endless.secret)).expiresAt).toBe(first.expiresAt);
  });

  test('is revoked with its maker, while one made in a session outlives the session', async () => {
    const session = await join('chain@example.org');
    const [first, spared] = [await make(session), await make(session)];
    const second = await make(first.secret);
    const third = await make(second.secret);
    expect([first.makerId, first.expiresAt, second.makerId]).toEqual([null, null, first.id]);

    await clientOf(url, session).change('tokenRevoke', { tokenId: first.id });
    await clientOf(url, session).ask('mutation { signOut { userErrors { code } } }');
    const secrets = [first, second, third, spared].map(({ secret }) => secret);
    expect(await Promise.all(secrets.map(works))).toEqual([false, false, false, true]);
  });

  test('cannot be made by a request that was under way as its maker was revoked', async () => {
    const { id } = await make(roles.planner.token);
    await client.change('tokenRevoke', { tokenId: id });
    const actor = { ...roles.planner.actor, token: { id, kind: 'API', expiresAt: null } };
    await expect(createApiToken(db, actor, { name: 'Late' })).rejects.toThrow('has just ended');
  });
});

test("a member's calendar feed is named when their role changes, and can be handed on", async () => {
  await publish(db, planId, '2150-01-05');
  const maker = await memberOf(api, serviceId, { role: 'PLANNER' });
  const { calendarFeed: feed } = await maker.client.change(
    'calendarFeedCreate',
    { serviceId, name: 'Ola', vehicleKey: 'van' },
    'calendarFeed { id url }',
  );
  const status = async () => (await fetch(new URL(feed.url, url))).status;
  const warningsOf = async (mutation: string, fields: object) =>
    (
      await client.change(
        mutation,
        { memberId: maker.memberId, ...fields },
        'warnings { reason values }',
      )
    ).warnings;
  const handTo = ({ memberId }) =>
    client.change('calendarFeedHandOver', { calendarFeedId: feed.id, memberId });
  const values = { calendarFeedId: feed.id, name: 'Ola' };

  expect(await warningsOf('memberUpdate', { expectedVersion: 1, depotKeys: ['library'] })).toEqual(
    [],
  );
  expect(await warningsOf('memberUpdate', { expectedVersion: 2, depotKeys: ['branch'] })).toEqual([
    { reason: 'FEED_OUTSIDE_OWNERS_DEPOTS', values },
  ]);
  expect(await status()).toBe(200);
  expect(await warningsOf('memberDelete', { expectedVersion: 3 })).toEqual([
    { reason: 'FEED_SUSPENDED', values },
  ]);
  expect(await status()).toBe(404);

  expect(codeOf(await handTo(roles.branchPlanner))).toBe('INVALID');
  expect(codeOf(await handTo(roles.auditor))).toBe('INVALID');
  expect(codeOf(await handTo(roles.outsider))).toBe('NOT_FOUND');
  expect(await status()).toBe(404);
  expect(codeOf(await handTo(roles.libraryPlanner))).toBeUndefined();
  expect(await status()).toBe(200);
});

test('the list of tokens marks the one that asks', async () => {
  const session = clientOf(url, await join('listed@example.org'));
  await session.change('tokenCreate', { name: 'Web' });
  expect((await session.ask('{ tokens { nodes { kind isCurrent } } }')).tokens.nodes).toEqual([
    { kind: 'API', isCurrent: false },
    { kind: 'SESSION', isCurrent: true },
  ]);
});

test('a service keeps an administrator, and a planner gets only depots that exist', async () => {
  const { administrator, planner } = roles;
  const update = ({ memberId }, fields) =>
    administrator.client.change(
      'memberUpdate',
      { memberId, expectedVersion: 1, ...fields },
      'member { depotKeys }',
    );
  expect((await update(administrator, { role: 'AUDITOR' })).userErrors[0].message).toMatch(
    /last administrator/,
  );
  for (const depotKeys of [[], ['gol']])
    expect(codeOf(await update(planner, { depotKeys }))).toBe('INVALID');
  expect((await update(planner, { depotKeys: ['branch'] })).member).toEqual({
    depotKeys: ['branch'],
  });
});
