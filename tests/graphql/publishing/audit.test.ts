import { useApi } from '../../support/api.js';
import { mutate, publish } from '../../support/published.js';
import { createWorld } from '../../support/rights.js';

const api = await useApi();
const { serviceId, planId, idOf, roles } = await createWorld(api);
const lenderId = await idOf('lender', 'farm');
await mutate(roles.planner.client, 'lenderUpdate', { lenderId, expectedVersion: 1, name: 'Dale' });
const { id: cycleId } = await publish(api.db, planId, '2020-01-06');
const cancellation = { cycleId, runKey: 'short', plannedDate: '2020-01-06', reason: 'Snow' };
await mutate(roles.libraryPlanner.client, 'datedRunCancel', cancellation);

async function events(variables: object) {
  const query = `query ($filter: AuditEventFilter, $first: Int, $after: String) {
    auditEvents(serviceId: "${serviceId}", filter: $filter, first: $first, after: $after) {
      totalCount pageInfo { hasNextPage endCursor } nodes { id action actorName occurredAt before after }
    }
  }`;
  return (await roles.auditor.client.ask(query, variables)).auditEvents;
}

test('by entity', async () => {
  for (const filter of [{ entityId: lenderId }, { entityType: 'Lender', entityKey: 'farm' }]) {
    expect((await events({ filter })).nodes).toMatchObject([
      { actorName: 'planner', before: { name: null }, after: { name: 'Dale' } },
    ]);
  }
});

test('by person', async () => {
  const filter = { accountId: roles.libraryPlanner.actor.accountId };
  expect((await events({ filter })).nodes).toMatchObject([
    {
      action: 'datedRunCancel',
      before: { status: 'PLANNED' },
      after: { status: 'CANCELLED', reason: 'Snow' },
    },
  ]);
});

const actionsOf = async (filter: object) =>
  (await events({ filter })).nodes.map(({ action }) => action);

test("by part of a person's name, in any case", async () => {
  expect(await actionsOf({ actorSearch: 'RARYplan' })).toEqual(['datedRunCancel']);
  expect(await actionsOf({ actorSearch: '%' })).toEqual([]);
});

test("by part of an entity's name or key, past or present", async () => {
  const rename = (expectedVersion: number, name: string) =>
    mutate(roles.planner.client, 'lenderUpdate', { lenderId: schoolId, expectedVersion, name });
  const schoolId = await idOf('lender', 'school');
  await rename(1, 'Øvre skole');
  await rename(2, 'Nedre skole');
  expect(await actionsOf({ entitySearch: 'øVR' })).toEqual(['lenderUpdate', 'lenderUpdate']);
  expect(await actionsOf({ entitySearch: 'shor' })).toEqual(['datedRunCancel']);
  expect(await actionsOf({ entitySearch: 'valle', action: 'scenarioImport' })).toHaveLength(1);
});

test('by cycle, and by action', async () => {
  const { id: laterId } = await publish(api.db, planId, '2150-01-05');
  await mutate(api.client, 'cycleWithdraw', { cycleId: laterId, reason: 'Too soon' });
  expect(await actionsOf({ cycleId })).toEqual(['datedRunCancel', 'cyclePublish']);
  expect(await actionsOf({ cycleId: laterId })).toEqual(['cycleWithdraw', 'cyclePublish']);
  expect(await actionsOf({ cycleId: laterId, action: 'cycleWithdraw' })).toHaveLength(1);
  const { service } = await api.client.ask(
    `{ service(id: "${serviceId}") { auditActions { action entityType } } }`,
  );
  expect(service.auditActions).toContainEqual({ action: 'cycleWithdraw', entityType: 'Amendment' });
});

test("by period, in the service's dates", async () => {
  const [{ id, occurredAt }] = (await events({})).nodes;
  const date = (days: number) =>
    new Date(Date.parse(occurredAt) + days * 86_400_000).toLocaleDateString('sv', {
      timeZone: 'Europe/Oslo',
    });
  expect((await events({ filter: { from: date(0), to: date(0) } })).nodes[0].id).toBe(id);
  expect((await events({ filter: { from: date(2) } })).totalCount).toBe(0);
  expect((await events({ filter: { to: date(-2) } })).totalCount).toBe(0);
});

test.each([{ entityId: 'farm' }, { actorName: '\0' }, { entitySearch: '\0' }, { cycleId: 'x' }])(
  '%j matches nothing',
  async (filter) => {
    expect((await events({ filter })).totalCount).toBe(0);
  },
);

test('a new event does not shift the pages', async () => {
  const all = await events({});
  const first = await events({ first: 2 });
  await mutate(roles.planner.client, 'datedRunReinstate', cancellation);
  const rest = await events({ after: first.pageInfo.endCursor });
  expect([...first.nodes, ...rest.nodes]).toEqual(all.nodes);
  expect([first, rest].map(({ pageInfo }) => pageInfo.hasNextPage)).toEqual([true, false]);
});
