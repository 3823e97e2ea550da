import { kilometres, money } from '../../../src/files/document/amount-fields.js';
import { readEveryWeeks } from '../../../src/files/document/every-weeks.js';
import {
  readWeekdays,
  readWindows,
  references,
  weekdayWindows,
} from '../../../src/files/document/list-fields.js';
import { CellError } from '../../../src/files/table/cells.js';

test.each([
  [1, ['1', 'Weekly', 'every week', 'hver uke', 'ukentlig', 'kvar veke', 'once a week']],
  [2, ['fortnightly', 'every other week', 'annenhver uke', 'Hver 2. uke', 'hver 14. dag']],
  [2, ['FREQ=WEEKLY;INTERVAL=2', 'hver andre uke', '2-weekly', 'every 2nd week', 'annakvar veke']],
  [3, ['three-weekly', 'hver tredje uke', '3 weeks']],
  [4, ['monthly', 'månedlig', 'en gang i måneden', 'every 4 weeks', 'second Monday of the month']],
  [null, ['once a cycle', 'en gang']],
])('a frequency of %s weeks in words', (weeks, spellings) => {
  expect(spellings.map((text) => readEveryWeeks(text))).toEqual(spellings.map(() => weeks));
});

test.each([
  ...['twice a week', '2 ganger i uka', '2/week', '2-3 weeks', 'hver 10. dag', '0', 'ofte'],
  ...['2 x weekly', '2 per month', 'biweekly', 'bimonthly', 'daily', '-2 weeks'],
  ...['FREQ=WEEKLY;COUNT=1', 'FREQ=MONTHLY;BYMONTH=5', 'FREQ=WEEKLY;BYDAY=MO,TH'],
])('"%s" is refused as a frequency', (text) => {
  expect(() => readEveryWeeks(text)).toThrow(CellError);
});

test('weekdays come in lists and ranges', () => {
  expect(readWeekdays('Man - ons og FREDAG')).toEqual([1, 2, 3, 5]);
  expect(readWeekdays('Tuesday or Thursday')).toEqual([2, 4]);
  expect(readWeekdays('hverdager')).toEqual([1, 2, 3, 4, 5]);
});

test('windows come in any spelling of a time, and never backwards', () => {
  for (const text of ['09:00–11:30, 13:00–13:00', '9.00-11.30;13', '9,00 til 11,30 og 13.00']) {
    expect(readWindows(text)).toEqual([
      [540, 690],
      [780, 780],
    ]);
  }
  expect(() => readWindows('11:00-2:00')).toThrow(CellError);
});

test('any list of keys comes back as it was', () => {
  const { read, write } = references('Runs|Turer', 'runs');
  for (const keys of [[], ['none'], ['all'], ['a, b', ' c', 'say "d"', 'e'], ['al', 'l']]) {
    expect(read(write(keys, 'nb'))).toEqual(keys);
  }
});

test('windows by weekday go with the days before them', () => {
  const { read } = weekdayWindows('');
  const expected = [
    [1, 540, 660],
    [1, 780, 840],
    [2, 600, 720],
    [3, 600, 720],
  ];
  expect(read('Monday 09:00–11:00, 13:00–14:00; Tue–Wed 10:00–12:00')).toEqual(expected);
  expect(read('mandag kl. 9.00 til 11.00 og 13.00-14.00, tirsdag og onsdag: 10.00-12.00')).toEqual(
    expected,
  );
  for (const text of ['09:00–11:00', 'Monday', 'Monday 11:00–09:00', 'Someday 09:00–11:00'])
    expect(() => read(text)).toThrow(CellError);
});

test('money is in whole units and distances in kilometres, as a spreadsheet shows them', () => {
  const amounts = ['480', '9,10', 'kr 45 000', '£1,200.50', '480,-'];
  expect(amounts.map((text) => money('').read(text))).toEqual([
    48_000, 910, 4_500_000, 120_050, 48_000,
  ]);
  expect(() => money('').read('1.500')).toThrow(CellError);
  expect(['92,5', '180 km'].map((text) => kilometres('').read(text))).toEqual([92_500, 180_000]);
});
