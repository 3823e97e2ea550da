import { diagnose, findClash, solve } from '../../../solver/index.js';
import { bruteForce } from '../../support/brute-force.js';
import { example, roadProblem, valleyProblem } from '../../support/problems.js';
import { tinyProblem } from '../../support/tiny-problem.js';

const lender = (id, fields = {}) => ({ id, place: 'km2', duration: 4, ...fields });
const run = (id, weekday, fields = {}) => ({ id, vehicle: 'van', week: 1, weekday, ...fields });
const van = (limits) => [{ id: 'van', depot: 'library', ...limits }];
const atTen = (id, fields = {}) => lender(id, { windows: [[24, 24]], ...fields });

test.each([
  [
    { lenders: [lender('a'), lender('b', { windows: [[0, 1]] })] },
    { kind: 'LENDER_IMPOSSIBLE', lenders: ['b'] },
    'the earliest arrival is 08:10; the window closes at 08:05',
  ],
  [
    { weeks: 4, lenders: [lender('a'), lender('b', { everyWeeks: 2 })] },
    { kind: 'LENDER_IMPOSSIBLE', lenders: ['b'] },
    '14 days apart',
  ],
  [
    { vehicles: van({ maxDay: 20 }), lenders: [...'abcdef'].map((id) => lender(id)) },
    { kind: 'TOO_MUCH_WORK', limits: [{ kind: 'maxDay', vehicle: 'van' }] },
    '6 compulsory lenders must have 120 min of service',
  ],
  [
    { runs: [run('monday', 1), run('friday', 5)], lenders: [lender('a', { weekdays: [1] })] },
    { kind: 'RUN_UNFILLABLE', runs: ['friday'] },
    'no lender can be served then',
  ],
  [
    { runs: [run('monday', 1), run('friday', 5)], lenders: [lender('a')] },
    { kind: 'RUN_UNFILLABLE', runs: ['monday', 'friday'], lenders: ['a'] },
    'too few',
  ],
  [
    { break: { duration: 12, tolerance: 1 }, vehicles: van({ maxDay: 10 }), lenders: [] },
    { kind: 'NO_ROOM_FOR_BREAK', runs: ['monday'] },
    'The break takes 60 min',
  ],
  [
    {
      hotels: [{ id: 'inn', place: 'km3', maxStays: 1 }],
      runs: [run('long', 1, { days: 3 })],
      lenders: [...'abc'].map((id) => lender(id)),
    },
    { kind: 'TOO_FEW_STAYS', limits: [{ kind: 'maxStays', hotel: 'inn' }] },
    'must stay 2 nights, but only 1 stay',
  ],
  [
    {
      runs: [run('monday', 1), run('friday', 5)],
      lenders: [atTen('a'), atTen('b'), lender('c'), atTen('d')],
    },
    { kind: 'CLASH', lenders: ['a', 'b', 'd'] },
    'for 20 min from 10:00',
  ],
  [
    { alternating: [['school', 'farm']] },
    { kind: 'CLASH', limits: [{ kind: 'alternating', lenders: ['school', 'farm'] }] },
    'in alternate weeks',
  ],
])('obstacle %# is proved and named', (fields, obstacle, text) => {
  expect(diagnose(roadProblem(fields))).toMatchObject([
    { ...obstacle, proved: true, message: expect.stringContaining(text) },
  ]);
});

test.each(['drammen', 'southern', 'county', 'county-winter', 'county-crowded'])(
  '%s has no obstacle',
  (name) => {
    expect(diagnose(example(name))).toEqual([]);
  },
);

test('no problem with a valid plan has an obstacle, and most without one do', () => {
  const infeasible = { all: 0, caught: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const problem = tinyProblem(seed, { maxLenders: 5, pins: seed % 8 === 0 });
    const obstacles = diagnose(problem);
    if (bruteForce(problem)) expect({ seed, obstacles }).toEqual({ seed, obstacles: [] });
    else {
      infeasible.all++;
      infeasible.caught += Number(obstacles.length > 0);
    }
  }
  expect(infeasible.caught).toBeGreaterThan(0.6 * infeasible.all);
});

test('a clash among many lenders is cut down to those that cause it', () => {
  const others = [...'cdefghijklmn'].map((id) => lender(id, { duration: 1 }));
  const runs = [run('monday', 1), run('friday', 5)];
  const problem = roadProblem({ runs, lenders: [atTen('a'), ...others, atTen('b'), atTen('z')] });
  expect(diagnose(problem)).toEqual([]);
  expect(findClash(problem, { timeLimitSeconds: 100 })).toMatchObject({
    proved: true,
    lenders: ['a', 'b', 'z'],
    runs: [],
  });
  expect(findClash(valleyProblem(), { timeLimitSeconds: 100 })).toBeNull();
});

test('a clash that only the search shows names its limit, and is not called proved', () => {
  const lenders = [lender('a', { windows: [[10, 10]] }), lender('b', { windows: [[60, 60]] })];
  const problem = roadProblem({ lenders, vehicles: van({ maxAverageDay: 30 }) });
  expect(findClash(problem, { timeLimitSeconds: 100 })).toMatchObject({
    proved: false,
    lenders: ['a', 'b'],
    limits: [{ kind: 'maxAverageDay', vehicle: 'van' }],
  });
});

test('a solve reports the obstacles, and still gives its best partial plan', async () => {
  const problem = example('southern');
  const [stranded] = problem.lenders.filter(({ optional }) => !optional);
  stranded.windows = [[0, 0]];
  const { plan, obstacles } = await solve(problem, { iterations: 1000, threads: 1 });
  expect(obstacles).toMatchObject([{ kind: 'LENDER_IMPOSSIBLE', lenders: [stranded.id] }]);
  expect(plan.status).toBe('infeasible');
  expect(plan.runs.length).toBeGreaterThan(10);
  expect(plan.unserved).toContainEqual(
    expect.objectContaining({ lender: stranded.id, reason: 'IMPOSSIBLE_ALONE' }),
  );
});

test('where only HiGHS proves a solve infeasible, a clash is still named', async () => {
  const lenders = [lender('a', { windows: [[10, 10]] }), lender('b', { windows: [[60, 60]] })];
  const problem = roadProblem({ lenders, vehicles: van({ maxAverageDay: 30 }) });
  const { plan, obstacles } = await solve(problem, { iterations: 2000, threads: 1 });
  expect(plan.status).toBe('infeasible');
  expect(obstacles).toMatchObject([{ kind: 'CLASH', lenders: ['a', 'b'] }]);
});
