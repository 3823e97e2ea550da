import { compile } from '../../../solver/model/compile.js';
import { restoreFormerTimes } from '../../../solver/model/former-times.js';
import { fromPlan } from '../../../solver/model/from-plan.js';
import { replanningOf } from '../../../solver/model/replanning.js';
import { example, paperPlan } from '../../support/problems.js';

function setUp(change = (problem = example('drammen')) => problem) {
  const problem = change(example('drammen'));
  const instance = compile(problem);
  const former = fromPlan(instance, paperPlan());
  const early = former.map(
    (day) =>
      day && {
        ...day,
        start: day.start - 2,
        end: day.end - 2,
        starts: day.starts.map((start) => start - 2),
      },
  );
  const replanning = replanningOf(problem, instance, paperPlan(), 1);
  return { former, early, restored: restoreFormerTimes(instance, replanning, early) };
}

test('days that only slid go back to their former times', () => {
  const { former, restored } = setUp();
  expect(restored).toEqual(former);
});

test('a window that has since closed holds its day, and the day linked to it', () => {
  const { former, early, restored } = setUp((problem = example('drammen')) => {
    problem.lenders[0].windows = [[6, 18]];
    return problem;
  });
  expect(restored).toEqual([early[0], former[1], early[2], former[3]]);
});
