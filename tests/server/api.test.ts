import { LIMITS } from '../../src/limits.js';
import { issueStartupToken, revokeStartupTokens } from '../../src/planning/tokens.js';
import { useApi } from '../support/api.js';
import { clientOf, collect, IMPORT } from '../support/client.js';
import { rowCounts } from '../support/database.js';
import { roadProblem } from '../support/problems.js';

const { url, db, client } = await useApi();
const ANY_QUERY = '{ services { totalCount } }';
const statusWith = async (token: string | null) =>
  (await clientOf(url, token).post(JSON.stringify({ query: ANY_QUERY }))).status;

describe('tokens', () => {
  test.each([null, '', 'a guess'])('%j opens neither HTTP nor a socket', async (token) => {
    expect(await statusWith(token)).toBe(401);
    await expect(collect(clientOf(url, token).subscribe(ANY_QUERY))).rejects.toMatchObject({
      code: 4403,
    });
  });

  test.each([
    [200, '{ __schema { queryType { name } } }'],
    [200, 'query Asked { __typename } query Other { services { totalCount } }'],
    [401, '{ __typename open: services { totalCount } }'],
    [401, '{ ...Inner } fragment Inner on Query { ... { services { totalCount } } }'],
    [401, `{ __typename } #${' '.repeat(200_000)}`],
  ])('with no token the status is %i (case %#)', async (status, query) => {
    const operationName = query.includes('Asked') ? 'Asked' : undefined;
    const response = await clientOf(url, null).post(JSON.stringify({ query, operationName }));
    expect(response.status).toBe(status);
  });

  test('a start-up token is stored hashed, and works until it expires or is revoked', async () => {
    const expiring = await issueStartupToken(db);
    expect(await statusWith(expiring)).toBe(200);
    expect(JSON.stringify(await db.apiToken.findMany())).not.toContain(expiring);
    await db.apiToken.updateMany({ data: { expiresAt: new Date(0) } });
    expect(await statusWith(expiring)).toBe(401);

    const revoked = await issueStartupToken(db);
    await revokeStartupTokens(db);
    expect(await statusWith(revoked)).toBe(401);
  });
});

describe('bad input', () => {
  test('every fault of a problem is listed with its path and value, and nothing is stored', async () => {
    const problem = roadProblem();
    problem.lenders[0].place = 'nowhere';
    problem.lenders[1].windows = [[30, 20]];
    problem.travel.pop();
    problem.runs.push({ ...problem.runs[0], id: 'again' });
    const before = await rowCounts(db);

    const { scenario, userErrors } = (await client.ask(IMPORT, { input: { problem } }))
      .scenarioImport;
    expect(scenario).toBeNull();
    expect(
      Object.fromEntries(userErrors.map(({ field, message }) => [field.join('.'), message])),
    ).toEqual({
      'input.problem.lenders.0.place': expect.stringContaining('"nowhere"'),
      'input.problem.lenders.1.windows.0': expect.stringContaining('[30, 20]'),
      'input.problem.travel': expect.stringContaining('found 9'),
      'input.problem.runs.1': expect.stringContaining('"again"'),
    });
    expect(await rowCounts(db)).toEqual(before);
  });

  test.each([
    ['malformed JSON', '{"query": ', {}, /not JSON/],
    ['a body that is not JSON', 'hello', { 'content-type': 'application/graphql' }, /POST body/],
    ['a syntax error', '{"query": "{ scenario("}', {}, /Syntax Error/],
    ['an unknown field', '{"query": "{ bus }"}', {}, /Cannot query field/],
    [
      'an integer past 32 bits',
      '{"query": "{ scenarios(first: 9999999999) { totalCount } }"}',
      {},
      /32-bit/,
    ],
    ['endless nesting', JSON.stringify({ query: '{ a '.repeat(50_000) }), {}, /./],
  ])('%s gets a 400 with no stack trace', async (_, body, headers, message) => {
    const response = await client.post(body, headers);
    const text = await response.text();
    expect(response.status).toBe(400);
    expect(JSON.parse(text).errors[0].message).toMatch(message);
    expect(text).not.toMatch(/stacktrace|node_modules/);
  });

  test('a body past the limit is refused', async () => {
    const response = await client.post(' '.repeat(LIMITS.bodyBytes + 1));
    expect(response.status).toBe(413);
    expect((await response.json()).errors).toMatchObject([{ extensions: { code: 'TOO_LARGE' } }]);
  });

  test('a query that is too deep is refused', async () => {
    const query = `{ ${'scenarios { nodes { service { '.repeat(6)} id ${'} } } '.repeat(6)} }`;
    expect((await client.send(query)).errors).toMatchObject([
      { message: expect.stringContaining('depth'), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  test.each(['1', '\0', '00000000-0000-0000-0000-000000000000'])(
    'the id %j finds nothing',
    async (id) => {
      const roots = ['service', 'scenario', 'lender', 'solve', 'plan'];
      const query = `query ($id: ID!) { ${roots.map((root) => `${root}(id: $id) { id }`)} }`;
      expect(Object.values(await client.ask(query, { id }))).toEqual(roots.map(() => null));

      const cancel =
        'mutation ($id: ID!) { solveCancel(input: { solveId: $id }) { userErrors { code } } }';
      expect((await client.ask(cancel, { id })).solveCancel.userErrors).toEqual([
        { code: 'NOT_FOUND' },
      ]);

      const follow = 'subscription ($id: ID!) { solveProgress(solveId: $id) { state } }';
      expect(await collect(client.subscribe(follow, { id }))).toMatchObject([
        { errors: [{ extensions: { code: 'NOT_FOUND' } }] },
      ]);
    },
  );

  test('a syntax error on a socket is an error of that operation', async () => {
    await expect(collect(client.subscribe('{ scenario('))).rejects.toMatchObject([
      { message: expect.stringContaining('Syntax Error') },
    ]);
  });
});

test('a failure on our side is hidden from the client, on both transports', async () => {
  const query = '{ services { totalCount } }';
  await db.$executeRaw`alter table "Service" rename to "Elsewhere"`;
  const results = [await client.send(query), ...(await collect(client.subscribe(query)))];
  await db.$executeRaw`alter table "Elsewhere" rename to "Service"`;

  const hidden = {
    errors: [
      {
        message: expect.stringContaining('on our side'),
        extensions: { code: 'INTERNAL_SERVER_ERROR' },
      },
    ],
  };
  expect(results).toMatchObject([hidden, hidden]);
});

test.each([
  ['/', 'Bokbuss', false],
  ['/scenarios/any/lenders', 'Bokbuss', false],
  ['/timetable', 'Bokbuss', false],
  ['/graphql', 'Bokbuss API', true],
])('a browser at %s gets a page, with its files from this server', async (path, title, isLax) => {
  const response = await fetch(url + path, { headers: { accept: 'text/html' } });
  const policy = response.headers.get('content-security-policy');
  expect(policy).toContain("default-src 'self'");
  expect(policy.includes('unsafe')).toBe(isLax);
  const page = await response.text();
  expect(page).toContain(`<title>${title}</title>`);
  const files = [...page.matchAll(/<(?:script|link rel="stylesheet").*(?:src|href)="(.+?)"/g)];
  expect(files).not.toEqual([]);
  for (const [, file] of files) {
    expect(file).toMatch(/^(\/graphiql)?\/assets\//);
    expect((await fetch(url + file, { method: 'HEAD' })).status).toBe(200);
  }
});
