import { instantOf, mondayOf, readDay, showDay, todayIn } from '../../src/dates.js';
import { setClock } from '../support/published.js';

test.each(['2027-02-29', '2027-13-01', '2027-1-4', '04.01.2027', '2027-01-04T00:00', '0001-01-01'])(
  '%s is no date',
  (text) => expect(readDay(text)).toBeUndefined(),
);

test('a week runs from Monday, also across the new year and before 1970', () => {
  const mondays = ['2027-01-03', '2027-01-04', '1969-12-31'].map((text) => mondayOf(readDay(text)));
  expect(mondays.map(showDay)).toEqual(['2026-12-28', '2027-01-04', '1969-12-29']);
});

test.each([
  ['2027-03-27', 9 * 60, '2027-03-27T08:00'],
  ['2027-03-28', 60, '2027-03-28T00:00'],
  ['2027-03-28', 150, '2027-03-28T01:30'],
  ['2027-03-28', 9 * 60, '2027-03-28T07:00'],
  ['2027-10-31', 9 * 60, '2027-10-31T08:00'],
  ['2027-10-31', 24 * 60, '2027-10-31T23:00'],
])('in Oslo, %s at minute %i is %s UTC', (date, minute, instant) => {
  expect(instantOf(readDay(date), minute, 'Europe/Oslo')).toEqual(new Date(`${instant}Z`));
});

test("today is the time zone's own", () => {
  setClock('2027-01-04T10:30:00Z');
  const zones = ['Pacific/Pago_Pago', 'Europe/Oslo', 'Pacific/Kiritimati'];
  expect(zones.map(todayIn).map(showDay)).toEqual(['2027-01-03', '2027-01-04', '2027-01-05']);
});
