import { parseProblem } from '../../../solver/index.js';
import { Random } from '../../../solver/model/random.js';
import { faultsOf } from '../../support/faults.js';
import { example, paperPlan, valleyPlan, valleyProblem } from '../../support/problems.js';

function faultsAfter(change) {
  const problem = valleyProblem();
  change(problem);
  return faultsOf(parseProblem, problem);
}

test('a sound problem comes back as it was, with no default filled in', () => {
  expect(parseProblem(valleyProblem())).toStrictEqual(valleyProblem());
});

test('what only makes a problem hard or infeasible is no fault', () => {
  const faults = faultsAfter((problem) => {
    delete problem.hotels;
    problem.lenders[1].windows = [[90, 5000]];
    problem.travel[0][2] = null;
  });
  expect(faults).toEqual([]);
});

test.each([
  [(p) => delete p.weeks, 'weeks: is missing'],
  [(p) => (p.dayLength = 1e6 + 1), 'dayLength: must be at most 1000000 (found 1000001)'],
  [
    (p) => (p.clock.dayStart = '8.00'),
    'clock.dayStart: must be a time such as "08:00" (found "8.00")',
  ],
  [(p) => (p.lenders[1].duration = '2'), 'lenders[1].duration: must be a whole number (found "2")'],
  [
    (p) => (p.lenders[1].everyweek = 1),
    'lenders[1].everyweek: is not a known field; did you mean "everyWeeks"? (found 1)',
  ],
  [
    (p) => (p.lenders[1].id = 'school'),
    'lenders[1].id: is already the id of lenders[0] (found "school")',
  ],
  [
    (p) => (p.lenders[1].runs = ['short', 'Long']),
    'lenders[1].runs[1]: is not the id of any run; did you mean "long"? (found "Long")',
  ],
  [
    (p) => (p.alternating = [['farm', 'x']]),
    'alternating[0][1]: is not the id of any lender (found "x")',
  ],
  [
    (p) => (p.alternating = [['farm', 'farm']]),
    'alternating[0]: pairs a lender with itself (found ["farm", "farm"])',
  ],
  [
    (p) => p.lenders[0].windows.push([9, 8]),
    'lenders[0].windows[1]: ends before it starts (found [9, 8])',
  ],
  [
    (p) => (p.lenders[0].everyWeeks = 3),
    "lenders[0].everyWeeks: must divide the cycle's 2 weeks (found 3)",
  ],
  [(p) => p.places.push({ id: 'new' }), 'travel: must have 11 rows, one for each place (found 10)'],
  [(p) => p.travel[3].pop(), 'travel[3]: must have 10 times, one for each place (found 9)'],
  [
    (p) => (p.travel[3][3] = null),
    'travel[3][3]: must be 0, the time from a place to itself (found null)',
  ],
  [
    (p) => (p.travel[3][4] = 1.5),
    'travel[3][4]: must be a whole number from 0 to 1000000, or null for no direct way from "km3" to "km4" (found 1.5)',
  ],
  [
    (p) => (p.runs[0].week = 3),
    'runs[0].week: must be at most 2, the last week of the cycle (found 3)',
  ],
  [
    (p) => (p.runs[1].weekday = 7),
    'runs[1].days: takes the run past Sunday, as it starts on Sunday (found 2)',
  ],
  [
    (p) => Object.assign(p.runs[2], { vehicle: 'van', weekday: 2 }),
    'runs[2]: is a second run of vehicle "van" on Tuesday of week 2, beside runs[1] ("long") (found "spare")',
  ],
])('fault %#', (change, fault) => {
  expect(faultsAfter(change)).toEqual([fault]);
});

test('faults of shape and of reference are listed together', () => {
  const problem = valleyProblem();
  Object.assign(problem.lenders[0], { duration: -1, place: 'nowhere', windows: [[2, 1], 'noon'] });
  const before = structuredClone(problem);
  const faults = faultsOf(parseProblem, problem).map((fault) => fault.split(':')[0]);
  expect(faults.sort()).toEqual(
    ['duration', 'place', 'windows[0]', 'windows[1]'].map((path) => `lenders[0].${path}`),
  );
  expect(problem).toEqual(before);
});

test('a flood of faults is cut short and hides no other kind', () => {
  const problem = example('county');
  problem.travel = problem.travel.map((row) => row.map(String));
  for (const lender of problem.lenders) lender.duration = -1;
  problem.vehicles[0].depot = 'nowhere';
  const faults = faultsOf(parseProblem, problem);
  expect(faults).toHaveLength(201);
  expect(faults).toContainEqual(expect.stringContaining('vehicles[0].depot'));
  expect(faults).toContainEqual(expect.stringContaining('travel[0][0]'));
  expect(faults.at(-1)).toMatch(/more faults/);
});

test('a plan in place of a problem is one fault', () => {
  expect(faultsOf(parseProblem, paperPlan())).toEqual([
    'format: must be "bokbuss-problem/1" (found "bokbuss-plan/1")',
  ]);
});

test('whatever stands anywhere, the reader gives faults and never crashes', () => {
  const random = new Random(1);
  const strays = [
    null,
    -1,
    0.5,
    1e99,
    '',
    'x',
    true,
    [],
    [null],
    [[]],
    {},
    { length: 3 },
    undefined,
  ];
  let refused = 0;
  for (let trial = 0; trial < 1000; trial++) {
    const pins = [
      { kind: 'run', ...valleyPlan().runs[1] },
      { kind: 'day', lender: 'farm', week: 2, weekday: 2 },
    ];
    const root = { problem: valleyProblem({ pins }) };
    let [holder, key] = [root, 'problem'];
    while (
      Object.keys(Object(holder[key])).length > 0 &&
      typeof holder[key] === 'object' &&
      random.chance(0.85)
    ) {
      holder = holder[key];
      key = random.pick(Object.keys(holder));
    }
    holder[key] = random.pick(strays);
    if (faultsOf(parseProblem, root.problem).length > 0) refused++;
  }
  expect(refused).toBeGreaterThan(800);
});
