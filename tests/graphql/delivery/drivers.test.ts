import { useApi } from '../../support/api.js';
import { clientOf } from '../../support/client.js';
import { valleyInForce } from '../../support/delivery.js';
import { DONE, mutate, refused, setClock, updateLender } from '../../support/published.js';
import { memberOf } from '../../support/roles.js';

const api = await useApi();
const { client } = api;

const daysOf = async (member) =>
  (
    await member.client.ask(`{ driverSchedule(daysAfter: 2) { days {
      date vehicle { key } visits { start isPublic lender { key } contact { phone note } report { visitors } }
    } } }`)
  ).driverSchedule.days;

test('a driver sees the stops and contacts of their own vehicles, and no others', async () => {
  const { driver, serviceId, scenarioId, cycleId, report } = await valleyInForce(
    api,
    '2027-01-11T06:00:00Z',
  );
  const other = await memberOf(api, serviceId, { role: 'DRIVER', vehicleKeys: ['bus'] });
  const contact = { phone: '12345678', note: 'Mind the dog' };
  await updateLender(api, scenarioId, 'cabin', { contact });
  await report({ runKey: 'long', plannedDate: '2027-01-11', visitors: 4 });
  expect(await daysOf(driver)).toMatchObject([
    {
      date: '2027-01-11',
      visits: [
        { lender: { key: 'school' }, start: '09:00', report: { visitors: 4 } },
        { lender: { key: 'cabin' }, isPublic: false, contact },
      ],
    },
    { date: '2027-01-12', visits: [{ lender: { key: 'farm' } }] },
  ]);
  expect(await daysOf(other)).toEqual([]);

  const visit = { cycleId, runKey: 'long', plannedDate: '2027-01-11', reason: 'Away' };
  await client.change('datedRunMove', { ...visit, lenderKey: 'cabin', toDate: '2027-01-13' });
  const keysOf = async (member) =>
    (await daysOf(member)).map(({ visits }) => visits.map(({ lender }) => lender.key).join());
  expect(await keysOf(driver)).toEqual(['school', 'farm', 'cabin']);
  // The visit that was moved alone stays with its own vehicle.
  await client.change('datedRunHandOver', { ...visit, vehicleKey: 'bus' });
  expect([await keysOf(driver), await keysOf(other)]).toEqual([['cabin'], ['school', 'farm']]);
});

test('a delay shows on the visits that are not over, and keeps a late one among the next', async () => {
  const { driver, serviceId } = await valleyInForce(api, '2027-01-11T08:10:00Z');
  const say = (lateMinutes, more = {}) =>
    mutate(driver.client, 'delayReport', { serviceId, vehicleKey: 'van', lateMinutes, ...more });
  const next = async () =>
    (
      await clientOf(api.url, null).ask(`{ publicTimetable(serviceId: "${serviceId}") {
        stop(key: "school") { nextVisits(first: 2) { date lateMinutes } }
      } }`)
    ).publicTimetable.stop.nextVisits.map(
      ({ date, lateMinutes }) => `${date.slice(5)} ${lateMinutes}`,
    );

  expect(await say(20)).toMatchObject(DONE);
  setClock('2027-01-11T08:35:00Z');
  expect(await next()).toEqual(['01-11 20', '01-18 0']);
  // One that was said earlier, and comes late, does not undo it.
  await say(5, { reportedAt: '2027-01-11T08:00:00Z' });
  expect(await next()).toEqual(['01-11 20', '01-18 0']);
  setClock('2027-01-11T10:00:00Z');
  await say(45);
  expect(await next()).toEqual(['01-18 0', '01-25 0']);

  expect(await say(10, { vehicleKey: 'bus' })).toMatchObject(refused('FORBIDDEN', 'your vehicles'));
  expect(await say(-1)).toMatchObject(refused('INVALID', 'lateMinutes'));
  setClock('2027-01-13T10:00:00Z');
  expect(await say(10)).toMatchObject(refused('INVALID', 'no visit today'));
  expect(await say(10, { reportedAt: '2027-01-12T08:00:00Z' })).toMatchObject(
    refused('INVALID', 'its own day'),
  );
});

test('a driver always has some known vehicles, and nobody else has any', async () => {
  const { driver, serviceId } = await valleyInForce(api, '2027-01-11T08:10:00Z');
  const invite = (standing) =>
    mutate(client, 'invitationCreate', { serviceId, name: 'New', ...standing });
  expect(await invite({ role: 'DRIVER' })).toMatchObject(refused('INVALID', 'must name a vehicle'));
  expect(await invite({ role: 'DRIVER', vehicleKeys: ['car'] })).toMatchObject(
    refused('INVALID', 'among the vehicles'),
  );
  expect(await invite({ role: 'AUDITOR', vehicleKeys: ['van'] })).toMatchObject(
    refused('INVALID', 'only for a DRIVER'),
  );

  const update = (expectedVersion, changes) =>
    mutate(
      client,
      'memberUpdate',
      { memberId: driver.memberId, expectedVersion, ...changes },
      'member { vehicleKeys }',
    );
  expect((await update(1, { role: 'DRIVER' })).member).toEqual({ vehicleKeys: ['van'] });
  expect((await update(2, { role: 'AUDITOR' })).member).toEqual({ vehicleKeys: null });
  expect(await daysOf(driver)).toEqual([]);
  expect(await update(3, { role: 'DRIVER' })).toMatchObject(
    refused('INVALID', 'must name a vehicle'),
  );
});
