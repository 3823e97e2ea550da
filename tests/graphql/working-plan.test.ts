import { claim, report } from '../../src/planning/solves/attempt.js';
import { useApi } from '../support/api.js';
import { roadProblem } from '../support/problems.js';
import { rolesIn } from '../support/roles.js';
import { storedPlan } from '../support/stored-plan.js';

const api = await useApi();
const { db, client } = api;
const PLAN = 'plan { id version status document }';

const problem = () =>
  roadProblem({
    depots: [
      { id: 'library', place: 'km0' },
      { id: 'branch', place: 'km9' },
    ],
    vehicles: [
      { id: 'van', depot: 'library' },
      { id: 'bus', depot: 'branch' },
    ],
    runs: [
      { id: 'west', vehicle: 'van', week: 1, weekday: 1 },
      { id: 'east', vehicle: 'bus', week: 1, weekday: 1 },
    ],
    lenders: [1, 2, 3, 7, 8].map((km) => ({
      id: `at${km}`,
      place: `km${km}`,
      duration: 1,
      optional: km !== 1 && km !== 8,
    })),
  });

const day = (end: number, ...lenders: string[]) => [
  { start: 0, end, stops: lenders.map((lender, index) => ({ lender, start: 1 + 2 * index })) },
];
const planOf = (west, east) => ({
  format: 'bokbuss-plan/1',
  prize: west[0].stops.length + east[0].stops.length - 2,
  elapsed: west[0].end + east[0].end,
  runs: [
    { run: 'west', days: west },
    { run: 'east', days: east },
  ],
});
const visitsIn = ({ document }) =>
  document.runs.map(({ days }) =>
    days[0].stops
      .map(({ lender }) => lender)
      .sort()
      .join(),
  );

/** A scenario whose working plan has one visit on each depot's run. */
async function county() {
  const stored = await storedPlan(db, problem(), planOf(day(3, 'at1'), day(3, 'at8')));
  const { scenarioId, planId, serviceId } = stored;
  const roles = await rolesIn(api, serviceId);
  expect((await client.change('planAdopt', { planId }, PLAN)).plan).toMatchObject({
    version: 1,
    status: 'FEASIBLE',
  });
  const add = (role: string, lenderKey: string, runKey: string, expectedVersion = 1) =>
    roles[role].client.change(
      'workingPlanEdit',
      { scenarioId, expectedVersion, edits: [{ kind: 'ADD', lenderKey, runKey }] },
      PLAN,
    );
  const read = async (select: string) =>
    (await client.ask(`{ scenario(id: "${scenarioId}") { ${select} } }`)).scenario;
  /** Starts a solve, and returns the function that ends it with a plan. */
  const start = async (role: string, input: object) => {
    const { solve } = await roles[role].client.change(
      'solveStart',
      { scenarioId, ...input },
      'solve { id }',
    );
    const attempt = await claim(db, solve.id);
    return async (plan) => {
      const outcome = { state: 'SUCCEEDED', finishedAt: new Date() };
      await report(db, attempt, { plan: { status: 'feasible', unserved: [], ...plan }, outcome });
      return (await client.ask(`{ solve(id: "${solve.id}") { warnings plan { id isCurrent } } }`))
        .solve;
    };
  };
  return { ...stored, roles, add, read, start };
}

test("edits to different depots' runs merge, and a second edit to a run conflicts", async () => {
  const { add, read } = await county();
  await Promise.all([add('libraryPlanner', 'at2', 'west'), add('branchPlanner', 'at7', 'east')]);

  const late = await add('planner', 'at3', 'west');
  expect(late.userErrors).toMatchObject([
    { code: 'CONFLICT', message: expect.stringContaining('"west"') },
  ]);
  expect(late.plan).toMatchObject({
    version: 3,
    status: 'FEASIBLE',
    document: { prize: 2, elapsed: 12 },
  });
  expect(visitsIn(late.plan)).toEqual(['at1,at2', 'at7,at8']);
  const { nodes } = (await read('workingPlanHistory { nodes { version createdBy } }'))
    .workingPlanHistory;
  expect(nodes.map(({ version }) => version)).toEqual([3, 2, 1]);
  expect(nodes.map(({ createdBy }) => createdBy).sort()).toEqual([
    'Operator',
    'branchPlanner',
    'libraryPlanner',
  ]);
});

test('two depots cannot both take one lender', async () => {
  const { add } = await county();
  await add('libraryPlanner', 'at3', 'west');
  expect((await add('branchPlanner', 'at3', 'east')).userErrors[0]).toMatchObject({
    code: 'CONFLICT',
    message: expect.stringContaining('at3'),
  });
});

test("a solve of one depot merges with the other's edits, and conflicts with its own", async () => {
  const { add, read, start, idOf } = await county();
  const depotId = await idOf('depot', 'branch');
  const finish = await start('branchPlanner', { depotId });
  await add('libraryPlanner', 'at2', 'west');
  const solved = await finish(planOf(day(3, 'at1'), day(6, 'at8', 'at7')));
  expect(solved).toMatchObject({ warnings: [], plan: { isCurrent: true } });
  const signOff = { planId: solved.plan.id, depotKey: 'branch' };
  expect((await client.change('planSignOff', signOff)).userErrors).toEqual([]);
  expect(visitsIn((await read('workingPlan { document }')).workingPlan)).toEqual([
    'at1,at2',
    'at7,at8',
  ]);

  const finishLate = await start('branchPlanner', { depotId });
  await add('branchPlanner', 'at3', 'east', 3);
  const [west] = (await read('workingPlan { document }')).workingPlan.document.runs;
  const { warnings } = await finishLate({ ...planOf(west.days, day(3, 'at8')), elapsed: 9 });
  expect(warnings).toEqual([expect.stringMatching(/stays a proposal.*"east"/)]);
});

test("a county-wide solve by one depot's planner is a proposal until a county planner adopts it", async () => {
  const { read, start, roles, planId: first } = await county();
  const finish = await start('branchPlanner', { adopt: true });
  const {
    warnings,
    plan: { id: planId },
  } = await finish(planOf(day(6, 'at1', 'at2'), day(6, 'at8', 'at7')));
  expect(warnings).toEqual([expect.stringContaining('planner for all depots')]);
  expect((await read('proposals { nodes { plan { id } } }')).proposals.nodes).toEqual([
    { plan: { id: planId } },
  ]);

  const adopt = (role: string, input: object) =>
    roles[role].client.change('planAdopt', input, PLAN);
  expect((await adopt('branchPlanner', { planId, expectedVersion: 1 })).userErrors).toMatchObject([
    { code: 'FORBIDDEN' },
  ]);
  expect((await adopt('planner', { planId })).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
  expect(visitsIn((await adopt('planner', { planId, expectedVersion: 1 })).plan)).toEqual([
    'at1,at2',
    'at7,at8',
  ]);
  expect((await read('proposals { totalCount }')).proposals.totalCount).toBe(0);
  expect(visitsIn((await adopt('planner', { planId: first, expectedVersion: 2 })).plan)).toEqual([
    'at1',
    'at8',
  ]);
});

test("a plan stays current through a rename, and a deleted lender does not block the other depot's edits", async () => {
  const { add, read, idOf } = await county();
  await add('libraryPlanner', 'at2', 'west');
  const lenderId = await idOf('lender', 'at2');
  const currency = async () =>
    (await read('workingPlan { isCurrent changesSince { subject kind key } }')).workingPlan;

  await client.change('lenderUpdate', { lenderId, expectedVersion: 1, name: 'Dale Farm' });
  expect(await currency()).toEqual({ isCurrent: true, changesSince: [] });
  await client.change('lenderDelete', { lenderId, expectedVersion: 2 });
  expect(await currency()).toEqual({
    isCurrent: false,
    changesSince: [{ subject: 'LENDER', kind: 'REMOVED', key: 'at2' }],
  });

  expect(visitsIn((await add('branchPlanner', 'at7', 'east', 2)).plan)).toEqual(['at1', 'at7,at8']);
  expect((await currency()).isCurrent).toBe(true);
});

test('the statements for a history do not grow with its length', async () => {
  const { add, read } = await county();
  const count = async () => {
    const before = api.statementCount();
    await read(
      'workingPlanHistory { nodes { plan { isCurrent } } } lenders { nodes { contact { phone } } }',
    );
    return api.statementCount() - before;
  };
  const short = await count();
  for (const [index, key] of ['at2', 'at3', 'at7'].entries())
    await add('planner', key, 'west', index + 1);
  expect(await count()).toBe(short);
});
