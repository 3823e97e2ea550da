import { checkPlan, comparePlans, editPlan, solve } from '../../../solver/index.js';
import { compile } from '../../../solver/model/compile.js';
import { fromPlan } from '../../../solver/model/from-plan.js';
import { Random } from '../../../solver/model/random.js';
import { toPlan } from '../../../solver/model/to-plan.js';
import { bestAssignment } from '../../../solver/replanning/assignment.js';
import { FormerPlan } from '../../../solver/replanning/former-plan.js';
import { Search } from '../../../solver/search/search.js';
import { example, roadProblem } from '../../support/problems.js';
import { tinyProblem } from '../../support/tiny-problem.js';

const EMPTY = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };
const run = (week, weekday, fields = {}) => ({
  id: `${week}-${weekday}`,
  vehicle: 'van',
  week,
  weekday,
  optional: true,
  ...fields,
});
const lender = (id, kilometre, fields = {}) => ({
  id,
  place: `km${kilometre}`,
  duration: 2,
  ...fields,
});
const planOf = (problem, runsByLender) =>
  editPlan(
    problem,
    EMPTY,
    Object.entries(runsByLender).map(([lender, run]) => ({ kind: 'add', lender, run })),
  ).plan;
const later = (plan, periods) => ({
  ...plan,
  runs: plan.runs.map(({ run, days }) => ({
    run,
    days: days.map((day) => ({
      ...day,
      stops: day.stops.map((stop) => ({ ...stop, start: stop.start + periods })),
    })),
  })),
});
const movesOf = (problem, former, plan) =>
  comparePlans({ problem, plan: former }, { problem, plan }).lenders;

function rearranged(problem, plan, former) {
  const instance = compile(problem);
  const close = new FormerPlan(problem, instance, former);
  return toPlan(problem, instance, close.slideTimes(close.swapDays(fromPlan(instance, plan))));
}

test('the assignment has the greatest gain of all, and takes no barred pair', () => {
  const random = new Random(1);
  const best = (gains, row = 0, free = [...gains.keys()]) =>
    row === gains.length
      ? 0
      : Math.max(
          ...free.map(
            (column) =>
              gains[row][column] +
              best(
                gains,
                row + 1,
                free.filter((other) => other !== column),
              ),
          ),
        );
  for (let trial = 0; trial < 200; trial++) {
    const indexes = [...Array(1 + random.below(6)).keys()];
    const gains = indexes.map((row) =>
      indexes.map((column) => (row !== column && random.chance(0.3) ? -Infinity : random.below(9))),
    );
    const columns = bestAssignment(gains);
    expect(columns.toSorted()).toEqual(indexes);
    expect(columns.reduce((sum, column, row) => sum + gains[row][column], 0)).toBe(best(gains));
  }
});

describe('whole days go back', () => {
  const runs = [run(1, 1), run(1, 2), run(1, 3)];
  const lenders = [lender('a', 2), lender('b', 5), lender('c', 8)];
  const before = { a: '1-1', b: '1-2', c: '1-3' };
  const after = { a: '1-2', b: '1-3', c: '1-1' };
  const onNewDays = (fields) => {
    const problem = roadProblem({ runs, lenders, ...fields });
    const [former, plan] = [planOf(problem, before), planOf(problem, after)];
    const result = rearranged(problem, plan, former);
    expect(checkPlan(problem, result)).toEqual([]);
    expect([result.elapsed, result.cost]).toEqual([plan.elapsed, plan.cost]);
    return movesOf(problem, former, result).newDay;
  };

  test('round a ring of three', () => expect(onNewDays({})).toBe(0));

  test("but not into a run's shorter day", () =>
    expect(onNewDays({ runs: runs.with(2, run(1, 3, { maxDay: 13 })) })).toBe(2));

  test('nor against a rule between days', () =>
    expect(onNewDays({ apart: [{ lenders: ['b', 'c'], days: 2 }] })).toBeGreaterThan(1));

  test('nor to a vehicle that makes the plan dearer', () => {
    const vehicles = [
      { id: 'van', depot: 'library' },
      { id: 'bus', depot: 'library', costs: { period: 3 } },
    ];
    expect(onNewDays({ vehicles, runs: runs.with(2, run(1, 3, { vehicle: 'bus' })) })).toBe(2);
  });
});

test('days that share a fortnightly lender go back together, and change places among themselves', () => {
  const problem = roadProblem({
    weeks: 4,
    runs: [1, 2, 3, 4].flatMap((week) => [run(week, 1), run(week, 2)]),
    lenders: [lender('often', 2, { everyWeeks: 2 }), lender('a', 5), lender('b', 8)],
  });
  const former = planOf(problem, { often: '1-1', a: '1-1', b: '3-1' });
  const result = rearranged(problem, planOf(problem, { often: '2-2', a: '4-2', b: '2-2' }), former);
  expect(movesOf(problem, former, result)).toEqual({ shared: 3, newDay: 0, newTime: 0 });
});

test("a day slides to its former times, as far as its vehicle's hours allow", () => {
  const startWithin = (hours) => {
    const problem = roadProblem({ vehicles: [{ id: 'van', depot: 'library', hours }] });
    const plan = planOf(problem, { school: 'monday', farm: 'monday' });
    return rearranged(problem, plan, later(plan, 40)).runs[0].days[0].start;
  };
  expect([startWithin([0, 100]), startWithin([0, 50])]).toEqual([40, 34]);
});

test('on random problems it breaks no rule, changes no total, and never moves more lenders', () => {
  let improved = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const problem = tinyProblem(seed, { pins: seed % 3 === 0 });
    const instance = compile(problem);
    const [plan, former] = [1, 2].map((stream) => {
      const search = new Search(instance, new Random(seed, stream));
      search.startFrom([]);
      search.anneal([1, 0], { kind: 'count', iterations: 20 }, () => {});
      return toPlan(problem, instance, search.best.schedule);
    });
    if (checkPlan(problem, plan).length > 0) continue;
    const result = rearranged(problem, plan, former);
    expect([seed, checkPlan(problem, result)]).toEqual([seed, []]);
    expect({ ...result, runs: [] }).toEqual({ ...plan, runs: [] });
    const gain = movesOf(problem, former, plan).newDay - movesOf(problem, former, result).newDay;
    expect(gain).toBeGreaterThanOrEqual(0);
    if (gain > 0) improved++;
  }
  expect(improved).toBeGreaterThan(2);
});

test('a solve takes every saving, proves it, and otherwise keeps to the former plan', async () => {
  const problem = roadProblem({
    runs: [1, 2, 3, 4, 5].map((weekday) => run(1, weekday)),
    vehicles: [{ id: 'van', depot: 'library', maxDay: 26 }],
    lenders: [
      lender('a', 9, { duration: 4 }),
      lender('b', 8, { duration: 4 }),
      lender('c', 2),
      lender('d', 3),
      lender('e', 4),
    ],
  });
  const keepTo = later(planOf(problem, { a: '1-4', b: '1-4', c: '1-1', d: '1-2', e: '1-2' }), 30);
  const { plan } = await solve(problem, { keepTo, iterations: 3000, threads: 1 });
  expect(plan).toMatchObject({ status: 'optimal', elapsed: 26 + 14 });
  expect(movesOf(problem, keepTo, plan)).toEqual({ shared: 5, newDay: 1, newTime: 0 });
});

test('a higher price never moves more lenders', async () => {
  const problem = example('drammen');
  const { plan: startFrom } = await solve(problem, { iterations: 0, threads: 1 });
  const moved = [];
  for (const movePrice of [0, 2, 500]) {
    const { plan } = await solve(problem, { startFrom, movePrice, iterations: 1500, threads: 1 });
    const comparison = comparePlans({ problem, plan: startFrom }, { problem, plan });
    moved.push(new Set([...comparison.lost, ...comparison.moved.map(({ lender }) => lender)]).size);
  }
  expect(moved).toEqual(moved.toSorted((a, b) => b - a));
  expect(moved[0]).toBeGreaterThan(moved[2]);
});
