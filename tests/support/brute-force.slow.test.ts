import { checkPlan, parseProblem } from '../../solver/index.js';
import { bruteForce, bruteForceTiming } from './brute-force.js';
import { roadProblem } from './problems.js';
import { tinyProblem } from './tiny-problem.js';

const SEEDS = Array.from({ length: 200 }, (_, index) => index + 1);

test.each([false, true])('tiny problems (pins: %s) are sound, and their optima valid', (pins) => {
  let feasible = 0;
  for (const seed of SEEDS) {
    const problem = tinyProblem(seed, { pins });
    expect(parseProblem(problem)).toEqual(problem);
    const optimum = bruteForce(problem);
    if (!optimum) continue;
    feasible++;
    expect({ seed, violations: checkPlan(problem, optimum.plan) }).toEqual({
      seed,
      violations: [],
    });
  }
  expect(feasible).toBeGreaterThan(SEEDS.length / 2);
  expect(feasible).toBeLessThan(SEEDS.length);
});

test('brute force puts prize before time', () => {
  const lenders = [
    { id: 'near', place: 'km1', duration: 1, windows: [[9, 9]], optional: true },
    { id: 'far', place: 'km9', duration: 1, windows: [[9, 9]], optional: true, prize: 2 },
  ];
  expect(bruteForce(roadProblem({ lenders }))).toMatchObject({ prize: 2, elapsed: 19 });
});

test('timing pads a day to bring its break to the middle', () => {
  const problem = roadProblem({ break: { duration: 1, tolerance: 0 } });
  const route = { from: 'km0', to: 'km0', maxDay: 100, lenders: ['school'] };
  expect(bruteForceTiming(problem, [route])).toBe(12);
  expect(bruteForceTiming(problem, [{ ...route, maxDay: 11 }])).toBeNull();
});

test('timing gives a shared lender one start', () => {
  const problem = roadProblem({
    lenders: [
      { id: 'shared', place: 'km0', duration: 0 },
      { id: 'early', place: 'km0', duration: 0, windows: [[10, 10]] },
      { id: 'late', place: 'km0', duration: 0, windows: [[17, 17]] },
    ],
  });
  const day = (lenders: string[]) => ({ from: 'km0', to: 'km0', maxDay: 100, lenders });
  expect(bruteForceTiming(problem, [day(['early', 'shared']), day(['shared', 'late'])])).toBe(7);
  expect(bruteForceTiming(problem, [day(['shared', 'early']), day(['late', 'shared'])])).toBeNull();
});
