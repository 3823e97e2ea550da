import { checkPlan, solve } from '../../../../solver/index.js';
import { proveBound, simpleBound } from '../../../../solver/milp/bound/prove-bound.js';
import { loadHighs } from '../../../../solver/milp/common/highs.js';
import { compile } from '../../../../solver/model/compile.js';
import { fromPlan } from '../../../../solver/model/from-plan.js';
import { Random } from '../../../../solver/model/random.js';
import { scoreOf } from '../../../../solver/model/schedule.js';
import { toPlan } from '../../../../solver/model/to-plan.js';
import { bruteForce } from '../../../support/brute-force.js';
import { example, paperPlan as readPaperPlan } from '../../../support/problems.js';
import { tinyPins } from '../../../support/tiny-pins.js';
import { tinyProblem } from '../../../support/tiny-problem.js';

const highs = await loadHighs();
const STRETCH = 4700;
const SEEDS = Number(process.env.BOUND_SEEDS ?? 80);

function prove(problem, plan, budget = { kind: 'count', iterations: 200_000 }) {
  const instance = compile(problem);
  const schedules = [fromPlan(instance, plan)];
  const bounds = [];
  const result = proveBound(highs, instance, schedules[0], budget, {
    onBound: (bound) => bounds.push(bound),
    onBetter: (schedule) => schedules.push(schedule),
  });
  const plans = schedules.map((schedule) => toPlan(problem, instance, schedule));
  return { ...result, instance, bounds, plans };
}

/** The plan of least elapsed time, whatever its prize. */
function quickestPlan(problem) {
  const lenders = problem.lenders.map((lender) => ({ ...lender, prize: 0 }));
  return bruteForce({ ...problem, lenders }).plan;
}

/** A valid plan that pins may have pushed away from the optimum. */
function pushedPlan(problem, seed) {
  return bruteForce({ ...problem, pins: tinyPins(problem, new Random(seed, 1)) })?.plan;
}

describe.each([false, true])('tiny problems (pins: %s)', (pins) => {
  test('every bound holds against brute force, and the optimum is found and proved', () => {
    let improved = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const problem = tinyProblem(seed, { pins });
      const optimum = bruteForce(problem);
      if (!optimum) continue;
      const quickest = quickestPlan(problem);
      const pushed = !pins && pushedPlan(problem, seed);
      for (const start of [optimum.plan, quickest, pushed].filter(Boolean)) {
        const { instance, bounds, plans, proved, bound } = prove(problem, start);
        const rivals = [optimum.plan, quickest, start].map((plan) =>
          scoreOf(instance, fromPlan(instance, plan)),
        );
        const wrong = bounds.filter(({ prize, elapsed, forPrize }) =>
          rivals.some(
            (rival) => rival.prize > prize || (rival.prize >= forPrize && rival.elapsed < elapsed),
          ),
        );
        const broken = plans.flatMap((plan) => checkPlan(problem, plan));
        expect({ seed, wrong, broken, proved }).toEqual({
          seed,
          wrong: [],
          broken: [],
          proved: true,
        });
        const [{ prize, elapsed }] = rivals;
        expect(bound).toEqual({ prize, elapsed, cost: elapsed, forPrize: prize });
        expect(plans.at(-1)).toMatchObject({ prize: optimum.prize, elapsed: optimum.elapsed });
        if (plans.length > 1) improved++;
      }
    }
    expect(improved).toBeGreaterThan(SEEDS / 40);
  });
});

/** Every time multiplied, so that a day has up to 100,000 periods. */
function stretched(value, key = '') {
  const times =
    /^(dayLength|duration|tolerance|travel|windows|maxDay|maxAverageDay|start|end|elapsed)$/;
  if (Array.isArray(value)) return value.map((item) => stretched(item, key));
  if (typeof value === 'number') return times.test(key) ? value * STRETCH : value;
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [name, stretched(field, name)]),
  );
}

test('the optimum is found and proved when days have tens of thousands of periods', () => {
  let checked = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    // With a break, finer periods could give a better plan than the stretched one.
    const problem = { ...tinyProblem(seed, { maxLenders: 5 }), break: undefined };
    const optimum = bruteForce(problem);
    if (!optimum) continue;
    const { bound } = prove(stretched(problem), stretched(quickestPlan(problem)));
    const { prize, elapsed } = stretched(optimum);
    expect({ seed, bound }).toEqual({
      seed,
      bound: { prize, elapsed, cost: elapsed, forPrize: prize },
    });
    checked++;
  }
  expect(checked).toBeGreaterThan(SEEDS / 5);
});

test('a count stops a large problem at the same valid bound every time', async () => {
  const problem = example('southern');
  const { plan } = await solve(problem, { iterations: 3000, threads: 1 });
  const instance = compile(problem);
  const budget = { kind: 'count', iterations: 16_000 };
  const [first, second] = [1, 2].map(() => prove(problem, plan, budget));
  expect(second.bounds).toEqual(first.bounds);
  expect(first.proved).toBe(false);
  expect(first.bound.elapsed).toBeGreaterThan(simpleBound(instance, first.bound.forPrize).elapsed);
  expect(first.bound.elapsed).toBeLessThan(first.plans[0].elapsed);
});

describe('Drammen', () => {
  const problem = example('drammen');
  const paperPlan = readPaperPlan();

  test("the paper's plan is proved optimal", () => {
    const { bound, proved, plans } = prove(problem, paperPlan);
    expect(bound).toEqual({ prize: 4, elapsed: 301, cost: 301, forPrize: 4 });
    expect(proved).toBe(true);
    expect(plans).toHaveLength(1);
  });

  test('a plan with no optional lenders leads to the optimum', () => {
    const [first, second] = paperPlan.runs;
    const runs = paperPlan.runs.map(({ run }, week) => ({ ...[first, second][week % 2], run }));
    const { proved, plans } = prove(problem, { ...paperPlan, runs });
    expect(plans[0].prize).toBe(0);
    expect(plans.at(-1)).toMatchObject({ prize: 4, elapsed: 301 });
    expect(checkPlan(problem, plans.at(-1))).toEqual([]);
    expect(proved).toBe(true);
  });

  test('a long stay that ties the repeating lenders down is proved optimal too', async () => {
    const changes = { 20: { duration: 12, windows: [[60, 66]] }, 21: { duration: 200 } };
    const lenders = problem.lenders.map((lender) => ({ ...lender, ...changes[lender.id] }));
    const changed = { ...problem, lenders };
    const { plan } = await solve(changed, { iterations: 300, threads: 1 });
    const { proved, plans, bound } = prove(changed, plan);
    expect(proved).toBe(true);
    expect(plans.at(-1)).toMatchObject({ prize: 3, elapsed: bound.elapsed });
    expect(checkPlan(changed, plans.at(-1))).toEqual([]);
  });

  test('with no time, the simple bound stands', () => {
    const { bounds, proved, instance } = prove(problem, paperPlan, { kind: 'clock', seconds: 0 });
    expect(bounds).toEqual([simpleBound(instance, 4)]);
    expect(proved).toBe(false);
  });
});
