import { spawnSync } from 'node:child_process';
import { packagePath } from '../../src/package-root.js';
import { useDatabase } from '../support/database.js';
import { scratchFolder } from '../support/process.js';

const { db, url } = await useDatabase();
const folder = scratchFolder();

function bokbuss(...args) {
  const options = { env: { DATABASE_URL: url }, cwd: folder.path, encoding: 'utf8' };
  return spawnSync(process.execPath, [packagePath('dist/src/cli/main.js'), ...args], options);
}

const importLenders = (file, ...flags) =>
  bokbuss('import', 'lenders', packagePath('examples', file), ...flags);

test('`bokbuss import` makes a scenario, and a preview stores nothing', async () => {
  const made = importLenders('stops.csv', '--name', 'Drammen', '--depot', '59.744,10.204,Union');
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining('12 lenders added') });

  const flags = ['--scenario', 'drammen', '--preview', '--map', 'everyWeeks='];
  const { stdout } = importLenders('holdeplasser.csv', ...flags);
  expect(stdout).toMatch(/Hyppighet +\(ignored\)[^]*\+ lender al-sentrum "Ål sentrum", row 5/);
  expect(await db.lender.count()).toBe(12);
});

test('a refusal speaks of flags', () => {
  expect(importLenders('stops.csv', '--max-day', '9999')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bokbuss: --max-day must be/),
  });
});

test('a workbook is exported, but not over one that someone may have worked on', () => {
  folder.write('drammen-scenario.xlsx', 'edited');
  const args = ['export', 'workbook', '--scenario', 'Drammen'];
  expect(bokbuss(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('give --out drammen-scenario.xlsx'),
  });
});
