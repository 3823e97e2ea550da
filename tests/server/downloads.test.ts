import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import ICAL from 'ical.js';
import readXlsx from 'read-excel-file/node';
import { parsePlan, parseProblem } from '../../solver/index.js';
import { packagePath } from '../../src/package-root.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN, clientOf } from '../support/client.js';
import { downloaderOf, eventsOf, pagesOf, rowsOf } from '../support/exported.js';
import { valleyPlan } from '../support/problems.js';
import {
  mutate,
  publicValley,
  publish,
  publishedValley,
  setClock,
  updateLender,
} from '../support/published.js';
import { MEMBERS, PLANNERS } from '../support/rights.js';
import { rolesIn } from '../support/roles.js';
import { storedPlan } from '../support/stored-plan.js';

const { db, client, url, databaseUrl } = await useApi();
const [operator, nobody] = [downloaderOf(url, ADMIN_TOKEN), downloaderOf(url)];
setClock('2027-03-01T06:00:00Z');

const CABIN = /cabin|hansen|60\.6123|km6/i;
const FILES = 'downloads { kind fileName url }';

async function amend(
  name: string,
  cycleId: string,
  runKey: string,
  plannedDate: string,
  more = {},
) {
  const input = { cycleId, runKey, plannedDate, reason: 'Snow', ...more };
  expect((await mutate(client, `datedRun${name}`, input)).userErrors).toEqual([]);
}

/** Week 1 begins on 1, 15 and 29 March. Summer time begins on the 28th. */
async function amendedValley(problem = publicValley()) {
  const valley = await publishedValley(db, '2027-03-01', problem);
  await db.service.update({ where: { id: valley.serviceId }, data: { locale: 'en-GB' } });
  await amend('Cancel', valley.cycleId, 'short', '2027-03-15');
  await amend('Move', valley.cycleId, 'short', '2027-03-29', {
    toDate: '2027-03-31',
    toStart: '09:50',
  });
  await amend('Move', valley.cycleId, 'long', '2027-03-08', {
    lenderKey: 'cabin',
    toDate: '2027-03-09',
  });
  return valley;
}

const valley = await amendedValley();
const { serviceId, cycleId, planId, scenarioId } = valley;
const roles = await rolesIn({ db, url }, serviceId);
const as = (role: string) =>
  downloaderOf(url, role === 'operator' ? ADMIN_TOKEN : roles[role].token);

describe('signed-in downloads', () => {
  const listed = async () => {
    const data = await client.ask(`{
      scenario(id: "${scenarioId}") { ${FILES} } plan(id: "${planId}") { ${FILES} }
      cycle(id: "${cycleId}") { ${FILES} } service(id: "${serviceId}") { ${FILES} }
    }`);
    return Object.values(data).flatMap(({ downloads }) => downloads);
  };

  test('each address gives its file to an auditor, and nothing to outsiders', async () => {
    const downloads = await listed();
    expect(downloads.length).toBeGreaterThan(15);
    for (const { url, fileName } of downloads) {
      const [auditor, outsider, stranger] = await Promise.all(
        ['auditor', 'outsider', 'nobody'].map((role) => as(role).get(url)),
      );
      expect([url, auditor.status, outsider.status, stranger.status]).toEqual([url, 200, 404, 401]);
      expect(auditor.headers.get('content-disposition')).toContain(`filename="${fileName}"`);
      expect(auditor.headers.get('cache-control')).toBe('no-store');
    }
  });

  test('every role gets day sheets, and planners alone the contact details', async () => {
    const data = { lenderId: await valley.idOf('lender', 'cabin'), phone: '555 01 234' };
    await db.lenderContact.create({ data });
    const seen = [];
    for (const role of MEMBERS) {
      const [page] = await pagesOf(
        await as(role).bytes(`/downloads/services/${serviceId}/day-sheets.pdf?from=2027-03-22`),
      );
      expect(page).toContain('The Hansens');
      if (page.includes(data.phone)) seen.push(role);
    }
    expect(seen).toEqual(PLANNERS);
    const draft = async (role) =>
      pagesOf(await as(role).bytes(`/downloads/plans/${planId}/day-sheets.pdf`));
    expect((await draft('planner'))[1]).toMatch(/Week 2, Monday.*555 01 234.*Draft/);
    expect((await draft('auditor')).join()).not.toContain(data.phone);
  });

  test("a scenario's workbook has its lenders, and the template needs no token", async () => {
    const text = async (bytes) => JSON.stringify(await readXlsx(await bytes));
    const workbook = await text(
      as('auditor').bytes(`/downloads/scenarios/${scenarioId}/scenario.xlsx`),
    );
    expect(workbook).toContain('The Hansens');
    expect(workbook).not.toContain('555 01 234');
    const { viewer } = await client.ask('{ viewer { template { url } } }');
    expect(await text(nobody.bytes(`${viewer.template.url}?locale=nb`))).toContain('Navn');
  });

  test("the session's cookie serves as well as a token", async () => {
    const headers = { authorization: `Bearer ${roles.planner.token}` };
    const session = await fetch(`${url}/session`, { method: 'POST', headers });
    const [cookie] = session.headers.get('set-cookie').split(';');
    const path = `/downloads/plans/${planId}/plan.json`;
    expect((await nobody.get(path, { cookie })).status).toBe(200);
    expect((await downloaderOf(url, 'wrong').get(path)).status).toBe(401);
  });

  test('problem and plan files can be read again', async () => {
    for (const owner of [`plans/${planId}`, `cycles/${cycleId}`]) {
      const json = async (name) =>
        JSON.parse(await operator.bytes(`/downloads/${owner}/${name}.json`));
      expect(parseProblem(await json('problem')).lenders).toEqual(publicValley().lenders);
      expect(parsePlan(await json('plan')).runs).toEqual(valleyPlan().runs);
    }
  });

  test('the command writes what the route serves', async () => {
    const args = ['export', 'csv', '--service', serviceId, '--out', '-'];
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [packagePath('dist/src/cli/main.js'), ...args],
      { env: { DATABASE_URL: databaseUrl }, encoding: 'buffer' },
    );
    expect(stdout).toEqual(await operator.bytes(`/downloads/cycles/${cycleId}/timetable.csv`));
  });

  test.each([
    ['day-sheets.pdf?from=2027-03-01&to=2028-03-01', '400 to must be 2027-05-31 at the latest'],
    ['day-sheets.pdf?from=2027-03-02&to=2027-03-01', '400 to must not be before 2027-03-02'],
    ['day-sheets.pdf?from=1.3.2027', '400 from must be a date such as'],
    ['day-sheets.pdf?vehicle=van&vehicle=bus', '400 vehicle must be one key'],
    ['day-sheets.pdf?vehicle=boat', '404 vehicle must be the key of a vehicle'],
    ['plan.json?public=true', '400 public does not apply to this file'],
    ['timetable.csv?public=1', '400 public must be true or false'],
  ])('%s is refused', async (path, message) => {
    expect(await operator.refusal(`/downloads/cycles/${cycleId}/${path}`)).toContain(message);
  });
});

describe('timetables', () => {
  test("the open format's rules, expanded by another library, give the API's visits", async () => {
    const rows = rowsOf(await operator.bytes(`/downloads/cycles/${cycleId}/timetable.csv`));
    const expanded = rows
      .filter(({ type }) => type !== 'Other')
      .flatMap(({ frequency, start, exceptions, stop, arrival }) => {
        const repeats = ICAL.Recur.fromString(frequency).iterator(ICAL.Time.fromDateString(start));
        const dates = [];
        for (let next; (next = repeats.next()?.toString()) < '2027-05-01';) dates.push(next);
        return dates
          .filter((date) => !exceptions.includes(date))
          .map((date) => `${date} ${arrival} ${stop}`);
      });
    const { service } = await client.ask(`{ service(id: "${serviceId}") {
      timetable(from: "2027-03-01", to: "2027-04-30") {
        runs { nodes { visits { date start status lender { name } } } }
      } } }`);
    const visits = service.timetable.runs.nodes
      .flatMap(({ visits }) => visits)
      .filter(({ status }) => status !== 'CANCELLED')
      .map(({ date, start, lender }) => `${date} ${start} ${lender.name}`);
    expect(visits).toContain('2027-03-31 10:00 Hill School');
    expect(expanded.sort()).toEqual(visits.sort());
    expect(rows).toContainEqual(expect.objectContaining({ stop: 'The Hansens', type: 'Private' }));
  });

  test('a cycle ends where the next begins, and one that is withdrawn says so', async () => {
    const { serviceId, cycleId, planId } = await publishedValley(db, '2027-03-01');
    const { id } = await publish(db, planId, '2027-04-05');
    const ends = async (path) => rowsOf(await operator.bytes(path)).map(({ end }) => end);
    expect(await ends(`/public/${serviceId}/timetable.csv`)).toEqual(['2027-04-04', '2027-04-04']);
    expect(await ends(`/public/${serviceId}/timetable.csv?on=2027-04-05`)).toEqual(['', '']);

    await mutate(client, 'cycleWithdraw', { cycleId: id, reason: 'Too soon' });
    expect(new Set(await ends(`/downloads/cycles/${cycleId}/timetable.csv`))).toEqual(
      new Set(['']),
    );
    const map = JSON.parse(await operator.bytes(`/downloads/cycles/${id}/timetable.geojson`));
    expect(map.standing).toBe('NOT_IN_FORCE');
    expect(await operator.refusal(`/downloads/cycles/${id}/posters.pdf`)).toContain('withdrawn');
  });

  test('outputs of a plan on estimated travel times say so', async () => {
    const problem = { ...publicValley(), travelIsEstimated: true };
    const { serviceId } = await publishedValley(db, '2027-03-01', problem);
    const base = `/public/${serviceId}`;
    const note = 'anslåtte kjøretider';
    const csv = await nobody.get(`${base}/timetable.csv`);
    expect(csv.headers.get('content-disposition')).toContain('valley-estimated-timetable.csv');
    expect(JSON.parse(await nobody.bytes(`${base}/timetable.geojson`)).travelIsEstimated).toBe(
      true,
    );
    expect(JSON.stringify(await readXlsx(await nobody.bytes(`${base}/timetable.xlsx`)))).toContain(
      note,
    );
    expect(eventsOf(await nobody.bytes(`${base}/stops/farm.ics`))[0].description).toContain(note);
    for (const path of [
      `${base}/stops/farm.pdf`,
      `/downloads/services/${serviceId}/day-sheets.pdf`,
    ]) {
      expect((await pagesOf(await operator.bytes(path)))[0]).toContain(note);
    }
  });
});

describe('day sheets and posters', () => {
  const sheets = async (query: string) =>
    pagesOf(await operator.bytes(`/downloads/services/${serviceId}/day-sheets.pdf?${query}`));

  test('a page a day, with drives, the break and the hotel', async () => {
    const pages = await sheets('from=2027-03-22&to=2027-03-28&vehicle=van');
    expect(pages).toEqual([
      expect.stringMatching(
        /Monday 22 March 2027.*08:50 Leave library 10 min 09:00–09:20 Hill School 20 min.*09:20–09:30 Break 10 min.*The Hansens 5 min Private.*5 min 10:00 Night at Valley Inn/,
      ),
      expect.stringMatching(
        /Tuesday 23 March.*day 2.*Leave Valley Inn.*Ødegård Farm.*Back at library/,
      ),
    ]);
    expect(await sheets('from=2027-03-27')).toEqual([
      expect.stringContaining('No runs are planned'),
    ]);
  });

  test('a cancelled or moved run says so on each of its dates', async () => {
    expect((await sheets('from=2027-03-15'))[0]).toContain('Cancelled: Snow');
    const [left, made] = await sheets('from=2027-03-29&to=2027-03-31');
    expect(left).toMatch(/Monday 29 March.*Moved to Wednesday 31 March, 09:50: Snow.*09:00–09:20/);
    expect(made).toMatch(/Wednesday 31 March.*Moved from Monday 29 March.*10:20–10:30 Break/);
  });

  test('a visit that is moved alone is on the sheet of its new date', async () => {
    const [monday, tuesday] = await sheets('from=2027-03-08&to=2027-03-09');
    expect(monday).toContain('The Hansens Moved to Tuesday 9 March, 09:50');
    expect(monday).not.toContain('5 min 10:00 Night');
    expect(tuesday).toContain('The Hansens 5 min Moved from Monday 8 March');

    const move = { lenderKey: 'farm', toDate: '2027-05-07' };
    await amend('Move', cycleId, 'long', '2027-05-04', move);
    expect(await sheets('from=2027-05-07')).toEqual([
      expect.stringMatching(/Friday 7 May.*Ødegård/),
    ]);
  });

  test('a poster has real dates, changes and its address', async () => {
    const [page] = await pagesOf(await nobody.bytes(`/public/${serviceId}/stops/school.pdf`));
    expect(page).toMatch(
      /Hill School Ål Every Monday, 09:00–09:20 Next visits Monday 1 March 2027/,
    );
    expect(page).toContain('Monday 15 March 2027 09:00–09:20 Cancelled');
    expect(page).toContain('Wednesday 31 March 2027 10:00–10:20 Moved from Monday 29 March');
    expect(page.replaceAll(' ', '')).toContain(`${url}/timetable/#/${serviceId}/school`);
    expect(page).not.toContain('Snow');
  });
});

describe('calendars', () => {
  test('visits keep their clock time across the change to summer time', async () => {
    const events = eventsOf(await nobody.bytes(`/public/${serviceId}/stops/school.ics`));
    expect(events.slice(2, 6)).toMatchObject([
      { start: '2027-03-15T08:00:00.000Z', status: 'CANCELLED', sequence: 1 },
      { start: '2027-03-22T08:00:00.000Z', end: '2027-03-22T08:20:00.000Z', sequence: 0 },
      { start: '2027-03-31T08:00:00.000Z', description: expect.stringContaining('Moved from') },
      { start: '2027-04-05T07:00:00.000Z', status: 'CONFIRMED', location: 'Hill School, Ål' },
    ]);
  });

  test('a UID outlives every change, its SEQUENCE rises, and only a change ends a 304', async () => {
    const { serviceId, cycleId, planId } = await publishedValley(db, '2027-03-01');
    const path = `/public/${serviceId}/vehicles/van.ics?from=2027-04-05&to=2027-04-18`;
    const seen = [];
    const look = async () => {
      const response = await nobody.get(path, { 'if-none-match': seen.at(-1)?.etag ?? '' });
      expect(response.status).toBe(200);
      const events = eventsOf(await response.arrayBuffer());
      const farm = events.find(({ summary }) => summary.includes('Farm'));
      const etag = response.headers.get('etag');
      expect((await nobody.get(path, { 'if-none-match': etag })).status).toBe(304);
      seen.push({ ...farm, etag, uids: events.map(({ uid }) => uid).sort() });
      setClock(new Date(Date.now() + 1).toISOString());
    };
    await look();
    await amend('Move', cycleId, 'long', '2027-04-06', { toDate: '2027-04-15' });
    await look();
    await amend('Cancel', cycleId, 'long', '2027-04-06');
    await look();
    const { id } = await publish(db, planId, '2027-03-29');
    await look();
    await mutate(client, 'cycleWithdraw', { cycleId: id, reason: 'Too soon' });
    await look();
    await amend('Reinstate', cycleId, 'long', '2027-04-06');
    await look();

    expect(seen[0].uids).toHaveLength(3);
    expect(seen.map(({ uids }) => uids)).toEqual(seen.map(() => seen[0].uids));
    expect(seen.map(({ sequence }) => sequence)).toEqual([0, 1, 2, 1000, 2002, 2003]);
    expect(seen.map(({ start, status }) => `${start.slice(5, 10)} ${status}`)).toEqual([
      '04-06 CONFIRMED',
      '04-15 CONFIRMED',
      '04-15 CANCELLED',
      '04-06 CONFIRMED',
      '04-15 CANCELLED',
      '04-06 CONFIRMED',
    ]);
  });

  test('a secret address has the private stops, until it is revoked or its maker leaves', async () => {
    const create = async ({ client }) => {
      const input = { serviceId, name: 'Kari', vehicleKey: 'van' };
      return (await client.change('calendarFeedCreate', input, 'calendarFeed { id url }'))
        .calendarFeed;
    };
    const [revoked, orphaned] = [await create(roles.planner), await create(roles.libraryPlanner)];
    const summaries = eventsOf(await nobody.bytes(revoked.url)).map(({ summary }) => summary);
    expect(summaries).toContain('The Hansens');
    const { service } = await client.ask(
      `{ service(id: "${serviceId}") { calendarFeeds { nodes { url } } } }`,
    );
    expect(service.calendarFeeds.nodes).toEqual([{ url: null }, { url: null }]);
    const secret = revoked.url.split('=')[1];
    expect(
      (await downloaderOf(url, secret).get(`/downloads/plans/${planId}/plan.json`)).status,
    ).toBe(401);

    await client.change('calendarFeedRevoke', { calendarFeedId: revoked.id });
    expect((await nobody.get(revoked.url)).status).toBe(404);
    expect((await nobody.get(orphaned.url)).status).toBe(200);
    await db.member.delete({ where: { id: roles.libraryPlanner.memberId } });
    expect((await nobody.get(orphaned.url)).status).toBe(404);
  });
});

describe('public outputs', () => {
  /** As text, with what differs between any two services taken out. */
  async function allThatShows(serviceId: string) {
    const { publicTimetable } = await clientOf(url, null).ask(`{
      publicTimetable(serviceId: "${serviceId}") {
        ${FILES} stops { nodes { calendarUrl posterUrl } } vehicles { calendarUrl } depots { calendarUrl }
      } }`);
    const texts = [];
    for (const path of JSON.stringify(publicTimetable).match(/\/public\/[^"]+/g)) {
      const bytes = await nobody.bytes(path);
      if (path.endsWith('.pdf')) texts.push((await pagesOf(bytes)).join().replaceAll(' ', ''));
      else texts.push(path.endsWith('.xlsx') ? JSON.stringify(await readXlsx(bytes)) : `${bytes}`);
    }
    return texts
      .join('\n')
      .replaceAll(serviceId, '')
      .replace(/^(UID|DTSTAMP|LAST-MODIFIED):.*/gm, '');
  }

  test('are the same as where the private lender has never existed', async () => {
    const { serviceId, cycleId } = await publishedValley(db, '2027-03-01');
    await amend('Move', cycleId, 'long', '2027-03-08', {
      lenderKey: 'cabin',
      toDate: '2027-03-09',
    });
    const problem = publicValley();
    problem.lenders.pop();
    const plan = { ...valleyPlan(), prize: 0 };
    plan.runs[1].days[0].stops.pop();
    const without = await storedPlan(db, problem, plan);
    await publish(db, without.planId, '2027-03-01');

    const shown = await allThatShows(serviceId);
    expect(shown).toContain('Ødegård Farm');
    expect(shown).not.toMatch(CABIN);
    expect(shown).not.toContain('Valley Inn');
    expect(shown).toEqual(await allThatShows(without.serviceId));
    for (const file of ['cabin.ics', 'cabin.pdf']) {
      const [hidden, unknown] = await Promise.all(
        [serviceId, without.serviceId].map((id) => nobody.refusal(`/public/${id}/stops/${file}`)),
      );
      expect([hidden, hidden.slice(0, 3)]).toEqual([unknown, '404']);
    }
    expect((await nobody.get(`/public/${serviceId}/vehicles/van.ics?public=false`)).status).toBe(
      400,
    );
  });

  test('lose a lender as soon as it is made private', async () => {
    const { serviceId, scenarioId, cycleId, planId } = await publishedValley(db, '2027-03-01');
    const paths = [
      `/public/${serviceId}/depots/library.ics`,
      `/public/${serviceId}/timetable.geojson`,
      `/downloads/cycles/${cycleId}/timetable.csv?public=true`,
      `/downloads/plans/${planId}/timetable.geojson?public=true`,
    ];
    const shows = () =>
      Promise.all(paths.map(async (path) => (await operator.bytes(path)).includes('Ødegård')));
    expect(await shows()).toEqual([true, true, true, true]);
    await updateLender({ db, client }, scenarioId, 'farm', { public: false });
    expect(await shows()).toEqual([false, false, false, false]);
    expect(
      await pagesOf(await operator.bytes(`/downloads/cycles/${cycleId}/posters.pdf`)),
    ).toHaveLength(1);
  });

  test('take any key and name in their addresses and headers', async () => {
    const key = '../Å "b"/c?d#e%.ics';
    const rename = (value) =>
      JSON.parse(JSON.stringify(value).replaceAll('"farm"', JSON.stringify(key)));
    const problem = { ...rename(publicValley()), name: 'Sør"\r\nX-Other: 1; 图' };
    const { planId, serviceId } = await storedPlan(db, problem, rename(valleyPlan()));
    await publish(db, planId, '2027-03-01');
    const { publicTimetable } = await client.ask(
      `query ($key: String!) { publicTimetable(serviceId: "${serviceId}") { stop(key: $key) { calendarUrl } } }`,
      { key },
    );
    const response = await nobody.get(publicTimetable.stop.calendarUrl);
    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename="s_r-x-other-1-_-_-b-c-d-e-ics-calendar.ics"; ' +
        "filename*=UTF-8''s%C3%B8r-x-other-1-%E5%9B%BE-%C3%A5-b-c-d-e-ics-calendar.ics",
    );
    expect(eventsOf(await response.arrayBuffer())[0].summary).toBe('Bokbussen: Ødegård Farm');
  });
});
