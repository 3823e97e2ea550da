import { estimateArcCount, solveArcModel } from '../../../../solver/milp/arc-model/index.js';
import { wholeProblem } from '../../../../solver/milp/arc-model/scope.js';
import { buildArcModel } from '../../../../solver/milp/arc-model/stages.js';
import { toSchedule, toValues } from '../../../../solver/milp/arc-model/translate.js';
import { compile } from '../../../../solver/model/compile.js';
import { fromPlan } from '../../../../solver/model/from-plan.js';
import { toPlan } from '../../../../solver/model/to-plan.js';
import { bruteForce } from '../../../support/brute-force.js';
import { example, paperPlan, roadProblem } from '../../../support/problems.js';
import { tinyProblem } from '../../../support/tiny-problem.js';
import { count, emptySchedule, highs, seeds, violationsOf } from '../support.js';

const AMPLE = count(10_000_000);

function solved(problem) {
  const instance = compile(problem);
  const reported = [];
  const { schedule, proof } = solveArcModel(highs, instance, AMPLE, null, (better) =>
    reported.push(better),
  );
  expect(reported.flatMap((better) => violationsOf(problem, instance, better))).toEqual([]);
  expect(reported.at(-1) ?? null).toBe(schedule);
  if (!schedule) return { proof };
  const { prize, elapsed } = toPlan(problem, instance, schedule);
  return { proof, prize, elapsed };
}

function expected(problem) {
  const optimum = bruteForce(problem);
  if (!optimum) return { proof: 'infeasible' };
  return { proof: 'optimal', prize: optimum.prize, elapsed: optimum.elapsed };
}

test.each([false, true])('proves what brute force finds (pins: %s)', (pins) => {
  for (const seed of seeds(40)) {
    const problem = tinyProblem(seed, { pins });
    expect({ seed, ...solved(problem) }).toEqual({ seed, ...expected(problem) });
  }
});

test('stays exact when every time is 4,000 times as long', () => {
  const TIMES = ['dayLength', 'travel', 'maxDay', 'maxAverageDay', 'duration', 'windows'];
  const stretch = (time) => (Array.isArray(time) ? time.map(stretch) : time && time * 4000);
  for (const seed of seeds(15)) {
    // A break could use the finer periods, and then the optimum would not simply scale.
    const problem = { ...tinyProblem(seed), break: undefined };
    const long = JSON.parse(JSON.stringify(problem), (key, value) =>
      TIMES.includes(key) ? stretch(value) : value,
    );
    const { elapsed, ...outcome } = expected(problem);
    expect({ seed, ...solved(long) }).toEqual({ seed, ...outcome, elapsed: stretch(elapsed) });
  }
});

test('stops that take no time cannot form a loop of their own', () => {
  const lenders = ['km1', 'km9', 'km9', 'km9'].map((place, index) => ({
    id: `stop-${index}`,
    place,
    duration: 0,
  }));
  expect(solved(roadProblem({ lenders }))).toEqual({ proof: 'optimal', prize: 0, elapsed: 18 });
});

test('one period still counts in a day of 100,000', () => {
  const withSecondWindowAt = (start) =>
    roadProblem({
      dayLength: 100_000,
      vehicles: [{ id: 'van', depot: 'library', maxDay: 12 }],
      lenders: [
        {
          id: 'school',
          place: 'km2',
          duration: 1,
          windows: [
            [0, 1],
            [70_000, 70_000],
          ],
        },
        {
          id: 'farm',
          place: 'km5',
          duration: 1,
          windows: [
            [start, start],
            [99_000, 99_900],
          ],
        },
      ],
    });
  expect(solved(withSecondWindowAt(70_004))).toEqual({ proof: 'optimal', prize: 0, elapsed: 12 });
  expect(solved(withSecondWindowAt(70_003))).toEqual({ proof: 'infeasible' });
  expect(solved(withSecondWindowAt(70_005))).toEqual({ proof: 'infeasible' });
});

describe('Drammen', () => {
  const problem = example('drammen');
  const instance = compile(problem);
  const paper = fromPlan(instance, paperPlan());

  test("the paper's plan is a solution of the model", () => {
    const arcModel = buildArcModel(instance, wholeProblem(instance));
    const values = toValues(arcModel, paper);
    expect(arcModel.model.brokenBy(values)).toBeNull();
    expect(toSchedule(arcModel, values)).toEqual(paper);
    const arcs = [...arcModel.days.values()].flatMap((day) => day.arcs);
    expect(arcs.length).toBeLessThanOrEqual(estimateArcCount(instance));
  });

  test('a budget that runs out proves nothing, and keeps only a valid start', () => {
    const from = (start) => solveArcModel(highs, instance, count(100), start);
    expect(from(paper)).toMatchObject({ schedule: paper, proof: 'none' });
    expect(from(emptySchedule(instance))).toMatchObject({ schedule: null, proof: 'none' });
  });
});
