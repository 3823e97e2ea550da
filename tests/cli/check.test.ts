import { examplePath, valleyPlan, valleyProblem } from '../support/problems.js';
import { bokbuss, scratchFolder } from '../support/process.js';

const folder = scratchFolder();
const plan = folder.write('plan.json', valleyPlan());
const check = (problem) => bokbuss('check', folder.write('problem.json', problem), plan);

function lateSchool(name) {
  const problem = valleyProblem();
  Object.assign(problem.lenders[0], { name, windows: [[13, 20]] });
  return problem;
}

test("the paper's plan is valid", async () => {
  expect(await bokbuss('check', examplePath('drammen'), examplePath('drammen.paper-plan'))).toEqual(
    {
      status: 0,
      stdout: 'The plan is valid: prize 4, elapsed 301.\n',
      stderr: '',
    },
  );
});

test('every violation is listed, and a name cannot command the terminal', async () => {
  const { status, stdout } = await check(lateSchool('A\x1b[2J\nB'));
  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    'R3  Run "short" serves lender "school" (A\ufffd[2J\ufffdB) at 09:00, outside its windows: 09:05–09:40.',
    expect.stringMatching(/^R3 {2}Day 1 of run "long"/),
    '',
    'The plan is invalid: 2 violations.',
    '',
  ]);
});

const norwegian = JSON.stringify(lateSchool('Ål skole'), null, 1);

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${norwegian}`)],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${norwegian}`, 'utf16le')],
  ['UTF-16BE without', Buffer.from(norwegian, 'utf16le').swap16()],
])('%s is read', async (_, bytes) => {
  expect((await check(bytes)).stdout).toContain('(Ål skole)');
});

test.each([
  ['Latin-1', Buffer.from('{\n"name": "Ål"}', 'latin1'), 'is not UTF-8 text on line 2'],
  ['an empty file', '', 'it is empty'],
  ['a missing comma', '{\n  "a": 1\n  "b": 2\n}', 'line 3, column 3: expected a comma'],
  ['a file cut short', '{"a": [1,', 'line 1, column 10'],
  ['endless brackets', '['.repeat(100_000), 'nested too deeply'],
  [
    'two faults',
    valleyProblem({ weeks: 0, dayLength: 'long' }),
    'weeks: must be at least 1 (found 0)\n  dayLength:',
  ],
])('%s is bad input', async (_, content, message) => {
  const { status, stderr } = await check(content);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).toContain('problem.json');
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a file that cannot be read is named', async () => {
  expect(await bokbuss('check', folder.path, plan)).toMatchObject({
    status: 2,
    stderr: `bokbuss: cannot read ${folder.path}: it is a folder.\n`,
  });
});
