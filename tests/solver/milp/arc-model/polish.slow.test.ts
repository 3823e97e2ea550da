import { polishWithArcModel } from '../../../../solver/milp/arc-model/index.js';
import { localScope } from '../../../../solver/milp/arc-model/local-scope.js';
import { chooseNeighbourhood } from '../../../../solver/milp/arc-model/neighbourhood.js';
import { buildArcModel } from '../../../../solver/milp/arc-model/stages.js';
import { toValues } from '../../../../solver/milp/arc-model/translate.js';
import { compile } from '../../../../solver/model/compile.js';
import { fromPlan } from '../../../../solver/model/from-plan.js';
import { Random } from '../../../../solver/model/random.js';
import { compareScores, scoreOf } from '../../../../solver/model/schedule.js';
import { bruteForce } from '../../../support/brute-force.js';
import { example, paperPlan } from '../../../support/problems.js';
import { tinyProblem } from '../../../support/tiny-problem.js';
import { count, emptySchedule, highs, seeds, violationsOf } from '../support.js';

test('every neighbourhood holds the schedule that it was made from', () => {
  for (const seed of seeds(100)) {
    const problem = tinyProblem(seed, { pins: seed % 4 === 0 });
    const [instance, optimum, random] = [compile(problem), bruteForce(problem), new Random(seed)];
    if (!optimum || !instance.lenders.some(({ patterns }) => patterns.length > 0)) continue;
    const schedule = fromPlan(instance, optimum.plan);
    for (const size of seeds(5)) {
      const neighbourhood = chooseNeighbourhood(instance, schedule, size, random);
      const arcModel = buildArcModel(instance, localScope(instance, schedule, neighbourhood));
      expect([seed, arcModel.model.brokenBy(toValues(arcModel, schedule))]).toEqual([seed, null]);
    }
  }
});

test('each step from an empty schedule is better and breaks no rule', () => {
  let completed = 0;
  for (const seed of seeds(30)) {
    const problem = tinyProblem(seed);
    const instance = compile(problem);
    let last = emptySchedule(instance);
    const { schedule } = polishWithArcModel(
      highs,
      instance,
      last,
      count(1000),
      new Random(seed),
      (better) => {
        expect([seed, violationsOf(problem, instance, better)]).toEqual([seed, []]);
        expect(compareScores(scoreOf(instance, better), scoreOf(instance, last))).toBeLessThan(0);
        last = better;
      },
    );
    expect(schedule).toBe(last);
    if (scoreOf(instance, schedule).missing === 0) completed++;
  }
  expect(completed).toBeGreaterThan(8);
});

test('wins back a lender and idle time at Drammen, the same way each time', () => {
  const instance = compile(example('drammen'));
  const plan = paperPlan();
  plan.runs[0].days[0].end += 1;
  plan.runs[3].days[0].stops.shift();
  const start = fromPlan(instance, plan);
  const polish = () => polishWithArcModel(highs, instance, start, count(20_000), new Random(1));

  const polished = polish();
  expect(scoreOf(instance, polished.schedule)).toEqual({
    missing: 0,
    prize: 4,
    elapsed: 301,
    cost: 301,
  });
  expect(polish()).toEqual(polished);
});
