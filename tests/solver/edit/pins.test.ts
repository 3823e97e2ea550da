import { addPins, pinOtherDepots, solve } from '../../../solver/index.js';
import { example, valleyPlan, valleyProblem } from '../../support/problems.js';

const day = (lender, week, weekday) => ({ kind: 'day', lender, week, weekday });
const time = (lender, start) => ({ kind: 'time', lender, start });
const depot = (lender, id) => ({ kind: 'depot', lender, depot: id });

test('sound pins are added after those that the problem has', () => {
  const problem = valleyProblem({ pins: [time('school', 12)] });
  expect(addPins(problem, [day('farm', 2, 2)]).pins).toEqual([
    time('school', 12),
    day('farm', 2, 2),
  ]);
  expect(problem.pins).toHaveLength(1);
});

test.each([
  [[], time('ghost', 1), /pins\[0\]\.lender: is not the id of any lender/],
  [[], time('school', 30), /"school".* to 10:30 contradicts its windows: 08:50–09:40/],
  [[], time('farm', 99), /contradicts the end of the day/],
  [[], depot('cabin', 'branch'), /to depot "branch" contradicts its depots: library/],
  [[], day('cabin', 2, 2), /to Tuesday of week 2 contradicts its weekdays: Monday/],
  [[], day('farm', 1, 5), /to Friday of week 1 contradicts the calendar/],
  [[], { kind: 'run', run: 'short', days: [] }, /contradicts its being compulsory/],
  [[time('farm', 3)], time('farm', 4), /^pins\[0\]: the pin .* 08:20 contradicts the pin .* 08:15/],
  [[depot('farm', 'branch')], day('farm', 1, 1), /week 1 contradicts the pin .* depot "branch"/],
])('refusal %# names both sides', (pins, pin, message) => {
  const problem = valleyProblem({ pins });
  Object.assign(problem.lenders[2], { depots: ['library'], weekdays: [1] });
  expect(() => addPins(problem, [pin])).toThrow(message);
});

test('a run that no longer keeps the rules cannot be held for another depot', () => {
  const problem = valleyProblem();
  problem.lenders[1].duration = 9;
  expect(() => pinOtherDepots(problem, valleyPlan(), 'branch')).toThrow(/run "long".* breaks R2/);
  expect(() => pinOtherDepots(problem, valleyPlan(), 'brnch')).toThrow('did you mean "branch"');
});

test('solving one depot leaves the other’s runs exactly as they are', async () => {
  const problem = example('county');
  const { plan } = await solve(problem, { iterations: 3000, threads: 1 });
  const options = { iterations: 1000, threads: 1, seed: 2, startFrom: plan };
  const again = await solve(pinOtherDepots(problem, plan, 'gol'), options);
  const fromDrammen = ({ runs }) => runs.filter(({ run }) => run.startsWith('drammen'));
  expect(fromDrammen(plan)).toHaveLength(14);
  expect(fromDrammen(again.plan)).toEqual(fromDrammen(plan));
});
