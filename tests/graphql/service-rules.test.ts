// Costs, hours, lunch by the clock, groups and days apart, as a scenario holds them.
import { OPERATOR } from '../../src/planning/actor.js';
import { exportWorkbook } from '../../src/planning/importing/sheets/export.js';
import { importSheet, previewSheet } from '../../src/planning/importing/sheets/import.js';
import { useApi } from '../support/api.js';
import { pricedPlan, pricedValley } from '../support/priced-valley.js';
import { valleyProblem } from '../support/problems.js';
import { DONE, publicValley, refused, updateLender } from '../support/published.js';
import { storedPlan } from '../support/stored-plan.js';
import { edited, upload } from '../support/tables.js';

const api = await useApi();
const { db, client } = api;

const problemOf = async (id: string) =>
  (await client.ask(`{ scenario(id: "${id}") { problem } }`)).scenario.problem;

async function update(kind: string, scenarioId: string, key: string | null, changes: object) {
  const where = key === null ? { id: scenarioId } : { scenarioId, key };
  const { id, version } = await db[kind].findFirstOrThrow({ where });
  return client.change(`${kind}Update`, {
    [`${kind}Id`]: id,
    expectedVersion: version,
    ...changes,
  });
}

async function remove(kind: string, scenarioId: string, key: string) {
  const { id, version } = await db[kind].findFirstOrThrow({ where: { scenarioId, key } });
  return client.change(`${kind}Delete`, { [`${kind}Id`]: id, expectedVersion: version });
}

const pinned = () => ({ ...pricedValley(), pins: [{ kind: 'run', ...pricedPlan().runs[1] }] });

test('a problem with every rule comes back as it was, also from a copy', async () => {
  const scenarioId = await client.importProblem(pinned());
  expect(await problemOf(scenarioId)).toEqual(pinned());
  const { scenario } = await client.change(
    'scenarioCopy',
    { scenarioId, name: 'Valley' },
    'scenario { id }',
  );
  expect(await problemOf(scenario.id)).toEqual(pinned());
  expect(await client.change('scenarioDelete', { scenarioId, expectedVersion: 1 })).toEqual(DONE);
});

test.each([1, 7, 90])(
  'a wage comes back whole from periods of %i minutes',
  async (periodMinutes) => {
    const vehicles = [
      { id: 'van', depot: 'library', costs: { period: 2917 } },
      { id: 'bus', depot: 'branch' },
    ];
    const problem = valleyProblem({
      clock: { dayStart: '00:00', periodMinutes },
      dayLength: 16,
      vehicles,
    });
    expect((await problemOf(await client.importProblem(problem))).vehicles).toEqual(vehicles);
  },
);

test.each(['en-GB', 'nb-NO'])('the workbook in %s holds every rule', async (locale) => {
  const { scenario } = await client.change(
    'scenarioImport',
    { problem: pinned(), locale },
    'scenario { id }',
  );
  const scenarioId = scenario.id;
  await update('vehicle', scenarioId, 'van', { standingCost: 2 ** 32 + 50 });
  await updateLender(api, scenarioId, 'cabin', { visitors: 7 });
  await update('group', scenarioId, 'upper', { municipality: 'Ål' });
  const file = upload(await exportWorkbook(db, OPERATOR, scenarioId), 'a.xlsx');
  const again = await previewSheet(db, OPERATOR, { scenarioId, upload: file });
  expect(again).toMatchObject({ userErrors: [], changes: [] });

  const { id } = (await importSheet(db, OPERATOR, { upload: file })).scenario;
  expect(await problemOf(id)).toEqual(await problemOf(scenarioId));
  expect(await db.vehicle.findFirst({ where: { scenarioId: id, key: 'van' } })).toMatchObject({
    standingCost: 2 ** 32 + 50,
  });
});

test('a workbook has hours, kilometres and whole units, and names the cell at fault', async () => {
  const { scenario } = await client.change(
    'scenarioImport',
    { problem: pricedValley(), locale: 'en-GB' },
    'scenario { id }',
  );
  const file = upload(await exportWorkbook(db, OPERATOR, scenario.id), 'a.xlsx');
  const wrong = await edited(file, ({ Vehicles: [header, van], Groups: [columns, group] }) => {
    const cells = ['Working hours', 'Most km a day', 'Cost per hour', 'Cost per km'].map(
      (name) => van[header.indexOf(name)],
    );
    expect(cells).toEqual(['08:00–13:00', '90.5', '480', '9']);
    group[columns.indexOf('At least')] = '3';
  });
  const { userErrors } = await previewSheet(db, OPERATOR, {
    scenarioId: scenario.id,
    upload: wrong,
  });
  expect(userErrors).toMatchObject([
    { message: expect.stringMatching(/Groups.*row 2.*at most 2, since the group has 2 lenders/) },
  ]);
});

test('lunch by the clock takes the place of the tolerance, and goes with the break', async () => {
  const id = await client.importProblem(valleyProblem());
  const breakWindow = { earliest: '11:28', latest: '13:02' };
  expect(
    await update('scenario', id, null, { breakWindow, breakToleranceMinutes: 30 }),
  ).toMatchObject(refused('INVALID', 'starts by the clock'));
  expect(
    await update('scenario', id, null, { breakWindow, breakPlaceKeys: ['km9', 'cafe'] }),
  ).toMatchObject(refused('NOT_FOUND', 'cafe'));
  expect(
    await update('scenario', id, null, {
      breakWindow,
      breakPlaceKeys: ['km8'],
      breakIfLongerThanMinutes: 332,
    }),
  ).toEqual(DONE);
  expect((await problemOf(id)).break).toEqual({
    duration: 2,
    window: [42, 60],
    ifLongerThan: 66,
    places: ['km8'],
  });
  expect(await remove('place', id, 'km8')).toMatchObject(refused('INVALID', 'the break'));

  const morning = { hours: { earliest: '08:00', latest: '11:00' } };
  await update('scenario', id, null, { breakIfLongerThanMinutes: null });
  expect(await update('vehicle', id, 'bus', morning)).toEqual(DONE);
  expect(await update('vehicle', id, 'van', morning)).toMatchObject(
    refused('INVALID', 'fits the hours of no run (08:00–11:00)'),
  );

  expect(await update('scenario', id, null, { breakMinutes: null })).toEqual(DONE);
  expect(await update('scenario', id, null, { breakWindow })).toMatchObject(
    refused('INVALID', 'needs a break'),
  );
  await update('scenario', id, null, { breakMinutes: 10 });
  expect((await problemOf(id)).break).toEqual({ duration: 2, tolerance: 0 });
});

test('an amount that cannot count is refused', async () => {
  const id = await client.importProblem(valleyProblem());
  expect(await update('vehicle', id, 'van', { kilometreCost: 900 })).toMatchObject(
    refused('INVALID', 'has no distances'),
  );
  expect(await update('vehicle', id, 'van', { dayCost: 9.5 })).toMatchObject(
    refused('INVALID', 'whole hundredths'),
  );
  expect(await update('vehicle', id, 'van', { hourCost: 1e13 })).toMatchObject(
    refused('INVALID', 'hourCost'),
  );
  expect(await update('scenario', id, null, { currency: 'kroner' })).toMatchObject(
    refused('INVALID', 'three capital letters'),
  );
});

test('a group of a municipality follows its lenders, and keeps enough of them', async () => {
  const scenarioId = await client.importProblem(publicValley());
  const create = (fields: object) =>
    client.change('groupCreate', { scenarioId, key: 'gol', ...fields });
  expect(await create({ municipality: 'Flå', atLeast: 1 })).toMatchObject(
    refused('INVALID', 'in which a lender'),
  );
  expect(await create({ municipality: 'Gol', atLeast: 3 })).toMatchObject(
    refused('INVALID', 'the group has 2 lenders'),
  );
  expect(await create({ municipality: 'Gol', atLeast: 2 })).toEqual(DONE);
  expect(await remove('lender', scenarioId, 'cabin')).toMatchObject(
    refused('INVALID', 'Lower its minimum'),
  );
  await update('place', scenarioId, 'km2', { municipality: 'Gol' });
  expect((await problemOf(scenarioId)).groups).toEqual([
    { id: 'gol', lenders: ['school', 'farm', 'cabin'], atLeast: 2 },
  ]);
});

test('a fallback is a twin with the lender’s rules, worth less, of which one is served', async () => {
  const scenarioId = await client.importProblem({
    ...pricedValley(),
    apart: [{ lenders: ['school', 'farm'], days: 2 }],
  });
  await updateLender(api, scenarioId, 'school', { visitors: 30, contact: { phone: '1' } });
  expect(await updateLender(api, scenarioId, 'school', { prize: 5 })).toMatchObject(
    refused('INVALID', 'follows from the visitors'),
  );
  const add = async (everyWeeks: number) => {
    const { id, version } = await db.lender.findFirstOrThrow({
      where: { scenarioId, key: 'school' },
    });
    return client.change(
      'lenderFallbackCreate',
      { lenderId: id, expectedVersion: version, everyWeeks },
      'lender { id }',
    );
  };
  expect(await add(1)).toMatchObject(refused('INVALID', 'must be more than'));
  expect(await add(3)).toMatchObject(refused('INVALID', 'must divide'));
  const { lender: twin } = await add(2);
  expect(await add(2)).toMatchObject(refused('INVALID', 'already'));

  const { lenders, groups, apart } = await problemOf(scenarioId);
  expect(lenders[0]).toEqual({ ...pricedValley().lenders[0], optional: true, prize: 60 });
  expect(lenders.at(-1)).toEqual({ ...lenders[0], id: 'school-2w', everyWeeks: 2, prize: 30 });
  expect(groups.at(-1)).toMatchObject({ lenders: ['school', 'school-2w'], atLeast: 1, atMost: 1 });
  expect(apart.at(-1)).toEqual({ lenders: ['school-2w', 'farm'], days: 2 });

  await client.change('lenderContactErase', { lenderId: twin.id });
  expect(await db.lenderContact.count({ where: { lender: { scenarioId } } })).toBe(0);
});

test('a plan is outdated by each rule and cost, and not by what no solve reads', async () => {
  const { planId, scenarioId } = await storedPlan(db, pricedValley(), pricedPlan());
  const changes = async () =>
    (
      await client.ask(`{ plan(id: "${planId}") { changesSince { subject fields } } }`)
    ).plan.changesSince.map(({ subject, fields }) => `${subject} ${fields}`.trim());
  await update('vehicle', scenarioId, 'van', { standingCost: 100 });
  await update('scenario', scenarioId, null, { currency: 'SEK' });
  await updateLender(api, scenarioId, 'cabin', { visitors: 3 });
  expect(await changes()).toEqual([]);

  await update('scenario', scenarioId, null, { maxCost: 1 });
  await update('vehicle', scenarioId, 'van', { hourCost: 50_000, maxWeekMinutes: 2400 });
  await update('group', scenarioId, 'upper', { atMost: null });
  const { id } = await db.separation.findFirstOrThrow({ where: { scenarioId } });
  await client.change('separationDelete', { separationId: id, expectedVersion: 1 });
  expect(await changes()).toEqual([
    'RULES maxCost',
    'VEHICLE maxWeek,costs.period',
    'GROUP atMost',
    'SEPARATION',
  ]);
});
