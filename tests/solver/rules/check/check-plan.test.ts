import { checkPlan } from '../../../../solver/index.js';
import { example, paperPlan, valleyPlan, valleyProblem } from '../../../support/problems.js';

/** The valley's valid plan and its problem, after a change to either. */
function checkAfter(change, options?) {
  const [problem, plan] = [valleyProblem(), valleyPlan()];
  const [[short], [out, back]] = plan.runs.map((run) => run.days);
  const [school, farm, cabin] = problem.lenders;
  change({ problem, plan, short, out, back, school, farm, cabin, van: problem.vehicles[0] });
  return checkPlan(problem, plan, options);
}

const pin =
  (...pins) =>
  ({ problem }) =>
    (problem.pins = pins);

function dropLongRun({ problem, plan }) {
  delete problem.lenders[0].everyWeeks;
  Object.assign(plan, { runs: plan.runs.slice(0, 1), prize: 0, elapsed: 10 });
}

test("the paper's plan is valid at 4 lenders and 301 periods", () => {
  expect(paperPlan()).toMatchObject({ prize: 4, elapsed: 301 });
  expect(checkPlan(example('drammen'), paperPlan())).toEqual([]);
});

test('a plan may touch every limit', () => {
  const violations = checkAfter(({ problem, van, school }) => {
    Object.assign(problem, { dayLength: 24, break: { duration: 2, tolerance: 1 } });
    Object.assign(van, { maxDay: 14, maxAverageDay: 13 });
    school.windows = [
      [0, 1],
      [12, 12],
    ];
  });
  expect(violations).toEqual([]);
});

describe('a change that breaks one rule gives one violation', () => {
  test.each([
    [
      'a compulsory run left out',
      ({ problem }) => delete problem.runs[2].optional,
      { rule: 'R1', run: 'spare' },
    ],
    [
      'an unknown run',
      ({ plan }) => plan.runs.push({ run: 'x', days: [] }),
      { rule: 'R1', run: 'x' },
    ],
    [
      'a run listed twice',
      ({ plan }) => plan.runs.push(plan.runs[0]),
      { rule: 'R1', run: 'short' },
    ],
    [
      'a day missing',
      ({ problem }) => (problem.runs[1].days = 3),
      { rule: 'R1', run: 'long', actual: 2, limit: 3 },
    ],
    [
      'an unknown lender',
      ({ back }) => back.stops.push({ lender: 'x', start: 9 }),
      { rule: 'R1', lender: 'x', day: 2 },
    ],
    [
      'a late arrival from the hotel',
      ({ problem }) => (problem.travel[7][5] = 4),
      { rule: 'R2', run: 'long', day: 2, lender: 'farm', actual: 3, limit: 4 },
    ],
    [
      'no time for the break',
      ({ out }) => (out.stops[1].start = 21),
      { rule: 'R2', lender: 'cabin', actual: 21, limit: 22 },
    ],
    [
      'no time to get home',
      ({ problem }) => (problem.travel[5][0] = 7),
      { rule: 'R2', actual: 13, limit: 14 },
    ],
    [
      'no direct way',
      ({ problem }) => (problem.travel[6][7] = null),
      { rule: 'R2', run: 'long', day: 1 },
    ],
    ['half a period', ({ back }) => (back.stops[0].start = 3.5), { rule: 'R2', actual: 3.5 }],
    [
      'a start between windows',
      ({ farm }) =>
        (farm.windows = [
          [0, 1],
          [4, 9],
        ]),
      { rule: 'R3', lender: 'farm', actual: 3, limit: 4 },
    ],
    [
      'a start before the day',
      ({ back }) => Object.assign(back, { start: -1, end: 12 }),
      { rule: 'R4', actual: -1, limit: 0 },
    ],
    [
      'an end after the day',
      ({ problem }) => (problem.dayLength = 23),
      { rule: 'R4', actual: 24, limit: 23 },
    ],
    [
      'a long day',
      ({ van }) => (van.maxDay = 13),
      { rule: 'R4', vehicle: 'van', actual: 14, limit: 13 },
    ],
    [
      'a long average',
      ({ van }) => (van.maxAverageDay = 12),
      { rule: 'R5', vehicle: 'van', actual: 37 / 3, limit: 12 },
    ],
    [
      'no break',
      ({ short }) => delete short.stops[0].breakAfter,
      { rule: 'R6', run: 'short', actual: 0, limit: 1 },
    ],
    [
      'a late break',
      ({ problem }) => (problem.break.tolerance = 0),
      { rule: 'R6', run: 'short', actual: 16, limit: 15 },
    ],
    [
      'a break half a period early',
      ({ plan, back }) => ([back.end, plan.elapsed] = [19, 43]),
      { rule: 'R6', lender: 'farm', actual: 5, limit: 6 },
    ],
    [
      'a compulsory lender left out',
      ({ problem, farm }) => problem.lenders.push({ ...farm, id: 'x' }),
      { rule: 'R7', lender: 'x', actual: 0, limit: 1 },
    ],
    [
      'half of an optional lender',
      ({ cabin }) => (cabin.everyWeeks = 1),
      { rule: 'R7', lender: 'cabin', actual: 1, limit: 2 },
    ],
    [
      'another weekday',
      ({ problem }) => (problem.runs[0].weekday = 3),
      { rule: 'R8', lender: 'school', actual: 1, limit: 3 },
    ],
    [
      'another time',
      ({ short }) =>
        Object.assign(short, { start: 11, end: 21, stops: [{ ...short.stops[0], start: 13 }] }),
      { rule: 'R8', actual: 12, limit: 13 },
    ],
    [
      'another vehicle',
      ({ problem }) => ([problem.runs[0].vehicle, problem.vehicles[1].depot] = ['bus', 'library']),
      { rule: 'R8', vehicle: 'van' },
    ],
    [
      'another gap',
      ({ problem, school }) => ([problem.weeks, school.everyWeeks] = [4, 2]),
      { rule: 'R8', actual: 1, limit: 2 },
    ],
    ['a barred depot', ({ farm }) => (farm.depots = ['branch']), { rule: 'R9', lender: 'farm' }],
    ['a barred run', ({ farm }) => (farm.runs = ['short']), { rule: 'R9', lender: 'farm' }],
    [
      'a barred weekday',
      ({ farm }) => (farm.weekdays = [1]),
      { rule: 'R9', lender: 'farm', day: 2 },
    ],
    ['no hotel', ({ out }) => delete out.hotel, { rule: 'R10', run: 'long', day: 1 }],
    ['an unknown hotel', ({ out }) => (out.hotel = 'x'), { rule: 'R10', hotel: 'x' }],
    [
      'a barred hotel',
      ({ problem }) => (problem.runs[1].hotels = ['lodge']),
      { rule: 'R10', hotel: 'inn' },
    ],
    [
      'a hotel on the last day',
      ({ short }) => (short.hotel = 'inn'),
      { rule: 'R10', run: 'short' },
    ],
    [
      'a full hotel',
      ({ problem }) => (problem.hotels[0].maxStays = 0),
      { rule: 'R10', hotel: 'inn', actual: 1, limit: 0 },
    ],
    [
      'alternating lenders in one week',
      ({ problem }) => (problem.alternating = [['farm', 'cabin']]),
      { rule: 'R11', lender: 'cabin' },
    ],
    ['a wrong prize', ({ plan }) => (plan.prize = 1), { rule: 'R12', actual: 1, limit: 3 }],
    [
      'a wrong elapsed time',
      ({ plan }) => (plan.elapsed = 36),
      { rule: 'R12', actual: 36, limit: 37 },
    ],
    [
      'a depot pin',
      pin({ kind: 'depot', lender: 'farm', depot: 'branch' }),
      { rule: 'PIN', lender: 'farm' },
    ],
    [
      'a day pin',
      pin({ kind: 'day', lender: 'farm', week: 2, weekday: 1 }),
      { rule: 'PIN', lender: 'farm' },
    ],
    [
      'a time pin',
      pin({ kind: 'time', lender: 'school', start: 11 }),
      { rule: 'PIN', actual: 12, limit: 11 },
    ],
    [
      'a hotel pin',
      pin({ kind: 'hotel', run: 'long', night: 1, hotel: 'lodge' }),
      { rule: 'PIN', hotel: 'lodge' },
    ],
    [
      'a run pinned as not driven',
      pin({ kind: 'run', run: 'short', days: [] }),
      { rule: 'PIN', run: 'short' },
    ],
    [
      'a run pinned otherwise',
      ({ problem, out, back }) =>
        (problem.pins = [{ kind: 'run', run: 'long', days: [out, { ...back, end: 12 }] }]),
      { rule: 'PIN', run: 'long', day: 2 },
    ],
  ])('%s', (_, change, violation) => {
    expect(checkAfter(change)).toMatchObject([violation]);
  });
});

test('a day needs a stop, and no break where the problem has none', () => {
  expect(checkAfter(({ back }) => (back.stops = []))).toContainEqual(
    expect.objectContaining({ rule: 'R1', run: 'long', day: 2 }),
  );
  const rules = checkAfter(({ problem }) => delete problem.break).map(({ rule }) => rule);
  expect(rules).toEqual(['R6', 'R6', 'R6']);
});

test('a message speaks in names, clock times and minutes', () => {
  const [{ message }] = checkAfter(({ out }) => (out.stops[1].start = 21));
  expect(message).toBe(
    'Day 1 of run "long" is due at lender "cabin" at 09:45, but cannot be there before 09:50: ' +
      'it leaves lender "school" (Hill School) at 09:30 and drives for 20 min.',
  );
});

describe('a partial plan', () => {
  test('may leave out compulsory and pinned lenders and runs', () => {
    const change = (parts) => {
      dropLongRun(parts);
      pin(
        { kind: 'time', lender: 'cabin', start: 5 },
        { kind: 'hotel', run: 'long', night: 1, hotel: 'inn' },
      )(parts);
    };
    expect(checkAfter(change).map(({ rule }) => rule)).toEqual(['R1', 'R7', 'PIN', 'PIN']);
    expect(checkAfter(change, { partial: true })).toEqual([]);
  });

  test('may not give a lender only some of its visits', () => {
    const change = (parts) => {
      dropLongRun(parts);
      parts.school.everyWeeks = 1;
    };
    expect(checkAfter(change, { partial: true })).toMatchObject([{ rule: 'R7', lender: 'school' }]);
  });
});
