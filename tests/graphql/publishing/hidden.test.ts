import { useApi } from '../../support/api.js';
import { clientOf } from '../../support/client.js';
import {
  DONE,
  mutate,
  planIn,
  publish,
  refused,
  setClock,
  updateLender,
} from '../../support/published.js';
import { rolesIn } from '../../support/roles.js';
import { storedPlan } from '../../support/stored-plan.js';
import { twoDepots } from '../../support/two-depots.js';

const api = await useApi();
const { db, client, url } = api;
beforeEach(() => setClock('2026-12-22T10:00:00Z'));

async function county({ problem, plan } = twoDepots()) {
  const ids = await storedPlan(db, problem, plan);
  const { serviceId, planId } = ids;
  const roles = await rolesIn(api, serviceId);
  const [library, branch] = [roles.libraryPlanner.client, roles.branchPlanner.client];
  const isShown = async (key: string) =>
    (
      await clientOf(url, null).ask(
        `{ publicTimetable(serviceId: "${serviceId}") { stop(key: "${key}") { key } } }`,
      )
    ).publicTimetable.stop !== null;
  const copy = () => planIn(db, serviceId, problem, plan);
  return {
    ...ids,
    library,
    branch,
    isShown,
    copy,
    publishNow: () => publish(db, planId, '2026-12-14'),
  };
}

const mark = (by, scenarioId: string, key: string, isPublic: boolean) =>
  updateLender({ db, client: by }, scenarioId, key, { public: isPublic });

test('a stop stays hidden when an older copy is published, until it is shown on purpose', async () => {
  const { serviceId, scenarioId, library, branch, isShown, copy, publishNow } = await county();
  await publishNow();
  const older = await copy();
  await mark(client, scenarioId, 'farm', false);
  const input = { planId: older.planId, startsOn: '2027-01-11' };
  const { cycle, warnings } = await mutate(
    client,
    'cyclePublish',
    input,
    'cycle { id } warnings { kind lenderKeys }',
  );
  expect(warnings).toEqual([{ kind: 'STILL_HIDDEN', lenderKeys: ['farm'] }]);
  expect(await isShown('farm')).toBe(false);
  await mutate(client, 'cycleWithdraw', { cycleId: cycle.id, reason: 'A mistake' });
  expect(await isShown('farm')).toBe(false);

  const stop = { serviceId, lenderKey: 'farm' };
  expect(await mutate(branch, 'stopShow', stop)).toMatchObject(refused('FORBIDDEN', 'library'));
  expect(await mutate(library, 'stopShow', stop)).toEqual(DONE);
  expect(await isShown('farm')).toBe(true);
});

test('a lender that is made private in an unpublished copy is hidden at once', async () => {
  const { library, branch, isShown, copy, publishNow } = await county();
  await publishNow();
  const { scenarioId } = await copy();
  expect(await mark(branch, scenarioId, 'farm', false)).toMatchObject(
    refused('FORBIDDEN', 'library'),
  );
  await mark(library, scenarioId, 'farm', false);
  expect(await isShown('farm')).toBe(false);
  await mark(library, scenarioId, 'farm', true);
  expect(await isShown('farm')).toBe(true);
});

test('a copy cannot undo stopHide, and a deleted lender can be hidden', async () => {
  const { serviceId, scenarioId, idOf, isShown, copy, publishNow } = await county();
  await publishNow();
  const other = await copy();
  await client.change('lenderDelete', {
    lenderId: await idOf('lender', 'farm'),
    expectedVersion: 1,
  });
  const hide = (lenderKey: string) => mutate(client, 'stopHide', { serviceId, lenderKey });
  expect(await hide('farm')).toEqual(DONE);
  expect(await hide('frm')).toMatchObject(refused('NOT_FOUND', 'frm'));
  for (const isPublic of [false, true]) await mark(client, other.scenarioId, 'farm', isPublic);
  expect(await isShown('farm')).toBe(false);

  await hide('shop');
  const { scenario, service } = await client.ask(`{
    scenario(id: "${scenarioId}") { lenders(search: "shop") { nodes { public isHidden } } }
    service(id: "${serviceId}") { hiddenStops { nodes { lenderKey } } } }`);
  expect(scenario.lenders.nodes).toEqual([{ public: true, isHidden: true }]);
  expect(service.hiddenStops.nodes).toEqual([{ lenderKey: 'farm' }, { lenderKey: 'shop' }]);
});

test('a sheet hides a stop, but an old one does not show it again', async () => {
  const { scenarioId, isShown, publishNow } = await county();
  await publishNow();
  for (const answer of ['no', 'yes']) {
    const file = { name: 'lenders.csv', text: `key,public\nfarm,${answer}` };
    expect(await client.change('sheetImport', { scenarioId, file, kind: 'LENDERS' })).toEqual(DONE);
    expect(await isShown('farm')).toBe(false);
  }
});

test('a depot signs again after one of its lenders is made public', async () => {
  const given = twoDepots();
  given.problem.lenders[1].public = false;
  const { planId, scenarioId, library, branch, isShown } = await county(given);
  await mutate(library, 'planSignOff', { planId, depotKey: 'library' });
  expect(await mark(branch, scenarioId, 'farm', true)).toEqual(DONE);
  await mutate(branch, 'planSignOff', { planId, depotKey: 'branch' });
  const publishing = () => mutate(branch, 'cyclePublish', { planId, startsOn: '2027-01-04' });
  expect(await publishing()).toMatchObject(refused('FORBIDDEN', 'sign-off of "library"'));
  await mutate(library, 'planSignOff', { planId, depotKey: 'library' });
  expect(await publishing()).toEqual(DONE);
  expect(await isShown('farm')).toBe(true);
});

test.each([[['bus']], [[]]])(
  "a plan with the vehicles %j cannot end another depot's visits unsigned",
  async (vehicles) => {
    const { serviceId, library, branch, publishNow } = await county();
    await publishNow();
    const { problem, plan } = twoDepots({ vehicles });
    const { planId } = await planIn(db, serviceId, problem, plan);
    expect(await mutate(branch, 'planSignOff', { planId, depotKey: 'branch' })).toEqual(DONE);
    const publishing = () =>
      mutate(branch, 'cyclePublish', { planId, startsOn: '2027-01-04' }, 'cycle { id }');
    expect(await publishing()).toMatchObject(refused('FORBIDDEN', 'sign-off of "library"'));
    await mutate(library, 'planSignOff', { planId, depotKey: 'library' });
    const { cycle } = await publishing();
    expect(
      await mutate(branch, 'cycleWithdraw', { cycleId: cycle.id, reason: 'No' }),
    ).toMatchObject(refused('FORBIDDEN', 'library'));
  },
);

test.each(['published', 'in the working plan'])(
  "a planner cannot take another depot's lender that is %s",
  async (where) => {
    const { scenarioId, planId, idOf, library, branch, publishNow } = await county();
    await (where === 'published' ? publishNow() : client.change('planAdopt', { planId }));
    const limit = async (by, changes: object) =>
      updateLender({ db, client: by }, scenarioId, 'farm', changes);
    const forbidden = refused('FORBIDDEN', 'library');
    expect(await limit(branch, { depotIds: [await idOf('depot', 'branch')] })).toMatchObject(
      forbidden,
    );
    expect(await limit(branch, { runIds: [await idOf('run', 'east-1')] })).toMatchObject(forbidden);
    const file = { name: 'lenders.csv', text: 'key,depots\nfarm,branch' };
    expect(await branch.change('sheetImport', { scenarioId, file, kind: 'LENDERS' })).toMatchObject(
      forbidden,
    );
    expect(
      await branch.change('lenderDelete', {
        lenderId: await idOf('lender', 'farm'),
        expectedVersion: 1,
      }),
    ).toMatchObject(forbidden);
    expect(await limit(library, { depotIds: [await idOf('depot', 'library')] })).toEqual(DONE);
  },
);

test('a search finds the stop of that name first', async () => {
  const given = twoDepots();
  ['Aldershjemmet', 'Dalen', 'Ål skole', 'Ål', 'Alm'].forEach(
    (name, at) => (given.problem.lenders[at].name = name),
  );
  const { serviceId, publishNow } = await county(given);
  await publishNow();
  const { publicTimetable } = await client.ask(
    `{ publicTimetable(serviceId: "${serviceId}") { stops(search: "Ål") { nodes { name } } } }`,
  );
  expect(publicTimetable.stops.nodes.map(({ name }) => name)).toEqual([
    'Ål',
    'Ål skole',
    'Aldershjemmet',
    'Alm',
    'Dalen',
  ]);
});
