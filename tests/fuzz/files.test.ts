import { checkPlan, InputError, parsePlan, parseProblem } from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';
import { readProblem } from '../../src/planning/importing/problem.js';
import { damagedJson, fuzz, unlessRefused } from '../support/fuzz.js';
import { example, paperPlan, valleyPlan, valleyProblem } from '../support/problems.js';
import { tinyPins } from '../support/tiny-pins.js';
import { tinyProblem } from '../support/tiny-problem.js';

const problems = Array.from({ length: 20 }, (_, seed) => {
  if (seed < 5) {
    return valleyProblem({ pins: valleyPlan().runs.map((run) => ({ kind: 'run', ...run })) });
  }
  const problem = tinyProblem(seed);
  return { ...problem, pins: tinyPins(problem, new Random(seed)) };
});

test('a damaged problem is refused with its faults, or can be checked and stored', () => {
  const outcomes = new Set();
  fuzz(
    500,
    (random) => damagedJson(random, random.pick(problems)),
    (json) => {
      const problem = unlessRefused(() => parseProblem(json), InputError);
      outcomes.add(problem ? 'read' : 'refused');
      if (!problem) return;
      readProblem(problem);
      checkPlan(problem, valleyPlan());
    },
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});

test.each([
  ['the valley', valleyProblem(), valleyPlan()],
  ['Drammen', example('drammen'), paperPlan()],
])('a damaged plan of %s is refused with its faults, or can be checked', (_, problem, sound) => {
  const outcomes = new Set();
  fuzz(
    200,
    (random) => damagedJson(random, sound),
    (json) => {
      const plan = unlessRefused(() => parsePlan(json), InputError);
      outcomes.add(plan ? 'read' : 'refused');
      if (plan) checkPlan(problem, plan);
    },
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});
