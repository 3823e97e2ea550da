import { verifyService } from '../../../src/planning/auditing/verify.js';
import { useApi } from '../../support/api.js';
import { ADMIN_TOKEN, clientOf } from '../../support/client.js';
import { downloaderOf, eventsOf, pagesOf, rowsOf } from '../../support/exported.js';
import {
  DONE,
  mutate,
  publish,
  publishedValley,
  refused,
  setClock,
  visitsTo,
} from '../../support/published.js';

const api = await useApi();
const { db, client, url } = api;
beforeEach(() => setClock('2026-12-22T10:00:00Z'));

// The school is visited each Monday at 09:00, and the farm on Tuesday 12 and 26 January.
async function valley() {
  const ids = await publishedValley(db, '2027-01-04');
  const { serviceId } = ids;
  const change = (name: string, input: object, select = '') =>
    mutate(client, name, { serviceId, ...input }, select);
  const close = (input: object) =>
    change(
      'closureCreate',
      { reason: 'Landslide', ...input },
      'closure { id } warnings { reason }',
    );
  const visits = (key = 'school') => visitsTo(client, serviceId, key, '2027-01-04', '2027-01-31');
  const asPublic = async (select: string) =>
    (await clientOf(url, null).ask(`{ publicTimetable(serviceId: "${serviceId}") { ${select} } }`))
      .publicTimetable;
  return { ...ids, change, close, visits, asPublic };
}

test('a closure holds under any cycle, reaches every file, and is lifted from a date', async () => {
  const { serviceId, planId, close, visits } = await valley();
  const { bytes } = downloaderOf(url, ADMIN_TOKEN);
  const event = async () =>
    eventsOf(await bytes(`/public/${serviceId}/stops/school.ics?from=2027-01-18&to=2027-01-18`))[0];
  const planned = await event();
  const { closure } = await close({
    from: '2027-01-10',
    to: '2027-01-18',
    notice: 'The road is shut',
  });
  const closed = await event();
  expect(closed).toMatchObject({
    uid: planned.uid,
    status: 'CANCELLED',
    description: expect.stringContaining('The road is shut'),
  });
  expect(closed.description).not.toContain('Landslide');
  expect(rowsOf(await bytes(`/public/${serviceId}/timetable.csv`))[0].exceptions).toBe(
    '2027-01-11,2027-01-18',
  );
  expect(
    await pagesOf(await bytes(`/downloads/services/${serviceId}/day-sheets.pdf?from=2027-01-18`)),
  ).toEqual([expect.stringContaining('Innstilt: Landslide')]);

  await publish(db, planId, '2027-01-18');
  expect(await visits()).toEqual([
    '01-04 09:00',
    '01-11 09:00 CANCELLED',
    '01-18 09:00 CANCELLED',
    '01-25 09:00',
  ]);
  const lift = () => mutate(client, 'closureLift', { closureId: closure.id, from: '2027-01-15' });
  expect(await lift()).toEqual(DONE);
  expect(await lift()).toMatchObject(refused('CONFLICT', 'change nothing'));
  expect(await visits()).toEqual([
    '01-04 09:00',
    '01-11 09:00 CANCELLED',
    '01-18 09:00',
    '01-25 09:00',
  ]);
  const sequences = [planned, closed, await event()].map(({ sequence }) => sequence);
  expect(sequences).toEqual([...new Set(sequences)].sort((one, other) => one - other));
});

test('a run is moved out of a closure, but not into one', async () => {
  const { cycleId, close, visits } = await valley();
  await close({ from: '2027-01-04', to: '2027-01-05', vehicleKey: 'van' });
  const run = { cycleId, runKey: 'short', plannedDate: '2027-01-04', reason: 'Later' };
  expect(await mutate(client, 'datedRunMove', { ...run, toDate: '2027-01-05' })).toMatchObject(
    refused('INVALID', 'is closed (Landslide)'),
  );
  expect(await mutate(client, 'datedRunReinstate', run)).toMatchObject(
    refused('INVALID', 'is closed'),
  );
  expect(await mutate(client, 'datedRunHandOver', { ...run, vehicleKey: 'bus' })).toEqual(DONE);
  expect((await visits())[0]).toBe('01-04 09:00');
});

test('a closure that cuts an overnight run in two says so, and a bad one names its cause', async () => {
  const { close, visits } = await valley();
  const day = { from: '2027-01-11', to: '2027-01-11' };
  expect((await close(day)).warnings).toEqual([{ reason: 'RUN_PARTLY_CLOSED' }]);
  expect(await visits('farm')).toEqual(['01-12 08:15', '01-26 08:15']);
  for (const [input, code, text] of [
    [{ to: '2027-01-10' }, 'INVALID', 'not be before'],
    [{ reason: ' ' }, 'INVALID', 'blank'],
    [{ notice: 'a\0' }, 'INVALID', 'NUL'],
    [{ lenderKeys: [] }, 'INVALID', 'empty'],
    [{ lenderKeys: ['scool'] }, 'NOT_FOUND', 'scool'],
    [{ vehicleKey: 'tram' }, 'NOT_FOUND', 'tram'],
    [{ vehicleKey: 'van', depotKey: 'library' }, 'INVALID', 'at most one'],
  ]) {
    expect(await close({ ...day, ...input })).toMatchObject(refused(code, text));
  }
});

test('a school is visited only in term, typed or from a calendar', async () => {
  const { change, visits } = await valley();
  const terms = { name: 'Gol', lenderKeys: ['school'] };
  const periods = [{ from: '2027-01-05', to: '2027-01-18' }];
  expect(await change('schoolTermsSet', { ...terms, periods }, 'warnings { values }')).toEqual({
    ...DONE,
    warnings: [{ values: { date: '2027-01-18' } }],
  });
  expect(await visits()).toEqual([
    '01-04 09:00 CANCELLED',
    '01-11 09:00',
    '01-18 09:00',
    '01-25 09:00 CANCELLED',
  ]);
  expect(await visits('farm')).toEqual(['01-12 08:15', '01-26 08:15']);
  expect(await change('schoolTermsSet', { ...terms, periods, name: 'Ål' })).toMatchObject(
    refused('INVALID', 'already follows'),
  );

  const text =
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART;VALUE=DATE:20270111\nDTEND;VALUE=DATE:20270118\nEND:VEVENT\nEND:VCALENDAR';
  const holidays = { ...terms, periodsAre: 'HOLIDAYS', file: { name: 'ferie.ics', text } };
  const { schoolTerms } = await change('schoolTermsSet', holidays, 'schoolTerms { id }');
  expect(await visits()).toEqual([
    '01-04 09:00',
    '01-11 09:00 CANCELLED',
    '01-18 09:00',
    '01-25 09:00',
  ]);
  await mutate(client, 'schoolTermsEnd', { schoolTermsId: schoolTerms.id });
  expect((await visits()).join()).not.toContain('CANCELLED');
});

test('the public sees a notice for its stops, and none that tells of a private one', async () => {
  const { change, asPublic } = await valley();
  const dates = { from: '2027-01-04', to: '2027-01-12' };
  await change('noticeCreate', { ...dates, lenderKeys: ['cabin'], text: 'For the Hansens' });
  const { notice } = await change(
    'noticeCreate',
    { ...dates, lenderKeys: ['cabin', 'farm'], text: 'Use the back gate' },
    'notice { id }',
  );
  const select =
    'notices { text stopKeys } stop(key: "farm") { nextVisits(first: 2) { status notices } }';
  expect(await asPublic(select)).toEqual({
    notices: [{ text: 'Use the back gate', stopKeys: ['farm'] }],
    stop: {
      nextVisits: [
        { status: 'PLANNED', notices: ['Use the back gate'] },
        { status: 'PLANNED', notices: [] },
      ],
    },
  });
  await mutate(client, 'noticeEnd', { noticeId: notice.id });
  expect((await asPublic(select)).notices).toEqual([]);
});

test.each([
  [{ locale: 'nb-NO' }, ['2027-05-17', '2027-12-24', '2027-12-31'], []],
  [{ locale: 'en-GB', timeZone: 'Europe/London' }, ['2027-08-30'], ['2027-08-02']],
  [{ locale: 'en', timeZone: 'Europe/London' }, ['2027-08-30'], ['2027-11-25']],
  [{ locale: 'en' }, ['2027-05-17'], ['2027-11-25']],
  [{ holidayRegion: 'gb-sct' }, ['2027-08-02'], ['2027-08-30', '2027-05-17']],
])('a service with %j closes for its holidays in one step', async (settings, closed, open) => {
  const { change } = await valley();
  expect(await change('serviceUpdate', { expectedVersion: 1, ...settings })).toEqual(DONE);
  const close = async () =>
    (
      await change('holidaysClose', { from: '2027-01-01', to: '2027-12-31' }, 'closures { from }')
    ).closures.map(({ from }) => from);
  const dates = await close();
  expect(dates.filter((date) => [...closed, ...open].includes(date))).toEqual(closed);
  expect(await close()).toEqual([]);
});

test('a record that is changed or cut off fails the audit', async () => {
  const { serviceId, change, close } = await valley();
  await close({ from: '2027-01-04', to: '2027-01-04' });
  await change('stopHide', { lenderKey: 'farm' });
  const service = await db.service.findUniqueOrThrow({ where: { id: serviceId } });
  expect(await verifyService(db, service)).toMatchObject({ records: 2, faults: [] });
  await expect(db.serviceRecord.deleteMany({ where: { serviceId } })).rejects.toThrow();
  await db.$transaction(async (transaction) => {
    await transaction.$executeRaw`set local session_replication_role = replica`;
    await transaction.serviceRecord.updateMany({
      where: { serviceId, sequence: 1 },
      data: { actorName: 'Another' },
    });
    await transaction.serviceRecord.deleteMany({ where: { serviceId, sequence: 2 } });
  });
  expect((await verifyService(db, service)).faults).toEqual([
    expect.stringContaining('Record 1 has changed'),
    expect.stringMatching(/ServiceRecord .* is missing/),
  ]);
});
