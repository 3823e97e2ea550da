import { roadProblem } from '../support/problems.js';
import { scratchFolder, startBuilt } from '../support/process.js';

const folder = scratchFolder();
folder.write('road.json', roadProblem());

test('the benchmark solves a folder and prints its table', async () => {
  folder.write('best-known.csv', 'problem,prize,elapsed\nroad,0,16\n');
  const flags = ['--time-limit', '20', '--seeds', '1', '--threads', '1', '--no-peer'];
  const { status, stdout } = await startBuilt('bench/main.js', [folder.path, ...flags]).ended;
  expect(stdout).toContain('| road | Bokbuss | 0 / 16 | 0 / 16 | 0 / 16 | – | 0.00% |');
  expect(status).toBe(0);
});
