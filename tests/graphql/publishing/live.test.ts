import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { OPERATOR } from '../../../src/planning/actor.js';
import { record } from '../../../src/planning/audit.js';
import { useApi } from '../../support/api.js';
import { clientOf, collect } from '../../support/client.js';
import { eventually } from '../../support/database.js';
import { valleyPlan } from '../../support/problems.js';
import {
  mutate,
  publicValley,
  publish,
  publishedValley,
  setClock,
} from '../../support/published.js';
import { memberOf } from '../../support/roles.js';
import { storedPlan } from '../../support/stored-plan.js';

const api = await useApi();
const { db, client } = api;
// Changes are made on one server, and heard on another.
const other = await useApi(api.databaseUrl, {
  limits: { socketsPerClient: 1, publicSocketsPerAddress: 2, publicSubscriptionsPerAddress: 3 },
});
const small = await useApi(api.databaseUrl, { limits: { publicSockets: 1 } });
const nobody = clientOf(other.url, null);
beforeEach(() => setClock('2026-12-22T10:00:00Z'));

const changesOf = (serviceId: string, fields = 'stopKeys') =>
  `subscription { publicTimetableChanged(serviceId: "${serviceId}", initialEvent: true) { ${fields} } }`;

/** Whether they come as a result, or in its place. */
const errorsOf = (events) =>
  events.next().then(
    ({ value }) => value.errors,
    (errors) => errors,
  );

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((events) => events.return())));

// The school is visited each Monday, the private cabin on 11 January and the farm on the 12th.
async function listenTo({ serviceId, cycleId = '' }) {
  const events = nobody.subscribe(changesOf(serviceId));
  opened.push(events);
  const heard = async () => (await events.next()).value.data.publicTimetableChanged.stopKeys;
  expect(await heard()).toEqual([]);
  const change = async (name: string, input: object, select = '') => {
    const owner = name.startsWith('datedRun') ? { cycleId, reason: 'Snow' } : { serviceId };
    const isById = Object.keys(input).some((field) => field.endsWith('Id'));
    const payload = await mutate(client, name, isById ? input : { ...owner, ...input }, select);
    expect(payload.userErrors).toEqual([]);
    return payload;
  };
  return { heard, change };
}

describe('publicTimetableChanged', () => {
  test('tells of publishing and withdrawing, however far ahead', async () => {
    const { serviceId, planId } = await storedPlan(db, publicValley(), valleyPlan());
    const { heard, change } = await listenTo({ serviceId });
    await publish(db, planId, '2027-01-04');
    expect(await heard()).toEqual(['farm', 'school']);
    const { id: cycleId } = await publish(db, planId, '2040-01-02');
    expect(await heard()).toEqual(['farm', 'school']);
    await change('cycleWithdraw', { cycleId, reason: 'Too early' });
    expect(await heard()).toEqual(['farm', 'school']);
  });

  test('names only the stops that an amendment or a record reaches', async () => {
    const valley = await publishedValley(db, '2027-01-04');
    const { heard, change } = await listenTo(valley);
    await change('datedRunCancel', { runKey: 'short', plannedDate: '2027-01-04' });
    expect(await heard()).toEqual(['school']);
    await change('datedRunMove', {
      runKey: 'long',
      plannedDate: '2030-01-08',
      lenderKey: 'farm',
      toDate: '2030-01-10',
    });
    expect(await heard()).toEqual(['farm']);

    const years = { from: '2031-01-01', to: '2035-01-01', reason: 'Rebuilding' };
    const { closure } = await change(
      'closureCreate',
      { ...years, lenderKeys: ['cabin', 'farm'] },
      'closure { id }',
    );
    expect(await heard()).toEqual(['farm']);
    await change('closureLift', { closureId: closure.id, from: '2034-01-01' });
    expect(await heard()).toEqual(['farm']);
    await change('noticeCreate', { from: '2027-03-03', to: '2027-03-03', text: 'New books' });
    expect(await heard()).toEqual(['farm', 'school']);
    const periods = [{ from: '2029-06-20', to: '2029-08-15' }];
    await change('schoolTermsSet', {
      name: 'Ål',
      lenderKeys: ['school'],
      periods,
      periodsAre: 'HOLIDAYS',
    });
    expect(await heard()).toEqual(['school']);

    for (const name of ['stopHide', 'stopShow']) {
      await change(name, { lenderKey: 'farm' });
      expect(await heard()).toEqual(['farm']);
    }
    await change('serviceUpdate', {
      serviceId: valley.serviceId,
      expectedVersion: 1,
      name: 'Hallingdal',
    });
    expect(await heard()).toEqual(['farm', 'school']);
  });

  test('tells of a delay to the stops that are still to come', async () => {
    const { heard, change } = await listenTo(await publishedValley(db, '2027-01-04'));
    // By 09:45 the van has left the school, and has only the private cabin to go.
    setClock('2027-01-11T08:45:00Z');
    const statements = other.statementCount();
    await change('delayReport', { vehicleKey: 'van', lateMinutes: 5 });
    await eventually(() => other.statementCount() > statements);
    await nobody.ask('{ publicTimetables { name } }');
    setClock('2027-01-12T07:00:00Z');
    await change('delayReport', { vehicleKey: 'van', lateMinutes: 20 });
    expect(await heard()).toEqual(['farm']);
  });

  test('is silent about private and hidden lenders, and about time that has passed', async () => {
    const { heard, change } = await listenTo(await publishedValley(db, '2027-01-04'));
    await change('stopHide', { lenderKey: 'farm' });
    await heard();
    await change('noticeCreate', { from: '2026-12-23', to: '2026-12-23', text: 'Merry Christmas' });
    await heard();

    setClock('2027-01-05T10:00:00Z');
    const dates = { from: '2027-01-20', to: '2027-02-20' };
    const cabin = { runKey: 'long', plannedDate: '2027-01-11', lenderKey: 'cabin' };
    for (const [name, input] of [
      ['datedRunMove', { ...cabin, toDate: '2027-01-14', notice: 'For the Hansens' }],
      ['datedRunCancel', cabin],
      ['datedRunCancel', { runKey: 'long', plannedDate: '2027-01-12', lenderKey: 'farm' }],
      ['closureCreate', { ...dates, lenderKeys: ['cabin', 'farm'], reason: 'Ill', notice: 'Away' }],
      ['noticeCreate', { ...dates, lenderKeys: ['cabin'], text: 'Mind the dog' }],
      ['stopHide', { lenderKey: 'cabin' }],
      ['invitationCreate', { name: 'Kari', role: 'AUDITOR' }],
    ]) {
      const statements = other.statementCount();
      await change(name, input);
      // The other server has looked, so this change is not merged with the last one below.
      await eventually(() => other.statementCount() > statements);
      await nobody.ask('{ publicTimetables { name } }');
    }
    await change('stopShow', { lenderKey: 'farm' });
    expect(await heard()).toEqual(['farm']);
  });

  test('refuses an unknown service, and a subscription that is large', async () => {
    const { serviceId } = await publishedValley(db, '2027-01-04');
    const refusalOf = async (query: string) =>
      (await errorsOf(nobody.subscribe(query)))[0].extensions;
    expect(await refusalOf(changesOf('unknown'))).toEqual({ code: 'NOT_FOUND' });
    const aliases = [...'abcdefghij'].map((alias) => `${alias}: stopKeys`).join(' ');
    expect(await refusalOf(changesOf(serviceId, aliases))).toMatchObject({
      limit: 'publicSubscriptionFields',
    });
    expect(await refusalOf(changesOf(serviceId) + ' '.repeat(2000))).toMatchObject({
      limit: 'publicSubscriptionBytes',
    });
  });

  test('is all that a socket with no token may run', async () => {
    const { serviceId } = await publishedValley(db, '2027-01-04');
    const refused = [
      `subscription { serviceChanged(serviceId: "${serviceId}") { name } }`,
      '{ viewer { name } }',
    ];
    for (const query of refused)
      await expect(collect(nobody.subscribe(query))).rejects.toMatchObject({ code: 4403 });
    const guess = clientOf(other.url, 'a guess').subscribe(changesOf(serviceId));
    await expect(collect(guess)).rejects.toMatchObject({ code: 4403 });
  });

  test('has a limit for the whole server, and frees a place when a reader leaves', async () => {
    const { serviceId } = await publishedValley(db, '2027-01-04');
    const subscribe = () => clientOf(small.url, null).subscribe(changesOf(serviceId));
    const first = subscribe();
    await first.next();
    expect((await errorsOf(subscribe())).reason).toContain('This server takes 1 sockets');
    await first.return();
    await eventually(async () => {
      opened.push(subscribe());
      return (await errorsOf(opened.at(-1))) === undefined;
    });
  });

  test('has limits of its own for an address, and leaves members theirs', async () => {
    const { serviceId } = await publishedValley(db, '2027-01-04');
    const url = `${other.url.replace('http', 'ws')}/graphql`;
    const sockets = [1, 2, 3].map(() =>
      createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 }),
    );
    const subscribe = (index: number) =>
      errorsOf(sockets[index].iterate({ query: changesOf(serviceId) }));
    try {
      for (const index of [0, 1, 1]) expect(await subscribe(index)).toBeUndefined();
      expect(await subscribe(0)).toMatchObject([
        { extensions: { limit: 'publicSubscriptionsPerAddress' } },
      ]);
      expect((await subscribe(2)).code).toBe(4429);
      const { token } = await memberOf(api, serviceId, { role: 'AUDITOR' });
      expect(await collect(clientOf(other.url, token).subscribe('{ __typename }'))).toHaveLength(1);
    } finally {
      for (const socket of sockets) await socket.dispose();
    }
  });
});

test('objects with the same id have the same fields, and ids outlast an amendment', async () => {
  const valleys = [
    await publishedValley(db, '2027-01-04'),
    await publishedValley(db, '2027-01-04'),
  ];
  const [{ serviceId, cycleId, planId }] = valleys;
  await publish(db, planId, '2027-02-01');
  const notice = {
    from: '2027-01-04',
    to: '2027-01-31',
    text: 'New books',
    lenderKeys: ['school', 'farm'],
  };
  await mutate(client, 'noticeCreate', { serviceId, ...notice });
  const visit = 'id date status stop { id key }';
  const runs = ['11', '13'].map(
    (day) => `on${day}: runs(date: "2027-01-${day}") { id date visits { ${visit} } }`,
  );
  const objectsById = async () => {
    const objects = new Map();
    const add = (_: string, value) => {
      if (value?.id)
        expect(value).toEqual(objects.get(value.id) ?? objects.set(value.id, value).get(value.id));
      return value;
    };
    for (const valley of valleys) {
      const { publicTimetable } =
        await nobody.ask(`{ publicTimetable(serviceId: "${valley.serviceId}") {
        id serviceId notices { id stopKeys } vehicles { id calendarUrl } ${runs.join(' ')}
        stops { nodes { id calendarUrl notices { id stopKeys } nextVisits(first: 8) { ${visit} } } }
        depots { id calendarUrl cycle { id days { id week weekday visits { id start stop { id key } } } } }
      } }`);
      JSON.stringify(publicTimetable, add);
    }
    return objects;
  };
  const before = await objectsById();
  const move = {
    runKey: 'long',
    plannedDate: '2027-01-11',
    lenderKey: 'school',
    toDate: '2027-01-13',
  };
  await mutate(client, 'datedRunMove', { cycleId, reason: 'Trip', ...move });
  const after = await objectsById();

  expect([...after.keys()]).toEqual(expect.arrayContaining([...before.keys()]));
  const moved = [...after.values()].find(({ status }) => status === 'MOVED');
  expect(before.get(moved.id)).toMatchObject({ date: '2027-01-11', status: 'PLANNED' });
  // The one new object is the run that lists the moved visit on its new date.
  expect([...after.values()].filter(({ id }) => !before.has(id))).toMatchObject([
    { visits: [moved] },
  ]);
});

describe('serviceEventRecorded', () => {
  const eventsOf = (caller, serviceId: string, after: string) =>
    caller.subscribe(`subscription {
      serviceEventRecorded(serviceId: "${serviceId}", after: "${after}") { id action entityKey }
    }`);
  const cursorOf = async (serviceId: string) =>
    (await client.ask(`{ service(id: "${serviceId}") { changeCursor } }`)).service.changeCursor;
  const next = async (events) => (await events.next()).value.data.serviceEventRecorded;

  test('says what changed, goes on from a cursor, and ends with the membership', async () => {
    const { serviceId } = await publishedValley(db, '2027-01-04');
    const { token, memberId } = await memberOf(api, serviceId, { role: 'AUDITOR' });
    const auditor = clientOf(api.url, token);
    const events = eventsOf(auditor, serviceId, await cursorOf(serviceId));
    await mutate(client, 'stopHide', { serviceId, lenderKey: 'farm' });
    const first = await next(events);
    expect(first).toMatchObject({ action: 'stopHide', entityKey: 'farm' });
    await events.return();

    await mutate(client, 'stopShow', { serviceId, lenderKey: 'farm' });
    const resumed = eventsOf(auditor, serviceId, first.id);
    expect(await next(resumed)).toMatchObject({ action: 'stopShow' });
    await mutate(client, 'memberDelete', { memberId, expectedVersion: 1 });
    expect(await collect(resumed)).toEqual([]);

    expect((await collect(eventsOf(client, serviceId, 'soon')))[0].errors).toMatchObject([
      {
        message: expect.stringContaining('must be a cursor'),
        extensions: { code: 'BAD_USER_INPUT' },
      },
    ]);
  });

  test('skips no event of a transaction that commits late', async () => {
    const { serviceId } = await publishedValley(db, '2027-01-04');
    const events = eventsOf(client, serviceId, await cursorOf(serviceId));
    opened.push(events);
    const event = (action: string) => ({
      action,
      entityType: 'Service',
      entityId: serviceId,
      serviceId,
    });
    let later;
    await db.$transaction(async (transaction) => {
      await record(transaction, OPERATOR, event('first'));
      later = other.db.$transaction((second) => record(second, OPERATOR, event('second')));
      await eventually(
        async () =>
          (
            await db.$queryRaw`select 1 from pg_stat_activity where wait_event = 'advisory' and datname = current_database()`
          ).length,
      );
    });
    await later;
    expect([await next(events), await next(events)]).toMatchObject([
      { action: 'first' },
      { action: 'second' },
    ]);
  });
});
