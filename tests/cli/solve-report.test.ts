import { solveReport } from '../../src/cli/problem/solve-report.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';

test('the report has the timetable, who is left out, the gaps and the gains', () => {
  const problem = valleyProblem();
  problem.lenders.push({ id: 'island', place: 'km9', duration: 1, optional: true });
  const unserved = [{ lender: 'island', reason: 'CROWDED_OUT', message: 'There is no room.' }];
  const lines = solveReport(problem, {
    plan: { ...valleyPlan(), status: 'feasible', bound: { prize: 4, elapsed: 34 }, unserved },
    obstacles: [],
    cancelled: false,
    seconds: 2,
    iterations: 1500,
    polishing: [{ step: 'arc-model', models: 3, seconds: 0.5, prizeGained: 1, elapsedSaved: -2 }],
    warnings: ['HiGHS stopped.'],
  });
  expect(lines.slice(lines.findIndex((line) => line.includes('day 2 of 2'))).join('\n')).toBe(
    `Week 2, Tuesday: run long, day 2 of 2, vehicle van
  08:00        Leave hotel Valley Inn [inn]
  08:15–08:25  farm, after a wait of 5 min
  08:25–08:35  Break
  09:05        Back at depot library
  1 h 05 min: 35 min driving, 10 min service, 10 min break, 10 min idle

Left out
  island  optional  CROWDED_OUT: There is no room.

Status     feasible: valid
Prize      3: serves 2 of 2 compulsory and 1 of 2 optional lenders
Elapsed    37 periods, 3 h 05 min
Of which   1 h 30 min driving, 55 min service, 30 min break, 10 min idle
Proved     at most 1 more prize can be had; with this prize, at most 15 min (8.1%) can be saved
Search     1,500 iterations in 2.0 s
Arc model  3 models in 0.5 s: gained 1 prize, added 10 min
Warning    HiGHS stopped.`,
  );
});
