import { checkPlan } from '../../solver/index.js';
import { useApi } from '../support/api.js';
import { rowCounts } from '../support/database.js';
import { timetableCsv, ZIGZAG } from '../support/timetables.js';

const { client, db } = await useApi();

const BASELINE = `baseline {
  fileName timetableMinutes retimedMinutes isEstimate
  plan { id status isCurrent elapsedMinutes document problem }
}`;
const fileOf = (rows) => ({ name: 'ruter.csv', text: timetableCsv(rows) });

async function importRows(rows, options = {}) {
  const select = `scenario { id version problem service { id } ${BASELINE} }`;
  const payload = await client.change(
    'timetableImport',
    { file: fileOf(rows), ...options },
    select,
  );
  expect(payload.userErrors).toEqual([]);
  return payload.scenario;
}

const baselineOf = async (id) =>
  (await client.ask(`{ scenario(id: "${id}") { ${BASELINE} } }`)).scenario.baseline;

const savingOf = async (id) =>
  (await client.ask(`{ plan(id: "${id}") { saving { minutes retimedMinutes message } } }`)).plan
    .saving;

async function preview(input) {
  const query = `query ($input: TimetableImportInput!) { timetablePreview(input: $input) {
    summary { lenderCount dayCount timetableMinutes retimedMinutes vehicles }
    assumptions { option } warnings { kind cases { rows } } columns { header field }
    userErrors { code field row column }
  } }`;
  return (await client.ask(query, { input })).timetablePreview;
}

/** Today's plan, with Tuesday's one stop moved to Monday. */
async function betterPlan({ baseline }) {
  const edits = [{ kind: 'MOVE', lenderKey: 'bru', runKey: 'buss-w1-mon' }];
  const input = { planId: baseline.plan.id, edits };
  const { plan, userErrors } = await client.change(
    'planEdit',
    input,
    'plan { id elapsedMinutes document }',
  );
  expect(userErrors).toEqual([]);
  return plan;
}

test("a timetable becomes a scenario with today's plan, as its preview said", async () => {
  const before = await rowCounts(db);
  const { summary, assumptions } = await preview({
    file: fileOf(ZIGZAG),
    windowMinutes: 120,
    name: null,
  });
  expect(await rowCounts(db)).toEqual(before);
  expect(summary).toMatchObject({ lenderCount: 5, dayCount: 2, timetableMinutes: 210 });
  expect(assumptions).toContainEqual({ option: 'depots' });
  expect(assumptions).not.toContainEqual({ option: 'windowMinutes' });

  const { id, problem, baseline } = await importRows(ZIGZAG, { windowMinutes: 120 });
  expect(baseline).toMatchObject({
    fileName: 'ruter.csv',
    timetableMinutes: 210,
    retimedMinutes: summary.retimedMinutes,
    isEstimate: true,
    plan: { status: 'FEASIBLE', isCurrent: true, elapsedMinutes: summary.retimedMinutes },
  });
  expect(checkPlan(problem, baseline.plan.document)).toEqual([]);
  expect((await baselineOf(id)).plan.id).toBe(baseline.plan.id);
  expect(await db.travelMatrix.findMany({ where: { scenarioId: id } })).toMatchObject([
    { source: 'ESTIMATE' },
  ]);
  expect(await db.lenderContact.findMany({ where: { lender: { scenarioId: id } } })).toMatchObject([
    { address: 'Midtveien 1' },
  ]);
});

test('a fault names its cell or its option, and nothing is stored', async () => {
  const file = fileOf([...ZIGZAG, { stop: 'Feil', arrival: 'soon' }]);
  const before = await rowCounts(db);
  const { userErrors } = await client.change('timetableImport', { file });
  expect(userErrors[0].message).toMatch(/^Row 7, column L/);
  expect(await rowCounts(db)).toEqual(before);

  const refused = await preview({ file });
  expect(refused).toMatchObject({ summary: null, userErrors: [{ row: 7, column: 'L' }] });
  expect(refused.columns).toContainEqual({ header: 'geox', field: 'lon' });
  expect((await preview({ file: fileOf(ZIGZAG), periodMinutes: 7 })).userErrors).toMatchObject([
    { field: ['input', 'periodMinutes'] },
  ]);
});

test('a solve starts from the baseline', async () => {
  const { id, baseline } = await importRows(ZIGZAG);
  const solve = await db.solve.findUnique({ where: { id: await client.startSolve(id, 1) } });
  expect(solve.startDocument.runs).toEqual(baseline.plan.document.runs);
});

test('a solve starts from a published cycle, on the clock that the scenario has now', async () => {
  const scenario = await importRows(ZIGZAG, { dayStart: '09:00', maxDayMinutes: 480 });
  const { id: scenarioId, version: expectedVersion } = scenario;
  const { id: planId, document } = await betterPlan(scenario);
  const { cycle } = await client.change(
    'cyclePublish',
    { planId, startsOn: '2090-01-02' },
    'cycle { id }',
  );
  const update = await client.change('scenarioUpdate', {
    scenarioId,
    expectedVersion,
    dayStart: '08:00',
  });
  expect(update.userErrors).toEqual([]);

  const input = { scenarioId, startFromCycleId: cycle.id, movePriceMinutes: 10 };
  const { solve } = await client.change('solveStart', input, 'solve { id }');
  const { startDocument, startPlanId } = await db.solve.findUnique({ where: solve });
  const visitsOf = ({ runs }, shift) =>
    runs.flatMap(({ run, days }) =>
      days[0].stops.map(({ lender, start }) => [run, lender, start + shift]),
    );
  expect(startPlanId).toBe(planId);
  expect(visitsOf(startDocument, 0)).toEqual(visitsOf(document, 12));

  const stranger = { ...input, scenarioId: (await importRows(ZIGZAG)).id };
  expect((await client.change('solveStart', stranger)).userErrors).toMatchObject([
    { code: 'NOT_FOUND', field: ['input', 'startFromCycleId'] },
  ]);
});

test("today's plan outlives a later day, a deleted run and a deleted lender", async () => {
  const { id: scenarioId } = await importRows(ZIGZAG);
  await db.scenario.update({ where: { id: scenarioId }, data: { dayStartMinute: 11 * 60 } });
  await db.run.deleteMany({ where: { scenarioId, weekday: 2 } });
  await db.lender.deleteMany({ where: { scenarioId, key: 'topp' } });
  const { runs } = (await baselineOf(scenarioId)).plan.document;
  expect(runs.map(({ days }) => days[0].stops.map(({ lender }) => lender))).toEqual([
    ['sor', 'nord', 'midt'],
    ['bru'],
  ]);
  expect((await client.change('solveStart', { scenarioId })).userErrors).toEqual([]);
});

test('new travel times re-time the baseline, and leave the saving of an earlier plan alone', async () => {
  const scenario = await importRows(ZIGZAG, { maxDayMinutes: 480, dayEnd: '18:00' });
  const plan = await betterPlan(scenario);
  const saving = await savingOf(plan.id);
  expect(saving.minutes).toBe(scenario.baseline.retimedMinutes - plan.elapsedMinutes);
  expect(saving.minutes).toBeGreaterThan(0);

  await db.$executeRaw`
    update "TravelRow" set seconds = array(select 2 * time from unnest(seconds) as time)
    where "matrixId" in (select id from "TravelMatrix" where "scenarioId" = ${scenario.id}::uuid)`;
  await db.travelMatrix.updateMany({
    where: { scenarioId: scenario.id },
    data: { source: 'OSRM' },
  });

  const [baseline, atOnce] = await Promise.all([baselineOf(scenario.id), baselineOf(scenario.id)]);
  expect(atOnce).toEqual(baseline);
  expect(baseline).toMatchObject({
    timetableMinutes: 210,
    isEstimate: false,
    plan: { isCurrent: true },
  });
  expect(baseline.retimedMinutes).toBeGreaterThan(scenario.baseline.retimedMinutes);
  expect(await savingOf(plan.id)).toEqual(saving);
});

test('a copy has the baseline too, even once the original is gone', async () => {
  const { id: scenarioId, version, baseline } = await importRows(ZIGZAG);
  const copy = await client.change(
    'scenarioCopy',
    { scenarioId, name: 'What if' },
    'scenario { id }',
  );
  const deletion = await client.change('scenarioDelete', { scenarioId, expectedVersion: version });
  expect(deletion.userErrors).toEqual([]);
  const copied = await baselineOf(copy.scenario.id);
  expect(copied.plan.document).toEqual(baseline.plan.document);
  expect(await savingOf(copied.plan.id)).toMatchObject({ minutes: 0 });
  expect(await savingOf(baseline.plan.id)).toBeNull();
});

test("next year's file keeps the keys of respelt stops within a service", async () => {
  const { service } = await importRows([{ stop: 'Prestfoss skole' }]);
  const { problem } = await importRows([{ stop: 'Prestfos skole' }], { serviceId: service.id });
  expect(problem.lenders).toMatchObject([{ id: 'prestfoss-skole', name: 'Prestfos skole' }]);
});

test('monthly stops are warned of at import, and again at publishing', async () => {
  const monthly = { stop: 'Torget', frequency: 'FREQ=MONTHLY;BYDAY=2MO', start: '2026-01-12' };
  const rows = [monthly, { stop: 'Skolen', arrival: '11:00', departure: '11:30' }];
  expect((await preview({ file: fileOf(rows) })).warnings).toEqual([
    { kind: 'MONTHLY', cases: [{ rows: [2] }] },
  ]);
  const publish = async ({ baseline }) =>
    client.change(
      'cyclePublish',
      { planId: baseline.plan.id, startsOn: '2090-01-02' },
      'warnings { kind lenderKeys }',
    );
  expect(await publish(await importRows(rows))).toEqual({
    warnings: [{ kind: 'MONTHLY', lenderKeys: ['torget'] }],
    userErrors: [],
  });
  expect(await publish(await importRows(ZIGZAG))).toEqual({ warnings: [], userErrors: [] });
});

const PRINTED = `printedPlan {
  id origin status isCurrent violations { rule }
  runs { days { visits { lender { key } start end } } }
} weekOneOn exceptions { date lenderKeys }`;
const printedOf = async (id) =>
  (await client.ask(`{ scenario(id: "${id}") { baseline { ${PRINTED} } } }`)).scenario.baseline;

test('the printed plan has the times of the file, and says which drive they leave no time for', async () => {
  const { id } = await importRows([
    { stop: 'Sør', arrival: '10:02', departure: '10:09', exceptions: '2026-04-13' },
    { stop: 'Nord', geoy: 60.2, arrival: '10:15', departure: '10:30', exceptions: '2026-04-13' },
  ]);
  const { printedPlan, ...dates } = await printedOf(id);
  expect(printedPlan).toMatchObject({ origin: 'PRINTED', status: 'INVALID', isCurrent: true });
  expect(printedPlan.violations).toEqual([{ rule: 'R2' }]);
  expect(printedPlan.runs[0].days[0].visits).toEqual([
    { lender: { key: 'sor' }, start: '10:02', end: '10:09' },
    { lender: { key: 'nord' }, start: '10:15', end: '10:30' },
  ]);
  expect(dates).toEqual({
    weekOneOn: '2026-01-05',
    exceptions: [{ date: '2026-04-13', lenderKeys: ['nord', 'sor'] }],
  });

  await db.scenario.update({ where: { id }, data: { dayStartMinute: 11 * 60 } });
  const later = (await printedOf(id)).printedPlan;
  expect(later.runs).toEqual(printedPlan.runs);
  expect(later.violations).toContainEqual({ rule: 'R4' });
  const earlier = await client.ask(`{ plan(id: "${printedPlan.id}") { isCurrent } }`);
  expect(earlier.plan.isCurrent).toBe(false);
});

test('a printed plan that keeps the rules is published, though its times are off the periods', async () => {
  const { id } = await importRows([{ stop: 'Sør', arrival: '10:02', departure: '10:09' }]);
  const input = { planId: (await printedOf(id)).printedPlan.id, startsOn: '2090-01-02' };
  expect((await client.change('cyclePublish', input)).userErrors).toEqual([]);
});

test("next year's file keeps the municipalities that a planner has set", async () => {
  const rows = ZIGZAG.map((row) => ({ ...row, community: 'Dalen' }));
  const first = await importRows(rows);
  const municipalities = ({ problem }) =>
    new Set(problem.places.flatMap((place) => place.municipality ?? []));
  expect(municipalities(first)).toEqual(new Set());

  const places = await db.place.findMany({ where: { scenarioId: first.id } });
  const updates = places.map(({ id, version }) => ({
    placeId: id,
    expectedVersion: version,
    municipality: 'Flå',
  }));
  await client.change('placeBulkUpdate', { scenarioId: first.id, updates });
  expect(municipalities(await importRows(rows, { serviceId: first.service.id }))).toEqual(
    new Set(['Flå']),
  );
});
