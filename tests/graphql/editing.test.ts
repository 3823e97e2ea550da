import { parseProblem } from '../../solver/index.js';
import { inOrder, PARTS } from '../../src/planning/scenarios/read-rows.js';
import { useApi } from '../support/api.js';
import { rowCounts } from '../support/database.js';
import { roadProblem, valleyPlan } from '../support/problems.js';
import { createWorld } from '../support/rights.js';

const api = await useApi();
const { db, client } = api;

const read = async (id: string, select: string, caller = client) =>
  (await caller.ask(`{ scenario(id: "${id}") { ${select} } }`)).scenario;

/** The id of what a mutation made or changed. */
async function done(name: string, input: object) {
  const noun = name.replace(/(Create|Update|Delete|Copy|Replace)$/, '');
  const payload = await client.change(name, input, `${noun} { id }`);
  expect(payload.userErrors).toEqual([]);
  return payload[noun].id;
}

const messagesOf = async (name: string, input: object) =>
  (await client.change(name, input)).userErrors.map(({ message }) => message);

test('a scenario built from nothing exports its problem, and can be taken apart again', async () => {
  const serviceId = await done('serviceCreate', { name: 'Hallingdal' });
  const scenarioId = await done('scenarioCreate', {
    serviceId,
    name: 'One road',
    weeks: 1,
    dayEnd: '16:20',
  });
  const made = [];
  const add = async (noun: string, fields: object) => {
    made.unshift([noun, await done(`${noun}Create`, { scenarioId, ...fields })]);
    return made[0][1];
  };
  const [town, hill] = [await add('place', { key: 'town' }), await add('place', { key: 'hill' })];
  const depotId = await add('depot', { key: 'library', placeId: town });
  const vehicleId = await add('vehicle', { key: 'van', depotId });
  const hotelId = await add('hotel', { key: 'inn', placeId: hill, maxStays: 2 });
  const runId = await add('run', {
    key: 'monday',
    vehicleId,
    week: 1,
    weekday: 1,
    days: 2,
    hotelIds: [hotelId],
  });
  const windows = [{ earliest: '09:02', latest: '10:00' }];
  const lenderIds = [
    await add('lender', {
      key: 'school',
      placeId: hill,
      durationMinutes: 18,
      windows,
      runIds: [runId],
      public: true,
    }),
    await add('lender', {
      key: 'farm',
      placeId: hill,
      durationMinutes: 5,
      optional: true,
      weekdays: [2],
    }),
  ];
  await add('alternation', { lenderIds });
  await add('pin', { kind: 'DEPOT', lenderId: lenderIds[0], depotId });
  const [{ id: travelMatrixId }] = (await read(scenarioId, 'travelMatrices { nodes { id } }'))
    .travelMatrices.nodes;
  const drives = [{ fromPlaceId: town, toPlaceId: hill, seconds: 601, bothWays: true }];
  await done('travelMatrixUpdate', { travelMatrixId, expectedVersion: 1, drives });

  expect(parseProblem((await read(scenarioId, 'problem')).problem)).toEqual(
    roadProblem({
      places: [{ id: 'town' }, { id: 'hill' }],
      travel: [
        [0, 3],
        [3, 0],
      ],
      depots: [{ id: 'library', place: 'town' }],
      hotels: [{ id: 'inn', place: 'hill', maxStays: 2 }],
      runs: [{ id: 'monday', vehicle: 'van', week: 1, weekday: 1, days: 2, hotels: ['inn'] }],
      lenders: [
        {
          id: 'school',
          place: 'hill',
          duration: 4,
          windows: [[13, 24]],
          runs: ['monday'],
          public: true,
        },
        { id: 'farm', place: 'hill', duration: 1, optional: true, weekdays: [2] },
      ],
      alternating: [['school', 'farm']],
      pins: [{ kind: 'depot', lender: 'school', depot: 'library' }],
    }),
  );

  const uses = async (noun: string, id: string) =>
    (await messagesOf(`${noun}Delete`, { [`${noun}Id`]: id, expectedVersion: 1 })).map(
      (message) => /used by (.*)\.$/.exec(message)[1],
    );
  expect(await uses('place', hill)).toEqual(['hotel "inn"', 'lender "school"', 'lender "farm"']);
  expect(await uses('depot', depotId)).toEqual(['vehicle "van"', 'a pin on "school"']);
  expect(await uses('vehicle', vehicleId)).toEqual(['run "monday"']);
  expect(await uses('hotel', hotelId)).toEqual(['run "monday"']);
  expect(await uses('run', runId)).toEqual(['lender "school"']);
  expect(await uses('lender', lenderIds[1])).toEqual(['an alternation with "school"']);
  expect(await uses('service', serviceId)).toEqual(['scenario "One road"']);

  for (const [noun, id] of [...made, ['scenario', scenarioId], ['service', serviceId]]) {
    await done(`${noun}Delete`, { [`${noun}Id`]: id, expectedVersion: 1 });
  }
  expect(await client.ask(`{ service(id: "${serviceId}") { id } }`)).toEqual({ service: null });
});

test('bad values are refused with their paths, and nothing changes', async () => {
  const { scenarioId, idOf } = await createWorld(api);
  const elsewhere = await (await createWorld(api)).idOf('depot', 'library');
  const [lenderId, runId] = [await idOf('lender', 'farm'), await idOf('run', 'spare')];
  const before = await rowCounts(db);
  const pathsOf = async (name: string, input: object) =>
    (await client.change(name, input)).userErrors.map(({ field }) => field.slice(1).join('.'));
  const version = { expectedVersion: 1 };

  expect(
    await pathsOf('lenderUpdate', {
      lenderId,
      ...version,
      everyWeeks: 3,
      optional: null,
      windows: [{ earliest: '10:00', latest: '09:00' }],
      weekdays: [1, 1, 8],
      depotIds: [elsewhere],
      contact: { phone: '\0' },
    }),
  ).toEqual([
    'everyWeeks',
    'optional',
    'windows.0',
    'weekdays.1',
    'weekdays.2',
    'depotIds.0',
    'contact.phone',
  ]);
  expect(await pathsOf('placeCreate', { scenarioId, key: 'km0', latitude: 91 })).toEqual([
    'key',
    'latitude',
    'longitude',
  ]);
  expect(await pathsOf('runUpdate', { runId, ...version, week: 3, weekday: 7, days: 2 })).toEqual([
    'week',
    'days',
  ]);
  expect(
    await messagesOf('runUpdate', {
      runId,
      ...version,
      vehicleId: await idOf('vehicle', 'van'),
      weekday: 2,
    }),
  ).toEqual([expect.stringContaining('run "long"')]);
  expect(
    await pathsOf('alternationCreate', { scenarioId, lenderIds: [lenderId, lenderId] }),
  ).toEqual(['lenderIds.1']);
  expect(
    await pathsOf('scenarioUpdate', {
      scenarioId,
      ...version,
      dayEnd: '07:00',
      activeSeason: 'spring',
    }),
  ).toEqual(['dayEnd', 'activeSeason']);
  expect(await messagesOf('scenarioUpdate', { scenarioId, ...version, weeks: 1 })).toEqual([
    expect.stringContaining('run "long"'),
    expect.stringContaining('run "spare"'),
  ]);
  expect(await rowCounts(db)).toEqual(before);
});

test('a change that would break a pinned run is refused until the pin is replaced', async () => {
  const { scenarioId, planId, idOf } = await createWorld(api);
  const runId = await idOf('run', 'long');
  const pinId = await done('pinCreate', { scenarioId, kind: 'RUN', runId, planId });
  const longer = {
    lenderId: await idOf('lender', 'farm'),
    expectedVersion: 1,
    durationMinutes: 200,
  };
  expect((await messagesOf('lenderUpdate', longer))[0]).toMatch(
    /A pin would no longer hold.*"long"/,
  );

  const hotelId = await idOf('hotel', 'inn');
  expect(
    await done('pinReplace', { pinId, expectedVersion: 1, kind: 'HOTEL', runId, hotelId }),
  ).toBe(pinId);
  await done('lenderUpdate', longer);
  expect(
    (await client.change('pinDelete', { pinId, expectedVersion: 1 })).userErrors,
  ).toMatchObject([{ code: 'CONFLICT' }]);
});

test('many lenders change together or not at all', async () => {
  const { scenarioId, idOf } = await createWorld(api);
  const [farm, cabin] = [await idOf('lender', 'farm'), await idOf('lender', 'cabin')];
  const withCabinAt = (expectedVersion: number) =>
    client.change(
      'lenderBulkUpdate',
      {
        scenarioId,
        updates: [
          { lenderId: farm, expectedVersion: 1, prize: 7 },
          { lenderId: cabin, expectedVersion, prize: 7 },
        ],
      },
      'lenders { key prize version }',
    );

  expect(await withCabinAt(5)).toMatchObject({
    lenders: [{ key: 'cabin', prize: 3 }],
    userErrors: [{ code: 'CONFLICT', field: ['input', 'updates', '1', 'expectedVersion'] }],
  });
  expect((await withCabinAt(1)).lenders).toMatchObject([
    { prize: 7, version: 2 },
    { prize: 7, version: 2 },
  ]);
});

describe('a bulk update', () => {
  async function manyLenders(length: number, fields = {}) {
    const problem = roadProblem();
    const like = { ...problem.lenders[0], ...fields };
    problem.lenders = Array.from({ length }, (_, id) => ({ ...like, id: `${id}` }));
    const scenarioId = await client.importProblem(problem);
    const stored = () =>
      db.lender.findMany({ where: { scenarioId }, include: PARTS.lender, ...inOrder });
    const update = async (count: number, changes: object) => {
      const updates = (await stored())
        .slice(0, count)
        .map(({ id, version }) => ({ lenderId: id, expectedVersion: version, ...changes }));
      const before = api.statementCount();
      const { userErrors } = await client.change('lenderBulkUpdate', { scenarioId, updates });
      return { userErrors, statements: api.statementCount() - before };
    };
    return { scenarioId, stored, update };
  }

  test('takes as few statements for many lenders as for one, and audits each', async () => {
    const { scenarioId, stored, update } = await manyLenders(200);
    const { id: runId } = await db.run.findFirstOrThrow({ where: { scenarioId } });
    const parts = (latest: string) => ({
      windows: [{ earliest: '09:00', latest }],
      runIds: [runId],
      contact: { phone: '1' },
    });
    const withParts = await update(1, parts('10:00'));
    const many = await update(200, parts('11:00'));
    expect(many.userErrors).toEqual([]);
    expect(many.statements).toBeLessThanOrEqual(withParts.statements + 1);

    const before = await stored();
    expect(before[199]).toMatchObject({ windows: [{ latestMinute: 660 }], runs: [{ runId }] });
    const { statements } = await update(200, { optional: true });
    expect(statements).toBeLessThan(withParts.statements);
    const after = await stored();
    expect(after).toEqual(
      before.map((own) => ({ ...own, optional: true, version: own.version + 1 })),
    );
    expect(await db.lenderContact.count({ where: { lender: { scenarioId } } })).toBe(200);
    const events = await db.auditEvent.findMany({ where: { scenarioId }, orderBy: { id: 'asc' } });
    expect(events.slice(-200).map((event) => [event.before, event.after])).toEqual(
      before.map((own, index) => [own, after[index]]),
    );
  });

  test('cannot raise the sum of prizes past its limit a little at a time', async () => {
    const { scenarioId, update } = await manyLenders(3, { optional: true });
    await db.lender.updateMany({
      where: { scenarioId, key: '2' },
      data: { prize: 2 ** 31 - 1.5e6 },
    });
    expect((await update(2, { prize: 1e6 })).userErrors).toMatchObject([
      { field: ['input', 'updates', '1', 'prize'] },
    ]);
  });
});

test('a latitude that could be a longitude is said to be so', async () => {
  const { idOf } = await createWorld(api);
  const place = { placeId: await idOf('place', 'km8'), expectedVersion: 1, longitude: 35 };
  const messagesAt = (latitude: number) => messagesOf('placeUpdate', { ...place, latitude });
  expect(await messagesAt(139)).toEqual([expect.stringContaining('swapped with the longitude')]);
  expect(await messagesAt(200)).toEqual(['latitude must be from -90 to 90 (found 200).']);
});

test('lists are searched, filtered and sorted in Norwegian', async () => {
  const { scenarioId, idOf } = await createWorld(api);
  const [placeId, branch] = [await idOf('place', 'km8'), await idOf('depot', 'branch')];
  await done('placeUpdate', { placeId, expectedVersion: 1, municipality: 'Gol' });
  for (const name of ['Ål skole', 'Øvre skole', 'Ære skole', 'Zinken skole']) {
    await done('lenderCreate', {
      scenarioId,
      key: name,
      name,
      placeId,
      durationMinutes: 5,
      runIds: [await idOf('run', 'short')],
    });
  }
  const names = async (list: string) =>
    (await read(scenarioId, `list: ${list} { nodes { name } }`)).list.nodes.map(({ name }) => name);

  expect(await names('lenders(municipality: "Gol")')).toEqual([
    'Zinken skole',
    'Ære skole',
    'Øvre skole',
    'Ål skole',
  ]);
  expect(await names('lenders(search: "SKOLE åL")')).toEqual(['Ål skole']);
  expect(await names(`lenders(depotId: "${branch}", optional: false)`)).toEqual([
    'farm',
    'Hill School',
  ]);
  expect(await names(`runs(depotId: "${branch}", week: 2)`)).toEqual(['spare']);
});

test('a copy has every row, season and the working plan, and goes its own way', async () => {
  const { scenarioId, planId, idOf } = await createWorld(api);
  const [fromPlaceId, toPlaceId] = [await idOf('place', 'km0'), await idOf('place', 'km9')];
  await done('pinCreate', { scenarioId, kind: 'RUN', runId: await idOf('run', 'long'), planId });
  await client.change('planAdopt', { planId });
  const { id: copyOfId } = await db.travelMatrix.findFirst({ where: { scenarioId } });
  const travelMatrixId = await done('travelMatrixCreate', {
    scenarioId,
    season: 'winter',
    copyOfId,
  });
  await done('travelMatrixUpdate', {
    travelMatrixId,
    expectedVersion: 1,
    drives: [{ fromPlaceId, toPlaceId }],
  });
  const { problem } = await read(scenarioId, 'problem');

  const copyId = await done('scenarioCopy', { scenarioId, name: problem.name });
  await done('scenarioDelete', { scenarioId, expectedVersion: 1 });
  expect(await read(copyId, 'problem workingPlan { isCurrent document }')).toEqual({
    problem,
    workingPlan: {
      isCurrent: true,
      document: expect.objectContaining({ runs: valleyPlan().runs }),
    },
  });
  await done('scenarioUpdate', { scenarioId: copyId, expectedVersion: 1, activeSeason: 'winter' });
  expect((await read(copyId, 'problem')).problem.travel[0].slice(8)).toEqual([8, null]);
});

test('a new place does not inherit the drives to a deleted one', async () => {
  const scenarioId = await client.importProblem(roadProblem());
  const [first, last] = await db.place.findMany({
    where: { scenarioId, position: { in: [0, 9] } },
    orderBy: { position: 'asc' },
  });
  await done('placeDelete', { placeId: last.id, expectedVersion: 1 });
  await done('placeCreate', { scenarioId, key: 'new' });
  const drives = `drives(fromPlaceId: "${first.id}") { nodes { to { key } seconds } }`;
  const { travelMatrices } = await read(scenarioId, `travelMatrices { nodes { ${drives} } }`);
  expect(travelMatrices.nodes[0].drives.nodes.slice(-2)).toEqual([
    { to: { key: 'km8' }, seconds: 2400 },
    { to: { key: 'new' }, seconds: null },
  ]);
});

test('one leg of one season is read alone, and only through its own scenario', async () => {
  const [scenarioId, otherId] = [
    await client.importProblem(roadProblem()),
    await client.importProblem(roadProblem()),
  ];
  const { id } = await db.travelMatrix.findFirst({ where: { scenarioId } });
  const place = async (key, within = scenarioId) =>
    (await db.place.findFirst({ where: { scenarioId: within, key } })).id;
  const leg = async (from, to, within = scenarioId) => {
    const drive = `drive(fromPlaceId: "${from}", toPlaceId: "${to}") { to { key } seconds }`;
    return (await read(within, `travelMatrix(id: "${id}") { ${drive} }`)).travelMatrix;
  };
  const [near, far, foreign] = [
    await place('km0'),
    await place('km8'),
    await place('km8', otherId),
  ];
  expect(await leg(near, far)).toEqual({ drive: { to: { key: 'km8' }, seconds: 2400 } });
  expect(await leg(near, foreign)).toEqual({ drive: null });
  expect(await leg(foreign, near)).toEqual({ drive: null });
  expect(await leg(near, far, otherId)).toBeNull();
});

test('contact details stay out of the record, are hidden from auditors, and can be erased', async () => {
  const { scenarioId, idOf, roles } = await createWorld(api);
  const lenderId = await idOf('lender', 'farm');
  await done('lenderUpdate', {
    lenderId,
    expectedVersion: 1,
    contact: { person: 'Kari Nordmann' },
  });
  await done('lenderUpdate', { lenderId, expectedVersion: 2, name: 'Dale Farm' });
  await client.startSolve(scenarioId, 1);
  const copyId = await done('scenarioCopy', { scenarioId, name: 'Copy' });
  const contactFor = async (caller) =>
    (await read(copyId, 'lenders(search: "farm") { nodes { contact { person } } }', caller)).lenders
      .nodes[0].contact;
  expect(await contactFor(roles.planner.client)).toEqual({ person: 'Kari Nordmann' });
  expect(await contactFor(roles.auditor.client)).toBeNull();

  await client.change('lenderContactErase', { lenderId });
  expect(
    await db.$queryRaw`
    select tablename::text from pg_tables where schemaname = 'public'
    and query_to_xml(format('select * from %I', tablename), false, true, '')::text like '%Nordmann%'`,
  ).toEqual([]);
});

test("a depot's planner cannot reach the other depot's things by moving their own", async () => {
  const { scenarioId, planId, idOf, roles } = await createWorld(api);
  await client.change('planAdopt', { planId });
  const [library, branch, lenderId] = [
    await idOf('depot', 'library'),
    await idOf('depot', 'branch'),
    await idOf('lender', 'cabin'),
  ];
  for (const [name, input] of [
    [
      'vehicleUpdate',
      { vehicleId: await idOf('vehicle', 'bus'), expectedVersion: 1, depotId: library },
    ],
    [
      'vehicleUpdate',
      { vehicleId: await idOf('vehicle', 'van'), expectedVersion: 1, depotId: branch },
    ],
    ['lenderUpdate', { lenderId, expectedVersion: 1, runIds: [await idOf('run', 'long')] }],
    ['placeUpdate', { placeId: await idOf('place', 'km0'), expectedVersion: 1, name: 'Ours' }],
    ['lenderDelete', { lenderId, expectedVersion: 1 }],
    ['pinCreate', { scenarioId, kind: 'DEPOT', lenderId, depotId: branch }],
  ]) {
    expect((await roles.branchPlanner.client.change(name, input)).userErrors).toMatchObject([
      { code: 'FORBIDDEN', message: expect.stringContaining('depot "library"') },
    ]);
  }
});
