import { readDay, showDay } from '../../../src/dates.js';
import { readSheets } from '../../../src/files/formats/read.js';
import { verifyService } from '../../../src/planning/auditing/verify.js';
import { useApi } from '../../support/api.js';
import { valleyInForce } from '../../support/delivery.js';
import { DONE, mutate, refused, setClock } from '../../support/published.js';
import { memberOf } from '../../support/roles.js';

const api = await useApi();
const { db, client } = api;

const FARM = { runKey: 'long', plannedDate: '2027-01-12', lenderKey: 'farm' };

describe('a report', () => {
  test('counts once, gives way to a later one, and honours knownOn', async () => {
    const { report, counts, serviceId } = await valleyInForce(api, '2027-01-11T08:30:00Z');
    expect(await counts()).toMatchObject({ planned: 4, unreported: 2, toCome: 2, made: 0 });

    const first = { visitors: 12, reportId: 'one' };
    const sent = await Promise.all([report(first), report(first), report({ visitors: 12 })]);
    expect(sent).toMatchObject([DONE, { visitReport: sent[0].visitReport }, DONE]);
    expect(await counts()).toMatchObject({ made: 1, visitors: 12, unreported: 1 });

    setClock('2027-01-13T10:00:00Z');
    await report({ outcome: 'MISSED', cause: 'WEATHER' });
    const stored = await db.visitReport.count({ where: { serviceId } });
    await report({ outcome: 'MISSED', cause: 'WEATHER' });
    expect(await report(first)).toMatchObject(DONE);
    expect(await db.visitReport.count({ where: { serviceId } })).toBe(stored);
    // It was made before the correction, though it arrives after it.
    await report({ visitors: 99, reportedAt: '2027-01-12T09:00:00+01:00' });
    expect(await counts()).toMatchObject({ made: 0, missed: 1, visitors: 0, unreported: 3 });

    const known = (date) => counts(`from: "2027-01-04", to: "2027-01-17", knownOn: "${date}"`);
    expect(await known('2027-01-10')).toMatchObject({ made: 0, unreported: 1, toCome: 3 });
    expect(await known('2027-01-12')).toMatchObject({ made: 1, visitors: 12, unreported: 3 });
    expect(await report({ ...first, visitors: 13 })).toMatchObject(refused('CONFLICT', 'same id'));
  });

  test('is refused with its cause, and nothing is stored', async () => {
    const { report, serviceId } = await valleyInForce(api, '2027-01-11T08:30:00Z');
    const cases = [
      [FARM, 'is on 2027-01-12, so it cannot be reported yet'],
      [{ lenderKey: 'farm' }, 'has no visit to "farm"'],
      [{ runKey: 'long' }, 'was not planned for 2027-01-04'],
      [{ plannedDate: '2026-12-21' }, 'not in force on 2026-12-21'],
      [{ visitors: -1 }, 'visitors'],
      [{ cause: 'STAFF' }, 'has no cause'],
      [{ outcome: 'MISSED', visitors: 2 }, 'has no visitors'],
      [{ reportedAt: '2027-01-11T09:30:00Z' }, 'must not be in the future'],
      [{ reportId: 'a\0b' }, 'reportId'],
    ];
    for (const [changes, text] of cases)
      expect(await report(changes)).toMatchObject(refused('INVALID', text));
    for (const reportedAt of ['2027-01-04T09:00', '2026-02-30T09:00:00Z']) {
      await expect(report({ reportedAt })).rejects.toThrow('with its offset');
    }
    expect(await db.visitReport.count({ where: { serviceId } })).toBe(0);
  });

  test('follows its vehicle through a hand-over, and tells other drivers nothing', async () => {
    const { report, serviceId, cycleId } = await valleyInForce(api, '2027-01-03T12:00:00Z');
    const other = await memberOf(api, serviceId, { role: 'DRIVER', vehicleKeys: ['bus'] });
    const run = { cycleId, runKey: 'short', plannedDate: '2027-01-04', reason: 'Service' };
    await client.change('datedRunHandOver', { ...run, vehicleKey: 'bus' });
    setClock('2027-01-12T12:00:00Z');
    expect(await report({}, other.client)).toMatchObject(DONE);
    expect(await report()).toMatchObject(refused('FORBIDDEN', 'one of your vehicles'));
    const probe = (lenderKey) =>
      report({ runKey: 'long', plannedDate: '2027-01-11', lenderKey }, other.client);
    expect(await probe('cabin')).toEqual(await probe('nobody'));
  });

  test('is audited and cannot be changed, and verifying finds one that was', async () => {
    const { report, serviceId } = await valleyInForce(api, '2027-01-12T12:00:00Z');
    const { visitReport } = await report({ visitors: 3 });
    await report(FARM);
    const event = await db.auditEvent.findFirst({ where: { entityId: visitReport.id } });
    expect(event).toMatchObject({
      action: 'visitReport',
      actorName: 'Driver',
      after: { visitors: 3 },
    });

    const service = await db.service.findUniqueOrThrow({ where: { id: serviceId } });
    expect(await verifyService(db, service)).toMatchObject({ reports: 2, faults: [] });
    const edit = (on) =>
      on.visitReport.update({ where: { id: visitReport.id }, data: { visitors: 30 } });
    await expect(edit(db)).rejects.toThrow();
    await db.$transaction(async (transaction) => {
      await transaction.$executeRaw`set local session_replication_role = replica`;
      await edit(transaction);
    });
    expect((await verifyService(db, service)).faults).toEqual([
      expect.stringContaining('Report 1 has changed'),
    ]);
  });
});

describe('a sheet of reports', () => {
  const load = (serviceId, file) =>
    mutate(
      client,
      'visitReportImport',
      { serviceId, file },
      'visitReportImport { added corrected unchanged }',
    );

  test('is read in Bokmål, and the exported sheet changes nothing', async () => {
    const { serviceId, counts, files, report } = await valleyInForce(api, '2027-01-13T12:00:00Z');
    await report({ visitors: 1 });
    const text =
      'Dato;Stoppested;Utfall;Besøkende;Årsak\n04.01.2027;hill school;;14;\n12.01.2027;farm;uteblitt;;vær\n11.01.2027;cabin;;;';
    expect((await load(serviceId, { name: 'uke.csv', text })).visitReportImport).toEqual({
      added: 1,
      corrected: 1,
      unchanged: 0,
    });
    expect(await counts()).toMatchObject({ made: 1, missed: 1, unreported: 2, visitors: 14 });

    for (const locale of ['en', 'nb']) {
      const bytes = await files(`visits.xlsx?locale=${locale}`);
      expect((await readSheets({ name: 'visits.xlsx', bytes }))[0].rows).toHaveLength(5);
      const again = await load(serviceId, {
        name: 'visits.xlsx',
        base64: bytes.toString('base64'),
      });
      expect(again.visitReportImport).toEqual({ added: 0, corrected: 0, unchanged: 2 });
    }
  });

  test('names every faulty row, and stores none', async () => {
    const { serviceId, counts } = await valleyInForce(api, '2027-01-11T12:00:00Z');
    const rows = [
      '2027-01-04,school,5',
      '2027-01-05,school,5',
      '2027-01-12,farm,5',
      '2027-01-04,Hill School,6',
    ];
    const { userErrors } = await load(serviceId, {
      name: 'a.csv',
      text: `Date,Lender,Visitors\n${rows.join('\n')}`,
    });
    expect(userErrors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/3.*no visit to "school" on 2027-01-05/),
      expect.stringMatching(/4.*cannot be reported yet/),
      expect.stringMatching(/5.*Row 2 says something else/),
    ]);
    expect(await counts()).toMatchObject({ made: 0 });
  });
});

test.each([1, 2, 3])(
  'random reports and amendments leave each visit in one count (seed %i)',
  async (seed) => {
    let state = seed * 7919;
    const below = (count) => (state = (state * 48271) % 2147483647) % count;
    const { report, counts, cycleId, serviceId } = await valleyInForce(api, '2027-01-04T20:00:00Z');
    const first = readDay('2027-01-04');
    const visits = [0, 14].flatMap((days) =>
      [
        ['short', 0, 'school'],
        ['long', 7, 'school'],
        ['long', 7, 'cabin'],
        ['long', 8, 'farm'],
      ].map(([runKey, day, lenderKey]) => ({
        names: { runKey, lenderKey, plannedDate: showDay(first + days + day) },
        planned: first + days + day,
        date: first + days + day,
        reports: [],
      })),
    );
    const [closed, sent, seen] = [new Set(), [], new Map()];
    const expected = (today) => {
      const sum = {
        planned: 8,
        cancelled: 0,
        made: 0,
        missed: 0,
        unreported: 0,
        toCome: 0,
        visitors: 0,
      };
      for (const { date, planned, isCancelled, reports } of visits) {
        const latest = reports
          .filter(({ on }) => date <= Math.max(on, planned))
          .sort((a, b) => a.at - b.at)
          .at(-1);
        const isOff = isCancelled || closed.has(date);
        sum[
          isOff
            ? 'cancelled'
            : (latest?.outcome.toLowerCase() ?? (date <= today ? 'unreported' : 'toCome'))
        ]++;
        if (!isOff) sum.visitors += latest?.visitors ?? 0;
      }
      return sum;
    };
    const dates = 'from: "2027-01-04", to: "2027-01-31"';

    for (let today = first, step = 0; step < 40; step++) {
      if (below(3) === 0) today += 1 + below(4);
      const now = Date.parse(`${showDay(today)}T20:00:00Z`) + step * 1000;
      setClock(new Date(now).toISOString());
      const visit = visits[below(8)];
      const amendment = { cycleId, ...visit.names, reason: 'Snow' };
      const isDone = async (name, input) =>
        (await mutate(client, name, input)).userErrors.length === 0;
      const action = below(10);
      if (action === 0) {
        if (await isDone('datedRunCancel', amendment)) visit.isCancelled = true;
      } else if (action === 1) {
        const date = visit.planned + 2;
        if (await isDone('datedRunMove', { ...amendment, toDate: showDay(date) }))
          Object.assign(visit, { date, isCancelled: false });
      } else if (action === 2) {
        const day = showDay(visit.date);
        if (await isDone('closureCreate', { serviceId, from: day, to: day, reason: 'Strike' }))
          closed.add(visit.date);
      } else if (action === 3 && sent.length > 0) {
        expect(await report(sent[below(sent.length)])).toMatchObject(DONE);
      } else {
        const at = now - below(3) * 86_400_000;
        const finding = below(3) ? { outcome: 'MADE', visitors: below(20) } : { outcome: 'MISSED' };
        const input = {
          ...visit.names,
          ...finding,
          reportId: `r${step}`,
          reportedAt: new Date(at).toISOString(),
        };
        expect((await report(input)).userErrors).toHaveLength(visit.date > today ? 1 : 0);
        if (visit.date <= today) {
          sent.push(input);
          visit.reports.push({ ...finding, at, on: today });
        }
      }
      seen.set(today, expected(today));
      expect(await counts(dates)).toEqual(expected(today));
    }
    expect(sent.length).toBeGreaterThan(2);
    for (const [day, then] of seen)
      expect(await counts(`${dates}, knownOn: "${showDay(day)}"`)).toEqual(then);
  },
);
