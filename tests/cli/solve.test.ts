import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPlan, parsePlan } from '../../solver/index.js';
import { example, examplePath, roadProblem, valleyProblem } from '../support/problems.js';
import { bokbuss, scratchFolder, startBuilt } from '../support/process.js';

const folder = scratchFolder();
const valley = folder.write('valley.json', valleyProblem());
const out = join(folder.path, 'plan.json');
const writtenPlan = () => parsePlan(JSON.parse(readFileSync(out, 'utf8')));
const BRIEFLY = ['--iterations', '200', '--threads', '1', '--out', out];

test('it prints a timetable and writes a valid plan, and nothing else', async () => {
  const { status, stdout, stderr } = await bokbuss('solve', valley, ...BRIEFLY);
  expect(status).toBe(0);
  expect(checkPlan(valleyProblem(), writtenPlan())).toEqual([]);
  expect(stdout).toMatch(/\d\d:\d\d–\d\d:\d\d {2}Hill School \[school\]/);
  expect(stderr).toMatch(/prize \d+, elapsed \d+/);
  expect(stderr).not.toContain('\x1b');
  expect(readdirSync(folder.path).sort()).toEqual(['plan.json', 'valley.json']);
});

test('it keeps a start that cannot be beaten', async () => {
  const start = ['--start-from', examplePath('drammen.paper-plan')];
  await bokbuss('solve', examplePath('drammen'), ...BRIEFLY, ...start, '--iterations', '1');
  expect(writtenPlan()).toMatchObject({ prize: 4, elapsed: 301 });
});

test.each([
  ['15', 16],
  ['25', 20],
])('at %s minutes a move, a move that saves 20 gives %i periods', async (price, elapsed) => {
  const friday = { id: 'friday', vehicle: 'van', week: 1, weekday: 5, optional: true };
  const problem = roadProblem();
  problem.runs.push(friday);
  const alone = (run, lender, start, end) => ({
    run,
    days: [{ start: 0, end, stops: [{ lender, start }] }],
  });
  const runs = [alone('monday', 'farm', 5, 12), alone('friday', 'school', 2, 8)];
  const start = folder.write('apart.json', {
    format: 'bokbuss-plan/1',
    prize: 0,
    elapsed: 20,
    runs,
  });
  const flags = ['--start-from', start, '--move-price', price];
  await bokbuss('solve', folder.write('road.json', problem), ...BRIEFLY, ...flags);
  expect(writtenPlan().elapsed).toBe(elapsed);
});

test('with no valid plan it says who is left out, and exits with 1', async () => {
  const problem = roadProblem();
  problem.lenders[1].windows = [[0, 1]];
  const { status, stdout } = await bokbuss(
    'solve',
    folder.write('tight.json', problem),
    ...BRIEFLY,
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/Left out\n +farm +compulsory/);
  expect(stdout).toMatch(/Why there is no valid plan\n +Lender "farm"[^]*Status +infeasible/);
  expect(checkPlan(problem, writtenPlan(), { partial: true })).toEqual([]);
});

test('Ctrl-C keeps the best plan', async () => {
  const args = [
    'solve',
    examplePath('southern'),
    '--time-limit',
    '600',
    '--threads',
    '1',
    '--out',
    out,
  ];
  const { child, ended } = startBuilt('src/cli/main.js', args);
  while (!(await once(child.stderr, 'data'))[0].includes('prize'));
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 0, stdout: expect.stringContaining('cancelled') });
  expect(checkPlan(example('southern'), writtenPlan())).toEqual([]);
});

test.each([
  [['--time-limit', '0'], '--time-limit must be a number of seconds above 0'],
  [['--threads', '1.5'], '--threads must be a whole number from 1 to 256, not "1.5"'],
  [['--seed', '-1'], '--seed must be a whole number from 0 up, not "-1"'],
  [['--move-price', '15'], '--move-price needs --start-from'],
  [['--out', '--seed', '1'], '--out needs a value'],
  [['--out', valley], '--out names the problem file'],
  [['--out', join(folder.path, 'no', 'plan.json')], 'plan.json: no such file or directory'],
  [['--start-from', valley], 'format: must be "bokbuss-plan/1"'],
])('bad flags %# are refused before any solving', async (flags, message) => {
  const stderr = expect.stringContaining(message);
  expect(await bokbuss('solve', valley, ...flags)).toEqual({ status: 2, stdout: '', stderr });
});
