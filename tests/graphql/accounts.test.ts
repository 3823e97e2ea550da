import { MOST_TRIES } from '../../src/planning/accounts/tries.js';
import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { createWorld } from '../support/rights.js';

const api = await useApi();
const other = await useApi(api.databaseUrl);
const { db, url, client } = api;
const nobody = clientOf(url, null);
const { serviceId, roles } = await createWorld(api);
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
  const { token } = await accept();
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
