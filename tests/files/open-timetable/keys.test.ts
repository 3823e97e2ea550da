import { convert, ZIGZAG } from '../../support/timetables.js';

const keysOf = ({ problem }) => problem.lenders.map(({ id }) => id);
const keyAt = ({ problem }, lat) => problem.places.findLast((place) => place.lat === lat).id;

test('the order of the rows changes nothing', () => {
  const rows = [
    ...ZIGZAG,
    { stop: 'Sør', geoy: 60.01 },
    { stop: 'Topp', geoy: 60.12, mobile: 'Bil' },
  ];
  const [forwards, backwards] = [convert(rows), convert(rows.toReversed())];
  expect(backwards.problem).toEqual(forwards.problem);
  expect(backwards.today).toEqual(forwards.today);
});

test("keys outlast next year's times, days, routes, vehicles, dates and positions", () => {
  const nextYear = ZIGZAG.toReversed().map((row, index) => ({
    stop: row.stop,
    geoy: row.geoy + 0.003,
    mobile: 'Ny buss',
    route: `R${index}`,
    day: 'Friday',
    start: '2027-01-15',
    frequency: 'FREQ=WEEKLY;INTERVAL=4',
    arrival: `${9 + index}:05`,
    departure: `${9 + index}:15`,
  }));
  expect(keysOf(convert(nextYear))).toEqual(keysOf(convert(ZIGZAG)));
});

test.each([
  ["The King's Head, Mill Rd.", 'KINGS  HEAD (Mill Road)'],
  ['Hare & Hounds', 'Hare and Hounds'],
  ['Bø skule, Kyrkjevegen', 'Bo skole Kyrkjeveien'],
])('%s and %s have one key', (one, other) => {
  expect(keysOf(convert([{ stop: one }]))).toEqual(keysOf(convert([{ stop: other }])));
});

test('namesakes are told apart by community, and then by position', () => {
  const rows = [
    { stop: 'Skolen', community: 'Åmot' },
    { stop: 'Skolen', community: 'Sokna', geoy: 60.2 },
    { stop: 'Skolen', community: 'Sokna', geoy: 60.1 },
  ];
  expect(keysOf(convert(rows))).toEqual(['skolen-amot', 'skolen-sokna', 'skolen-sokna--2']);
});

test("with last year's stops known, a new spelling or a new namesake changes no key", () => {
  const lastYear = convert([
    { stop: 'Prestfoss skole' },
    { stop: 'Butikken', geoy: 60.2 },
    { stop: 'Kirken', geoy: 60.3 },
  ]);
  const thisYear = convert(
    [
      { stop: 'Prestfos skolen', geoy: 60.001 },
      { stop: 'Butikken', geoy: 60.2 },
      { stop: 'Butikken', geoy: 60.1 },
      { stop: 'Eldresenteret', geoy: 60.3 },
    ],
    {},
    { knownPlaces: lastYear.problem.places },
  );
  expect([60.001, 60.2, 60.1, 60.3].map((lat) => keyAt(thisYear, lat))).toEqual([
    'prestfoss-skole',
    'butikken',
    'butikken--2',
    'eldresenteret',
  ]);
});
