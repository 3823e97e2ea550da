// A plan's kilometres and cost, from the stored plan to the audit's figures.
import { readSheets } from '../../src/files/formats/read.js';
import { apportion } from '../../src/measures.js';
import { verifyService } from '../../src/planning/auditing/verify.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN } from '../support/client.js';
import { downloaderOf, pagesOf } from '../support/exported.js';
import { pricedPlan, pricedValley } from '../support/priced-valley.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { mutate, planIn, publish, setClock } from '../support/published.js';
import { storedPlan } from '../support/stored-plan.js';
import { upload } from '../support/tables.js';

const { db, client, url } = await useApi();
setClock('2026-12-28T12:00:00Z');
const { cost } = pricedPlan();
const bound = { prize: 3, elapsed: 40, cost: cost - 500 };
const { planId, scenarioId, serviceId, idOf } = await storedPlan(db, pricedValley(), {
  ...pricedPlan(),
  bound,
});
const { id: cycleId } = await publish(db, planId, '2027-01-04');

const planOf = async (selection: string, id = planId) =>
  (await client.ask(`{ plan(id: "${id}") { ${selection} } }`)).plan;

test('a stored plan keeps its cost, its late breaks and its day of only driving', async () => {
  const plan = await planOf(`status document cost distanceMetres bound { costGap } totals { cost }
    runs { days { break { start } lastDrivingMetres visits { drivingMetres } totals { distanceMetres cost } } }`);
  expect(plan).toMatchObject({
    status: 'FEASIBLE',
    cost,
    distanceMetres: 110_000,
    bound: { costGap: 500 },
    totals: { cost },
  });
  expect(plan.document).toMatchObject({ ...pricedPlan(), bound });
  expect(plan.runs[1].days.slice(0, 2)).toEqual([
    {
      break: { start: '09:30' },
      visits: [{ drivingMetres: 10_000 }, { drivingMetres: 20_000 }],
      lastDrivingMetres: 5000,
      totals: { distanceMetres: 35_000, cost: 60_000 + 16 * 4000 + 35 * 900 + 130_000 },
    },
    {
      break: null,
      visits: [],
      lastDrivingMetres: 10_000,
      totals: { distanceMetres: 10_000, cost: 60_000 + 2 * 4000 + 10 * 900 + 90_000 },
    },
  ]);
  const service = await db.service.findUniqueOrThrow({ where: { id: serviceId } });
  expect((await verifyService(db, service)).faults).toEqual([]);
});

test('each split adds up to the whole, and a municipality has half of a drive that leaves it', async () => {
  for (const by of ['VEHICLE', 'DEPOT', 'MUNICIPALITY']) {
    const { split } = await planOf(
      `split(by: ${by}) { visits elapsedMinutes distanceMetres cost }`,
    );
    const sums = Object.keys(split[0]).map((name) =>
      split.reduce((sum, part) => sum + part[name], 0),
    );
    expect(sums).toEqual([4, 43 * 5, 110_000, cost]);
  }
  // Ål has the short run, the long one's drive from the depot, and half of the next.
  expect((await planOf('split(by: MUNICIPALITY) { name distanceMetres }')).split).toEqual([
    { name: 'Gol', distanceMetres: 70_000 },
    { name: 'Ål', distanceMetres: 20_000 + 10_000 + 10_000 },
  ]);
  expect(apportion(100, [1, 1, 1])).toEqual([33, 34, 33]);
  expect(apportion(5, [0, 0])).toEqual([3, 2]);
});

test('a comparison has the measures that both plans have, and no cost across currencies', async () => {
  const changeFrom = async (problem, plan) => {
    const other = await planIn(db, serviceId, problem, plan);
    return (
      await planOf(`comparison(withPlanId: "${other.planId}") { change { distanceMetres cost } }`)
    ).comparison.change;
  };
  const dearer = pricedValley();
  dearer.hotels[0].cost += 700;
  expect(await changeFrom(dearer, { ...pricedPlan(), cost: cost + 700 })).toEqual({
    distanceMetres: 0,
    cost: -700,
  });
  expect(await changeFrom({ ...pricedValley(), currency: 'GBP' }, pricedPlan())).toEqual({
    distanceMetres: 0,
    cost: null,
  });
  expect(await changeFrom(valleyProblem(), valleyPlan())).toEqual({
    distanceMetres: null,
    cost: null,
  });

  const vehicleId = await idOf('vehicle', 'bus');
  await client.change('vehicleUpdate', { vehicleId, expectedVersion: 1, standingCost: 2 ** 32 });
  expect(await planOf('cost standingCost')).toEqual({ cost, standingCost: 2 ** 32 });
});

test('members get kilometres and cost in their files, and the public does not', async () => {
  const { bytes } = downloaderOf(url, ADMIN_TOKEN);
  const pages = await pagesOf(await bytes(`/downloads/cycles/${cycleId}/day-sheets.pdf`));
  expect(pages[0]).toMatch(/Kjørelengde 20,0 km.*10 min 10,0 km 09:00–09:20.*09:30–09:40 Pause/);
  expect(pages[2]).toMatch(/Avgang fra Valley Inn 10 min 10,0 km 09:00 Overnatting: lodge/);

  const sheets = await readSheets(
    upload(await bytes(`/downloads/cycles/${cycleId}/timetable.xlsx`), 'a.xlsx'),
  );
  const [header, short] = sheets[1].rows.map(({ cells }) => cells.slice(-2));
  expect([header, short]).toEqual([
    ['Kjøring (km)', 'Kostnad (NOK)'],
    ['20', '1260'],
  ]);

  const daysIn = async (path: string) =>
    JSON.parse((await bytes(path)).toString())
      .features.map(({ properties }) => properties)
      .filter(({ kind }) => kind === 'day');
  expect((await daysIn(`/downloads/cycles/${cycleId}/timetable.geojson`))[0]).toMatchObject({
    distanceMetres: 20_000,
    cost: 126_000,
  });
  expect((await bytes(`/public/${serviceId}/timetable.geojson`)).toString()).not.toMatch(
    /cost|Metres|NOK/,
  );
  const open = await readSheets(
    upload(await bytes(`/public/${serviceId}/timetable.xlsx`), 'a.xlsx'),
  );
  expect(JSON.stringify(open)).not.toMatch(/\(km|NOK/);
});

test('an amendment is held against hours, weekday windows, lunch, weeks, range and days apart', async () => {
  const warnings = async (name: string, input: object) => {
    const given = {
      cycleId,
      runKey: 'short',
      plannedDate: '2027-01-04',
      reason: 'Snow',
      dryRun: true,
      ...input,
    };
    const payload = await mutate(client, name, given, 'warnings { reason }');
    expect(payload.userErrors).toEqual([]);
    return payload.warnings.map(({ reason }) => reason);
  };
  const move = (input: object) => warnings('datedRunMove', input);
  expect(await move({ toStart: '09:00' })).toEqual([]);
  expect(await move({ toDate: '2027-01-05' })).toEqual(['ON_OTHER_WEEKDAY']);
  expect(await move({ toDate: '2027-01-06' })).toEqual(['STARTS_OUTSIDE_WINDOWS']);
  expect(await move({ toDate: '2027-01-06', toStart: '09:10' })).toEqual([]);
  expect(await move({ toStart: '08:40' })).toEqual(['BREAK_OUT_OF_WINDOW']);
  expect(await move({ toStart: '08:25' })).toContain('OUTSIDE_WORKING_DAY');
  expect(await move({ toDate: '2027-01-15' })).toContain('OVER_LONGEST_WEEK');
  const cabin = { runKey: 'long', plannedDate: '2027-01-11', lenderKey: 'cabin' };
  expect(await move({ ...cabin, toDate: '2027-01-14' })).toEqual(['TOO_FEW_DAYS_APART']);
  expect(await warnings('datedRunHandOver', { vehicleKey: 'bus' })).toEqual(
    expect.arrayContaining(['BY_OTHER_VEHICLE', 'OVER_RANGE']),
  );
});

test('the audit’s figures are the shares of the visits that go ahead', async () => {
  const figures = async () =>
    (
      await client.ask(`{ service(id: "${serviceId}") { timetable(from: "2027-01-04", to: "2027-01-17") {
      currency municipalities { name: municipality distanceMetres cost } runs(first: 1) { nodes { breakStart distanceMetres } } } } }`)
    ).service.timetable;
  const { split } = await planOf('split(by: MUNICIPALITY) { name distanceMetres cost }');
  expect(await figures()).toEqual({
    currency: 'NOK',
    municipalities: split,
    runs: { nodes: [{ breakStart: '09:30', distanceMetres: 20_000 }] },
  });
  await mutate(client, 'datedRunCancel', {
    cycleId,
    runKey: 'short',
    plannedDate: '2027-01-04',
    reason: 'Snow',
  });
  expect((await figures()).municipalities[1]).toEqual({
    name: 'Ål',
    distanceMetres: 20_000,
    cost: split[1].cost - 126_000,
  });
});

test('a twin is published and compared as the stop that it stands for', async () => {
  const problem = pricedValley();
  const farm = Object.assign(problem.lenders[1], { optional: true, prize: 0 });
  problem.lenders.push({ ...farm, id: 'farm-2w', name: 'An old name' });
  problem.groups.push({ id: 'farm', lenders: ['farm', 'farm-2w'], atLeast: 1, atMost: 1 });
  const plan = pricedPlan();
  plan.runs[1].days[2].stops[0].lender = 'farm-2w';
  const unserved = [{ lender: 'farm', reason: 'UNKNOWN', message: '' }];
  const twinned = await storedPlan(db, problem, { ...plan, unserved });

  const selection = `unserved { servedAs { key } } comparison(withPlanId: "${planId}") { gained { key } lost { key } otherFrequency { key } }`;
  expect(await planOf(selection, twinned.planId)).toEqual({
    unserved: [{ servedAs: { key: 'farm-2w' } }],
    comparison: { gained: [], lost: [], otherFrequency: [{ key: 'farm-2w' }] },
  });
  await publish(db, twinned.planId, '2027-01-04');
  const { publicTimetable } = await client.ask(
    `{ publicTimetable(serviceId: "${twinned.serviceId}") { stops { nodes { key name } } } }`,
  );
  expect(publicTimetable.stops.nodes).toEqual([
    { key: 'school', name: 'Hill School' },
    { key: 'farm', name: 'Ødegård Farm' },
  ]);
});

test('a place for a lender says what it would cost', async () => {
  const { id } = (
    await client.change(
      'planEdit',
      { planId, edits: [{ kind: 'REMOVE', lenderKey: 'cabin' }] },
      'plan { id }',
    )
  ).plan;
  const without = await planOf(
    'cost fits(lenderKey: "cabin") { addedCost edits { kind lenderKey runKey day position } }',
    id,
  );
  const [{ addedCost, edits }] = without.fits;
  const { plan } = await client.change('planEdit', { planId: id, edits }, 'plan { cost }');
  expect(addedCost).toBeGreaterThan(0);
  expect(plan.cost).toBe(without.cost + addedCost);
});

test('a pinned run keeps its late break', async () => {
  const input = { scenarioId, kind: 'RUN', runId: await idOf('run', 'long'), planId };
  expect((await client.change('pinCreate', input)).userErrors).toEqual([]);
  const { scenario } = await client.ask(`{ scenario(id: "${scenarioId}") { problem } }`);
  expect(scenario.problem.pins).toEqual([{ kind: 'run', ...pricedPlan().runs[1] }]);
});
