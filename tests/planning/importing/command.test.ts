import { spawnSync } from 'node:child_process';
import { packagePath } from '../../../src/package-root.js';
import { useDatabase } from '../../support/database.js';

const { db, url } = await useDatabase();

function importLenders(file, ...flags) {
  const args = ['import', 'lenders', packagePath('examples', file), ...flags];
  const options = { env: { DATABASE_URL: url }, encoding: 'utf8' };
  return spawnSync(process.execPath, [packagePath('dist/src/cli/main.js'), ...args], options);
}

test('`bokbuss import` makes a scenario, and a preview stores nothing', async () => {
  const made = importLenders('stops.csv', '--name', 'Drammen', '--depot', '59.744,10.204');
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining('12 lenders added') });

  const flags = ['--scenario', 'drammen', '--preview', '--map', 'everyWeeks='];
  const { stdout } = importLenders('holdeplasser.csv', ...flags);
  expect(stdout).toMatch(/Hyppighet +\(ignored\)[^]*\+ lender al-sentrum "Ål sentrum", row 5/);
  expect(await db.lender.count()).toBe(12);
});
