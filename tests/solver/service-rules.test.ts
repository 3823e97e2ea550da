import { Lookup } from '../../solver/files/lookup.js';
import {
  checkPlan,
  diagnose,
  editPlan,
  findFits,
  InputError,
  parseProblem,
  type Plan,
  type PlanEdit,
  type Problem,
  solve,
  whyUnserved,
} from '../../solver/index.js';
import { solveArcModel } from '../../solver/milp/arc-model/index.js';
import { polishWithArcModel } from '../../solver/milp/arc-model/polish.js';
import { proveBound, type ProvedBound } from '../../solver/milp/bound/prove-bound.js';
import { beyondArcModel } from '../../solver/milp/common/support.js';
import { compile } from '../../solver/model/compile.js';
import { fromPlan } from '../../solver/model/from-plan.js';
import { Random } from '../../solver/model/random.js';
import { scoreOf } from '../../solver/model/schedule.js';
import { toPlan } from '../../solver/model/to-plan.js';
import { Search } from '../../solver/search/search.js';
import { bruteForce } from '../support/brute-force.js';
import { tinyProblem } from '../support/tiny-problem.js';
import { count, emptySchedule, highs, partition, seeds, violationsOf } from './milp/support.js';

// Tiny problems that mix costs, hours, a break by the clock and R13 to R17 with all the older rules.
// SEEDS=5000 makes a thorough run of it.
const SEEDS = Number(process.env.SEEDS ?? 60);
const AMPLE = count(10_000_000);
const NO_PLAN: Plan = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };

const cases = seeds(SEEDS).map((seed) => {
  const problem = tinyProblem(seed, { service: true, pins: seed % 5 === 0 });
  return { seed, problem, instance: compile(problem), optimum: bruteForce(problem) };
});
const feasible = cases.flatMap(({ optimum, ...rest }) => (optimum ? { ...rest, optimum } : []));
const unpinned = cases.filter(({ problem }) => !problem.pins);

const goalsOf = (problem: Problem, { prize, runs }: Plan) => [
  prize,
  new Lookup(problem).costOf(runs),
];

test('the problems are sound, and the checker accepts what brute force finds at its cost', () => {
  for (const { problem } of cases) expect(parseProblem(problem)).toEqual(problem);
  for (const { seed, problem, optimum } of feasible)
    expect([seed, checkPlan(problem, { ...optimum.plan, cost: optimum.cost })]).toEqual([seed, []]);
  expect(feasible.length).toBeGreaterThan(SEEDS / 3);
  expect(feasible.length).toBeLessThan(SEEDS);
});

test('a few short anneals nearly always find the optimum, and break no rule on the way', () => {
  const misses = cases.filter(({ seed, problem, instance, optimum }) =>
    seeds(optimum ? 12 : 1).every((searchSeed) => {
      const search = new Search(instance, new Random(searchSeed));
      search.startFrom([]);
      search.anneal([1, 0], count(400), () => undefined);
      const { schedule, score } = search.best;
      expect([seed, score]).toMatchObject([seed, scoreOf(instance, schedule)]);
      // Pinned runs alone may need other days to keep an average, or a lender's other visits.
      if (!problem.pins || score.missing === 0)
        expect([seed, violationsOf(problem, instance, schedule)]).toEqual([seed, []]);
      const found = score.missing === 0 && goalsOf(problem, toPlan(problem, instance, schedule));
      return String(found) !== String(optimum ? [optimum.prize, optimum.cost] : false);
    }),
  );
  expect(misses.length).toBeLessThanOrEqual(0.04 * SEEDS);
});

test('the arc model proves what brute force finds, where it can express the problem', () => {
  for (const { seed, problem, instance, optimum } of cases.slice(0, SEEDS / 2)) {
    if (beyondArcModel(instance)) continue;
    const { schedule, proof } = solveArcModel(highs, instance, AMPLE);
    const plan = schedule && toPlan(problem, instance, schedule);
    expect([
      seed,
      proof,
      plan && goalsOf(problem, plan),
      plan ? checkPlan(problem, plan) : [],
    ]).toEqual(
      optimum
        ? [seed, 'optimal', [optimum.prize, optimum.cost], []]
        : [seed, 'infeasible', null, []],
    );
  }
});

test('the arc model breaks no rule while it polishes one neighbourhood after another', () => {
  let steps = 0;
  for (const { seed, problem, instance } of unpinned.slice(0, SEEDS / 6)) {
    if (beyondArcModel(instance)) continue;
    polishWithArcModel(
      highs,
      instance,
      emptySchedule(instance),
      count(600),
      new Random(seed),
      (better) => {
        expect([seed, violationsOf(problem, instance, better)]).toEqual([seed, []]);
        steps++;
      },
    );
  }
  expect(steps).toBeGreaterThan(SEEDS / 20);
});

test.each([
  ['by exchanges', false],
  ['by branching', true],
])('set partitioning %s improves on the greedy plan, and breaks no rule', (_, isThorough) => {
  let improved = 0;
  for (const { seed, problem, instance } of unpinned) {
    const search = new Search(instance, new Random(seed), true);
    search.startFrom([]);
    const greedy = search.best.schedule;
    search.anneal([0.39, 0.39], count(200), () => undefined);
    const steps = partition(instance, search.pool.take(1000), greedy, isThorough).slice(1);
    expect([seed, steps.flatMap((step) => violationsOf(problem, instance, step))]).toEqual([
      seed,
      [],
    ]);
    if (steps.length > 0) improved++;
  }
  expect(improved).toBeGreaterThan(SEEDS / 10);
});

test('no bound cuts off a valid plan', () => {
  let tightened = 0;
  for (const { seed, problem, instance, optimum } of feasible) {
    const lenders = problem.lenders.map((lender) => ({ ...lender, prize: 0 }));
    const cheapest = bruteForce({ ...problem, lenders })?.plan ?? optimum.plan;
    const schedules = [optimum.plan, cheapest].map((plan) => fromPlan(instance, plan));
    const rivals = schedules.map((schedule) => scoreOf(instance, schedule));
    for (const start of schedules) {
      const bounds: ProvedBound[] = [];
      proveBound(highs, instance, start, count(200_000), {
        onBound: (bound) => bounds.push(bound),
        onBetter: (better) => expect(violationsOf(problem, instance, better)).toEqual([]),
      });
      const wrong = bounds.filter(({ prize, elapsed, cost, forPrize }) =>
        rivals.some(
          (rival) =>
            rival.prize > prize ||
            (rival.prize >= forPrize && (rival.elapsed < elapsed || rival.cost < cost)),
        ),
      );
      expect({ seed, wrong }).toEqual({ seed, wrong: [] });
      if (bounds[bounds.length - 1].cost > bounds[0].cost) tightened++;
    }
  }
  expect(tightened).toBeGreaterThan(feasible.length / 2);
});

test('no problem with a valid plan has an obstacle, and no lender that a plan can serve is called impossible', () => {
  for (const { seed, problem } of feasible) expect([seed, diagnose(problem)]).toEqual([seed, []]);
  const rules = new Set();
  for (const { seed, problem } of unpinned) {
    for (const { id } of problem.lenders) {
      const { reason, rule } = whyUnserved(problem, NO_PLAN, id) ?? {};
      if (reason !== 'IMPOSSIBLE_ALONE') continue;
      rules.add(rule);
      const optimum = bruteForce({
        ...problem,
        runs: problem.runs.map((run) => ({ ...run, optional: true })),
        lenders: problem.lenders.map((lender) => ({ ...lender, optional: lender.id !== id })),
        groups: problem.groups?.map((group) => ({ ...group, atLeast: 0 })),
      });
      expect({ seed, id, optimum }).toEqual({ seed, id, optimum: null });
    }
  }
  expect([...rules]).toEqual(expect.arrayContaining(['R3', 'R4', 'R6', 'R16', 'R17']));
});

test('every remedy and fit gives a valid plan', () => {
  let tried = 0;
  for (const { seed, problem, optimum } of feasible) {
    for (const { id } of problem.lenders) {
      const remedies = whyUnserved(problem, optimum.plan, id)?.remedies ?? [];
      const fits = findFits(problem, optimum.plan, id).map((fit) => ({ ...fit, raised: [] }));
      for (const { edits, cost, raised } of [...remedies, ...fits]) {
        const lifted = structuredClone(problem);
        for (const { kind, vehicle, to } of raised)
          Object.assign(lifted.vehicles.find((own) => own.id === vehicle) ?? {}, { [kind]: to });
        const { plan, violations } = editPlan(lifted, optimum.plan, edits);
        expect([seed, id, violations, plan.elapsed]).toEqual([
          seed,
          id,
          [],
          optimum.elapsed + cost,
        ]);
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(SEEDS);
});

test('random edits always give a plan that can be driven, with true totals', () => {
  for (const { seed, problem, optimum } of cases) {
    const random = new Random(seed);
    let plan = optimum?.plan ?? NO_PLAN;
    expect(editPlan(problem, plan, []).plan.runs).toEqual(plan.runs);
    for (let step = 0; step < 6; step++) {
      const { id: run, days = 1 } = random.pick(problem.runs);
      const lender = random.pick(problem.lenders).id;
      const kind = random.pick(['add', 'move', 'move', 'remove'] as const);
      const edit: PlanEdit =
        kind === 'remove' ? { kind, lender } : { kind, lender, run, day: 1 + random.below(days) };
      try {
        plan = editPlan(problem, plan, [edit]).plan;
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      const undrivable = checkPlan(problem, plan).filter(
        ({ rule, limit }) => rule === 'R12' || (rule === 'R2' && limit !== undefined),
      );
      expect({ seed, undrivable }).toEqual({ seed, undrivable: [] });
    }
  }
});

test(
  'a whole solve claims no more than is true, with or without a price on change',
  async () => {
    for (const { seed, problem, optimum } of cases.slice(0, SEEDS / 20)) {
      const { plan } = await solve(problem, { iterations: 3000, threads: 1 });
      if (!optimum) {
        expect([seed, plan.status]).toEqual([seed, expect.stringMatching(/infeasible|unknown/)]);
        continue;
      }
      expect([seed, goalsOf(problem, plan), checkPlan(problem, plan)]).toEqual([
        seed,
        [optimum.prize, optimum.cost],
        [],
      ]);
      expect(plan.bound?.cost ?? plan.bound?.elapsed).toBeLessThanOrEqual(optimum.cost);
      const again = await solve(problem, {
        iterations: 500,
        threads: 1,
        startFrom: optimum.plan,
        movePrice: 2,
      });
      expect([seed, goalsOf(problem, again.plan)]).toEqual([seed, [optimum.prize, optimum.cost]]);
    }
  },
  100 * SEEDS + 10_000,
);
