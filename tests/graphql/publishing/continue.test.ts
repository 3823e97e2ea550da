import { verifyService } from '../../../src/planning/auditing/verify.js';
import { useApi } from '../../support/api.js';
import { downloaderOf, pagesOf, rowsOf } from '../../support/exported.js';
import { valleyPlan } from '../../support/problems.js';
import {
  DONE,
  mutate,
  planIn,
  publicValley,
  publish,
  refused,
  setClock,
  visitsTo,
} from '../../support/published.js';
import { rolesIn } from '../../support/roles.js';
import { storedPlan } from '../../support/stored-plan.js';
import { timetableCsv } from '../../support/timetables.js';
import { twoDepots } from '../../support/two-depots.js';

const api = await useApi();
const { db, client, url } = api;
beforeEach(() => setClock('2026-12-22T10:00:00Z'));

// The farm is visited on 28 December, 11 and 25 January.
async function fortnightly() {
  const { problem, plan } = twoDepots();
  const ids = await storedPlan(db, problem, plan);
  const cycleId = (await publish(db, ids.planId, '2026-12-14')).id;
  const again = (input: object) =>
    mutate(
      client,
      'cyclePublish',
      { planId: ids.planId, ...input },
      'cycle { id } warnings { kind lenderKeys }',
    );
  const amend = (verb: string, input: object) =>
    mutate(client, `datedRun${verb}`, { cycleId, reason: 'Snow', ...input });
  const visits = (key: string) => visitsTo(client, ids.serviceId, key, '2026-12-28', '2027-01-31');
  return { ...ids, cycleId, again, amend, visits };
}

test('a continued cycle keeps its weeks and amendments, from any date', async () => {
  const { cycleId, again, amend, visits } = await fortnightly();
  await amend('Cancel', { runKey: 'west-1', plannedDate: '2027-01-11' });
  const before = await visits('farm');
  expect(before).toEqual(['12-28 10:00', '01-11 10:00 CANCELLED', '01-25 10:00']);

  expect(await again({ startsOn: '2027-01-06' })).toMatchObject(refused('INVALID', 'Monday'));
  const next = await again({ startsOn: '2027-01-06', continuesCycleId: cycleId });
  expect(next).toMatchObject({ ...DONE, warnings: [] });
  expect(await visits('farm')).toEqual(before);
  expect(await again({ startsOn: '2027-01-07', continuesCycleId: cycleId })).toMatchObject(
    refused('CONFLICT', 'not the one in force'),
  );

  await amend('Cancel', { cycleId: next.cycle.id, runKey: 'west-1', plannedDate: '2027-01-25' });
  await mutate(client, 'cycleWithdraw', { cycleId: next.cycle.id, reason: 'A mistake' });
  expect((await visits('farm')).at(-1)).toBe('01-25 10:00 CANCELLED');
});

test('a cycle that starts afresh shifts the dates, and says so before and after', async () => {
  const { planId, again, amend, visits } = await fortnightly();
  await amend('Cancel', { runKey: 'west-1', plannedDate: '2027-01-11' });
  const { plan } =
    await client.ask(`{ plan(id: "${planId}") { publishPreview(startsOn: "2027-01-04") {
    publishPreview { unchangedLenders warnings { kind lenderKeys } changes { kind lender { key } before { date } after { date } } }
  } } }`);
  const { changes, warnings } = plan.publishPreview.publishPreview;
  const { kind, before, after } = changes.find(({ lender }) => lender.key === 'farm');
  expect([kind, before[0].date, after[0].date]).toEqual([
    'OTHER_DATES',
    '2027-01-25',
    '2027-01-04',
  ]);
  expect(warnings).toMatchObject([
    { kind: 'DATES_SHIFT', lenderKeys: expect.arrayContaining(['farm', 'house']) },
    { kind: 'AMENDMENTS_LOST' },
  ]);
  expect(await again({ startsOn: '2027-01-04' })).toMatchObject({ warnings });
  expect(await visits('farm')).toEqual(['12-28 10:00', '01-04 10:00', '01-18 10:00']);
});

test('one stop is dropped and another renamed, and a later cycle stays', async () => {
  const { serviceId, planId, cycleId, again, visits } = await fortnightly();
  await publish(db, planId, '2027-01-25');
  const { problem, plan } = twoDepots({ without: ['shop'] });
  problem.lenders[1].name = 'New Farm';
  const changed = await planIn(db, serviceId, problem, plan);
  const input = { planId: changed.planId, startsOn: '2027-01-05', continuesCycleId: cycleId };
  expect((await again(input)).warnings).toEqual([{ kind: 'LATER_CYCLE_FOLLOWS', lenderKeys: [] }]);
  expect(await visits('shop')).toEqual(['01-04 10:00']);
  expect(await visitsTo(client, serviceId, 'shop', '2027-02-01', '2027-02-07')).toHaveLength(1);

  const rows = rowsOf(
    await downloaderOf(url).bytes(`/public/${serviceId}/timetable.csv?on=2027-01-05`),
  );
  expect(rows.map(({ stop, start }) => `${stop} ${start}`).sort()).toEqual([
    'New Farm 2027-01-11',
    'chapel 2027-01-11',
    'house 2027-01-06',
    'school 2027-01-11',
  ]);
});

test('a cycle that would put a vehicle on a moved run and its own is refused, by name', async () => {
  const { again, amend } = await fortnightly();
  await amend('Cancel', { runKey: 'west-2', plannedDate: '2027-01-04' });
  expect(
    await amend('Move', { runKey: 'west-1', plannedDate: '2026-12-28', toDate: '2027-01-04' }),
  ).toEqual(DONE);
  expect(await again({ startsOn: '2027-01-04' })).toMatchObject(
    refused('CONFLICT', 'van drives west-1 on 2027-01-04'),
  );
});

test('a stop has the frequency of the cycle in force, not of one to come', async () => {
  const { serviceId } = await fortnightly();
  const { problem, plan } = twoDepots();
  problem.lenders[0].everyWeeks = 2;
  plan.runs[1].days[0].stops.shift();
  await publish(db, (await planIn(db, serviceId, problem, plan)).planId, '2027-03-01');
  const { publicTimetable } = await client.ask(
    `{ publicTimetable(serviceId: "${serviceId}") { stop(key: "school") { everyWeeks } } }`,
  );
  expect(publicTimetable.stop.everyWeeks).toBe(1);
});

async function printed(rows: object[]) {
  const { scenario } = await client.change(
    'timetableImport',
    { file: { name: 'stops.csv', text: timetableCsv(rows) } },
    'scenario { service { id } baseline { printedPlan { id } } }',
  );
  return { serviceId: scenario.service.id, planId: scenario.baseline.printedPlan.id };
}

test('the second Tuesday stays the second Tuesday, in the API and in every file', async () => {
  const row = {
    stop: 'Torget',
    day: 'Tuesday',
    frequency: 'FREQ=MONTHLY;BYDAY=2TU',
    start: '2026-01-13',
  };
  const { serviceId, planId } = await printed([row]);
  await publish(db, planId, '2027-01-04');
  expect(await visitsTo(client, serviceId, 'torget', '2027-01-01', '2027-07-31')).toEqual(
    ['01-12', '02-09', '03-09', '04-13', '05-11', '06-08', '07-13'].map((date) => `${date} 10:00`),
  );
  const { bytes } = downloaderOf(url);
  expect(rowsOf(await bytes(`/public/${serviceId}/timetable.csv`))).toMatchObject([
    { frequency: row.frequency, start: '2027-01-12' },
  ]);
  expect((await pagesOf(await bytes(`/public/${serviceId}/stops/torget.pdf`)))[0]).toMatch(
    /2(\.|nd) (tirsdag i måneden|Tuesday of the month)/,
  );
});

test('only an administrator publishes printed times that break a rule, and the audit honours just that breach', async () => {
  const { serviceId, planId } = await printed([
    { stop: 'Sør', arrival: '10:02', departure: '10:09' },
    { stop: 'Nord', geoy: 60.2, arrival: '10:15', departure: '10:30' },
  ]);
  const roles = await rolesIn(api, serviceId);
  const by = (role: string) =>
    mutate(
      roles[role].client,
      'cyclePublish',
      { planId, startsOn: '2027-01-04' },
      'cycle { id acceptedViolations { rule } } warnings { kind }',
    );
  expect(await by('planner')).toMatchObject(refused('FORBIDDEN', 'Only an administrator'));
  const { cycle, warnings } = await by('administrator');
  expect([cycle.acceptedViolations, warnings]).toEqual([
    [{ rule: 'R2' }],
    [{ kind: 'VIOLATIONS_ACCEPTED' }],
  ]);
  expect(await visitsTo(client, serviceId, 'nord', '2027-01-04', '2027-01-10')).toEqual([
    '01-04 10:15',
  ]);

  const service = await db.service.findUniqueOrThrow({ where: { id: serviceId } });
  expect((await verifyService(db, service)).faults).toEqual([]);
  await db.$transaction(async (transaction) => {
    await transaction.$executeRaw`set local session_replication_role = replica`;
    await transaction.publishedCycle.update({
      where: { id: cycle.id },
      data: { acceptedDocument: '[]' },
    });
  });
  expect((await verifyService(db, service)).faults).toEqual([
    expect.stringContaining('has changed'),
    expect.stringContaining('breaks R2'),
  ]);
});

test('publishing runs the checker, whatever status is stored', async () => {
  const { planId } = await storedPlan(db, publicValley(), valleyPlan());
  await db.visit.updateMany({
    where: { day: { planId }, lenderKey: 'cabin' },
    data: { startMinute: 545 },
  });
  expect(await mutate(client, 'cyclePublish', { planId, startsOn: '2027-01-04' })).toMatchObject(
    refused('INVALID', 'not valid'),
  );
});
