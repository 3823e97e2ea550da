import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { issueStartupToken, revokeStartupTokens } from '../../src/planning/tokens.js';
import { callersBehind } from '../../src/server/http/caller.js';
import { readSettings } from '../../src/server/settings.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN, clientOf, collect } from '../support/client.js';

const FRONT_END = 'https://planning.example.org';
const { url, db } = await useApi(undefined, { allowedOrigins: [FRONT_END] });
const VIEWER = '{ viewer { name } }';
const OPERATOR = { data: { viewer: { name: 'Operator' } } };
const NOBODY = { data: { viewer: null } };

const session = (method: string, headers = {}) => fetch(`${url}/session`, { method, headers });
const setCookie = async (token = ADMIN_TOKEN, headers = {}) =>
  (await session('POST', { authorization: `Bearer ${token}`, ...headers })).headers.get(
    'set-cookie',
  );
const cookieOf = async (token?: string) => (await setCookie(token)).split(';')[0];
const post = (headers: object, query = VIEWER) =>
  clientOf(url, null).post(JSON.stringify({ query }), headers);

async function overSocket(headers: object) {
  const socket = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers });
      }
    },
    retryAttempts: 0,
  });
  return collect(socket.iterate({ query: VIEWER })).then(
    ([result]) => result,
    ({ code, message }) => code ?? message,
  );
}

test('the cookie is hidden from scripts, named for the port, and Secure behind TLS', async () => {
  const plain = await setCookie();
  expect(plain).toMatch(new RegExp(`^bokbuss-${new URL(url).port}=.*HttpOnly; SameSite=Strict$`));
  const proxied = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'bus.example.org' };
  expect(await setCookie(ADMIN_TOKEN, proxied)).toMatch(/^__Host-bokbuss=.*; Secure/);

  const cleared = await session('DELETE');
  expect(cleared.status).toBe(204);
  expect(cleared.headers.get('set-cookie')).toMatch(new RegExp(`^${plain.split('=')[0]}=;.*1970`));
});

test('only a valid bearer token starts a session', async () => {
  for (const headers of [{}, { authorization: 'Bearer a guess' }, { cookie: await cookieOf() }]) {
    expect((await session('POST', headers)).status).toBe(401);
  }
});

test.each([
  {},
  { origin: url },
  { origin: url, 'sec-fetch-site': 'same-origin' },
  { 'sec-fetch-site': 'none' },
  { origin: FRONT_END, 'sec-fetch-site': 'same-site' },
  { referer: `${FRONT_END}/plans`, 'sec-fetch-site': 'same-site' },
])('the cookie serves both transports with %j', async (page) => {
  const headers = { ...page, cookie: `other=1; ${await cookieOf()}` };
  expect(await (await post(headers)).json()).toEqual(OPERATOR);
  expect(await overSocket(headers)).toEqual(OPERATOR);
});

test.each([
  { origin: 'https://elsewhere.example' },
  { origin: 'null' },
  { origin: 'http://127.0.0.1:1' },
  { referer: 'http://127.0.0.1:1/page' },
  { 'sec-fetch-site': 'same-site' },
  { 'sec-fetch-site': 'cross-site' },
])('the cookie serves nothing with %j', async (page) => {
  const headers = { ...page, cookie: await cookieOf() };
  expect(await (await post(headers)).json()).toEqual(NOBODY);
  expect(await overSocket(headers)).toMatch(/403/);
  expect((await session('DELETE', headers)).status).toBe(403);
});

test('a page at any origin may open a socket, but neither ask nor sign in on it', async () => {
  const page = { origin: 'https://elsewhere.example' };
  expect(await overSocket(page)).toBe(4403);
  expect(await overSocket({ ...page, authorization: `Bearer ${ADMIN_TOKEN}` })).toBe(4403);
});

test('a stale cookie counts as none', async () => {
  const cookie = await cookieOf(await issueStartupToken(db));
  await revokeStartupTokens(db);
  expect(await (await post({ cookie })).json()).toEqual(NOBODY);
  expect((await post({ cookie }, '{ services { totalCount } }')).status).toBe(401);
  expect(await overSocket({ cookie })).toBe(4403);
  expect(await setCookie(ADMIN_TOKEN, { cookie })).toMatch(/^bokbuss/);
});

test.each([
  [FRONT_END, FRONT_END, 'true', true],
  ['https://elsewhere.example', '*', null, false],
])('the preflight from %s', async (origin, allowed, credentials, maySendToken) => {
  const { status, headers } = await fetch(`${url}/graphql`, {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-headers': 'authorization,content-type' },
  });
  expect(status).toBe(204);
  expect(headers.get('access-control-allow-origin')).toBe(allowed);
  expect(headers.get('access-control-allow-credentials')).toBe(credentials);
  expect(/authorization/i.test(headers.get('access-control-allow-headers'))).toBe(maySendToken);
  expect((await post({ origin })).headers.get('access-control-allow-origin')).toBe(allowed);
});

test.each([
  ['', { address: '10.0.0.2', isOverTls: false }],
  ['none', { address: '10.0.0.2', isOverTls: false }],
  ['loopback, 10.0.0.0/8', { address: '192.0.2.7', isOverTls: true }],
])('trusting the proxies %j', (BOKBUSS_TRUSTED_PROXIES, caller) => {
  const headers = { 'x-forwarded-for': '198.51.100.1, 192.0.2.7', 'x-forwarded-proto': 'https' };
  const callerOf = callersBehind(readSettings({ BOKBUSS_TRUSTED_PROXIES }));
  expect(callerOf({ headers, socket: { remoteAddress: '10.0.0.2' } })).toMatchObject(caller);
});

test('origins are read as browsers write them, and a bad setting is named', () => {
  const BOKBUSS_ALLOWED_ORIGINS = 'HTTPS://Example.org:443/, http://localhost:5173';
  expect(readSettings({ BOKBUSS_ALLOWED_ORIGINS }).allowedOrigins).toEqual([
    'https://example.org',
    'http://localhost:5173',
  ]);
  for (const bad of ['*', 'https://*.example.org', 'example.org', 'https://example.org/app', '1']) {
    expect(() => readSettings({ BOKBUSS_ALLOWED_ORIGINS: bad })).toThrow(/ALLOWED_ORIGINS/);
    expect(() => readSettings({ BOKBUSS_TRUSTED_PROXIES: bad })).toThrow(/TRUSTED_PROXIES/);
  }
});
