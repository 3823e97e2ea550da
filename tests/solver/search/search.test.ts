import { checkPlan, type Problem } from '../../../solver/index.js';
import { compile } from '../../../solver/model/compile.js';
import { fromPlan } from '../../../solver/model/from-plan.js';
import { Random } from '../../../solver/model/random.js';
import type { Schedule } from '../../../solver/model/schedule.js';
import { toPlan } from '../../../solver/model/to-plan.js';
import { Search } from '../../../solver/search/search.js';
import { bruteForce } from '../../support/brute-force.js';
import { example, paperPlan } from '../../support/problems.js';
import { tinyProblem } from '../../support/tiny-problem.js';

function search(problem: Problem, iterations: number, start: Schedule = [], seed = 1) {
  const instance = compile(problem);
  const searcher = new Search(instance, new Random(seed));
  searcher.startFrom(start);
  searcher.anneal([1, 0], { kind: 'count', iterations }, () => undefined);
  const { schedule, score } = searcher.best;
  return { plan: toPlan(problem, instance, schedule), missing: score.missing };
}

test.each([
  ['without pins', false],
  ['with pins', true],
])('a few short anneals find the optimum of tiny problems %s', (_, pins) => {
  const misses = [];
  let feasible = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const problem = tinyProblem(seed, { pins });
    const optimum = bruteForce(problem);
    const best = String(optimum && [optimum.prize, optimum.elapsed]);
    const reaches = (searchSeed: number) => {
      const { plan, missing } = search(problem, 400, [], searchSeed);
      expect([seed, checkPlan(problem, plan, { partial: missing > 0 })]).toEqual([seed, []]);
      return String(missing === 0 ? [plan.prize, plan.elapsed] : null) === best;
    };
    if (![1, 2, 3, 4, 5, 6, 7, 8].some(reaches)) misses.push(seed);
    if (optimum) feasible++;
  }
  expect(misses).toEqual([]);
  expect(feasible).toBeGreaterThan(50);
});

test('it finds its way on a sparse network, where most places have no direct way between them', () => {
  const problem = example('drammen');
  const placeOf = (lender: string) => problem.lenders.find(({ id }) => id === lender)?.place;
  const roads = new Set(
    paperPlan().runs.flatMap(({ days: [{ stops }] }) => {
      const places = ['p1', ...stops.map((stop) => placeOf(stop.lender)), 'p1'];
      return places.slice(1).flatMap((to, leg) => [`${places[leg]} ${to}`, `${to} ${places[leg]}`]);
    }),
  );
  problem.travel = problem.places.map((from, row) =>
    problem.places.map((to, column) =>
      from === to || roads.has(`${from.id} ${to.id}`) ? problem.travel[row][column] : null,
    ),
  );
  const { plan } = search(problem, 6000);
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(plan.prize).toBe(4);
});

test('it keeps what still fits of a plan for another problem', () => {
  const problem = example('drammen');
  problem.lenders = problem.lenders.filter(({ id }) => id !== '11');
  problem.lenders.push({ id: 'new', place: 'p12', duration: 2 });
  const { plan } = search(problem, 0, fromPlan(compile(problem), paperPlan()));
  expect(checkPlan(problem, plan)).toEqual([]);
  const order = (runs: typeof plan.runs) =>
    runs.map(({ days }) =>
      days[0].stops.map((stop) => stop.lender).filter((id) => !/11|new/.test(id)),
    );
  expect(order(plan.runs)).toEqual(order(paperPlan().runs));
});

test.each([
  ['longer than a day', 500],
  ['missing', null],
])('a leg that is %s is no shortcut between two districts', (_, between) => {
  const district = example('drammen');
  const twin = (id: string) => `twin-${id}`;
  const far = district.places.map(() => between);
  const problem: Problem = {
    ...district,
    places: [...district.places, ...district.places.map(({ id }) => ({ id: twin(id) }))],
    travel: [
      ...district.travel.map((row) => [...row, ...far]),
      ...district.travel.map((row) => [...far, ...row]),
    ],
    depots: [...district.depots, { id: 'twin', place: twin('p1') }],
    vehicles: [...district.vehicles, { id: 'twin', depot: 'twin' }],
    runs: district.runs.flatMap((run) => [run, { ...run, id: twin(run.id), vehicle: 'twin' }]),
    lenders: district.lenders.flatMap((lender) => [
      lender,
      { ...lender, id: twin(lender.id), place: twin(lender.place) },
    ]),
  };
  const { plan } = search(problem, 500);
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(plan.prize).toBe(8);
});

test('a twelve-week mix of frequencies, which links a dozen days, gets a valid plan', () => {
  const problem = example('drammen');
  problem.weeks = 12;
  problem.runs = Array.from({ length: 24 }, (_, run) => ({
    id: `run-${run}`,
    vehicle: problem.vehicles[0].id,
    week: 1 + (run >> 1),
    weekday: 1 + (run % 2),
    optional: true,
  }));
  problem.lenders.forEach((lender, index) => (lender.everyWeeks = [2, 3, 4, 6][index % 4]));
  problem.lenders[1].everyWeeks = 1;
  delete problem.alternating;
  const { plan } = search(problem, 1000);
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(plan.prize).toBe(4);
});
