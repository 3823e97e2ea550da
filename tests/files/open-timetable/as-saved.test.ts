// Timetables as councils write them. The small files in ../cases each stand for one kind.
import { readFileSync } from 'node:fs';
import { showMinute } from '../../../src/clock.js';
import { readDay, showDay } from '../../../src/dates.js';
import { convertTimetable } from '../../../src/files/open-timetable/convert.js';
import { findTimetable } from '../../../src/files/open-timetable/reading/find-columns.js';
import { readSheets } from '../../../src/files/formats/read.js';
import { problemOfSheets } from '../../../src/planning/importing/sheets/workbook.js';
import { faultsOf, upload } from '../../support/tables.js';

const file = (name) => upload(readFileSync(new URL(`../cases/${name}`, import.meta.url)), name);
const csv = (...lines) => upload(lines.join('\n'));

async function read(given, options = {}) {
  const setting = { today: readDay('2026-12-17'), timeZone: 'Europe/London', maxPlaces: 100 };
  const table = findTimetable(await readSheets(given), options.table);
  const { problem, today, assumptions, warnings } = convertTimetable(table, 'a', options, setting);
  const nameOf = (key) => problem.lenders.find(({ id }) => id === key).name;
  const visits = today.days.flatMap(({ week, weekday, visits }) =>
    visits.map(
      ({ lender, startMinute, minutes }) =>
        `${nameOf(lender)} ${week}/${weekday} ${showMinute(startMinute)} ${minutes}`,
    ),
  );
  const said = [...assumptions.map(({ reason }) => reason), ...warnings.map(({ kind }) => kind)];
  return { problem, today, visits, said };
}

test.each(
  [
    [
      'afternoon-12h.csv',
      ['Green 1/1 11:30 30', 'Church 1/1 12:30 20', 'Hall 1/1 13:30 30', 'Farm 1/1 14:15 30'],
      'TIMES_ARE_AFTERNOON',
    ],
    ['shared-pm.csv', ['Green 1/1 10:00 30', 'Hall 1/1 11:00 30', 'Church 1/1 13:30 30']],
    ['wkst-sunday.csv', ['Green 1/4 10:00 30', 'Church 1/4 11:00 30']],
    ['count-two-weekdays.csv', ['Anchor 1/1 09:00 20', 'Mill 1/2 10:00 20', 'Mill 1/5 10:00 20']],
    ['ditto-marks.csv', ['Green 1/1 09:00 20', 'Church 1/1 10:00 20'], 'NOT_READ'],
    ['day-vs-frequency.csv', ['Quay 2/5 14:00 30'], 'DAY_MISMATCH'],
    ['headerless-rrule.csv', ['Green 1/1 10:00 30', 'Church 1/1 11:00 30'], 'COLUMNS_BY_CONTENTS'],
    ['no-cell-references.xlsx', ['Mill 1/1 09:00 20']],
    ['daily-interval-byday.csv', ['Mill 1/4 10:00 20']],
    ['odd-even-weeks.csv', ['Green 1/1 10:00 30', 'Church 2/1 11:00 30'], 'WEEK_53'],
    ['ordinal-column.csv', ['Green 1/2 10:00 30', 'Church 2/2 11:00 30', 'Church 4/2 11:00 30']],
    ['week-column.csv', ['Green 1/1 10:00 30', 'Church 2/1 10:00 30'], 'CYCLE_FROM_WEEKS'],
    ['wkt-point.csv', ['Green 1/1 10:00 30', 'Church 1/1 11:00 30']],
    ['stops.geojson', ['Green 1/1 10:00 30']],
  ].map(([name, visits, said = 'ASSUMED_CYCLE']) => [name, visits, said]),
)('%s', async (name, visits, said) => {
  const found = await read(file(name));
  expect(found.visits).toEqual(visits);
  expect(found.said).toContain(said);
});

test('even weeks are those of the calendar', async () => {
  // The file's last start is in week 52.
  expect(showDay((await read(file('odd-even-weeks.csv'))).today.weekOneOn)).toBe('2026-12-21');
});

test('a merged cell counts in all its rows', async () => {
  const { problem } = await read(file('merged-private.xlsx'));
  expect(problem.lenders.filter((one) => one.public).map(({ name }) => name)).toEqual(['Green']);

  const { lenders } = (await problemOfSheets({ upload: file('merged-lenders.xlsx') })).problem;
  const [green, church] = ['Green', 'Church'].map((name) =>
    lenders.find((one) => one.name === name),
  );
  expect(green.weekdays).toHaveLength(1);
  expect([church.weekdays, church.everyWeeks]).toEqual([green.weekdays, green.everyWeeks]);
});

test('a column that says Private hides a stop, under any header or none', async () => {
  const rows = ['Green,51.36,-2.70,Monday,10:00,10:30', 'Home,51.38,-2.72,Monday,11:00,11:30'];
  const header = 'Stop,Lat,Lon,Day,Arrive,Depart';
  for (const lines of [
    [`${rows[0]},Public`, `${rows[1]},Private`],
    [`${header},Access`, `${rows[0]},Public`, `${rows[1]},Private`],
    [`${header},Private`, `${rows[0]},`, `${rows[1]},x`],
    [`${header},Public`, `${rows[0]},yes`, `${rows[1]},`],
  ]) {
    const { problem } = await read(csv(...lines));
    expect(problem.lenders.map((one) => [one.name, one.public])).toEqual([
      ['Green', true],
      ['Home', undefined],
    ]);
  }
});

test.each([
  ['Tuesdays, 4.00 - 4.30pm', ['1/2 16:00 30']],
  ['11.45 - 12.15pm on Thursdays', ['1/4 11:45 30']],
  ['Fri 11.40am to noon', ['1/5 11:40 20']],
  ['By 1-4 High Street. Mondays Week 2, 9:45 – 10:00', ['2/1 09:45 15']],
  ['2nd & 4th Monday 10:00-10:20', ['2/1 10:00 20', '4/1 10:00 20']],
  ['mandag og torsdag kl. 10.00–10.30', ['1/1 10:00 30', '1/4 10:00 30']],
])('a day and time in words: %s', async (when, visits) => {
  const found = await read(csv('Name,Opening,Location', `Hall,"${when}","N51.38, W2.72"`));
  expect(found.visits).toEqual(visits.map((visit) => `Hall ${visit}`));
  expect(found.problem.places.at(-1)).toMatchObject({ lat: 51.38, lon: -2.72 });
});

test.each([
  ['2026-12-14', '2026-12-22'],
  ['12/14/2026', '12/22/2026'],
  ['46370', '46378'],
])('dates such as %s tell the weeks under no header', async (first, second) => {
  const { visits } = await read(
    csv(
      `勇 Hall,51.3,-2.7,Monday,10:00,10:30,${first}`,
      `Green,51.4,-2.7,Tuesday,10:00,10:30,${second}`,
    ),
  );
  expect(visits).toEqual(['勇 Hall 1/1 10:00 30', 'Green 2/2 10:00 30']);
});

test('weeks come from letters, or else from the routes of one weekday', async () => {
  const lines = (header, one, other) =>
    csv(
      `Stopping Place,Bus,Lat,Lon,Day,Start,End,Freq,${header}`,
      `Hall,1,51.3,-2.7,Mon,10:00,10:30,2,${one}`,
      `Green,1,51.4,-2.7,Mon,10:00,10:30,2,${other}`,
    );
  const visits = ['Green 1/1 10:00 30', 'Hall 2/1 10:00 30'];
  expect((await read(lines('Week', 'B', 'Week A'))).visits).toEqual(visits);
  expect(await read(lines('Route', 'Day 10', 'Day 9'))).toMatchObject({
    visits,
    said: expect.arrayContaining(['WEEKS_FROM_ROUTES']),
  });
  expect(await faultsOf(() => read(lines('Note', 'x', 'y')))).toMatchObject([
    { reason: 'NO_WEEK' },
    { reason: 'NO_WEEK' },
  ]);
});

test('an early morning on the 24-hour clock stays, a row with no times is left out, and a fifth Friday is warned of', async () => {
  const { visits, said } = await read(
    csv(
      'stop,lat,lon,day,arrival,departure,frequency',
      'Dairy,51.3,-2.7,Friday,05:30,05:50,1st Friday',
      'Hall,51.3,-2.8,Friday,14:00,14:30,"FREQ=MONTHLY;BYDAY=1FR,5FR"',
      'Mill,51.3,-2.9,Friday,15:00,15:30,FREQ=MONTHLY;BYDAY=5FR',
      'Depot,51.3,-2.6,,,,',
    ),
  );
  expect(visits).toEqual([
    'Dairy 1/5 05:30 20',
    'Hall 1/5 14:00 30',
    'Hall 4/5 14:00 30',
    'Mill 4/5 15:00 30',
  ]);
  expect(said).toEqual(expect.arrayContaining(['NO_TIMES', 'END_OF_MONTH']));
});

test('a grid is asked about once, and stops with no position are named and can be placed', async () => {
  expect(await faultsOf(() => read(file('grid-repeated.csv')))).toMatchObject([
    { reason: 'LOOKS_LIKE_BRITISH_GRID' },
  ]);
  expect(
    (await read(file('grid-repeated.csv'), { coordinates: 'BRITISH_GRID' })).visits,
  ).toHaveLength(3);

  const bare = csv(
    'day,arrival,departure,community,stop',
    'Monday,9:00,9:45,Hill,Shop',
    'Friday,9:00,9:45,Hill,Shop',
  );
  expect(await faultsOf(() => read(bare))).toMatchObject([
    { reason: 'NO_POSITIONS', values: { stops: ['Shop, Hill'] } },
  ]);
  const positions = [{ stop: 'shop, hill', latitude: 52, longitude: -0.7 }];
  expect((await read(bare, { positions })).problem.places.at(-1)).toMatchObject({
    lat: 52,
    lon: -0.7,
  });
});

test.each(['location-column.csv', 'stops.kml'])('%s is a list of two lenders', async (name) => {
  const { problem } = await problemOfSheets({ upload: file(name), timeZone: 'Europe/London' });
  const placed = problem.lenders.map(({ name, place }) => [
    name,
    problem.places.find(({ id }) => id === place).lat,
  ]);
  expect(placed).toEqual([
    ['Green', 51.36],
    ['Church', 51.38],
  ]);
});

test('a list of lenders is warned of a far position and a window with no start, and reads visits per month', async () => {
  const lines = [
    'Navn;Breddegrad;Lengdegrad;Hyppighet (ganger per måned);Tidsvindu',
    'A;60,1;9;4;09:42-09:42',
    'B;60,2;9;2;',
    'C;70,1;9;1;',
  ];
  const { problem, notes } = await problemOfSheets({ upload: csv(...lines) });
  expect(problem.lenders.map(({ everyWeeks = problem.weeks }) => everyWeeks)).toEqual([1, 2, 4]);
  expect(notes).toContainEqual(
    expect.objectContaining({
      reason: 'CHECK_POSITION',
      values: expect.objectContaining({ row: 4 }),
    }),
  );
  expect(notes.map(({ reason }) => reason)).toContain('WINDOW_HOLDS_NO_START');
  const thrice = csv(lines[0], 'A;60,1;9;3;');
  expect(await faultsOf(() => problemOfSheets({ upload: thrice }))).toMatchObject([
    { reason: 'NOT_WHOLE_WEEKS' },
  ]);
});

test('a calendar is named as one', async () => {
  expect(await faultsOf(() => readSheets(file('stops.ics')))).toMatchObject([
    { reason: 'FILE_IS_CALENDAR' },
  ]);
});
