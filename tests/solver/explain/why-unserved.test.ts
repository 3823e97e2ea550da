import { editPlan, findFits, solve, whyUnserved } from '../../../solver/index.js';
import { bruteForce } from '../../support/brute-force.js';
import { roadProblem } from '../../support/problems.js';
import { tinyProblem } from '../../support/tiny-problem.js';

const NO_PLAN = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };
const van = (limits) => ({ vehicles: [{ id: 'van', depot: 'library', ...limits }] });

function farmProblem(farm, fields = {}) {
  const problem = roadProblem(fields);
  Object.assign(problem.lenders[1], { optional: true, ...farm });
  return problem;
}

test.each([
  [{ windows: [[0, 3]] }, {}, 'R3', 'the earliest arrival is 08:25; the window closes at 08:15'],
  [{ windows: [[95, 98]] }, {}, 'R4', 'reaches the depot at 16:30; the day ends at 16:20'],
  [
    {},
    van({ maxDay: 11 }),
    'R4',
    'at least 60 min (25 min out, 10 min of service and 25 min back)',
  ],
  [{}, van({ maxAverageDay: 11 }), 'R5', 'may average 55 min a day'],
  [{ weekdays: [2] }, {}, 'R9', 'No run suits its weekdays (Tuesday)'],
  [{ everyWeeks: 2 }, { weeks: 4 }, 'R8', 'needs 2 runs of one vehicle 14 days apart'],
  [
    { duration: 60 },
    { ...van({ maxDay: 75 }), break: { duration: 2, tolerance: 1 } },
    'R6',
    'the break of 10 min',
  ],
  [{}, { runs: [{ id: 'long', vehicle: 'van', week: 1, weekday: 1, days: 2 }] }, 'R10', 'no hotel'],
  [
    { windows: [[10, 20]] },
    { pins: [{ kind: 'time', lender: 'farm', start: 30 }] },
    'PIN',
    'to 10:30 is outside',
  ],
])('impossibility %# gives its rule and numbers', (farm, fields, rule, text) => {
  expect(whyUnserved(farmProblem(farm, fields), NO_PLAN, 'farm')).toMatchObject({
    reason: 'IMPOSSIBLE_ALONE',
    rule,
    message: expect.stringContaining(text),
  });
});

test('a detour past another lender can beat the direct road', () => {
  const problem = farmProblem({ windows: [[0, 9]] });
  problem.travel[0][5] = 40;
  const { plan } = editPlan(problem, NO_PLAN, [{ kind: 'add', lender: 'school', run: 'monday' }]);
  expect(whyUnserved(problem, plan, 'farm').reason).toBe('CROWDED_OUT');
  expect(whyUnserved(problem, plan, 'school')).toBeNull();
  problem.lenders[1].windows = [[0, 8]];
  expect(whyUnserved(problem, plan, 'farm').message).toContain('earliest arrival is 08:45');
});

test('the remedies are a move before a loss, and the least rise in a limit', () => {
  const problem = farmProblem({ weekdays: [1] }, van({ maxDay: 13 }));
  problem.lenders[0].optional = true;
  const { plan } = editPlan(problem, NO_PLAN, [{ kind: 'add', lender: 'school', run: 'monday' }]);
  expect(whyUnserved(problem, plan, 'farm').remedies).toMatchObject([
    { dropped: ['school'], cost: 4 },
    { dropped: [], raised: [{ kind: 'maxDay', vehicle: 'van', to: 16 }], cost: 8 },
  ]);
  problem.runs.push({ id: 'tuesday', vehicle: 'van', week: 1, weekday: 2, optional: true });
  expect(whyUnserved(problem, plan, 'farm').message).toBe(
    'It fits on run "monday" if lender "school" moves to run "tuesday"; the plan then takes 60 min more.',
  );
});

test('an unknown lender is refused', () => {
  for (const ask of [whyUnserved, findFits]) {
    expect(() => ask(roadProblem(), NO_PLAN, 'frm')).toThrow('did you mean "farm"');
  }
});

test('no plan serves a lender that is called impossible', () => {
  const rules = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const problem = tinyProblem(seed, { maxLenders: 4, pins: seed % 6 === 0 });
    for (const { id } of problem.lenders) {
      const { reason, rule } = whyUnserved(problem, NO_PLAN, id);
      if (reason !== 'IMPOSSIBLE_ALONE') continue;
      rules.add(rule);
      const optimum = bruteForce({
        ...problem,
        runs: problem.runs.map((run) => ({ ...run, optional: true })),
        lenders: problem.lenders.map((lender) => ({ ...lender, optional: lender.id !== id })),
      });
      expect({ seed, id, optimum }).toEqual({ seed, id, optimum: null });
    }
  }
  expect([...rules]).toEqual(expect.arrayContaining(['R2', 'R3', 'R4', 'R6', 'R8', 'R9']));
});

test('every remedy and fit gives a valid plan at its stated cost', () => {
  const tried = { remedies: 0, fits: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const problem = tinyProblem(seed, { maxLenders: 5, pins: seed % 8 === 0 });
    const plan = bruteForce(problem)?.plan;
    for (const { id } of plan ? problem.lenders : []) {
      const apply = ({ edits, cost }, limits = []) => {
        const lifted = structuredClone(problem);
        for (const { kind, vehicle, to } of limits)
          lifted.vehicles.find((own) => own.id === vehicle)[kind] = to;
        const edited = editPlan(lifted, plan, edits);
        expect([seed, edited.violations, edited.plan.elapsed]).toEqual([
          seed,
          [],
          plan.elapsed + cost,
        ]);
        return edited.plan.runs
          .flatMap(({ days }) => days.flatMap(({ stops }) => stops))
          .find(({ lender }) => lender === id);
      };
      for (const remedy of whyUnserved(problem, plan, id)?.remedies ?? []) {
        expect(apply(remedy, remedy.raised)).toBeDefined();
        tried.remedies++;
      }
      for (const fit of findFits(problem, plan, id)) {
        expect([seed, apply(fit).start]).toEqual([seed, fit.start]);
        tried.fits++;
      }
    }
  }
  expect(Math.min(tried.remedies, tried.fits)).toBeGreaterThan(10);
});

test('a lender that fits but has no prize is said to be worth nothing, not to be crowded out', async () => {
  const problem = roadProblem({
    lenders: [
      { id: 'must', place: 'km1', duration: 2 },
      { id: 'filler', place: 'km1', duration: 1, optional: true, prize: 0 },
    ],
  });
  const { plan } = await solve(problem, { iterations: 100, threads: 1 });
  const why = { reason: 'UNKNOWN', message: expect.stringContaining('is worth nothing') };
  expect(plan.unserved).toEqual([{ lender: 'filler', ...why }]);
  expect(whyUnserved(problem, plan, 'filler')).toMatchObject(why);
});
