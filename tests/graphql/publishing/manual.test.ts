import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath } from '../../../src/package-root.js';
import { storePlan } from '../../../src/planning/plans/store.js';
import { useApi } from '../../support/api.js';
import { clientOf } from '../../support/client.js';
import { example, paperPlan } from '../../support/problems.js';
import { publish, setClock } from '../../support/published.js';
import { memberOf } from '../../support/roles.js';
import { storedPlan } from '../../support/stored-plan.js';

const api = await useApi();
const page = readFileSync(packagePath('docs/publishing.md'), 'utf8');
const operations = new Map(
  [...page.matchAll(/```graphql\n(\w+ (\w+)[^]+?)```/g)].map(([, text, name]) => [name, text]),
);

test('every operation of docs/publishing.md does what the page says', async () => {
  setClock('2026-12-22T10:00:00Z');
  const ids = await storedPlan(api.db, example('drammen'), paperPlan());
  const { client: planner } = await memberOf(api, ids.serviceId, { role: 'PLANNER' }, 'Planner');
  const { client: auditor } = await memberOf(api, ids.serviceId, { role: 'AUDITOR' });
  const nobody = clientOf(api.url, null);
  const ran = [];
  const run = (client, name: string) => {
    ran.push(name);
    return client.ask(operations.get(name), ids);
  };

  const { planSignOff } = await run(planner, 'SignOff');
  expect(planSignOff.plan.signOffs).toMatchObject([{ actorName: 'Planner' }]);
  ids.cycleId = (await run(planner, 'Publish')).cyclePublish.cycle.id;
  const { runsOnHolidays } = (await run(planner, 'Holidays')).service.timetable;
  expect(runsOnHolidays[0].run).toMatchObject({ runKey: 'week-1', plannedDate: '2027-03-29' });
  setClock('2027-01-02T10:00:00Z');
  expect(await run(planner, 'Amend')).toMatchObject({
    datedRunMove: { datedRun: { date: '2027-03-31', status: 'MOVED' } },
    datedRunCancel: { userErrors: [] },
  });

  const continued = await run(planner, 'Continue');
  expect(continued.cyclePublish).toEqual({ cycle: { startsOn: '2027-05-05' }, warnings: [] });

  const [{ byName }] = (await run(nobody, 'FindStops')).publicTimetables;
  expect(byName.nodes).toMatchObject([{ key: '12', everyWeeks: 2 }]);
  expect((await run(nobody, 'Timetable')).publicTimetable).toMatchObject({
    stop: { nextVisits: [{ status: 'CANCELLED' }, { date: '2027-01-18', start: '09:40' }, {}] },
    runs: [{ status: 'MOVED' }],
    depots: [{ cycle: { weeks: 4 } }],
  });

  expect((await run(auditor, 'Trail')).auditEvents.totalCount).toBe(2);
  // The same plan, without the last stop of week 3.
  const plan = { ...paperPlan(), prize: 3 };
  const { lender } = plan.runs[2].days[0].stops.pop();
  const { id, ...header } = await api.db.plan.findUniqueOrThrow({ where: { id: ids.planId } });
  const later = { ...header, id: randomUUID(), parentId: id };
  await storePlan(api.db, later, example('drammen'), { ...plan, status: 'feasible', unserved: [] });
  ids.laterCycleId = (await publish(api.db, later.id, '2027-07-19')).id;

  const { timetable, asKnown } = (await run(auditor, 'Year')).service;
  expect(timetable.cycles).toMatchObject([
    { endsOn: '2027-05-04' },
    { endsOn: '2027-07-18' },
    { endsOn: null },
  ]);
  expect(timetable.visits.nodes).toHaveLength(26);
  expect(timetable.municipalities).toMatchObject([{ compulsory: { cancelled: 1 } }]);
  expect(asKnown.runs.nodes).toMatchObject([{ date: '2027-03-29', status: 'PLANNED' }]);
  const { cycleComparison } = await run(auditor, 'Difference');
  expect(cycleComparison).toMatchObject({ gained: [], lost: [{ name: lender }], moved: [] });

  expect(ran.sort()).toEqual([...operations.keys()].sort());
});
