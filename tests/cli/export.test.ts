import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rowsOf } from '../support/exported.js';
import { valleyPlan } from '../support/problems.js';
import { bokbuss, scratchFolder } from '../support/process.js';
import { publicValley } from '../support/published.js';

const folder = scratchFolder();
const files = [
  folder.write('valley.json', publicValley()),
  folder.write('plan.json', valleyPlan()),
];

test('writes a timetable from two files, with no database', async () => {
  const out = join(folder.path, 'valley.csv');
  const flags = ['--public', '--starts-on', '2027-01-04', '--out', out];
  expect(await bokbuss('export', 'csv', ...files, ...flags)).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(rowsOf(readFileSync(out))).toMatchObject([
    { stop: 'Hill School', start: '2027-01-04', frequency: 'FREQ=WEEKLY;INTERVAL=1' },
    { stop: 'Ødegård Farm', start: '2027-01-12', frequency: 'FREQ=WEEKLY;INTERVAL=2' },
  ]);
});

const strangePlan = { ...valleyPlan(), runs: [{ ...valleyPlan().runs[0], run: 'ferry' }] };

test.each([
  [['csv', ...files, '--starts-on', '2027-01-05'], '--starts-on must be a Monday'],
  [['day-sheets', ...files, '--public'], '--public does not apply to this file'],
  [['csv', files[0], folder.write('other.json', strangePlan)], 'which has no run "ferry"'],
  [['pdf'], '"pdf" is no kind. The kinds are csv, xlsx'],
])('refuses what it cannot write (%#)', async (args, message) => {
  const outcome = await bokbuss('export', ...args);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
