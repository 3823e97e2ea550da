import { roadProblem } from '../support/problems.js';
import { scratchFolder, startBuilt } from '../support/process.js';

const folder = scratchFolder();
folder.write('county.json', roadProblem());
folder.write('county-winter.json', roadProblem());

test('the re-planning benchmark prints all its tables', async () => {
  const flags = ['--time-limit', '2', '--seeds', '1', '--threads', '1', '--prices', '60'];
  const { status, stdout } = await startBuilt('bench/replan.js', [folder.path, ...flags]).ended;
  expect(stdout).toMatch(/\| Where a new lender fits \| 200 \| \d+/);
  expect(stdout).toMatch(/\| `planEdit`: remove a visit \| 200 \| \d+/);
  expect(stdout).toContain(
    '| Other season | 60 min a move | 1 of 1 | 0.0 | 80 | 0 | 0.0 | 100.0% |',
  );
  expect(status).toBe(0);
});
