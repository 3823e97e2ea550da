import { useApi } from '../support/api.js';
import { example, roadProblem, valleyPlan, valleyProblem } from '../support/problems.js';
import { solveWithPlan } from '../support/stored-solve.js';

const { db, client, statementCount } = await useApi();

test('a plan reads in clock times and minutes, with the names that it was made with', async () => {
  const plan = { ...valleyPlan(), bound: { prize: 4, elapsed: 30 } };
  const { planId, solve } = await solveWithPlan(db, valleyProblem(), plan);
  await db.lender.updateMany({
    where: { scenarioId: solve.scenarioId },
    data: { name: 'Renamed' },
  });

  const data = await client.ask(`{ plan(id: "${planId}") {
    status elapsedMinutes bound { prizeGap elapsedGapMinutes }
    runs { key depot { key } days {
      week weekday start end break { start end } hotel { name }
      visits { lender { name } drivingMinutes arrival start end }
      totals { drivingMinutes serviceMinutes breakMinutes idleMinutes }
    } }
  } }`);

  expect(data.plan).toMatchObject({
    status: 'FEASIBLE',
    elapsedMinutes: 185,
    bound: { prizeGap: 1, elapsedGapMinutes: 35 },
    runs: [{ key: 'short' }, { key: 'long', depot: { key: 'library' } }],
  });
  expect(data.plan.runs[1].days[0]).toEqual({
    week: 2,
    weekday: 1,
    start: '08:50',
    end: '10:00',
    break: { start: '09:20', end: '09:30' },
    hotel: { name: 'Valley Inn' },
    visits: [
      {
        lender: { name: 'Hill School' },
        drivingMinutes: 10,
        arrival: '09:00',
        start: '09:00',
        end: '09:20',
      },
      {
        lender: { name: 'cabin' },
        drivingMinutes: 20,
        arrival: '09:50',
        start: '09:50',
        end: '09:55',
      },
    ],
    totals: { drivingMinutes: 35, serviceMinutes: 25, breakMinutes: 10, idleMinutes: 0 },
  });
});

test('a scenario reads in clock times and minutes', async () => {
  const id = await client.importProblem(
    valleyProblem({ pins: [{ kind: 'time', lender: 'farm', start: 3 }] }),
  );
  const { scenario } = await client.ask(`{ scenario(id: "${id}") {
    dayStart dayEnd breakMinutes service { timeZone locale }
    lenders { nodes { name place { key } windows { earliest latest } depots { key } } }
    runs { nodes { vehicle { maxDayMinutes depot { key } } } }
    pins { nodes { kind start lender { key } run { key } } }
  } }`);

  expect(scenario).toMatchObject({ dayStart: '08:00', dayEnd: '16:20', breakMinutes: 10 });
  expect(scenario.service).toEqual({ timeZone: 'Europe/Oslo', locale: 'nb-NO' });
  expect(scenario.lenders.nodes[2]).toEqual({
    name: 'Hill School',
    place: { key: 'km2' },
    windows: [{ earliest: '08:50', latest: '09:40' }],
    depots: null,
  });
  expect(scenario.runs.nodes[0].vehicle).toEqual({ maxDayMinutes: 150, depot: { key: 'library' } });
  expect(scenario.pins.nodes).toEqual([
    { kind: 'TIME', start: '08:15', lender: { key: 'farm' }, run: null },
  ]);
});

describe('a list', () => {
  const PAGE = `query ($id: ID!, $first: Int, $after: String) { scenario(id: $id) {
    lenders(first: $first, after: $after) { totalCount nodes { key } pageInfo { hasNextPage endCursor } }
  } }`;
  const named = (keys: string[]) =>
    client.importProblem(
      roadProblem({ lenders: keys.map((id) => ({ id, place: 'km1', duration: 1 })) }),
    );
  const page = async (variables: object) => (await client.ask(PAGE, variables)).scenario.lenders;

  test("is sorted in the service's language", async () => {
    const { nodes } = await page({ id: await named(['Ål', 'Øvre', 'Zoo', 'stopp 10', 'Stopp 9']) });
    expect(nodes.map(({ key }) => key)).toEqual(['Stopp 9', 'stopp 10', 'Zoo', 'Øvre', 'Ål']);
  });

  test('gives 100 a page by default, and the rest after a cursor', async () => {
    const id = await named(Array.from({ length: 1002 }, (_, number) => String(number)));
    expect((await page({ id })).nodes).toHaveLength(100);

    const first = await page({ id, first: 1000 });
    expect(first).toMatchObject({ totalCount: 1002, pageInfo: { hasNextPage: true } });
    expect(await page({ id, after: first.pageInfo.endCursor })).toMatchObject({
      nodes: [{ key: '1000' }, { key: '1001' }],
      pageInfo: { hasNextPage: false },
    });
  });

  test.each([{ first: -1 }, { first: 10_001 }, { after: 'nonsense' }])(
    'refuses %j',
    async (variables) => {
      const { errors } = await client.send(PAGE, { id: await named(['one']), ...variables });
      expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
    },
  );
});

test('the number of statements does not grow with the rows returned', async () => {
  const countStatements = async () => {
    const before = statementCount();
    await client.ask(`{ scenarios { nodes {
      problem
      lenders(first: 1000) { nodes { windows { earliest } place { name } } }
      runs { nodes { vehicle { depot { name } } } }
      solves { nodes { history { phase } plan { runs { days { visits { lender { name } } } } } } }
    } } }`);
    return statementCount() - before;
  };
  await solveWithPlan(
    db,
    valleyProblem({ pins: [{ kind: 'run', ...valleyPlan().runs[0] }] }),
    valleyPlan(),
  );
  const few = await countStatements();
  for (const name of ['A', 'B', 'C'])
    await solveWithPlan(db, valleyProblem({ name }), valleyPlan());
  await client.importProblem(example('county'));

  expect(few).toBeGreaterThan(0);
  expect(await countStatements()).toBe(few);
});

test('each mutation of a request sees the ones before it, and a conflict the current value', async () => {
  const scenarioId = await client.importProblem(roadProblem());
  const { id } = await db.lender.findFirstOrThrow({ where: { scenarioId, key: 'farm' } });
  const rename = (name: string) => `
    lenderUpdate(input: { lenderId: "${id}", expectedVersion: 1, name: "${name}" }) {
      lender { name version } userErrors { code field }
    }`;
  const lender = { name: 'Nordre', version: 2 };
  expect(
    await client.ask(`mutation { won: ${rename('Nordre')} lost: ${rename('Søndre')} }`),
  ).toEqual({
    won: { lender, userErrors: [] },
    lost: { lender, userErrors: [{ code: 'CONFLICT', field: ['input', 'expectedVersion'] }] },
  });
});

test('whether lenders are hidden is read once for them all', async () => {
  const id = await client.importProblem(example('county'));
  const statementsFor = async (first) => {
    const before = statementCount();
    await client.ask(
      `{ scenario(id: "${id}") { lenders(first: ${first}) { nodes { isHidden } } } }`,
    );
    return statementCount() - before;
  };
  await statementsFor(1);
  expect(await statementsFor(200)).toBe(await statementsFor(1));
});
