import { openDatabase } from '../../src/db/client.js';
import { startApi } from '../../src/server/api.js';
import { ADMIN_TOKEN, clientOf } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { holdLock } from '../support/locks.js';
import { roadProblem } from '../support/problems.js';

/** More than the pool has connections, and fewer than a token may run at once. */
const EDITS = 14;

const databaseUrl = await createDatabase();

async function apiThatWaits(lockWaitSeconds: number) {
  const db = openDatabase(databaseUrl, { lockWaitSeconds });
  const api = await startApi({ db }, { host: '127.0.0.1', port: 0, adminToken: ADMIN_TOKEN });
  afterAll(() => api.stop().then(() => db.$disconnect()));
  const client = clientOf(api.url);
  const addPlace = async (scenarioId: string, key: string) => {
    const { placeCreate } = await client.ask(
      `mutation ($input: PlaceCreateInput!) { placeCreate(input: $input) { userErrors { code reason } } }`,
      { input: { scenarioId, key, name: key, latitude: 60, longitude: 9 } },
    );
    return placeCreate.userErrors;
  };
  const addPlaces = (id: string) =>
    Promise.all(Array.from({ length: EDITS }, (_, index) => addPlace(id, `new-${index}`)));
  const added = (scenarioId: string) =>
    db.place.count({ where: { scenarioId, key: { startsWith: 'new-' } } });
  return { ...api, client, addPlace, addPlaces, added };
}

const [waiting, hurried] = [await apiThatWaits(300), await apiThatWaits(0.3)];
const lockScenario = (id: string) =>
  holdLock(databaseUrl, `select from "Scenario" where id = '${id}' for update`);

test("while edits wait for one scenario's lock, other requests go on", async () => {
  const { client, addPlace, addPlaces, added, url } = waiting;
  const [locked, free] = [
    await client.importProblem(roadProblem()),
    await client.importProblem(roadProblem()),
  ];
  const lock = await lockScenario(locked);
  const edits = addPlaces(locked);
  await lock.blocks(1);

  for (const key of ['new-a', 'new-b', 'new-c']) expect(await addPlace(free, key)).toEqual([]);
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
  expect([await lock.waiters(), await added(locked)]).toEqual([1, 0]);

  await lock.release();
  expect((await edits).flat()).toEqual([]);
  expect(await added(locked)).toBe(EDITS);
});

test('changes that wait for any other lock leave connections for reads', async () => {
  const { client } = waiting;
  const lock = await holdLock(databaseUrl, 'lock table "AuditEvent" in exclusive mode');
  const changes = Array.from({ length: EDITS }, () =>
    client.change('serviceCreate', { name: 'Gol' }),
  );
  await lock.blocks(7);
  await client.ask('{ services { totalCount } }');
  await lock.release();
  expect((await Promise.all(changes)).flatMap(({ userErrors }) => userErrors)).toEqual([]);
});

test('a long wait ends in a user error, and changes nothing', async () => {
  const id = await waiting.client.importProblem(roadProblem());
  const lock = await lockScenario(id);
  const refusals = await hurried.addPlaces(id);
  await lock.release();
  expect(refusals).toEqual(Array(EDITS).fill([{ code: 'UNAVAILABLE', reason: 'LOCK_TIMEOUT' }]));
  expect(await hurried.added(id)).toBe(0);
  expect(await hurried.addPlace(id, 'new-a')).toEqual([]);
});

test('a read that waits too long is told to try again', async () => {
  const lock = await holdLock(databaseUrl, 'lock table "Service"');
  const { errors } = await hurried.client.send('{ services { totalCount } }');
  await lock.release();
  expect(errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE', reason: 'LOCK_TIMEOUT' } }]);
});
