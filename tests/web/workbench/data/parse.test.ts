import {
  likeliestFirst,
  matches,
  readClock,
  readHours,
  readMoney,
  readNumber,
  readWhole,
  showHours,
  suggestKey,
} from '../../../../src/web/workbench/data/controls/parse.js';

test.each([
  ['9:40', '09:40'],
  ['09.40', '09:40'],
  ['0940', '09:40'],
  ['940', '09:40'],
  [' 9,40 ', '09:40'],
  ['9', '09:00'],
  ['14', '14:00'],
  ['130', '01:30'],
  ['24:00', '24:00'],
])('the clock time %j is %s', (typed, time) => {
  expect(readClock(typed)).toBe(time);
});

test.each(['', '24:01', '25', '9:60', '9:4', '9:40 pm', '-9:40', '09400', 'noon'])(
  '%j is no clock time',
  (typed) => {
    expect(readClock(typed)).toBeUndefined();
  },
);

test('a number takes a decimal comma or point, and nothing that only JavaScript reads', () => {
  expect(['59,744', '59.744', '−0,5', ',5'].map(readNumber)).toEqual([59.744, 59.744, -0.5, 0.5]);
  expect(
    ['', '1e3', '0x10', 'Infinity', '1,2,3'].filter((text) => readNumber(text) !== undefined),
  ).toEqual([]);
});

test('a whole number is refused where a comma could mean thousands', () => {
  expect(['15', '15,0', '1 000'].map(readWhole)).toEqual([15, 15, 1000]);
  expect(['1,000', '1.000', '7,5', '1 5'].filter((text) => readWhole(text) !== undefined)).toEqual(
    [],
  );
});

test('hours come back as they were shown, and may have decimals', () => {
  for (let minutes = 0; minutes <= 24 * 60; minutes++) {
    expect(readHours(showHours(minutes))).toBe(minutes);
  }
  expect(['7,5', '7.25', '8'].map((text) => readHours(text))).toEqual([450, 435, 480]);
  expect(
    ['', '24:01', '-1', '7:75', '480'].filter((text) => readHours(text) !== undefined),
  ).toEqual([]);
});

test('a search needs each of its words, whatever the case and the accents', () => {
  expect(matches('SKOLE rodberg ', ['Rødberg skole', null])).toBe(true);
  expect(matches('skole gol', ['Rødberg skole', null])).toBe(false);
});

test('names that begin with the search are offered first', () => {
  const rows = ['Aker, Gol', 'Gol', 'Gol skole'].map((name) => ({ name }));
  expect(likeliestFirst(rows, 'gol')).toEqual([rows[1], rows[2], rows[0]]);
});

test('a suggested key is plain and free', () => {
  expect(suggestKey(' Ål & Hægeland skole! ', [])).toBe('al-haegeland-skole');
  expect(suggestKey('Gol', [{ key: 'gol' }, { key: 'gol-2' }])).toBe('gol-3');
  expect(suggestKey('?', [])).toBe('');
});

test('money is typed in whole units, and never with a mark that may be for thousands', () => {
  expect(['480', '9,10', '45 000', '480,-'].map(readMoney)).toEqual([
    48_000, 910, 4_500_000, 48_000,
  ]);
  expect(['45,000', '45.000', '-1', 'kr'].filter((text) => readMoney(text) !== undefined)).toEqual(
    [],
  );
});
