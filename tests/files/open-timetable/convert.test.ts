import { checkPlan, solve } from '../../../solver/index.js';
import { readDay } from '../../../src/dates.js';
import { timeBaseline } from '../../../src/files/open-timetable/baseline.js';
import { convert, ZIGZAG } from '../../support/timetables.js';

const every = (weeks) => ({ frequency: `FREQ=WEEKLY;INTERVAL=${weeks}` });
const at = (arrival, departure) => ({ arrival, departure });
const keysOf = ({ problem }) => problem.lenders.map(({ id }) => id);
const warningsOf = ({ warnings }) =>
  Object.fromEntries(warnings.map(({ kind, cases }) => [kind, cases.map(({ rows }) => rows)]));
const daysOf = ({ today }) =>
  Object.fromEntries(
    today.days.map(({ run, visits }) => [run, visits.map(({ lender }) => lender)]),
  );

describe('the cycle', () => {
  test('is the least common multiple, with each stop in its weeks', () => {
    const converted = convert([
      { stop: 'A', ...every(2), start: '2026-01-12' },
      { stop: 'B', ...every(3), ...at('11:00', '11:30') },
    ]);
    expect(converted.problem.weeks).toBe(6);
    expect(daysOf(converted)).toEqual({
      'buss-w1-mon': ['b'],
      'buss-w2-mon': ['a'],
      'buss-w4-mon': ['a', 'b'],
      'buss-w6-mon': ['a'],
    });
  });

  test('counts days, not week numbers, across a year of 53 weeks', () => {
    const rows = [
      { stop: 'A', start: '2026-12-21' },
      { stop: 'B', start: '2027-01-04', ...at('11:00', '11:30') },
    ];
    expect(daysOf(convert(rows))).toEqual({ 'buss-w1-mon': ['a', 'b'] });
  });

  test('is refused when too long, naming the rows to change', () => {
    const rows = [4, 4, 7].map((weeks, index) => ({ stop: `S${index}`, ...every(weeks) }));
    expect(() => convert(rows)).toThrow(/cycle of 28 weeks.*every 7 weeks, in row 4/);
  });

  test('has a monthly stop in the week of its number', () => {
    const converted = convert([
      { stop: 'A', frequency: 'FREQ=MONTHLY;BYDAY=2MO,4MO', start: '2026-01-12' },
      { stop: 'B', frequency: 'FREQ=MONTHLY;BYDAY=-1FR', day: 'Friday', start: '2026-01-30' },
    ]);
    expect(daysOf(converted)).toEqual({
      'buss-w2-mon': ['a'],
      'buss-w4-mon': ['a'],
      'buss-w4-fri': ['b'],
    });
    expect(converted.problem.lenders).toMatchObject([{ everyWeeks: 2 }, { everyWeeks: 4 }]);
    expect(converted.problem.monthly).toBe(true);
    expect(warningsOf(converted)).toEqual({ END_OF_MONTH: [[3]] });
  });

  test.each(['FREQ=WEEKLY;INTERVAL=4', 'FREQ=MONTHLY;INTERVAL=2;BYDAY=1MO'])(
    'is one of weeks where a monthly stop is beside %s',
    (frequency) => {
      const converted = convert([
        { stop: 'A', frequency: 'FREQ=MONTHLY;BYDAY=2MO', start: '2026-01-12' },
        { stop: 'B', frequency },
      ]);
      expect(converted.problem).not.toHaveProperty('monthly');
      expect(Object.keys(warningsOf(converted))).toEqual(['MONTHLY']);
    },
  );

  test('keeps exceptions, and of a range the days of the row', () => {
    const { today } = convert([
      { stop: 'A', frequency: 'FREQ=WEEKLY;BYDAY=MO,TH', exceptions: '21.12.2026 - 27.12.2026' },
      { stop: 'B', ...at('11:00', '11:30'), exceptions: '2026-12-21,2026-04-13' },
    ]);
    expect(today.exceptions).toEqual([
      { date: readDay('2026-04-13'), lenderKeys: ['b'] },
      { date: readDay('2026-12-21'), lenderKeys: ['a', 'b'] },
      { date: readDay('2026-12-24'), lenderKeys: ['a_2'] },
    ]);
  });
});

describe('a stop in several rows', () => {
  test('is one lender where the visits are alike and evenly spaced', () => {
    const { problem } = convert([{ stop: 'A' }, { stop: 'A', start: '2026-01-12' }]);
    expect(problem.lenders).toMatchObject([{ id: 'a', everyWeeks: 1 }]);
  });

  test('is otherwise several lenders at one place, which keep their days', () => {
    const { problem } = convert([
      { stop: 'A', day: 'Thursday', start: '2026-01-15' },
      { stop: 'A' },
    ]);
    expect(problem.lenders).toMatchObject([
      { id: 'a', place: 'a', runs: ['buss-w1-mon'] },
      { id: 'a_2', place: 'a', runs: ['buss-w2-thu'] },
    ]);
  });
});

test('breaks and errands are no lenders, and only public stops are public', () => {
  const { problem, today } = convert([
    { stop: 'A' },
    { stop: 'Lunch', type: 'Other', geox: '', geoy: '', ...at('10:30', '11:15') },
    { stop: 'B', type: 'Private', ...at('11:30', '11:40') },
    { stop: 'C', type: 'Dynamic', ...at('11:45', '12:00') },
    { stop: 'Fuel', type: '', ...at('12:00', '12:20') },
  ]);
  expect(problem.lenders.map((lender) => [lender.id, lender.public])).toEqual([
    ['a', true],
    ['b', undefined],
    ['c', undefined],
  ]);
  expect(problem.break.duration).toBe(9);
  expect(today.timetableMinutes).toBe(140);
});

describe('rows that are not in force', () => {
  const rows = [
    { stop: 'Old', end: '2026-06-30' },
    { stop: 'New', start: '2026-08-03' },
    { stop: 'Once', frequency: 'FREQ=WEEKLY;COUNT=1', start: '2027-03-01' },
  ];

  test('are left out, as of today or of a given date', () => {
    expect(keysOf(convert(rows))).toEqual(['new']);
    expect(warningsOf(convert(rows))).toEqual({ NOT_IN_FORCE: [[2], [4]] });
    expect(keysOf(convert(rows, { asOf: readDay('2026-02-01') }))).toEqual(['old']);
  });

  test("do not include all of last year's timetable", () => {
    expect(keysOf(convert(ZIGZAG.map((row) => ({ ...row, end: '2026-06-30' }))))).toHaveLength(5);
  });
});

test.each([
  ['a sound timetable', ZIGZAG, {}],
  [
    'overlapping stops',
    [at('10:00', '12:00'), at('10:30', '10:40'), at('11:00', '11:10'), at('14:00', '14:10')],
    {
      OVERLAP: [
        [2, 3],
        [2, 4],
      ],
    },
  ],
  ['more service than time', [{}, {}], { TOO_MUCH_SERVICE: [[2, 3]], OVERLAP: [[2, 3]] }],
  ['a departure before its arrival', [at('12:30', '12:00')], { DEPARTURE_BEFORE_ARRIVAL: [[2]] }],
  ['a day that is not its date', [{ day: 'Tuesday' }], { DAY_MISMATCH: [[2]] }],
  ['a drive too long', [{}, { geoy: 60.2, ...at('10:35', '11:00') }], { DRIVE_TOO_LONG: [[2, 3]] }],
  ['a duplicate', [{ stop: 'A' }, { stop: 'a' }], { DUPLICATE: [[2, 3]] }],
  ['exceptions', [{ exceptions: '2026-04-06, bank holidays' }], { EXCEPTIONS: [[2]] }],
  ['a public rest', [{ stop: 'Rest Break' }], { LOOKS_LIKE_BREAK: [[2]] }],
  ['a stray', [...ZIGZAG, { geoy: 63, start: '2026-01-12' }], { FAR_AWAY: [[7]] }],
])('the warnings for %s', (_, rows, expected) => {
  const named = rows.map((row, index) => ({ stop: `S${index}`, ...row }));
  expect(warningsOf(convert(named))).toEqual(expected);
});

test.each([
  [[{ stop: 'A', geox: '', geoy: '' }], /Row 2, column I.*no position/],
  [[{ stop: 'A', geox: 344624, geoy: 166220 }], /British National Grid/],
  [ZIGZAG.map((row) => ({ ...row, geox: row.geoy, geoy: 10 })), /swapped in every row/],
  [[{ stop: 'A', start: '' }], /Row 2, column O.*which week/],
  [[{ stop: 'A', frequency: '' }], /Row 2, column N.*weeks there are/],
  [[{ stop: 'A', start: '05/01/2026' }], /day or the month first/],
  [[{ stop: 'Lunch', type: 'Other' }], /lists no stop/],
  [Array.from({ length: 100 }, (_, index) => ({ stop: `S${index}` })), /101 places/],
])('a file that cannot be used says why (%#)', (rows, why) => {
  expect(() => convert(rows)).toThrow(why);
});

test('a sheet in Norwegian, with no frequencies, reads as the open format does', () => {
  const sheet = [
    'Ruteplan 2026',
    'Organisasjon;Bokbuss;Holdeplass;Dag;Start;Slutt;Dato;Breddegrad;Lengdegrad',
    'Dalen;Buss;Sør;mandag;10.00;10.30;05.01.2026;60;10',
    'Dalen;Buss;Nord;mandag;10.00;10.30;12.01.2026;60,1;10',
  ];
  const converted = convert(sheet.join('\r\n'));
  expect(converted.problem).toEqual(
    convert([{ stop: 'Sør' }, { stop: 'Nord', geoy: 60.1, start: '2026-01-12' }]).problem,
  );
  expect(converted.assumptions).toContainEqual(expect.objectContaining({ option: 'everyWeeks' }));
});

describe('options', () => {
  test("by default allow today's plan", () => {
    const { problem, today } = convert(ZIGZAG);
    expect(checkPlan(problem, timeBaseline(problem, today).plan)).toEqual([]);
  });

  test('by default leave room for a break beside a stay of a whole day', () => {
    const { problem, today } = convert([{ stop: 'A', ...at('10:00', '17:00') }], {
      breakMinutes: 30,
    });
    expect(checkPlan(problem, timeBaseline(problem, today).plan)).toEqual([]);
  });

  test('replace each assumption', () => {
    const { problem, assumptions } = convert([{ stop: 'A' }], {
      depots: [{ name: 'Garasjen', latitude: 60.1, longitude: 10 }],
      dayStart: 480,
      dayEnd: 960,
      maxDayMinutes: 300,
      maxAverageDayMinutes: 240,
      windowMinutes: 30,
      keepWeekdays: true,
      periodMinutes: 10,
      breakMinutes: 20,
      breakToleranceMinutes: 40,
    });
    expect(assumptions.filter(({ option }) => option)).toEqual([]);
    expect(problem).toMatchObject({
      clock: { dayStart: '08:00', periodMinutes: 10 },
      dayLength: 48,
      break: { duration: 2, tolerance: 4 },
      vehicles: [{ depot: 'depot-garasjen', maxDay: 30, maxAverageDay: 24 }],
      lenders: [{ duration: 3, windows: [[9, 15]], weekdays: [1] }],
    });
  });

  test('give a vehicle the depot that names it, or else the nearest', () => {
    const rows = [{ stop: 'A' }, { stop: 'B', mobile: 'Bil' }];
    const near = { name: 'Nær', latitude: 60, longitude: 10 };
    const far = { name: 'Fjern', latitude: 61, longitude: 10, vehicles: ['BIL'] };
    expect(convert(rows, { depots: [far, near] }).problem.vehicles).toMatchObject([
      { id: 'bil', depot: 'depot-fjern' },
      { id: 'buss', depot: 'depot-naer' },
    ]);
    expect(() => convert(rows, { depots: [{ ...far, vehicles: ['Båt'] }] })).toThrow(
      /has only "Bil" and "Buss"/,
    );
    expect(() => convert(rows, { depots: [{ ...near, latitude: 10, longitude: 60 }] })).toThrow(
      /swapped/,
    );
  });
});

test('an assumed depot is not at a household, however central', () => {
  const { problem } = convert([
    { stop: 'Sør', geoy: 60 },
    { stop: 'Hansen', geoy: 60.01, arrival: '11:00', departure: '11:10', type: 'Private' },
    { stop: 'Nord', geoy: 60.02, arrival: '12:00', departure: '12:10' },
  ]);
  expect(problem.places.find(({ id }) => id === problem.depots[0].place).lat).not.toBe(60.01);
});

test('extra vehicles make room for more service than one vehicle can give', async () => {
  const rows = ['Sør', 'Nord'].map((stop) => ({ stop, arrival: '09:00', departure: '16:00' }));
  const statusWith = async (extraVehicles) => {
    const { problem } = convert(rows, { extraVehicles });
    return (await solve(problem, { iterations: 10, threads: 1 })).plan.status;
  };
  expect(await statusWith(0)).toBe('infeasible');
  expect(await statusWith(1)).toMatch(/^(feasible|optimal)$/);
});

test('a community joins the name, also where the address only repeats the stop', () => {
  const { problem } = convert([
    { stop: 'Main Street', address: 'Main Street', community: 'Wroot' },
  ]);
  expect(problem.lenders).toMatchObject([{ name: 'Main Street, Wroot' }]);
});

test('a community is no municipality', () => {
  const { problem } = convert([{ stop: 'Main Street', community: 'Wroot' }]);
  expect(problem.places.filter((place) => 'municipality' in place)).toEqual([]);
});
