import { report } from '../../bench/report.js';
import { failuresOf } from '../../bench/verdict.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';

const trial = (fields) => ({
  plan: { ...valleyPlan(), status: 'feasible', ...fields },
  seed: 1,
  seconds: 2,
  iterations: 100,
  firstValidSeconds: 0.5,
  peakMegabytes: 80,
  polishing: [],
  warnings: [],
});

const outcome = (best, plansByContender) => ({
  name: 'valley',
  problem: valleyProblem(),
  best,
  trials: new Map(
    Object.entries(plansByContender).map(([name, plans]) => [name, plans.map(trial)]),
  ),
});

test.each([
  [{ bound: { prize: 3, elapsed: 35 } }, { prize: 3, elapsed: 35 }, 0],
  [{ bound: { prize: 3, elapsed: 36 } }, { prize: 3, elapsed: 35 }, 1],
  [{ bound: { prize: 3, elapsed: 36 } }, { prize: 2, elapsed: 20 }, 0],
  [{ bound: { prize: 3, elapsed: 30 } }, { prize: 4 }, 1],
  [{ bound: { prize: 3, elapsed: 38 } }, undefined, 1],
  [{ status: 'optimal' }, { prize: 3, elapsed: 36 }, 1],
  [{ status: 'infeasible' }, { prize: 0, elapsed: 99 }, 1],
  [{ status: 'unknown', runs: [], prize: 0, elapsed: 0 }, { prize: 3 }, 0],
  [{ elapsed: 30 }, undefined, 1],
])('a plan with %j against best known %j has %d failures', (fields, best, failures) => {
  expect(failuresOf(outcome(best, { ours: [fields] }))).toHaveLength(failures);
});

test('the report ranks by prize, then time, and compares medians', () => {
  const ours = [
    { elapsed: 40 },
    { prize: 2, elapsed: 10 },
    { elapsed: 44, bound: { prize: 4, elapsed: 33 } },
  ];
  const lines = report([outcome({ prize: 3, elapsed: 40 }, { ours, peer: [{ elapsed: 55 }] })]);
  expect(lines[2]).toBe(
    '| valley | ours | 3 / 40 | 3 / 44 | 2 / 10 | 0.00% | 10.00% | 1 / 25.00% | 0.50 s | 50 | 80 MB | – |',
  );
  expect(lines.at(-1)).toMatch(/better on 1, equal on 0, worse on 0;.* cost ratio 0.8000/);
});
