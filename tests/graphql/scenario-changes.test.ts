import { useApi } from '../support/api.js';
import { collect } from '../support/client.js';
import { mutate, publish } from '../support/published.js';
import { createWorld } from '../support/rights.js';

// Two servers that share nothing but the database.
const api = await useApi();
const other = await useApi(api.databaseUrl);

const CHANGES = `subscription ($id: ID!, $after: String) {
  scenarioChanged(scenarioId: $id, after: $after) {
    cursor action actorName entities { type key kind } scenario { places { totalCount } }
  }
}`;

async function setUp() {
  const world = await createWorld(api);
  const { scenarioId: id, roles } = world;
  const { scenario } = await api.client.ask(`{ scenario(id: "${id}") { changeCursor } }`);
  const follow = (client = other.client, after = scenario.changeCursor) =>
    client.subscribe(CHANGES, { id, after });
  const addPlace = (key: string) =>
    roles.planner.client.change('placeCreate', { scenarioId: id, key });
  return { ...world, follow, addPlace };
}

const next = async (changes) => (await changes.next()).value.data.scenarioChanged;

test('another server streams each commit, and a client that comes back misses nothing', async () => {
  const { scenarioId, follow, addPlace } = await setUp();
  const changes = follow();
  await addPlace('first');
  expect(await next(changes)).toMatchObject({
    action: 'placeCreate',
    actorName: 'planner',
    entities: [{ type: 'Place', key: 'first', kind: 'ADDED' }],
    scenario: { places: { totalCount: 11 } },
  });
  await addPlace('second');
  const { cursor, scenario } = await next(changes);
  expect(scenario.places.totalCount).toBe(12);
  await changes.return();

  const keys = Array.from({ length: 12 }, (_, index) => `place ${index}`);
  await Promise.all([...keys.slice(0, 4), 'first'].map(addPlace));
  const resumed = follow(other.client, cursor);
  const seen = [await next(resumed)];
  await Promise.all(keys.slice(4).map(addPlace));
  while (seen.length < keys.length) seen.push(await next(resumed));
  expect(seen.map(({ entities }) => entities[0].key).sort()).toEqual(keys.toSorted());

  await api.client.change('scenarioDelete', { scenarioId, expectedVersion: 1 });
  expect(await collect(resumed)).toMatchObject([
    { data: { scenarioChanged: { action: 'scenarioDelete', scenario: null } } },
  ]);
});

test("a cursor that is not the scenario's is refused", async () => {
  const { follow } = await setUp();
  expect(await collect(follow(other.client, 'nonsense'))).toMatchObject([
    { errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] },
  ]);
});

test('a subscription ends when its token is revoked on another server, or expires', async () => {
  const { follow, addPlace, roles } = await setUp();
  await addPlace('first');
  const revoked = follow(roles.auditor.client);
  await next(revoked);
  await other.client.change('tokenRevoke', { tokenId: roles.auditor.tokenId });
  await expect(revoked.next()).rejects.toMatchObject({ code: 4403 });

  const { tokenId: id, client } = roles.planner;
  await api.db.apiToken.update({ where: { id }, data: { expiresAt: new Date(Date.now() + 1500) } });
  await expect(collect(follow(client))).rejects.toMatchObject({ code: 4403 });
});

test('someone who is no longer a member gets no more changes', async () => {
  const { follow, addPlace, roles } = await setUp();
  const changes = follow(roles.auditor.client);
  await addPlace('first');
  await next(changes);
  await api.client.change('memberDelete', { memberId: roles.auditor.memberId, expectedVersion: 1 });
  await addPlace('second');
  expect(await collect(changes)).toEqual([]);
});

test("a service's stream tells of publishing and amending, until its reader is removed", async () => {
  const { serviceId, planId, roles } = await createWorld(api);
  const changes = roles.auditor.client.subscribe(`subscription {
    serviceChanged(serviceId: "${serviceId}") { cycles { nodes { amendments { totalCount } } } }
  }`);
  const cycles = async () => (await changes.next()).value.data.serviceChanged.cycles.nodes;
  expect(await cycles()).toEqual([]);

  const { id: cycleId } = await publish(other.db, planId, '2100-01-04');
  expect(await cycles()).toEqual([{ amendments: { totalCount: 0 } }]);
  const run = { cycleId, runKey: 'short', plannedDate: '2100-01-04' };
  await mutate(other.client, 'datedRunCancel', { ...run, reason: 'Snow' });
  expect(await cycles()).toEqual([{ amendments: { totalCount: 1 } }]);

  await other.client.change('memberDelete', {
    memberId: roles.auditor.memberId,
    expectedVersion: 1,
  });
  expect(await collect(changes)).toEqual([]);
});
