import { checkPlan } from '../../../../solver/index.js';
import { proveBound, simpleBound } from '../../../../solver/milp/bound/prove-bound.js';
import { loadHighs } from '../../../../solver/milp/highs.js';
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
const SEEDS = Number(process.env.BOUND_SEEDS ?? 150);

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

/** Valid plans that are optimal for something else: for no prizes, or under more pins. */
function poorPlans(problem, seed) {
  const lenders = problem.lenders.map((lender) => ({ ...lender, prize: 0 }));
  const quickest = bruteForce({ ...problem, lenders }).plan;
  if (problem.pins) return { quickest, pinned: null };
  const pins = tinyPins(problem, new Random(seed, 1));
  return { quickest, pinned: bruteForce({ ...problem, pins })?.plan };
}

describe.each([false, true])('tiny problems (pins: %s)', (pins) => {
  test('every bound holds against brute force, and the optimum is found and proved', () => {
    let improved = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const problem = tinyProblem(seed, { pins });
      const optimum = bruteForce(problem);
      if (!optimum) continue;
      const { quickest, pinned } = poorPlans(problem, seed);
      for (const start of [optimum.plan, quickest, pinned].filter(Boolean)) {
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
        expect(bound).toEqual({ prize, elapsed, forPrize: prize });
        expect(plans.at(-1)).toMatchObject({ prize: optimum.prize, elapsed: optimum.elapsed });
        if (plans.length > 1) improved++;
      }
    }
    expect(improved).toBeGreaterThan(SEEDS / 40);
  });
});

describe('Drammen', () => {
  const problem = example('drammen');
  const paperPlan = readPaperPlan();

  test("the paper's plan is proved optimal", () => {
    const { bound, proved, plans } = prove(problem, paperPlan);
    expect(bound).toEqual({ prize: 4, elapsed: 301, forPrize: 4 });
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

  test('with no time, the simple bound stands', () => {
    const { bounds, proved, instance } = prove(problem, paperPlan, { kind: 'clock', seconds: 0 });
    expect(bounds).toEqual([simpleBound(instance, 4)]);
    expect(proved).toBe(false);
  });
});
