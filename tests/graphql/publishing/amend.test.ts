import { useApi } from '../../support/api.js';
import { ADMIN_TOKEN } from '../../support/client.js';
import { downloaderOf, eventsOf, pagesOf } from '../../support/exported.js';
import { mutate, publish, publishedValley, refused, setClock } from '../../support/published.js';

const { db, client, url } = await useApi();
let serviceId: string, cycleId: string, planId: string;

// "short" is on Mondays 4 and 18 January; "long" on Monday 11 and Tuesday 12 January.
beforeEach(async () => {
  setClock('2026-12-22T10:00:00Z');
  ({ serviceId, cycleId, planId } = await publishedValley(db, '2027-01-04'));
});

const SHORT = { runKey: 'short', plannedDate: '2027-01-04' };
const LONG = { runKey: 'long', plannedDate: '2027-01-11' };
const attempt = (verb: string, input: object) =>
  mutate(client, `datedRun${verb}`, { cycleId, reason: 'Snow', ...input });
const amend = async (verb: string, input: object) =>
  expect(await attempt(verb, input)).toEqual({ userErrors: [] });

const timetable = async (args: string, select: string) =>
  (await client.ask(`{ service(id: "${serviceId}") { timetable(${args}) { ${select} } } }`)).service
    .timetable;

async function visits(from: string, to = from, more = '') {
  const select = 'runs { nodes { visits { lender { key } date start status } } }';
  const { runs } = await timetable(`from: "${from}", to: "${to}" ${more}`, select);
  return runs.nodes
    .flatMap((run) => run.visits)
    .map(({ lender, date, start, status }) => `${lender.key} ${date.slice(5)} ${start} ${status}`);
}

test("an amendment holds for a run's later days, and for that date alone", async () => {
  await amend('Move', { ...LONG, toDate: '2027-01-14', toStart: '10:50' });
  expect(await visits('2027-01-11', '2027-01-25')).toEqual([
    'school 01-14 11:00 MOVED',
    'cabin 01-14 11:50 MOVED',
    'farm 01-15 08:15 MOVED',
    'school 01-18 09:00 PLANNED',
    'school 01-25 09:00 PLANNED',
    'cabin 01-25 09:50 PLANNED',
  ]);
  expect(await visits('2027-01-15')).toEqual(await visits('2027-01-12'));

  await amend('Cancel', { ...LONG, plannedDate: '2027-01-12' });
  expect((await visits('2027-01-14', '2027-01-15')).slice(1)).toEqual([
    'cabin 01-14 11:50 MOVED',
    'farm 01-15 08:15 CANCELLED',
  ]);

  await amend('Reinstate', LONG);
  expect(await visits('2027-01-11', '2027-01-17')).toEqual([
    'school 01-11 09:00 PLANNED',
    'cabin 01-11 09:50 PLANNED',
    'farm 01-12 08:15 PLANNED',
  ]);
});

test('a visit follows its run, unless it is cancelled or has a date of its own', async () => {
  await amend('Move', { ...LONG, lenderKey: 'school', toDate: '2027-01-13' });
  await amend('Move', { ...LONG, lenderKey: 'cabin', toStart: '09:40' });
  await amend('Cancel', LONG);
  expect(await visits('2027-01-13')).toEqual([
    'school 01-13 09:00 MOVED',
    'cabin 01-11 09:40 CANCELLED',
  ]);

  await amend('Cancel', { ...LONG, lenderKey: 'school' });
  await amend('Reinstate', LONG);
  expect(await visits('2027-01-11')).toEqual([
    'school 01-13 09:00 CANCELLED',
    'cabin 01-11 09:40 MOVED',
  ]);

  await amend('Reinstate', { ...LONG, lenderKey: 'school' });
  expect(await visits('2027-01-11')).toContain('school 01-11 09:00 PLANNED');
});

test('what cannot be done is refused with its cause', async () => {
  for (const [verb, input, code, text] of [
    ['Cancel', { ...SHORT, reason: ' ' }, 'INVALID', 'blank'],
    ['Cancel', { ...SHORT, runKey: 'long' }, 'INVALID', '2027-01-04: short'],
    ['Cancel', { ...SHORT, lenderKey: 'farm' }, 'INVALID', 'visited by that run'],
    ['Cancel', { ...SHORT, plannedDate: '2026-12-21' }, 'CONFLICT', 'in force'],
    ['Reinstate', SHORT, 'CONFLICT', 'change nothing'],
    ['Move', SHORT, 'INVALID', 'toStart or both'],
    ['Move', { ...SHORT, toDate: '2027-02-02' }, 'INVALID', '28 days'],
    ['Move', { ...SHORT, toDate: '2026-12-21' }, 'INVALID', 'past'],
    ['Move', { ...SHORT, toStart: '23:30' }, 'INVALID', 'midnight'],
    ['Move', { ...SHORT, toDate: '2027-01-11' }, 'INVALID', 'van drives long'],
    ['Move', { ...LONG, toDate: '2027-01-17' }, 'INVALID', 'van drives short on 2027-01-18'],
    ['Move', { ...LONG, plannedDate: '2027-01-12', toDate: '2027-01-08' }, 'INVALID', 'day before'],
  ]) {
    expect(await attempt(verb, input)).toMatchObject(refused(code, text));
  }
  expect(await db.amendment.count({ where: { cycleId } })).toBe(0);
});

test('of ten cancellations at once, one is recorded', async () => {
  await Promise.all(Array.from({ length: 10 }, () => attempt('Cancel', SHORT)));
  expect(await db.amendment.count({ where: { cycleId } })).toBe(1);
});

test('the timetable can be read as it was known on any date', async () => {
  setClock('2026-12-27T23:30:00Z');
  await amend('Cancel', SHORT);
  setClock('2026-12-30T12:00:00Z');
  await publish(db, planId, '2027-01-11');

  const knownOn = (date: string) => visits('2027-01-04', '2027-01-11', `knownOn: "${date}"`);
  const oldWeek = ['school 01-11 09:00 PLANNED', 'cabin 01-11 09:50 PLANNED'];
  expect(await knownOn('2026-12-21')).toEqual([]);
  // Half past eleven in UTC is the next day in Oslo.
  expect(await knownOn('2026-12-27')).toEqual(['school 01-04 09:00 PLANNED', ...oldWeek]);
  expect(await knownOn('2026-12-28')).toEqual(['school 01-04 09:00 CANCELLED', ...oldWeek]);
  expect(await knownOn('2026-12-30')).toEqual(['school 01-04 09:00 CANCELLED', oldWeek[0]]);
});

test('visits are counted by municipality, on the dates that they were planned for', async () => {
  await amend('Cancel', LONG);
  await amend('Move', { runKey: 'short', plannedDate: '2027-01-18', toDate: '2027-02-03' });
  const counts = '{ planned cancelled moved serviceMinutes }';
  const select = `municipalities { municipality compulsory ${counts} optional ${counts} }`;
  const { municipalities } = await timetable('from: "2027-01-01", to: "2027-01-31"', select);
  expect(municipalities).toMatchObject([
    {
      municipality: 'Gol',
      compulsory: { planned: 2, cancelled: 1, moved: 0, serviceMinutes: 10 },
      optional: { planned: 2, cancelled: 1, moved: 0, serviceMinutes: 5 },
    },
    {
      municipality: 'Ål',
      compulsory: { planned: 4, cancelled: 1, moved: 1, serviceMinutes: 60 },
      optional: { planned: 0 },
    },
  ]);
});

test('runs on public holidays are listed until they are moved', async () => {
  const listed = async (region = '') => {
    const select = `runsOnHolidays${region} { holiday run { date } }`;
    const { runsOnHolidays } = await timetable('from: "2027-01-01", to: "2027-08-31"', select);
    return runsOnHolidays.map(({ holiday, run }) => `${run.date} ${holiday}`);
  };
  expect(await listed()).toEqual([
    '2027-03-29 Andre påskedag',
    expect.stringMatching(/^2027-05-17 /),
  ]);
  expect(await listed('(region: "gb-sct")')).toContainEqual(expect.stringMatching(/^2027-08-02 /));

  await amend('Move', { runKey: 'short', plannedDate: '2027-03-29', toDate: '2027-03-31' });
  expect(await listed()).toHaveLength(1);
});

test.each([
  ['', 'runsOnHolidays(region: "NO-MARS") { holiday }', 'known holidays'],
  ['(from: "2027-01-02", to: "2027-01-01")', 'from', 'not be before'],
  ['(from: "2000-01-01", to: "2027-01-01")', 'from', '20 years'],
  ['(from: "2027-02-30")', 'from', 'real date'],
])('timetable%s { %s } is refused', async (args, select, text) => {
  const { errors } = await client.send(
    `{ service(id: "${serviceId}") { timetable${args} { ${select} } } }`,
  );
  expect(errors).toMatchObject([{ message: expect.stringContaining(text) }]);
});

test('a later day stays cancelled when an earlier one moves, and never goes ahead without it', async () => {
  const second = { ...LONG, plannedDate: '2027-01-12' };
  await amend('Cancel', second);
  await amend('Move', { ...LONG, toStart: '09:10' });
  expect((await visits('2027-01-12')).at(-1)).toBe('farm 01-12 08:15 CANCELLED');

  await amend('Cancel', LONG);
  expect(await attempt('Reinstate', second)).toMatchObject(
    refused('INVALID', 'Reinstate that day first'),
  );
  expect(await attempt('Move', { ...second, toStart: '09:00' })).toMatchObject(
    refused('INVALID', 'is cancelled'),
  );
});

test('a visit that was moved to another hour follows its run', async () => {
  await amend('Move', { ...SHORT, lenderKey: 'school', toStart: '09:10' });
  await amend('Move', { ...SHORT, toStart: '12:50' });
  expect(await visits('2027-01-04')).toEqual(['school 01-04 13:10 MOVED']);
});

test('the rest of a day is cancelled, and the next day goes ahead', async () => {
  await amend('CancelRest', { ...LONG, from: '09:30' });
  expect(await visits('2027-01-11', '2027-01-12')).toEqual([
    'school 01-11 09:00 PLANNED',
    'cabin 01-11 09:50 CANCELLED',
    'farm 01-12 08:15 PLANNED',
  ]);
  expect(await attempt('CancelRest', { ...LONG, from: '09:30' })).toMatchObject(
    refused('CONFLICT', 'change nothing'),
  );
  await amend('Reinstate', LONG);
  expect(await visits('2027-01-11')).toContain('cabin 01-11 09:50 PLANNED');
});

test('a run that is handed over is in the sheets and feed of its new vehicle alone', async () => {
  expect(await attempt('HandOver', { ...SHORT, vehicleKey: 'tram' })).toMatchObject(
    refused('INVALID', 'bus, van'),
  );
  await amend('HandOver', { ...SHORT, vehicleKey: 'bus', notice: 'Look for the blue bus' });
  const { bytes } = downloaderOf(url, ADMIN_TOKEN);
  const dates = 'from=2027-01-04&to=2027-01-04';
  const feedOf = async (key: string) =>
    eventsOf(await bytes(`/public/${serviceId}/vehicles/${key}.ics?${dates}`));
  expect(await feedOf('van')).toEqual([]);
  expect(await feedOf('bus')).toMatchObject([
    { description: 'Look for the blue bus\nValley, bus' },
  ]);
  const sheets = await bytes(
    `/downloads/services/${serviceId}/day-sheets.pdf?${dates}&vehicle=bus`,
  );
  expect(await pagesOf(sheets)).toEqual([expect.stringContaining('Overtatt fra van: Snow')]);
});

test('a move is made with warnings of what it breaks, and a dry run only warns', async () => {
  const warningsOf = async (input: object) => {
    const given = { cycleId, reason: 'Snow', dryRun: true, ...input };
    const payload = await mutate(client, 'datedRunMove', given, 'warnings { reason values }');
    expect(payload.userErrors).toEqual([]);
    return payload.warnings;
  };
  const early = { ...LONG, lenderKey: 'cabin', toStart: '09:25' };
  const leg = { from: 'Hill School', to: 'The Hansens', neededMinutes: 20, availableMinutes: 5 };
  expect(await warningsOf(early)).toEqual([{ reason: 'TOO_LITTLE_TRAVEL_TIME', values: leg }]);
  expect(await warningsOf({ ...SHORT, toDate: '2027-01-06' })).toEqual([]);
  expect(await warningsOf({ ...SHORT, toStart: '16:00' })).toMatchObject([
    { reason: 'STARTS_OUTSIDE_WINDOWS', values: { start: '16:10', windows: ['08:50–09:40'] } },
    { reason: 'OUTSIDE_WORKING_DAY', values: { end: '16:50', last: '16:20' } },
  ]);
  expect(
    await warningsOf({ ...LONG, lenderKey: 'cabin', toDate: '2027-01-18', toStart: '12:00' }),
  ).toMatchObject([{ reason: 'OVER_LONGEST_DAY', values: { minutes: 225, mostMinutes: 150 } }]);
  expect(await db.amendment.count({ where: { cycleId } })).toBe(0);

  expect(await warningsOf({ ...early, dryRun: false })).toHaveLength(1);
  expect(await visits('2027-01-11')).toContain('cabin 01-11 09:25 MOVED');
});

test('a visit that is moved alone is listed alone on its new date', async () => {
  await amend('Move', { ...LONG, lenderKey: 'school', toDate: '2027-01-13' });
  const { publicTimetable } = await client.ask(`{ publicTimetable(serviceId: "${serviceId}") {
    runs(date: "2027-01-13") { date visits { date stop { key } } } } }`);
  expect(publicTimetable.runs).toEqual([
    { date: '2027-01-13', visits: [{ date: '2027-01-13', stop: { key: 'school' } }] },
  ]);
});
