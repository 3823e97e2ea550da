import { checkPlan, parseProblem, withDefaults } from '../../../solver/index.js';
import { valleyPlan, valleyProblem } from '../../support/problems.js';

test('a default that is written out makes no difference, and any other value does', () => {
  const withFarm = (fields) => {
    const problem = valleyProblem();
    Object.assign(problem.lenders[1], fields);
    return withDefaults(problem);
  };
  const defaults = { windows: [[0, 100]], everyWeeks: 2, optional: false, prize: 1, public: false };
  expect(withFarm({ ...defaults, depots: ['branch', 'library'] })).toEqual(withFarm({}));
  expect(withFarm({ depots: ['branch'] })).not.toEqual(withFarm({}));
});

test('the filled problem is sound and has the same valid plan', () => {
  const filled = withDefaults(valleyProblem({ pins: [{ kind: 'run', ...valleyPlan().runs[1] }] }));
  expect(withDefaults(parseProblem(filled))).toEqual(filled);
  expect(checkPlan(filled, valleyPlan())).toEqual([]);
});
