import { readMinute, showMinute } from '../../src/clock.js';
import { readDay, showDay } from '../../src/dates.js';
import { readEveryWeeks } from '../../src/files/document/every-weeks.js';
import { readFrequency } from '../../src/files/open-timetable/reading/read-days.js';
import { CellError, readNumber, readWeekday, wholeNumberIn } from '../../src/files/table/cells.js';
import { dateReader } from '../../src/files/table/dates.js';
import { readPosition } from '../../src/files/table/positions.js';
import { readClockTime, readMinutes } from '../../src/files/table/times.js';
import { damagedText, fuzz, unlessRefused } from '../support/fuzz.js';

const TIMES = [
  '09:40',
  '24:00',
  '9.40',
  '0940',
  'kl. 9',
  '2:30 pm',
  '0.40278',
  '1899-12-30T09:40:00',
];
const DATES = [
  '2027-01-04',
  '2028-02-29',
  '21.12.2026',
  '13/4/26',
  '4th May 2027',
  '46000',
  '2027-01-04 09:40:00Z',
];
const NUMBERS = ['20', '7,5', '-1 234 567.5', '1,234,567.8', '1.234.567,8', '1e3'];
const LENGTHS = ['20', '7,5', '20 min', '1 t 30 min', '1:30', '1:30:30', '2 hours'];
const FREQUENCIES = [
  '2',
  'weekly',
  'every 4 weeks',
  'hver 2. uke',
  'annenhver uke',
  'second Monday of the month',
  'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH',
  'FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20271231',
  'RRULE:FREQ=MONTHLY;BYSETPOS=2;BYDAY=TU;COUNT=5',
  'FREQ=MONTHLY;BYMONTHDAY=15',
];

const ANGLES = ['59.74', '59,74', '-9', `59°44'24"N`, 'N 59 44.4', '10.2 Ø'];

const readBothAngles = (text: string) =>
  readPosition({ text: () => text, need: (_, read) => read(text), fault: () => undefined });

const within = (least: number, most: number) => (value: number) =>
  Number.isInteger(value) && least <= value && value <= most;
const isDay = (day: number) => readDay(showDay(day)) === day;
const isRule = ({ everyWeeks, days }) =>
  within(1, Number.MAX_SAFE_INTEGER)(everyWeeks) &&
  days.every(({ weekday }) => within(1, 7)(weekday));

test.each([
  ["the API's clock time", readMinute, TIMES, (minute, text) => showMinute(minute) === text],
  ["the API's date", readDay, DATES, (day, text) => showDay(day) === text],
  ['a clock time', readClockTime, TIMES, within(0, 24 * 60)],
  ['a length of time', readMinutes, LENGTHS, (minutes) => Number.isFinite(minutes) && minutes >= 0],
  ['a date', (text) => dateReader([text])(text), DATES, isDay],
  ['a number', readNumber, NUMBERS, Number.isFinite],
  ['a whole number', wholeNumberIn(1, 52), NUMBERS, within(1, 52)],
  ['a position', readBothAngles, ANGLES, ({ lat }) => Math.abs(lat) <= 90],
  ['a weekday', readWeekday, ['Monday', 'lør.', '7'], within(1, 7)],
  [
    "a sheet's frequency",
    readEveryWeeks,
    FREQUENCIES,
    (weeks) => weeks === null || within(1, 52)(weeks),
  ],
  ["a timetable's frequency", readFrequency, FREQUENCIES, isRule],
])('%s is refused or read as a sound value, whatever its text', (_, read, samples, isSound) => {
  const outcomes = new Set();
  fuzz(
    1000,
    // A cell comes trimmed, and never empty.
    (random) => damagedText(random, samples).trim() || '-',
    (text) => {
      const value = unlessRefused(() => read(text), CellError);
      outcomes.add(value === undefined ? 'refused' : 'read');
      if (value !== undefined && !isSound(value, text))
        throw new Error(`It was read as ${JSON.stringify(value)}.`);
    },
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});
