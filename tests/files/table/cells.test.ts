import { readDay } from '../../../src/dates.js';
import { CellError, readNumber, readYesNo, wholeNumberIn } from '../../../src/files/table/cells.js';
import { dateReader } from '../../../src/files/table/dates.js';
import { checkSwaps, POSITION_COLUMNS, readPosition } from '../../../src/files/table/positions.js';
import { readSheets } from '../../../src/files/formats/read.js';
import { findTable } from '../../../src/files/table/table.js';
import { readClockTime, readMinutes } from '../../../src/files/table/times.js';
import { faultsOf, upload } from '../../support/tables.js';

test.each([
  [readNumber, 1234.5, ['1234,5', '1\u202f234,5', '1,234.5', '1.234,5', '1.2345E3']],
  [readNumber, -0.5, ['−0,5', '-.5']],
  [readClockTime, 580, ['9:40', '09.40', '9,40', '0940', 'kl. 9.40', '09:40:00', '0,402777778']],
  [readClockTime, 750, ['12:30 pm', '12.30PM', '1899-12-30T12:30:00']],
  [readClockTime, 720, ['noon', '12 noon', '12:00:00Z']],
  [readMinutes, 90, ['90', '1:30', '01:30:00', '90 min', '1,5 t', '1h 30m']],
  [readYesNo, true, ['JA', 'x', 'True', 'SANN']],
  [dateReader(), readDay('2026-12-21'), ['21.12.26', '21/12/2026', '21. desember 2026', '46377']],
  [dateReader(), readDay('2026-12-21'), ['21-Dec-26', '2026-12-21 00:00:00', '21.12.2026 00.00']],
])('spellings of one value, %#', (read, value, spellings) => {
  expect(spellings.map((text) => read(text))).toEqual(spellings.map(() => value));
});

test.each([
  [readNumber, ['1 2', '0x10', '1e999', '12abc', '1,2,3', '-']],
  [wholeNumberIn(0, 5000), ['1.000', '1,5', '-1', '5001']],
  [readClockTime, ['24:01', '9:60', '9:4', '13 pm', '9:40:30', '0.123', 'soon']],
  [readMinutes, ['-5', 'min', '1:75', `${'1'.repeat(400)}:30`, '20-30']],
  [dateReader(), ['31.02.2026', '12.21.2026', '2026', '1 foo 2026']],
])('what is not plainly a value is refused, %#', (read, texts) => {
  for (const text of texts) expect(() => read(text)).toThrow(CellError);
});

async function positions(lines, surroundings = {}) {
  const table = findTable(await readSheets(upload(`lat;lon\n${lines}`)), POSITION_COLUMNS);
  const located = table.read((row) => ({ row, position: readPosition(row, surroundings.system) }));
  checkSwaps(located, surroundings);
  table.throwIfFaulty();
  return located.map(({ position }) => position);
}

test('degrees may have minutes and a compass letter', async () => {
  expect(await positions(`51°30'N;1,25° W`)).toEqual([{ lat: 51.5, lon: -1.25 }]);
});

test('grid references are named, and converted once the grid is given', async () => {
  const [utm] = await faultsOf(() => positions('6651411;500000'));
  expect(utm).toMatchObject({ row: 2, column: 'A', message: expect.stringContaining('UTM') });
  // Zone 32 has its middle on 9°E, and the British grid its origin at 49°N 2°W, 100 km south.
  const [{ lat, lon }] = await positions('6651411;500000', { system: 'UTM32' });
  expect([lat, lon]).toEqual([expect.closeTo(60, 4), 9]);
  expect((await faultsOf(() => positions('233600;400000')))[0].message).toContain('British');
  expect(await positions('233600;400000', { system: 'BRITISH_GRID' })).toEqual([
    { lat: expect.closeTo(52, 2), lon: expect.closeTo(-2, 2) },
  ]);
});

test('swapped coordinates are found in one row or in all, unless vouched for', async () => {
  const one = '59,7;10,2\n10,1;59,8\n59,6;10,3\n59,9;10';
  expect(await faultsOf(() => positions(one))).toMatchObject([{ row: 3, column: 'A' }]);
  const all = '10,2;59,7\n10,1;59,8';
  const known = [{ lat: 59.7, lon: 10 }];
  for (const surroundings of [{ timeZone: 'Europe/Oslo' }, { known }]) {
    const [{ message }] = await faultsOf(() => positions(all, surroundings));
    expect(message).toContain('swapped in every row');
  }
  expect(await positions(all, { timeZone: 'Europe/Oslo', system: 'DEGREES' })).toHaveLength(2);
});
