import { editPlan } from '../../solver/index.js';
import { useApi } from '../support/api.js';
import { rowCounts } from '../support/database.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { storedPlan } from '../support/stored-plan.js';

const { db, client } = await useApi();
const EDITS = 'edits { kind lenderKey runKey day position lenderKeys night hotelKey }';
const askPlan = async (id, fields) =>
  (await client.ask(`{ plan(id: "${id}") { ${fields} } }`)).plan;
const edit = async (planId, edits) => {
  const query =
    'mutation ($input: PlanEditInput!) { planEdit(input: $input) { plan { id status elapsedMinutes } } }';
  return (await client.ask(query, { input: { planId, edits } })).planEdit.plan;
};

function valleyWith(lender, plan = valleyPlan()) {
  const problem = valleyProblem();
  problem.lenders.push({ id: 'shop', place: 'km3', duration: 1, optional: true, ...lender });
  return storedPlan(db, problem, plan);
}

test('a remedy can be passed to planEdit, and costs what it said', async () => {
  const { planId } = await valleyWith({ everyWeeks: 1 });
  const { whyUnserved, served } = await askPlan(
    planId,
    `whyUnserved(lenderKey: "shop") { reason remedies { costMinutes ${EDITS} } }
     served: whyUnserved(lenderKey: "farm") { reason }`,
  );
  expect([whyUnserved.reason, served]).toEqual(['CROWDED_OUT', null]);
  const [{ edits, costMinutes }] = whyUnserved.remedies;
  expect(await edit(planId, edits)).toMatchObject({
    status: 'FEASIBLE',
    elapsedMinutes: 185 + costMinutes,
  });
});

test('a lender out of reach explains itself, its plan and its scenario', async () => {
  const partial = { ...valleyPlan(), status: 'infeasible' };
  const { planId, scenarioId } = await valleyWith({ optional: false, windows: [[0, 2]] }, partial);
  const OBSTACLE = '{ kind proved lenderKeys message }';
  const message = expect.stringContaining(
    'the earliest arrival is 08:15; the window closes at 08:10',
  );
  const obstacle = { kind: 'LENDER_IMPOSSIBLE', proved: true, lenderKeys: ['shop'], message };
  expect(
    await askPlan(
      planId,
      `whyUnserved(lenderKey: "shop") { reason rule message } obstacles ${OBSTACLE} clash ${OBSTACLE}`,
    ),
  ).toEqual({
    whyUnserved: { reason: 'IMPOSSIBLE_ALONE', rule: 'R3', message },
    obstacles: [obstacle],
    clash: obstacle,
  });
  const { scenario } = await client.ask(
    `{ scenario(id: "${scenarioId}") { obstacles ${OBSTACLE} } }`,
  );
  expect(scenario.obstacles).toEqual([obstacle]);
});

test('a clash names its pins and limits', async () => {
  const pins = [{ kind: 'day', lender: 'farm', week: 2, weekday: 2 }];
  const scenarioId = await client.importProblem(
    valleyProblem({ pins, alternating: [['school', 'farm']] }),
  );
  const { scenario } = await client.ask(
    `{ scenario(id: "${scenarioId}") { obstacles { pins { kind key } limits { kind keys } } } }`,
  );
  expect(scenario.obstacles).toEqual([
    {
      pins: [{ kind: 'DAY', key: 'farm' }],
      limits: [{ kind: 'ALTERNATION', keys: ['school', 'farm'] }],
    },
  ]);
});

test('a prospect fits where the same stored lender does', async () => {
  const { planId } = await valleyWith({ windows: [[12, 36]] });
  const FIT = 'costMinutes start visits { runKey day week weekday position }';
  const prospect =
    '{ placeKey: "km3", durationMinutes: 4, windows: [{ earliest: "08:58", latest: "11:04" }] }';
  const { stored, unstored, best } = await askPlan(
    planId,
    `stored: fits(lenderKey: "shop") { ${FIT} } unstored: fits(prospect: ${prospect}) { ${FIT} }
     best: fits(lenderKey: "shop", first: 1) { ${EDITS} }`,
  );
  expect(stored).toHaveLength(4);
  expect(unstored).toEqual(stored);
  expect((await edit(planId, best[0].edits)).elapsedMinutes).toBe(185 + stored[0].costMinutes);
});

test.each([
  ['whyUnserved(lenderKey: "frm") { reason }', 'did you mean "farm"'],
  ['fits { start }', 'either lenderKey or prospect'],
  [
    'fits(prospect: { placeKey: "km3", durationMinutes: 5, everyWeeks: 3 }) { start }',
    'must divide',
  ],
  ['clash(timeLimitSeconds: 99) { kind }', 'at most 30'],
  ['comparison(withPlanId: "x") { prizeChange }', 'No plan has the id'],
])('%s is refused in words', async (field, message) => {
  const { planId } = await valleyWith({});
  const { errors } = await client.send(`{ plan(id: "${planId}") { ${field} } }`);
  expect(errors).toMatchObject([
    { message: expect.stringContaining(message), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('plans of two scenarios are compared by their keys', async () => {
  const edits = [{ kind: 'move', lender: 'cabin', run: 'spare' }];
  const before = await storedPlan(db, valleyProblem(), valleyPlan());
  const after = await storedPlan(
    db,
    valleyProblem(),
    editPlan(valleyProblem(), valleyPlan(), edits).plan,
  );
  const { comparison } = await askPlan(
    after.planId,
    `comparison(withPlanId: "${before.planId}") { gained { key } lost { key }
       moved { lender { key } changes before { start depotKey } after { depotKey } }
       depots { depot { key } change { serviceMinutes } } }`,
  );
  expect(comparison).toEqual({
    gained: [],
    lost: [],
    moved: [
      {
        lender: { key: 'cabin' },
        changes: ['TIME', 'VEHICLE', 'DEPOT'],
        before: { start: '09:50', depotKey: 'library' },
        after: { depotKey: 'branch' },
      },
    ],
    depots: [
      { depot: { key: 'library' }, change: { serviceMinutes: -5 } },
      { depot: { key: 'branch' }, change: { serviceMinutes: 5 } },
    ],
  });
});

describe('a proposed calendar', () => {
  const APPLY = `mutation ($input: CalendarApplyInput!) {
    calendarApply(input: $input) { scenario { problem } userErrors { code message } }
  }`;
  const cursorOf = async (id) =>
    (await client.ask(`{ scenario(id: "${id}") { changeCursor } }`)).scenario.changeCursor;
  const wish = async (idOf) => [
    { vehicleId: await idOf('vehicle', 'van'), weekdays: [1, 2], runs: [{ days: 1, count: 4 }] },
  ];

  test('replaces the runs that differ, and only those of its vehicles', async () => {
    const { scenarioId, idOf } = await valleyWith({});
    const vehicles = await wish(idOf);
    const { scenario } = await client.ask(
      `query ($vehicles: [VehicleRunsInput!]!) { scenario(id: "${scenarioId}") {
        calendarProposal(vehicles: $vehicles) { linkedDays runs { vehicle { key } days } } } }`,
      { vehicles },
    );
    expect(scenario.calendarProposal).toEqual({
      linkedDays: 4,
      runs: Array(4).fill({ vehicle: { key: 'van' }, days: 1 }),
    });
    const input = { scenarioId, vehicles, expectedCursor: await cursorOf(scenarioId) };
    const { calendarApply } = await client.ask(APPLY, { input });
    const keys = calendarApply.scenario.problem.runs.map(({ id }) => id);
    expect(keys).toEqual(['short', 'spare', 'van-1-tue', 'van-2-mon', 'van-2-tue']);
    expect(await db.auditEvent.count({ where: { scenarioId, action: 'calendarApply' } })).toBe(4);
  });

  test("conflicts with a change to its vehicles' runs, and with no other", async () => {
    const { scenarioId, idOf } = await valleyWith({});
    const input = {
      scenarioId,
      vehicles: await wish(idOf),
      expectedCursor: await cursorOf(scenarioId),
    };
    const rename = async (run) =>
      client.change('runUpdate', {
        runId: await idOf('run', run),
        expectedVersion: 1,
        name: 'New',
      });
    expect((await rename('spare')).userErrors).toEqual([]);
    expect((await client.ask(APPLY, { input })).calendarApply.userErrors).toEqual([]);
    const { userErrors } = (await client.ask(APPLY, { input })).calendarApply;
    expect(userErrors).toContainEqual({
      code: 'CONFLICT',
      message: expect.stringContaining('run "long"'),
    });
  });

  test('is refused while a lender needs a run that would go', async () => {
    const { scenarioId, idOf } = await valleyWith({ runs: ['long'] });
    const input = {
      scenarioId,
      vehicles: await wish(idOf),
      expectedCursor: await cursorOf(scenarioId),
    };
    const before = await rowCounts(db);
    const { calendarApply } = await client.ask(APPLY, { input });
    expect(calendarApply.userErrors[0].message).toMatch(/run "long", but lender "shop"/);
    expect(await rowCounts(db)).toEqual(before);
  });
});
