import {
  checkPlan,
  describeFault,
  diagnose,
  findClash,
  InputError,
  parsePlan,
  parseProblem,
  type Plan,
  type Problem,
  solve,
  timetableOf,
  whyUnserved,
} from '../../solver/index.js';

/** Two lenders 10 and 20 minutes out along a road, from 08:00. */
function service(changes: Partial<Problem> = {}): Problem {
  const legs = (size: number) =>
    [0, 1, 2].map((from) => [0, 1, 2].map((to) => size * Math.abs(from - to)));
  return {
    format: 'bokbuss-problem/1',
    name: 'Service',
    clock: { dayStart: '08:00', periodMinutes: 1 },
    currency: 'NOK',
    weeks: 1,
    dayLength: 480,
    break: { duration: 30, window: [60, 90], ifLongerThan: 70, places: ['near'] },
    places: [{ id: 'town' }, { id: 'near' }, { id: 'far' }],
    travel: legs(10),
    distances: legs(7_500),
    depots: [{ id: 'library', place: 'town' }],
    vehicles: [{ id: 'van', depot: 'library', costs: { period: 100, kilometre: 33, day: 5000 } }],
    runs: [{ id: 'monday', vehicle: 'van', week: 1, weekday: 1 }],
    lenders: [
      { id: 'school', place: 'near', duration: 20 },
      { id: 'farm', place: 'far', duration: 20 },
    ],
    ...changes,
  };
}
const van = (limits: object) => ({ vehicles: [{ ...service().vehicles[0], ...limits }] });
const monday = (limits: object) => ({ runs: [{ ...service().runs[0], ...limits }] });
const farm = (limits: object) => ({
  lenders: [service().lenders[0], { ...service().lenders[1], ...limits }],
});
const rest = (limits: object) => ({ break: { duration: 30, ...service().break, ...limits } });
const both = ['school', 'farm'] as [string, string];

// 5000 + 120 × 100, and legs of 247.5, 247.5 and 495, each rounded.
const COST = 17_991;
const PLAN: Plan = {
  format: 'bokbuss-plan/1',
  prize: 0,
  elapsed: 120,
  cost: COST,
  runs: [
    {
      run: 'monday',
      days: [
        {
          start: 20,
          end: 140,
          stops: [
            { lender: 'school', start: 30, breakAfter: true, breakStart: 60 },
            { lender: 'farm', start: 100 },
          ],
        },
      ],
    },
  ],
};

test('a plan that meets every limit exactly is valid', () => {
  const problem = service({
    ...van({ hours: [20, 140], maxWeek: 120, maxDistance: 30_000 }),
    ...farm({ vehicles: ['van'], weekdayWindows: [{ weekday: 1, windows: [[100, 100]] }] }),
    maxCost: COST,
    groups: [{ id: 'all', lenders: both, atLeast: 2, atMost: 2 }],
  });
  expect(checkPlan(parseProblem(problem), parsePlan(PLAN))).toEqual([]);
  expect(timetableOf(problem, PLAN).runs[0].days[0]).toMatchObject({
    break: { start: 60, end: 90 },
    totals: { break: 30, idle: 10 },
  });
});

test.each<[Partial<Problem>, string, string]>([
  [
    farm({ weekdayWindows: [{ weekday: 2, windows: [[0, 480]] }] }),
    'R3',
    'its weekdays are: Tuesday',
  ],
  [farm({ weekdayWindows: [{ weekday: 1, windows: [[0, 99]] }] }), 'R3', '08:00–09:39'],
  [van({ hours: [21, 480] }), 'R4', 'the hours of vehicle "van" are 08:21–16:00'],
  [monday({ hours: [0, 139] }), 'R4', 'the hours of run "monday" are 08:00–10:19'],
  [monday({ maxDay: 119 }), 'R4', 'the longest day of run "monday" is 119 min'],
  [rest({ window: [61, 90] }), 'R6', 'must start it within 09:01–09:30'],
  [rest({ places: ['far'] }), 'R6', 'not a place for breaks'],
  [{ break: { duration: 30, tolerance: 60 } }, 'R6', 'the visit to lender "school" ends at 08:50'],
  [farm({ vehicles: [] }), 'R9', 'its vehicles are: none'],
  [van({ costs: { period: 1 } }), 'R12', 'cost of 17991, but its runs and nights cost 120'],
  [van({ maxWeek: 119 }), 'R13', 'works 120 min in week 1'],
  [
    van({ maxDistance: 29_999 }),
    'R14',
    'drives 30 km, but the range of vehicle "van" is 29.999 km',
  ],
  [{ apart: [{ lenders: both, days: 1 }] }, 'R15', 'at least 1 day apart'],
  [{ groups: [{ id: 'one', lenders: both, atMost: 1 }] }, 'R16', 'may have at most 1'],
  [{ maxCost: COST - 1 }, 'R17', '179.91 NOK, which is 0.01 NOK over the budget of 179.90 NOK'],
])('violation %# is named with its values', (changes, rule, text) => {
  expect(checkPlan(service(changes), PLAN)).toMatchObject([
    { rule, message: expect.stringContaining(text) },
  ]);
});

test.each<[object, string]>([
  [
    { groups: [{ id: 'g', lenders: both, atLeast: 3 }] },
    'groups[0].atLeast: is more than the 2 lenders of group "g"; lower it to 2',
  ],
  [
    { groups: [{ id: 'g', lenders: both, atLeast: 2, atMost: 1 }] },
    'or raise the maximum (found 2)',
  ],
  [
    { groups: [{ id: 'g', lenders: ['farm', 'farm'] }] },
    'groups[0].lenders[1]: is in the group twice',
  ],
  [
    { groups: [{ id: 'g', lenders: ['farn'] }] },
    'is not the id of any lender; did you mean "farm"?',
  ],
  [{ apart: [{ lenders: ['farm', 'farm'], days: 2 }] }, 'pairs a lender with itself'],
  [
    { apart: [{ lenders: ['farm', 'mill'], days: 2 }] },
    'apart[0].lenders[1]: is not the id of any lender',
  ],
  [farm({ vehicles: ['bus'] }), 'lenders[1].vehicles[0]: is not the id of any vehicle'],
  [rest({ places: ['inn'] }), 'break.places[0]: is not the id of any place'],
  [rest({ tolerance: 5 }), 'break.tolerance: cannot be given together with a window'],
  [{ break: { duration: 30 } }, 'break.tolerance: is missing; give it, or else a window'],
  [
    van({ hours: [120, 480] }),
    'within 09:00–09:30, which fits the hours of no run (10:00–16:00); move the window',
  ],
  [van({ hours: [120, 60] }), 'vehicles[0].hours: ends before it starts'],
  [{ distances: undefined }, 'vehicles[0].costs.kilometre: needs distances'],
  [
    { distances: undefined, ...van({ costs: {}, maxDistance: 9 }) },
    'vehicles[0].maxDistance: needs distances',
  ],
  [{ currency: 'kr' }, 'currency: must be three capital letters'],
  [
    { maxCost: 100, pins: [{ kind: 'run', ...PLAN.runs[0] }] },
    'pins: fix runs that break R17 by themselves',
  ],
])('fault %# is named with its fix', (changes, text) => {
  expect.assertions(1);
  try {
    parseProblem(service(changes));
  } catch (error) {
    expect((error as InputError).faults.map(describeFault)).toEqual([
      expect.stringContaining(text),
    ]);
  }
});

test.each<[Partial<Problem>, string, string]>([
  [
    { maxCost: 10_000 },
    'OVER_BUDGET',
    'The budget is 100.00 NOK, but the compulsory lenders and runs cost at least',
  ],
  [
    van({ maxDistance: 20_000 }),
    'LENDER_IMPOSSIBLE',
    'at least 30 km; the range of vehicle "van" is 20 km (R14)',
  ],
  [van({ maxWeek: 59 }), 'LENDER_IMPOSSIBLE', 'has 59 min to work that week (R13)'],
  [{ groups: [{ id: 'one', lenders: both, atMost: 1 }] }, 'GROUP_UNMET', 'Raise the maximum'],
  [
    {
      ...farm({ optional: true, vehicles: [] }),
      groups: [{ id: 'all', lenders: both, atLeast: 2 }],
    },
    'GROUP_UNMET',
    'Lower the minimum to 1',
  ],
  [{ apart: [{ lenders: both, days: 2 }] }, 'CLASH', '2 days apart'],
  [
    {
      ...rest({ ifLongerThan: undefined }),
      runs: [
        ...service().runs,
        { id: 'late', vehicle: 'van', week: 1, weekday: 2, hours: [240, 480] },
      ],
    },
    'NO_ROOM_FOR_BREAK',
    'within 12:00–16:00, where a break of 30 min cannot start within 09:00–09:30',
  ],
])('obstacle %# is proved and named', (changes, kind, text) => {
  expect(diagnose(service(changes))).toContainEqual(
    expect.objectContaining({ kind, proved: true, message: expect.stringContaining(text) }),
  );
});

test('a budget just too small for any plan is found by the search for a clash', () => {
  expect(findClash(service({ maxCost: COST - 1000 }), { timeLimitSeconds: 100 })).toBeNull();
  expect(findClash(service({ maxCost: COST - 1001 }), { timeLimitSeconds: 100 })).toMatchObject({
    limits: expect.arrayContaining([{ kind: 'maxCost' }]),
    message: expect.stringContaining('a budget of 169.90 NOK'),
  });
});

test('a solve that cannot meet its budget says what would be enough', async () => {
  const { plan } = await solve(service({ maxCost: COST - 1001 }), { iterations: 2000, threads: 1 });
  expect(plan.status).toBe('infeasible');
  expect(plan.unserved).toMatchObject([
    { message: expect.stringContaining('budget of 169.90 NOK. Raise it to 169.91 NOK') },
  ]);
});

test('a lender that the budget or its group keeps out is told so', () => {
  const stops = [{ lender: 'school', start: 10 }];
  const plan = { ...PLAN, runs: [{ run: 'monday', days: [{ start: 0, end: 40, stops }] }] };
  const why = (changes: Partial<Problem>) =>
    whyUnserved(service({ ...farm({ optional: true }), ...changes }), plan, 'farm')?.message;
  expect(why({ maxCost: 15_000 })).toContain('if the budget rises from 150.00 NOK to 169.91 NOK');
  expect(why({ groups: [{ id: 'one', lenders: both, atMost: 1 }] })).toContain(
    'Group "one" already has',
  );
});

test('a run may drive home on a day of its own only with travelDays', async () => {
  const trip = (travelDays: boolean) =>
    service({
      break: undefined,
      travel: [
        [0, 380, 380],
        [380, 0, 0],
        [380, 0, 0],
      ],
      hotels: [{ id: 'inn', place: 'far' }],
      lenders: [{ id: 'school', place: 'near', duration: 60 }],
      ...monday({ days: 2, travelDays }),
    });
  expect(diagnose(trip(false))).toMatchObject([
    { message: expect.stringContaining('set travelDays on its run') },
  ]);
  const { plan, warnings } = await solve(trip(true), { iterations: 200, threads: 1 });
  expect(plan).toMatchObject({ status: 'feasible', elapsed: 820 });
  expect(warnings).toContain(
    'The arc-model step cannot express days with no stop, so it stood aside.',
  );
});
