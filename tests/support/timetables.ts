import { readDay } from '../../src/dates.js';
import { TIMETABLE_COLUMNS } from '../../src/files/open-timetable/reading/columns.js';
import { convertTimetable } from '../../src/files/open-timetable/convert.js';
import { findTimetable } from '../../src/files/open-timetable/reading/find-columns.js';
import { readCsv } from '../../src/files/formats/csv.js';

const USUAL = {
  organisation: 'Dalen',
  mobile: 'Buss',
  geox: 10,
  geoy: 60,
  day: 'Monday',
  type: 'Public',
  arrival: '10:00',
  departure: '10:30',
  frequency: 'FREQ=WEEKLY;INTERVAL=2',
  start: '2026-01-05',
};

/** A timetable of rows that say only how they differ from a fortnightly Monday stop. */
export function timetableCsv(rows: object[]): string {
  const cells = rows.map((row) => TIMETABLE_COLUMNS.map((name) => ({ ...USUAL, ...row })[name]));
  const quoted = (cell = '') => `"${String(cell).replaceAll('"', '""')}"`;
  return [TIMETABLE_COLUMNS, ...cells].map((line) => line.map(quoted).join()).join('\n');
}

export function convert(rows: object[] | string, options = {}, setting = {}) {
  const text = typeof rows === 'string' ? rows : timetableCsv(rows);
  return convertTimetable(findTimetable([readCsv(text)], options.table), 'stops.csv', options, {
    today: readDay('2026-12-21'),
    timeZone: 'Europe/Oslo',
    maxPlaces: 100,
    ...setting,
  });
}

/** One day that zigzags up a valley, and a second with one stop that would fit into the first. */
export const ZIGZAG = [
  { stop: 'Sør', geoy: 60, arrival: '10:00', departure: '10:20' },
  { stop: 'Nord', geoy: 60.1, arrival: '11:00', departure: '11:20' },
  { stop: 'Midt', geoy: 60.02, arrival: '12:00', departure: '12:20', address: 'Midtveien 1' },
  { stop: 'Topp', geoy: 60.12, arrival: '13:00', departure: '13:20', type: 'Private' },
  {
    stop: 'Bru',
    geoy: 60.11,
    arrival: '12:00',
    departure: '12:10',
    day: 'Tuesday',
    start: '2026-01-06',
  },
];
