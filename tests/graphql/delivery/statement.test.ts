import { readSheets } from '../../../src/files/formats/read.js';
import { useApi } from '../../support/api.js';
import { valleyInForce } from '../../support/delivery.js';
import { pagesOf } from '../../support/exported.js';
import { pricedPlan, pricedValley } from '../../support/priced-valley.js';
import { mutate, publish, refused } from '../../support/published.js';
import { storedPlan } from '../../support/stored-plan.js';

const api = await useApi();
const { db, client } = api;

async function publishPriced(_, monday: string) {
  const stored = await storedPlan(db, pricedValley(), pricedPlan());
  return { ...stored, cycleId: (await publish(db, stored.planId, monday)).id };
}

const CYCLE = 'from=2027-01-04&to=2027-01-17';
const rowsIn = async (bytes) =>
  (await readSheets({ name: 'a.xlsx', bytes })).map(({ rows }) => rows.map(({ cells }) => cells));

test("the municipalities' shares add up to the plan's hours, kilometres and cost", async () => {
  const { timetable, files } = await valleyInForce(api, '2027-02-01T06:00:00Z', publishPriced);
  const { municipalities } = await timetable(
    'from: "2027-01-04", to: "2027-01-17"',
    'municipalities { elapsedMinutes distanceMetres cost }',
  );
  const sum = (name) => municipalities.reduce((total, row) => total + row[name], 0);
  const { elapsed, distance, cost } = pricedPlan();
  expect(municipalities).toHaveLength(2);
  expect([sum('elapsedMinutes'), sum('distanceMetres'), sum('cost')]).toEqual([
    5 * elapsed,
    distance,
    cost,
  ]);

  const [, [headings, one, other, total]] = await rowsIn(await files(`statement.xlsx?${CYCLE}`));
  expect(headings.slice(-3)).toEqual(['Kilometres', 'Cost (NOK)', 'Cost (%)']);
  expect(total.slice(-3).map(Number)).toEqual([110, cost / 100, 100]);
  for (let column = 1; column < total.length; column++) {
    expect(Number(one[column]) + Number(other[column])).toBeCloseTo(Number(total[column]), 6);
  }
});

test('a statement gives causes and its method, and tells nothing of a private lender', async () => {
  const { files, report, cycleId, serviceId } = await valleyInForce(
    api,
    '2027-02-01T06:00:00Z',
    publishPriced,
  );
  const cabin = { cycleId, runKey: 'long', plannedDate: '2027-01-11', lenderKey: 'cabin' };
  await mutate(client, 'datedRunCancel', { ...cabin, reason: 'In hospital' });
  await client.change('closureCreate', {
    serviceId,
    from: '2027-01-25',
    to: '2027-01-27',
    reason: '=Strike',
  });
  await report({
    runKey: 'long',
    plannedDate: '2027-01-13',
    lenderKey: 'farm',
    outcome: 'MISSED',
    cause: 'WEATHER',
  });

  const query = 'from=2027-01-01&to=2027-01-31&municipality=Gol';
  const text = (await pagesOf(await files(`statement.pdf?${query}`))).join(' ');
  for (const part of [
    'Statement for Gol',
    'Missed Weather 1',
    'Cancelled Closed: =Strike 2',
    'Cancelled Called off 1',
    'Ødegård Farm 2 0 1 1 0 0',
    'Private lenders, together 2 0 0 2 0 0',
    'The whole is the sum',
  ]) {
    expect(text).toContain(part);
  }
  const sheets = await rowsIn(await files(`statement.xlsx?${query}&locale=nb`));
  expect(sheets[0].slice(1, 3)).toEqual([
    ['Lovet', '4', '8', '50'],
    ['Gjennomført', '0', '0', '0'],
  ]);
  expect(text + JSON.stringify(sheets)).not.toMatch(/Hansen|hospital|cabin/);
  await expect(files('statement.pdf?municipality=Oslo')).rejects.toThrow(
    /must be one with a visit/,
  );
});

test("counted visitors become the lenders' worth", async () => {
  const { report, timetable, scenarioId } = await valleyInForce(api, '2027-02-01T06:00:00Z');
  const dates = { scenarioId, from: '2027-01-01', to: '2027-01-31' };
  const adopt = () =>
    mutate(client, 'lenderVisitorsAdopt', dates, 'lenders { key visitors } warnings { reason }');
  expect(await adopt()).toMatchObject(refused('INVALID', 'has a count'));

  await report({ visitors: 10 });
  await report({ plannedDate: '2027-01-18', visitors: 15 });
  await report({ runKey: 'long', plannedDate: '2027-01-11' });
  const { visitors } = await timetable(
    'from: "2027-01-01", to: "2027-01-31"',
    'visitors { nodes { mean counts { date visitors } } }',
  );
  expect(visitors.nodes).toEqual([
    {
      mean: 12.5,
      counts: [
        { date: '2027-01-04', visitors: 10 },
        { date: '2027-01-18', visitors: 15 },
      ],
    },
  ]);
  expect(await adopt()).toMatchObject({
    lenders: [{ key: 'school', visitors: 13 }],
    warnings: [{ reason: 'WORTH_NOT_COUNTED' }],
  });

  await report({ runKey: 'long', plannedDate: '2027-01-11', lenderKey: 'cabin', visitors: 2 });
  expect(await adopt()).toMatchObject({ lenders: [{ key: 'cabin', visitors: 2 }], warnings: [] });
  const { scenario } = await client.ask(`{ scenario(id: "${scenarioId}") { problem } }`);
  expect(scenario.problem.lenders.find(({ id }) => id === 'cabin').prize).toBe(2);
  expect(await adopt()).toMatchObject({ lenders: [], userErrors: [] });
});

test('municipalities that are set later reach past visits through a continued cycle', async () => {
  const { report, timetable, scenarioId, planId, cycleId } = await valleyInForce(
    api,
    '2027-02-01T06:00:00Z',
  );
  await report({ visitors: 10 });
  const places = await db.place.findMany({ where: { scenarioId } });
  const updates = places.map(({ id, version }) => ({
    placeId: id,
    expectedVersion: version,
    municipality: 'Hol',
  }));
  await client.change('placeBulkUpdate', { scenarioId, updates });
  await client.change('cyclePublish', {
    planId,
    startsOn: '2027-01-04',
    continuesCycleId: cycleId,
  });
  const { municipalities } = await timetable(
    'from: "2027-01-04", to: "2027-01-17"',
    'municipalities { municipality all { planned visitors } }',
  );
  expect(municipalities).toEqual([{ municipality: 'Hol', all: { planned: 4, visitors: 10 } }]);
});
