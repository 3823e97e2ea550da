import { readFileSync } from 'node:fs';
import { bokbuss, startBuilt } from '../support/process.js';

test('--version gives the version of the package', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await bokbuss('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each([
  [['--help'], 'Usage: bokbuss COMMAND'],
  [['check', '--help'], 'Usage: bokbuss check'],
  [['help', 'check'], 'Usage: bokbuss check'],
])('%j gives help', async (args, usage) => {
  expect(await bokbuss(...args)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(usage),
  });
});

test.each([
  [[], 'Usage: bokbuss COMMAND'],
  [['constructor'], 'there is no command "constructor"'],
  [['check', 'a'], 'PLAN is missing'],
  [['check', 'a', 'b', 'c'], '"c" is one argument too many'],
  [['check', 'a', 'b', '--fast'], 'there is no flag --fast'],
])('%j is bad usage', async (args, message) => {
  const stderr = expect.stringContaining(message);
  expect(await bokbuss(...args)).toEqual({ status: 2, stdout: '', stderr });
});

test('a reader that has gone is no error', async () => {
  const { child, ended } = startBuilt('src/cli/main.js', ['--help']);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
