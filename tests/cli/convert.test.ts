import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPlan, parseProblem } from '../../solver/index.js';
import { packagePath } from '../../src/package-root.js';
import { bokbuss, scratchFolder } from '../support/process.js';
import { timetableCsv, ZIGZAG } from '../support/timetables.js';

const folder = scratchFolder();
const zigzag = folder.write('zigzag.csv', timetableCsv(ZIGZAG));

test('convert prints a problem, and writes a baseline that check finds valid', async () => {
  const [example, baseline] = [
    packagePath('examples', 'timetable.csv'),
    join(folder.path, 'today.json'),
  ];
  const { status, stdout, stderr } = await bokbuss('convert', example, '--baseline', baseline);
  expect(status).toBe(0);
  expect(stderr).toMatch(/most central stop.*\(--depot\)[^]*planned as four-weekly/);
  const problem = parseProblem(JSON.parse(stdout));
  expect(problem.lenders).toHaveLength(42);
  expect(checkPlan(problem, JSON.parse(readFileSync(baseline, 'utf8')))).toEqual([]);
  expect((await bokbuss('check', example, baseline)).status).toBe(0);
});

test('solve ends with the hours saved', async () => {
  const { status, stdout } = await bokbuss('solve', zigzag, '--iterations', '20', '--threads', '1');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Today's timetable +3 h 30 min[^]*would save .* the same 5 lenders.*estimate.*\nIt gives \d of 5 lenders a new day.*\n$/,
  );
});

test.each([
  [[zigzag, '--period', '7'], '--period must be 1, 2'],
  [[zigzag, '--depot', '59,7,10,2'], '--depot takes LAT,LON'],
  [[zigzag, '--baseline', zigzag], 'would be lost'],
  [[packagePath('examples', 'drammen.json'), '--break', '30'], '--break is for a timetable'],
])('convert refuses bad usage (%#)', async (args, why) => {
  expect(await bokbuss('convert', ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(why),
  });
});
