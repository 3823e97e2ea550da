import { editStoredPlan } from '../../src/planning/plans/edit.js';
import { createPin } from '../../src/planning/working-plan/pins.js';
import { runSolve } from '../../src/planning/solves/run.js';
import { useApi } from '../support/api.js';
import { refusalOf, rowCounts } from '../support/database.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { storedPlan } from '../support/stored-plan.js';
import { solveWithPlan } from '../support/stored-solve.js';

const { db, client } = await useApi();
const valley = () => storedPlan(db, valleyProblem(), valleyPlan());

const mutation = (name, fields) => async (input) => {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${fields} userErrors { code message field } } }`;
  return (await client.ask(query, { input }))[name];
};
const planEdit = mutation(
  'planEdit',
  'plan { id status version parent { id } document violations { rule } }',
);
const pinCreate = mutation('pinCreate', 'pin { id kind start }');
const pinDelete = mutation('pinDelete', 'pin { lender { key } }');
const solveStart = mutation('solveStart', 'solve { id depotKey startPlan { id } }');
const problemOf = async (id) =>
  (await client.ask('query ($id: ID!) { scenario(id: $id) { problem } }', { id })).scenario.problem;

test('an edit makes the next version, with its audit event', async () => {
  const { planId } = await valley();
  const { plan } = await planEdit({
    planId,
    edits: [{ kind: 'MOVE', lenderKey: 'cabin', runKey: 'spare' }],
  });
  expect(plan).toMatchObject({ status: 'FEASIBLE', version: 2, parent: { id: planId } });
  expect(plan.document.runs.map(({ run }) => run)).toContain('spare');
  expect(await db.auditEvent.findMany({ where: { entityId: plan.id } })).toMatchObject([
    { action: 'planEdit', after: { edits: [{ kind: 'move', lender: 'cabin', run: 'spare' }] } },
  ]);
});

test('a version that breaks a rule is kept, and can be mended', async () => {
  const { planId } = await valley();
  const draft = await planEdit({ planId, edits: [{ kind: 'REMOVE', lenderKey: 'farm' }] });
  expect(draft.plan).toMatchObject({
    status: 'INVALID',
    violations: expect.arrayContaining([{ rule: 'R7' }]),
  });
  const edits = [{ kind: 'ADD', lenderKey: 'farm', runKey: 'long', day: 2 }];
  expect((await planEdit({ planId: draft.plan.id, edits })).plan).toMatchObject({
    status: 'FEASIBLE',
    version: 3,
  });
});

test.each([
  [{ kind: 'MOVE', lenderKey: 'cabin', runKey: 'spare' }],
  [{ kind: 'REMOVE', lenderKey: 'farm' }],
])('a preview of edit %# stores nothing, and says what the edit then does', async (edit) => {
  const { planId } = await valley();
  const outcome = 'prize elapsedMinutes violations { rule message }';
  const before = await rowCounts(db);
  const { plan } = await client.ask(
    `query ($planId: ID!, $edits: [EditInput!]!) {
      plan(id: $planId) { ${outcome} editPreview(edits: $edits) { ${outcome} } } }`,
    { planId, edits: [edit] },
  );
  expect(await rowCounts(db)).toEqual(before);
  const { editPreview, ...unedited } = plan;
  expect(editPreview).not.toEqual(unedited);
  const edited = await mutation('planEdit', `plan { ${outcome} }`)({ planId, edits: [edit] });
  expect(editPreview).toEqual(edited.plan);
});

test('a preview sees a pin that was made since the last one', async () => {
  const { planId, scenarioId } = await valley();
  const preview = () =>
    client.send(`{ plan(id: "${planId}") {
      editPreview(edits: [{ kind: REMOVE, lenderKey: "cabin" }]) { prize } } }`);
  expect((await preview()).data.plan.editPreview).toEqual({ prize: 0 });
  const cabin = await db.lender.findFirstOrThrow({ where: { scenarioId, key: 'cabin' } });
  await pinCreate({ scenarioId, kind: 'DAY', lenderId: cabin.id, week: 2, weekday: 1 });
  expect((await preview()).errors[0].message).toMatch(/pin/);
});

test('visits keep their clock times when the scenario’s day starts earlier', async () => {
  const { planId, scenarioId } = await valley();
  await db.scenario.update({ where: { id: scenarioId }, data: { dayStartMinute: 7 * 60 } });
  const { plan } = await planEdit({ planId, edits: [] });
  expect(plan.status).toBe('FEASIBLE');
  expect(plan.document.runs[0].days[0].stops[0].start).toBe(12 + 12);
});

test.each([
  [{ kind: 'REMOVE', lenderKey: 'frm' }, 'lenderKey', 'did you mean "farm"'],
  [{ kind: 'MOVE', lenderKey: 'farm' }, 'runKey', 'must be given when kind is MOVE'],
  [{ kind: 'REMOVE', lenderKey: 'farm', day: 1 }, 'day', 'must be left out'],
])('faulty edit %# changes nothing', async (edit, field, message) => {
  const { planId } = await valley();
  const before = await rowCounts(db);
  expect(await planEdit({ planId, edits: [edit] })).toEqual({
    plan: null,
    userErrors: [
      {
        code: 'INVALID',
        message: expect.stringContaining(message),
        field: ['input', 'edits', '0', field],
      },
    ],
  });
  expect(await rowCounts(db)).toEqual(before);
});

test('the plan of a running solve cannot be edited', async () => {
  const { planId } = await solveWithPlan(db, valleyProblem(), valleyPlan());
  expect((await planEdit({ planId, edits: [] })).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
});

test('pins of every kind reach the problem, bind edits, and can be deleted', async () => {
  const { planId, scenarioId, idOf } = await valley();
  const lenderId = await idOf('lender', 'cabin');
  const inputs = [
    { kind: 'DEPOT', lenderId, depotId: await idOf('depot', 'library') },
    { kind: 'DAY', lenderId, week: 2, weekday: 1 },
    { kind: 'TIME', lenderId, start: '09:50' },
    { kind: 'HOTEL', runId: await idOf('run', 'long'), hotelId: await idOf('hotel', 'inn') },
    { kind: 'RUN', runId: await idOf('run', 'short'), planId },
  ];
  const pins = [];
  for (const input of inputs) pins.push((await pinCreate({ scenarioId, ...input })).pin);
  expect((await problemOf(scenarioId)).pins).toEqual([
    { kind: 'depot', lender: 'cabin', depot: 'library' },
    { kind: 'day', lender: 'cabin', week: 2, weekday: 1 },
    { kind: 'time', lender: 'cabin', start: 22 },
    { kind: 'hotel', run: 'long', night: 1, hotel: 'inn' },
    { kind: 'run', ...valleyPlan().runs[0] },
  ]);
  const { userErrors } = await planEdit({
    planId,
    edits: [{ kind: 'HOTEL', runKey: 'long', hotelKey: 'lodge' }],
  });
  expect(userErrors[0].message).toMatch(/"lodge" contradicts the pin of run "long" to hotel "inn"/);

  expect((await pinDelete({ pinId: pins[2].id, expectedVersion: 1 })).pin).toEqual({
    lender: { key: 'cabin' },
  });
  expect((await problemOf(scenarioId)).pins).toHaveLength(4);
  expect((await pinDelete({ pinId: pins[2].id, expectedVersion: 1 })).userErrors).toMatchObject([
    { code: 'NOT_FOUND' },
  ]);
});

test.each([
  ['09:05', /to 09:05 contradicts the pin of lender "school".* to 09:00/],
  ['09:02', /must be the start of a period/],
])('a second pin to %s is refused', async (start, message) => {
  const { scenarioId, idOf } = await valley();
  const pin = { scenarioId, kind: 'TIME', lenderId: await idOf('lender', 'school') };
  await pinCreate({ ...pin, start: '09:00' });
  const before = await rowCounts(db);
  expect((await pinCreate({ ...pin, start })).userErrors[0].message).toMatch(message);
  expect(await rowCounts(db)).toEqual(before);
});

test('an auditor may neither edit nor pin', async () => {
  const { planId, scenarioId, serviceId, idOf } = await valley();
  const account = await db.account.create({ data: { name: 'Auditor' } });
  await db.member.create({ data: { serviceId, accountId: account.id, role: 'AUDITOR' } });
  const actor = { name: account.name, accountId: account.id, isOperator: false };
  const pin = {
    scenarioId,
    kind: 'DAY',
    lenderId: await idOf('lender', 'farm'),
    week: 2,
    weekday: 2,
  };
  await refusalOf(editStoredPlan(db, actor, { planId, edits: [] }));
  await refusalOf(createPin(db, actor, pin));
  expect(await db.plan.count({ where: { scenarioId } })).toBe(1);
});

test('a solve of one depot keeps the other’s runs, and leaves no pins behind', async () => {
  const { planId, scenarioId, idOf } = await valley();
  const input = { scenarioId, startFromPlanId: planId, timeLimitSeconds: 2 };
  const { solve } = await solveStart({ ...input, depotId: await idOf('depot', 'branch') });
  expect(solve).toMatchObject({ depotKey: 'branch', startPlan: { id: planId } });
  await runSolve(db, solve.id, { signal: new AbortController().signal });
  const done = await client.ask('query ($id: ID!) { solve(id: $id) { plan { document } } }', solve);
  expect(done.solve.plan.document.runs).toEqual(valleyPlan().runs);
  expect((await problemOf(scenarioId)).pins).toBeUndefined();
});

test('a dear move is not made, and a priced solve has no bound', async () => {
  const { planId, scenarioId } = await valley();
  const { solve } = await solveStart({
    scenarioId,
    startFromPlanId: planId,
    movePriceMinutes: 600,
    timeLimitSeconds: 3,
  });
  await runSolve(db, solve.id, { signal: new AbortController().signal });
  const fields = `bound { prize } comparison(withPlanId: "${planId}") { moved { changes } }`;
  const done = await client.ask(
    `query ($id: ID!) { solve(id: $id) { plan { ${fields} } } }`,
    solve,
  );
  expect(done.solve.plan).toEqual({ bound: null, comparison: { moved: [] } });
});

test('a start must be known, in the same service, and there if a price is', async () => {
  const [{ scenarioId }, other] = [await valley(), await valley()];
  for (const fields of [
    { movePriceMinutes: 5 },
    { startFromPlanId: other.planId },
    { startFromCycleId: 'x' },
  ]) {
    const { userErrors } = await solveStart({ scenarioId, ...fields });
    expect(userErrors).toMatchObject([{ field: ['input', ...Object.keys(fields)] }]);
  }
});
