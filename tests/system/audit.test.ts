import { spawnSync } from 'node:child_process';
import { openDatabase } from '../../src/db/client.js';
import { startEmbeddedDatabase } from '../../src/db/embedded/start.js';
import { migrate } from '../../src/db/migrate.js';
import { packagePath } from '../../src/package-root.js';
import { behindItsBack } from '../support/database.js';
import { scratchFolder } from '../support/process.js';
import { publishedValley } from '../support/published.js';

function verify(BOKBUSS_DATA_DIR: string, ...args: string[]) {
  const command = [packagePath('dist/src/cli/main.js'), 'audit', 'verify', ...args];
  const env = { PATH: process.env.PATH, BOKBUSS_DATA_DIR };
  return spawnSync(process.execPath, command, { env, encoding: 'utf8' });
}

const [used, empty] = [scratchFolder().path, scratchFolder().path];

test('it verifies the embedded database, in use or not, and catches a changed row', async () => {
  const { url, stop } = await startEmbeddedDatabase(used, { fsync: 'off' });
  const db = openDatabase(url);
  try {
    await migrate(url);
    await publishedValley(db, '2020-01-06');
    const intact = expect.stringMatching(/1 cycle, 0 amendments\n.*hash: \w{64}\nAll is intact/);
    expect(verify(used)).toMatchObject({ status: 0, stdout: intact });
    await behindItsBack(db, `update "PublishedCycle" set "actorName" = 'Someone else'`);
  } finally {
    await db.$disconnect();
    await stop();
  }
  const changed = expect.stringContaining('Cycle 1, from 2020-01-06: it has changed');
  expect(verify(used)).toMatchObject({ status: 1, stdout: changed });
});

test('a folder with no data is not called intact', () => {
  expect(verify(empty)).toMatchObject({ status: 2, stderr: expect.stringContaining('no data') });
});
