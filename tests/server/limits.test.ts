import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { WebSocket } from 'ws';
import { KINDS } from '../../src/planning/exporting/kinds.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN, clientOf, collect } from '../support/client.js';
import { eventually } from '../support/database.js';
import { roadProblem } from '../support/problems.js';
import { memberOf } from '../support/roles.js';

const api = await useApi(undefined, {
  limits: {
    bodyBytes: 400_000,
    bodyObjects: 1000,
    largeBodyBytes: 150_000,
    largeBodiesAtOnce: 1,
    messageBytes: 400_000,
    queryCost: 30_000,
    addressRequestsPerMinute: 1000,
    socketsPerClient: 3,
    subscriptionsPerClient: 2,
    solveSeconds: 10,
    queuedSolves: 3,
  },
});
const { url, db, client } = api;
const strict = await useApi(api.databaseUrl, {
  limits: { tokenRequestsPerMinute: 3, addressRequestsPerMinute: 3 },
});
const narrow = await useApi(api.databaseUrl, {
  limits: { operationsAtOnce: 1, requestsPerClient: 3 },
});

const problem = roadProblem();
problem.lenders = Array.from({ length: 200 }, (_, id) => ({ ...problem.lenders[0], id: `${id}` }));
const scenarioId = await client.importProblem(problem);
const { serviceId } = await db.scenario.findUniqueOrThrow({ where: { id: scenarioId } });
const newMember = () => memberOf(api, serviceId, { role: 'PLANNER' });
const bystander = await newMember();

const times = (count: number, write: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => write(index)).join(' ');
const inScenario = (fields: string) => `{ scenario(id: "${scenarioId}") { ${fields} } }`;
const past = (limit: string, code = 'BAD_USER_INPUT') => [{ extensions: { code, limit } }];
const TYPENAME = JSON.stringify({ query: '{ __typename }' });

/** A socket that speaks the protocol itself, so that it can do what no good client would. */
async function openSocket(token: string, server = url) {
  const socket = new WebSocket(`${server.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const closed = new Promise((resolve) =>
    socket.on('close', (code, why) => resolve([code, `${why}`])),
  );
  await once(socket, 'open');
  const tell = (message: object) => socket.send(JSON.stringify(message));
  const ask = (message: object) => {
    tell(message);
    return Promise.race([once(socket, 'message').then(([data]) => JSON.parse(data)), closed]);
  };
  const greeting =
    token &&
    (await ask({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } }));
  return { socket, closed, tell, ask, greeting };
}

describe('a query', () => {
  const doubling = times(60, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);
  const wide = times(50, (n) => `n${n}: name`);

  test.each([
    ['queryTokens', `{ services(search: [${'1 '.repeat(50_000)}]) { totalCount } }`],
    ['queryDepth', `{ ${'scenarios { nodes { service { '.repeat(5)} id ${'} } } '.repeat(5)} }`],
    ['queryDepth', '{a'.repeat(20_000)],
    ['queryFields', `{ ${times(2001, (n) => `f${n}`)} }`],
    ['queryAliases', `{ ${times(501, (n) => `a${n}: __typename`)} }`],
    ['queryFragments', `{ ...F0 } ${doubling}`],
    ['queryFragments', `{ __typename } ${doubling}`],
    ['fieldRepeats', `{ ${'__typename '.repeat(101)} }`],
    ['fieldRepeats', `{ ${'plan(id: "1") { id } '.repeat(11)} }`],
    ['queryCost', '{ scenarios(first: 1000) { nodes { lenders(first: 1000) { nodes { id } } } } }'],
    ['queryCost', 'query ($n: Int = 1000) { scenarios(first: $n) { edges { node { problem } } } }'],
    ['queryCost', inScenario('problem again: problem')],
  ])('past %s is refused before it runs, on both transports (case %#)', async (limit, query) => {
    const before = api.statementCount();
    const response = await client.post(JSON.stringify({ query }));
    expect(response.status).toBe(400);
    expect(await response.json()).toMatchObject({ errors: past(limit) });
    await expect(collect(client.subscribe(query))).rejects.toMatchObject(past(limit));
    expect(api.statementCount()).toBe(before);
  });

  test('is stopped when its lists turn out too long, on both transports', async () => {
    const lenders = (first: number) =>
      inScenario(`${times(4, (n) => `page${n}: lenders(first: ${first}) { nodes { ...Wide } }`)}`) +
      `fragment Wide on Lender { ${wide} }`;
    expect((await client.ask(lenders(100))).scenario.page3.nodes).toHaveLength(100);

    const stopped = { data: { scenario: null }, errors: past('queryCost') };
    expect(await client.send(lenders(200))).toMatchObject(stopped);
    expect(await collect(client.subscribe(lenders(200)))).toMatchObject([stopped]);
  });

  test('with a fragment inside itself is left to validation', async () => {
    const query = '{ ...Loop } fragment Loop on Query { ...Loop }';
    const invalid = [{ extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }];
    expect((await client.send(query)).errors).toMatchObject(invalid);
    await expect(collect(client.subscribe(query))).rejects.toMatchObject(invalid);
  });

  test('from a stranger may introspect, but not many times over', async () => {
    const stranger = clientOf(url, null);
    const query = getIntrospectionQuery({ inputValueDeprecation: true, specifiedByUrl: true });
    expect((await stranger.ask(query)).__schema.types.length).toBeGreaterThan(100);
    const often = query.replace('types {', `${times(5, (n) => `t${n}: types { ...FullType }`)} $&`);
    expect((await stranger.send(often)).errors).toMatchObject(past('anonymousQueryCost'));
  });

  test("from someone else's page may not try a password", async () => {
    const query = 'mutation { signIn(input: { email: "a@b", password: "c" }) { __typename } }';
    const page = { 'sec-fetch-site': 'cross-site' };
    expect((await clientOf(url, null).post(JSON.stringify({ query }), page)).status).toBe(403);
  });
});

describe('a body', () => {
  const padded = (size: number) => TYPENAME + ' '.repeat(size);
  const withVariable = (value: unknown) =>
    JSON.stringify({ query: '{ __typename }', variables: { value } });

  test.each([
    ['bodyBytes', 413, 'TOO_LARGE', padded(400_000), {}],
    ['bodyBytes', 413, 'TOO_LARGE', gzipSync(padded(4_000_000)), { 'content-encoding': 'gzip' }],
    ['bodyObjects', 413, 'TOO_LARGE', withVariable(Array(1000).fill([])), {}],
    ['operationsPerRequest', 400, 'BAD_REQUEST', `[${TYPENAME}, ${TYPENAME}]`, {}],
  ])('past %s gets %i (case %#)', async (limit, status, code, body, headers) => {
    const response = await client.post(body, headers);
    expect(response.status).toBe(status);
    expect((await response.json()).errors).toMatchObject(past(limit, code));
  });

  test('may hold any number of brackets as text', async () => {
    expect((await client.post(withVariable('"[\\'.repeat(2000)))).status).toBe(200);
  });

  function begin(headers = {}) {
    const sent = request(`${url}/graphql`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${ADMIN_TOKEN}`,
        'content-type': 'application/json',
        ...headers,
      },
    });
    return sent.on('error', () => {});
  }

  test('that is said to be too large is refused before it is sent', async () => {
    const sent = begin({ 'content-length': 1e9 });
    sent.flushHeaders();
    expect((await once(sent, 'response'))[0].statusCode).toBe(413);
    sent.destroy();
  });

  test('that is large waits for the one before it, and a small one does not', async () => {
    const stalled = begin();
    await new Promise((resolve) => stalled.write(padded(300_000), resolve));
    const smallOnes = async () => {
      for (let turn = 0; turn < 10; turn++) expect((await client.post(TYPENAME)).status).toBe(200);
      return 'still waiting';
    };
    await smallOnes();

    const second = client.post(padded(390_000));
    expect(await Promise.race([second, smallOnes()])).toBe('still waiting');
    stalled.destroy();
    expect((await second).status).toBe(200);
  });
});

describe('the rate', () => {
  test("of a token is shared by both transports, and is no other token's", async () => {
    const [{ token }, other] = [await newMember(), await newMember()];
    const { ask, socket } = await openSocket(token, strict.url);
    const post = () => clientOf(strict.url, token).post(TYPENAME);
    const responses = [await post(), await post(), await post(), await post()];
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 429]);
    expect(Number(responses[3].headers.get('retry-after'))).toBeGreaterThan(0);

    const refusal = past('tokenRequestsPerMinute', 'RATE_LIMITED');
    expect((await responses[3].json()).errors).toMatchObject(refusal);
    const answer = await ask({ type: 'subscribe', id: '1', payload: JSON.parse(TYPENAME) });
    expect(answer.payload).toMatchObject(refusal);
    expect((await clientOf(strict.url, other.token).post(TYPENAME)).status).toBe(200);
    socket.close();
  });

  test('of an address covers every route, and bad tokens', async () => {
    const from = (address: string, path: string, headers = {}) =>
      fetch(strict.url + path, { headers: { 'x-forwarded-for': address, ...headers } });
    for (const guess of 'abc')
      await from('192.0.2.1', '/graphql', { authorization: `Bearer ${guess}` });
    expect((await from('192.0.2.1', '/any/file')).status).toBe(429);
    expect((await from('192.0.2.1', '/readyz')).status).toBe(200);
    expect((await from('192.0.2.2', '/any/file')).status).toBe(404);
  });

  test('counts a file that has to be written as several', async () => {
    const headers = { 'x-forwarded-for': '192.0.2.3' };
    const download = () => fetch(`${strict.url}/downloads/${KINDS.TEMPLATE.name}`, { headers });
    expect([(await download()).status, (await download()).status]).toEqual([200, 429]);
  });

  test('counts a costly query as several', async () => {
    const member = clientOf(strict.url, (await newMember()).token);
    await member.ask(inScenario('problem'));
    expect((await member.post(TYPENAME)).status).toBe(429);
  });
});

describe("a client's turns", () => {
  /** A request whose body never ends, once it has the client's only turn. */
  async function takeTheTurn(token: string, headers = {}) {
    const stalled = request(`${narrow.url}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...headers },
    }).on('error', () => {});
    stalled.flushHeaders();
    await othersGoOn();
    return stalled;
  }
  async function othersGoOn() {
    const other = clientOf(narrow.url, bystander.token);
    for (let turn = 0; turn < 10; turn++) expect((await other.post(TYPENAME)).status).toBe(200);
    return 'still waiting';
  }

  test('are waited for by its requests, up to a limit', async () => {
    const { token } = await newMember();
    const stalled = await takeTheTurn(token, { 'content-encoding': 'gzip' });
    const posts = [1, 2, 3].map(() => clientOf(narrow.url, token).post(TYPENAME));
    const refused = await Promise.race(posts);
    expect(refused.headers.get('retry-after')).toBe('1');
    expect((await refused.json()).errors).toMatchObject(past('requestsPerClient', 'RATE_LIMITED'));
    stalled.destroy();
    expect((await Promise.all(posts)).map(({ status }) => status).sort()).toEqual([200, 200, 429]);
  });

  test("are waited for by its sockets' queries and events", async () => {
    const { token } = await newMember();
    const member = clientOf(narrow.url, token);
    const { scenario } = await client.ask(inScenario('changeCursor version'));
    const input = { scenarioId, expectedVersion: scenario.version, name: 'Changed' };
    await client.change('scenarioUpdate', input);
    const stalled = await takeTheTurn(token);

    const events = member.subscribe(`subscription {
      scenarioChanged(scenarioId: "${scenarioId}", after: "${scenario.changeCursor}") { action }
    }`);
    const answers = [events.next(), collect(member.subscribe('{ __typename }'))];
    expect(await Promise.race([...answers, othersGoOn().then(othersGoOn)])).toBe('still waiting');
    stalled.destroy();
    expect(await Promise.all(answers)).toMatchObject([
      { value: { data: { scenarioChanged: { action: 'scenarioUpdate' } } } },
      [{ data: { __typename: 'Query' } }],
    ]);
    await events.return();
  });

  test('are not lost to pipelined requests whose sender leaves', async () => {
    const { token } = await newMember();
    const stalled = await takeTheTurn(token);
    const wire = connect(Number(new URL(narrow.url).port), '127.0.0.1');
    const head = `Host: here\r\nAuthorization: Bearer ${token}\r\nContent-Type: application/json`;
    wire.write(`GET /graphql?query={__typename} HTTP/1.1\r\n${head}\r\n\r\n`.repeat(3));
    await othersGoOn();
    wire.destroy();
    stalled.destroy();
    await othersGoOn();
    expect((await clientOf(narrow.url, token).post(TYPENAME)).status).toBe(200);
  });
});

describe('sockets', () => {
  const query = `subscription { scenarioChanged(scenarioId: "${scenarioId}") { action } }`;
  const follow = (id: string) => ({ type: 'subscribe', id, payload: { query } });
  const read = (id: string) => ({ type: 'subscribe', id, payload: JSON.parse(TYPENAME) });

  test("share their client's subscriptions, which are freed as they end", async () => {
    const { token } = await newMember();
    const [one, other] = [await openSocket(token), await openSocket(token)];
    one.tell(follow('1'));
    one.tell(follow('2'));
    await one.ask({ type: 'ping' });
    expect((await other.ask(follow('1'))).payload).toMatchObject(
      past('subscriptionsPerClient', 'RATE_LIMITED'),
    );

    let id = 2;
    one.tell({ type: 'complete', id: '1' });
    await eventually(async () => (await other.ask(read(`${id++}`))).type === 'next');
    one.socket.terminate();
    await one.closed;
    other.tell(follow('again'));
    await eventually(async () => (await other.ask(read(`${id++}`))).type === 'next');
    other.socket.close();
  });

  test('are counted for each token, and for each address until they sign in', async () => {
    const { token } = await newMember();
    const open = [await openSocket(token), await openSocket(token), await openSocket(token)];
    expect((await openSocket(token)).greeting).toEqual([
      4429,
      expect.stringContaining('3 sockets'),
    ]);
    open.pop().socket.close();
    open.push(await eventually(() => openSocket(token).then((one) => one.greeting.type && one)));

    const strangers = await Promise.allSettled([1, 2, 3, 4].map(() => openSocket('')));
    expect(strangers.map(({ reason }) => reason?.message)).toContainEqual(
      expect.stringContaining('429'),
    );
    for (const one of [...open, ...strangers.map(({ value }) => value)]) {
      one?.socket.close();
      await one?.closed;
    }
  });

  test.each([
    ['', 200_000],
    [ADMIN_TOKEN, 400_000],
  ])('with the token %j are closed by a message of %i bytes', async (token, size) => {
    const { ask } = await openSocket(token);
    expect((await ask({ type: 'ping', payload: { text: ' '.repeat(size) } }))[0]).toBe(1009);
  });

  test('hide why signing in failed on our side', async () => {
    const { token } = await newMember();
    await db.$executeRaw`alter table "ApiToken" rename to "Elsewhere"`;
    const { greeting } = await openSocket(token);
    await db.$executeRaw`alter table "Elsewhere" rename to "ApiToken"`;
    expect(greeting).toEqual([4500, expect.stringContaining('on our side')]);
  });
});

test('a solve keeps to the time that is set, and a service to its queue', async () => {
  const start = async (input: object) =>
    (await client.change('solveStart', { scenarioId, ...input })).userErrors;
  expect(await start({ timeLimitSeconds: 11 })).toMatchObject([
    { code: 'INVALID', message: expect.stringContaining('at most 10') },
  ]);
  const errors = await Promise.all([1, 2, 3, 4, 5].map((seed) => start({ seed })));
  const full = { code: 'RATE_LIMITED', message: expect.stringContaining('3 queued solves') };
  expect(errors.flat()).toMatchObject([full, full]);
  expect(await start({ scenarioId: await client.importProblem(roadProblem()) })).toEqual([]);
});
