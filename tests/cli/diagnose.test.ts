import { roadProblem } from '../support/problems.js';
import { bokbuss, scratchFolder } from '../support/process.js';

const folder = scratchFolder();

test('it says why there is no plan, or that there is one', async () => {
  const problem = roadProblem();
  expect(await bokbuss('diagnose', folder.write('open.json', problem))).toMatchObject({
    status: 0,
    stdout: 'The problem has a valid plan.\n',
  });
  problem.lenders[1].windows = [[0, 1]];
  expect(await bokbuss('diagnose', folder.write('tight.json', problem))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Proved +Lender "farm".*earliest arrival is 08:25/),
  });
});
