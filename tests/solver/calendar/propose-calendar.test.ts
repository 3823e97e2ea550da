import { parseProblem, proposeCalendar } from '../../../solver/index.js';
import { Random } from '../../../solver/model/random.js';
import { example } from '../../support/problems.js';

const runsOf = (single, overnight) => [
  { days: 1, count: single },
  { days: 2, count: overnight },
];
const daysOut = (runs) =>
  runs.flatMap(({ week, weekday, days = 1 }) =>
    Array.from({ length: days }, (_, offset) => [week, weekday + offset]),
  );

function linkedDays(runs, weeks) {
  const out = daysOut(runs);
  const series = ([week, weekday]) =>
    out.filter((other) => other[1] === weekday && (other[0] - week) % 2 === 0);
  return out.filter((day) => series(day).length === weeks / 2).length;
}

/** The most linked days of any layout, or -1 if there is none. */
function bruteForce(slots, single, overnight, weeks, runs = []) {
  if (single + overnight === 0) return linkedDays(runs, weeks);
  if (single + 2 * overnight > slots.length) return -1;
  const [slot, next] = slots;
  const isPair = next?.week === slot.week && next.weekday === slot.weekday + 1;
  return Math.max(
    bruteForce(slots.slice(1), single, overnight, weeks, runs),
    single > 0 ? bruteForce(slots.slice(1), single - 1, overnight, weeks, [...runs, slot]) : -1,
    overnight > 0 && isPair
      ? bruteForce(slots.slice(2), single, overnight - 1, weeks, [...runs, { ...slot, days: 2 }])
      : -1,
  );
}

test('the paper’s counts give a sound calendar, spread evenly', () => {
  const weekdays = [1, 2, 3, 4, 5];
  const { runs, linkedDays: linked } = proposeCalendar({
    weeks: 4,
    vehicles: [
      { vehicle: 'drammen-bus', weekdays, runs: runsOf(13, 1) },
      { vehicle: 'gol-bus', weekdays, runs: runsOf(0, 4) },
    ],
  });
  expect(linked).toBe(14 + 8);
  expect(runs.filter(({ vehicle }) => vehicle === 'gol-bus')).toMatchObject(
    [1, 2, 3, 4].map((week) => ({ week, weekday: 1, days: 2 })),
  );
  const fromDrammen = daysOut(runs.filter(({ vehicle }) => vehicle === 'drammen-bus'));
  const perWeek = [1, 2, 3, 4].map((week) => fromDrammen.filter((day) => day[0] === week).length);
  expect(perWeek.sort()).toEqual([3, 4, 4, 4]);
  expect(
    parseProblem({ ...example('county'), runs, lenders: [], alternating: [] }).runs,
  ).toHaveLength(18);
});

test('no layout links more days', () => {
  for (let seed = 0; seed < 120; seed++) {
    const random = new Random(seed);
    const weeks = random.pick([2, 4, 4, 6]);
    const weekdays = [1, 2, 3, 4, 5].filter(() => random.chance(0.65)).slice(0, 12 / weeks);
    const [single, overnight] = [random.below(6), random.below(4)];
    const slots = Array.from({ length: weeks }, (_, at) =>
      weekdays.map((weekday) => ({ week: at + 1, weekday })),
    ).flat();
    const most = bruteForce(slots, single, overnight, weeks);
    const propose = () =>
      proposeCalendar({
        weeks,
        vehicles: [{ vehicle: 'van', weekdays, runs: runsOf(single, overnight) }],
      });
    if (most < 0) {
      expect(propose).toThrow('do not fit');
      continue;
    }
    const calendar = propose();
    expect([seed, calendar.linkedDays, linkedDays(calendar.runs, weeks)]).toEqual([
      seed,
      most,
      most,
    ]);
    expect(new Set(daysOut(calendar.runs).map(String)).size).toBe(single + 2 * overnight);
    expect(daysOut(calendar.runs).every(([, weekday]) => weekdays.includes(weekday))).toBe(true);
  }
});

test.each([
  [{ weeks: 3, vehicles: [] }, "everyWeeks: must divide the cycle's 3 weeks"],
  [
    { weeks: 2, vehicles: [{ vehicle: 'van', weekdays: [8], runs: [] }] },
    'vehicles[0].weekdays[0]',
  ],
])('faulty wish %# is refused', (wishes, message) => {
  expect(() => proposeCalendar(wishes)).toThrow(message);
});
