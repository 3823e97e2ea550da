import { parseProblem } from '../../../solver/index.js';
import { faultsOf } from '../../support/faults.js';
import { valleyPlan, valleyProblem } from '../../support/problems.js';

const [short, long] = valleyPlan().runs.map((run) => ({ kind: 'run', ...run }));
const day = (lender, week, weekday) => ({ kind: 'day', lender, week, weekday });
const time = (lender, start) => ({ kind: 'time', lender, start });
const depot = (lender, id) => ({ kind: 'depot', lender, depot: id });
const hotel = (id, night = 1) => ({ kind: 'hotel', run: 'long', night, hotel: id });
const faultsWith = (pins, fields?) => faultsOf(parseProblem, valleyProblem({ pins, ...fields }));

test('pins that agree are accepted', () => {
  const pins = [
    short,
    long,
    day('school', 1, 1),
    day('school', 2, 1),
    time('farm', 3),
    hotel('inn'),
  ];
  expect(faultsWith([...pins, ...pins])).toEqual([]);
});

test.each([
  [[time('farm', 3), time('farm', 4)], 'the time of lender "farm" cannot be both 08:15 and 08:20'],
  [[day('farm', 1, 1), day('farm', 2, 1)], 'the day of lender "farm"'],
  [[depot('farm', 'branch'), long], 'the depot of lender "farm"'],
  [[long, day('school', 1, 2)], 'the day of lender "school"'],
  [[long, hotel('lodge')], 'the hotel for night 1 of run "long"'],
  [[hotel('inn'), { ...long, days: [] }], 'run "long" cannot be both driven and left out'],
  [[short, { ...short, days: [{ ...short.days[0], end: 21 }] }], 'day 1 of run "short"'],
])('contradiction %# names both pins', (pins, clash) => {
  expect(faultsWith(pins)).toEqual([
    expect.stringContaining(`pins[1]: contradicts pins[0]: ${clash}`),
  ]);
});

test('pins may not put alternating lenders in one week, or overfill a hotel', () => {
  const alternating = [['farm', 'school']];
  expect(faultsWith([day('farm', 2, 2), short], { alternating })).toEqual([
    'pins[1]: contradicts pins[0]: lenders "farm" and "school" alternate, but share week 2',
  ]);
  const runs = [{ id: 'long', vehicle: 'van', week: 1, weekday: 1, days: 3 }];
  expect(faultsWith([hotel('inn', 1), hotel('inn', 2)], { runs })).toEqual([
    'pins[1]: contradicts pins[0]: the most stays at hotel "inn" is 1',
  ]);
});

test.each([
  [time('x', 1), 'pins[0].lender: is not the id of any lender'],
  [hotel('inn', 2), 'pins[0].night: is not a night of run "long"'],
  [day('farm', 3, 1), 'pins[0].week: must be at most 2'],
  [{ kind: 'week' }, 'pins[0].kind: must be "depot", "day"'],
  [{ ...long, days: [{ ...long.days[0], hotel: 'x' }] }, 'pins[0].days[0].hotel: is not the id'],
  [{ ...short, days: [{ ...short.days[0], start: 11 }] }, 'pins[0]: breaks R2'],
  [{ ...short, run: 'long' }, 'pins[0]: breaks R1'],
])('faulty pin %#', (pin, fault) => {
  expect(faultsWith([pin])).toEqual([expect.stringContaining(fault)]);
});
