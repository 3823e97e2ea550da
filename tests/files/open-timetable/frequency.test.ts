import { Random } from '../../../solver/model/random.js';
import { readFrequency } from '../../../src/files/open-timetable/reading/read-days.js';
import { CellError } from '../../../src/files/table/cells.js';
import { FileError } from '../../../src/files/table/fault.js';
import { checkPlan, parseProblem } from '../../../solver/index.js';
import { timeBaseline } from '../../../src/files/open-timetable/baseline.js';
import { convert, ZIGZAG } from '../../support/timetables.js';

const secondMonday = { everyWeeks: 4, isMonthly: true, days: [{ weekday: 1, ordinal: 2 }] };
const READABLE = [
  ['FREQ=WEEKLY', { everyWeeks: 1, isMonthly: false, days: [] }],
  ['rrule:freq=weekly; interval=3;', { everyWeeks: 3 }],
  ['FREQ=WEEKLY;BYDAY=MO,TH', { days: [{ weekday: 1 }, { weekday: 4 }] }],
  ['FREQ=DAILY;INTERVAL=14', { everyWeeks: 2 }],
  ['FREQ=WEEKLY;UNTIL=19700111T000000Z;COUNT=3', { until: 10, count: 3 }],
  ['FREQ=MONTHLY;BYDAY=2MO', secondMonday],
  ['FREQ=MONTHLY;BYDAY=MO;BYSETPOS=2', secondMonday],
  ['FREQ=MONTHLY;INTERVAL=2;BYDAY=-1FR', { everyWeeks: 8, days: [{ weekday: 5, ordinal: -1 }] }],
  ['Second Monday of the month', secondMonday],
  ['andre mandag i måneden', secondMonday],
  ['1st & 3rd Tuesday of each month', { days: [{ ordinal: 1 }, { ordinal: 3 }] }],
  ['4', { everyWeeks: 4, isMonthly: false }],
  ['every other week', { everyWeeks: 2 }],
  ['Annenhver uke', { everyWeeks: 2 }],
  ['hver 4. uke', { everyWeeks: 4 }],
  ['three-weekly', { everyWeeks: 3 }],
  ['hver 14. dag', { everyWeeks: 2 }],
  ['månedlig', { everyWeeks: 4, isMonthly: true }],
];

test.each(READABLE)('%s is read', (text, frequency) => {
  expect(readFrequency(text)).toMatchObject(frequency);
});

test.each([
  ['FREQ=WEEKLY;INTERVAL=0', 'INTERVAL must be'],
  ['FREQ=WEEKLY;INTERVAL=52', 'every 1 to 24 weeks'],
  ['FREQ=WEEKLY;INTERVAL=2;INTERVAL=4', 'twice'],
  ['FREQ=WEEKLY;BYMONTH=5', '"BYMONTH=5" is not understood'],
  ['FREQ=WEEKLY;BYDAY=2MO', 'needs FREQ=MONTHLY'],
  ['FREQ=MONTHLY;BYDAY=MO', 'which of the month'],
  ['FREQ=DAILY;INTERVAL=10', 'changing weekdays'],
  ['FREQ=YEARLY', 'WEEKLY or MONTHLY'],
  ['2.5', 'is not a frequency'],
  ['-2', 'is not a frequency'],
  ...['thrice a month', '2 a month', '2/week', '1st to 4th Monday of the month'].map((text) => [
    text,
    'is not a frequency',
  ]),
  ['1st to 4th Monday', 'is not a frequency'],
])('%s is refused', (text, why) => {
  expect(() => readFrequency(text)).toThrow(why);
});

const random = new Random(6);
const SCRAPS = [...';=,-.:/ 0159æ', '', '99999999999', 'BYDAY=', 'COUNT=', '5SU', '__proto__'];

function garble(text: string): string {
  const at = random.below(text.length + 1);
  return text.slice(0, at) + random.pick(SCRAPS) + text.slice(at + random.below(4));
}

function outcomeOf(read, Refusal) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test('a garbled frequency is read soundly, or refused', () => {
  const read = Array.from({ length: 3000 }, () => {
    const text = garble(garble(random.pick(READABLE)[0]));
    return outcomeOf(() => readFrequency(text), CellError) ?? [];
  }).flat();
  expect(read.length).toBeGreaterThan(50);
  expect(
    read.filter(({ everyWeeks: weeks }) => !(Number.isInteger(weeks) && weeks >= 1 && weeks <= 24)),
  ).toEqual([]);
});

test('garbled dates, times and frequencies give a sound problem and baseline, or are refused', () => {
  const samples = {
    start: ['2026-01-05', '13.01.2026', '1/2/2026', '46027', '1970-01-01', ''],
    end: ['2027-06-30', '31 Dec 2199'],
    arrival: ['9:40', '00:00', '23:55', '24:00'],
    frequency: READABLE.map(([text]) => text),
  };
  let converted = 0;
  for (let turn = 0; turn < 150; turn++) {
    const column = random.pick(Object.keys(samples));
    const text = turn % 2 ? garble(random.pick(samples[column])) : random.pick(samples[column]);
    const rows = [...ZIGZAG.slice(3), { stop: 'Sør', [column]: text }];
    const { problem, today } = outcomeOf(() => convert(rows), FileError) ?? {};
    if (!problem) continue;
    converted++;
    const { plan } = timeBaseline(parseProblem(problem), today);
    expect(checkPlan(problem, plan).filter(({ rule }) => rule === 'R7')).toEqual([]);
  }
  expect(converted).toBeGreaterThan(50);
});
