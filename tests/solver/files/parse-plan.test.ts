import { parsePlan } from '../../../solver/index.js';
import { faultsOf } from '../../support/faults.js';
import { valleyPlan } from '../../support/problems.js';

test('a plan that breaks rules is still read, as it was', () => {
  const plan = valleyPlan();
  plan.runs[0].days[0].start = -5;
  expect(parsePlan(plan)).toStrictEqual(plan);
});

test('every fault is listed', () => {
  const plan = { ...valleyPlan(), status: 'good' };
  plan.runs[0].days[0].stops = [{ lender: 14, start: 1, breakafter: true }];
  expect(faultsOf(parsePlan, plan)).toEqual([
    expect.stringMatching(/^status: must be "optimal", .* \(found "good"\)$/),
    'runs[0].days[0].stops[0].lender: must be text in double quotes (found 14)',
    'runs[0].days[0].stops[0].breakafter: is not a known field; did you mean "breakAfter"? (found true)',
  ]);
});
