// What users of other route optimisers have tripped over. Swapped coordinates and an all-zero
// matrix are caught at import: see tests/graphql/places.test.ts and tests/travel/warnings.test.ts.
import {
  addPins,
  checkPlan,
  comparePlans,
  editPlan,
  findFits,
  parseProblem,
  solve,
} from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';
import { faultsOf } from '../support/faults.js';
import { example, roadProblem, valleyProblem } from '../support/problems.js';
import { tinyProblem } from '../support/tiny-problem.js';

const briefly = (problem, options = {}) =>
  solve(problem, { iterations: 300, threads: 1, ...options });
const planOf = async (problem, options = {}) => (await briefly(problem, options)).plan;
const stopsOf = ({ runs }) => runs.flatMap(({ days }) => days.flatMap(({ stops }) => stops));
const orderOf = (plan) => stopsOf(plan).map(({ lender }) => lender);
const lender = (id, place, fields = {}) => ({ id, place, duration: 2, ...fields });
const van = (limits) => [{ id: 'van', depot: 'library', ...limits }];
const run = (id, weekday) => ({ id, vehicle: 'van', week: 1, weekday, optional: true });

const county = example('county');
const countyPlan = await planOf(county, { iterations: 4000 });

test('an unserved lender is either impossible alone or crowded out', async () => {
  const lenders = [
    lender('near', 'km4'),
    lender('far', 'km9', { optional: true }),
    lender('next', 'km4', { optional: true }),
  ];
  const { unserved } = await planOf(roadProblem({ lenders, vehicles: van({ maxDay: 11 }) }));
  expect(unserved).toMatchObject([
    {
      lender: 'far',
      reason: 'IMPOSSIBLE_ALONE',
      message: expect.stringContaining('at least 100 min'),
    },
    { lender: 'next', reason: 'CROWDED_OUT', message: expect.stringContaining('55 min to 60 min') },
  ]);
});

test('two clashing compulsory lenders are both named', async () => {
  const atTen = { windows: [[24, 24]] };
  const lenders = [lender('a', 'km2', atTen), lender('b', 'km3'), lender('c', 'km5', atTen)];
  const { plan, obstacles } = await briefly(roadProblem({ lenders }));
  expect(plan.status).toBe('infeasible');
  expect(obstacles).toMatchObject([
    { lenders: ['a', 'c'], message: expect.stringMatching(/"a".*"c"/) },
  ]);
  expect(orderOf(plan)).toHaveLength(2);
});

test('no unserved lender fits anywhere in the final plan', async () => {
  const problem = example('county-crowded');
  const plan = await planOf(problem, { iterations: 1500 });
  expect(plan.unserved.length).toBeGreaterThan(0);
  expect(plan.unserved.filter(({ lender: id }) => findFits(problem, plan, id).length > 0)).toEqual(
    [],
  );
});

test('every plan that is shown has passed the checker', async () => {
  const problem = example('southern');
  const shown = new Set();
  const onProgress = ({ plan }) => plan && shown.add(plan);
  shown.add(await planOf(problem, { iterations: 1000, onProgress }));
  expect(shown.size).toBeGreaterThan(1);
  for (const plan of shown) {
    expect(checkPlan(problem, plan, { partial: plan.status === 'unknown' })).toEqual([]);
  }
});

test.each([
  [60, 'R4'],
  [null, 'R2'],
])('a stop is kept where the road without it takes %s', async (direct, rule) => {
  const lenders = [lender('bridge', 'km2', { optional: true, prize: 0 }), lender('farm', 'km5')];
  const problem = roadProblem({ lenders, vehicles: van({ maxDay: 30 }) });
  problem.travel[0][5] = direct;
  const plan = await planOf(problem);
  expect(orderOf(plan)).toEqual(['bridge', 'farm']);
  const { violations } = editPlan(problem, plan, [{ kind: 'remove', lender: 'bridge' }]);
  expect(violations).toMatchObject([{ rule }]);
});

test('10 out and 5 back make 15', async () => {
  const problem = roadProblem({ lenders: [lender('farm', 'km5', { duration: 0 })] });
  problem.travel[0][5] = 10;
  expect((await planOf(problem)).elapsed).toBe(15);
});

test('a hole in the matrix is told by its place and direction', async () => {
  const problem = roadProblem();
  problem.travel[5].fill(null);
  problem.travel[5][5] = 0;
  const { plan, obstacles } = await briefly(problem);
  expect(obstacles[0].message).toMatch(/"farm".*no way leads from it to the depot/);
  expect(orderOf(plan)).toEqual(['school']);
  problem.travel[2][5] = 'far';
  expect(faultsOf(parseProblem, problem)).toEqual([expect.stringMatching(/from "km2" to "km5"/)]);
});

test.each([1, 2, 3])('lenders at one place are served together (seed %i)', async (seed) => {
  // On a road, stopping on the way out costs the same as stopping on the way back.
  const lenders = [...'abcdef'].map((id, index) => lender(id, ['km2', 'km4', 'km7'][index % 3]));
  const plan = await planOf(roadProblem({ lenders }), { seed });
  const places = orderOf(plan).map((id) => lenders.find((own) => own.id === id).place);
  expect(places.filter((place, at) => place !== places[at - 1])).toHaveLength(3);
});

test('a bad pin is named, and the rest of its vehicle is planned', async () => {
  const pin = { kind: 'time', lender: 'farm', start: 1 };
  const { plan, obstacles } = await briefly(roadProblem({ pins: [pin] }));
  expect(obstacles).toMatchObject([
    { pins: [pin], message: expect.stringContaining('pin of lender "farm" to 08:05') },
  ]);
  expect(orderOf(plan)).toEqual(['school']);
});

test('the time and the day can each be pinned alone', async () => {
  const problem = roadProblem({ runs: [run('monday', 1), run('friday', 5)] });
  problem.lenders[0].weekdays = [1];
  const timed = await planOf(addPins(problem, [{ kind: 'time', lender: 'farm', start: 70 }]));
  expect(timed).toMatchObject({ elapsed: 16, runs: [{ run: 'monday' }] });
  expect(stopsOf(timed)).toContainEqual({ lender: 'farm', start: 70 });
  const dated = await planOf(
    addPins(problem, [{ kind: 'day', lender: 'farm', week: 1, weekday: 5 }]),
  );
  expect(dated).toMatchObject({
    elapsed: 20,
    runs: [{}, { run: 'friday', days: [{ stops: [{ lender: 'farm' }] }] }],
  });
});

test('the order of the input does not change the plan', async () => {
  const problem = example('southern');
  const random = new Random(1);
  const shuffled = (items) =>
    items
      .map((item) => [random.next(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const rows = shuffled([...problem.places.keys()]);
  const mixed = {
    ...problem,
    places: rows.map((row) => problem.places[row]),
    travel: rows.map((from) => rows.map((to) => problem.travel[from][to])),
    lenders: shuffled(problem.lenders),
    runs: shuffled(problem.runs),
  };
  const byRun = ({ runs }) => Object.fromEntries(runs.map(({ run: id, days }) => [id, days]));
  const options = { threads: 2 };
  expect(byRun(await planOf(mixed, options))).toEqual(byRun(await planOf(problem, options)));
});

test('any plan can be started from, and a valid one never gets worse', async () => {
  const again = await planOf(county, { startFrom: countyPlan, seed: 2 });
  expect(
    again.prize - countyPlan.prize || countyPlan.elapsed - again.elapsed,
  ).toBeGreaterThanOrEqual(0);
  for (const problem of [valleyProblem(), tinyProblem(1), example('southern')]) {
    const plan = await planOf(problem, { startFrom: countyPlan });
    expect(checkPlan(problem, plan, { partial: true })).toEqual([]);
  }
});

test('after a warm start, served plus unserved is every lender', async () => {
  const { place } = county.lenders[0];
  const added = [lender('easy', place), lender('shut', place, { optional: true, windows: [] })];
  const problem = { ...county, lenders: [...county.lenders, ...added] };
  const plan = await planOf(problem, { startFrom: countyPlan });
  const accounted = [...new Set(orderOf(plan)), ...plan.unserved.map(({ lender: id }) => id)];
  expect(accounted.sort()).toEqual(problem.lenders.map(({ id }) => id).sort());
  expect(orderOf(plan)).toContain('easy');
});

test('the time limit covers set-up and HiGHS too', async () => {
  // With no time at all, a limit that began after set-up would still let every step begin.
  const { iterations, polishing, plan } = await solve(county, { timeLimitSeconds: 0, threads: 1 });
  expect([iterations, polishing]).toEqual([0, []]);
  expect(checkPlan(county, plan, { partial: true })).toEqual([]);
});

test('a visit moves only where the saving is worth the price', async () => {
  const problem = roadProblem({ runs: [run('monday', 1), run('friday', 5)] });
  const empty = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };
  const { plan: startFrom } = editPlan(problem, empty, [
    { kind: 'add', lender: 'school', run: 'monday' },
    { kind: 'add', lender: 'farm', run: 'friday' },
  ]);
  const movedAt = async (movePrice) => {
    const plan = await planOf(problem, { startFrom, movePrice });
    return [
      plan.elapsed,
      comparePlans({ problem, plan: startFrom }, { problem, plan }).moved.length,
    ];
  };
  // Sharing a day saves four periods.
  expect(await movedAt(3)).toEqual([16, 1]);
  expect(await movedAt(5)).toEqual([20, 0]);
});

test('five new lenders leave nine in ten of the others where they were', async () => {
  const added = [3, 40, 80, 120, 160].map((at) => lender(`new-${at}`, county.lenders[at].place));
  const problem = { ...county, lenders: [...county.lenders, ...added] };
  const plan = await planOf(problem, { startFrom: countyPlan, movePrice: 12, iterations: 3000 });
  const { moved, lost, gained } = comparePlans(
    { problem: county, plan: countyPlan },
    { problem, plan },
  );
  expect(gained).toEqual(expect.arrayContaining(added.map(({ id }) => id)));
  const upset = new Set([...lost, ...moved.map(({ lender: id }) => id)]);
  expect(upset.size).toBeLessThanOrEqual(0.1 * new Set(orderOf(countyPlan)).size);
});
