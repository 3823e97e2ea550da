import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientOf } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { roadProblem } from '../support/problems.js';
import { launch, serve } from '../support/processes.js';

// Only its owner may enter this folder, which for root is the hard case.
const folder = mkdtempSync(join(tmpdir(), 'bokbuss-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const embedded = { BOKBUSS_DATA_DIR: join(folder, 'my data') };
const pidFile = join(embedded.BOKBUSS_DATA_DIR, 'postgres', 'postmaster.pid');
const postgresPid = () => parseInt(readFileSync(pidFile, 'utf8'));

async function scenarioCount(url: string, token: string) {
  return (await clientOf(url, token).ask('{ scenarios { totalCount } }')).scenarios.totalCount;
}

test('the embedded database starts, survives kill -9 and stops on Ctrl-C', async () => {
  const first = await serve(embedded);
  const token = await first.printed(/Bearer (\S+)\n/);
  expect(await scenarioCount(first.url, token)).toBe(3);
  await clientOf(first.url, token).importProblem(roadProblem());

  expect(await launch('serve', embedded).closed).toEqual({
    status: 2,
    output: expect.stringMatching(/^bokbuss: Another Bokbuss is using .*\n$/),
  });

  const orphan = postgresPid();
  await first.stop('SIGKILL');
  const second = await serve(embedded);
  expect(postgresPid()).toBe(orphan);
  expect(await scenarioCount(second.url, token)).toBe(4);

  await second.stop('SIGKILL');
  process.kill(orphan, 'SIGKILL');
  const third = await serve(embedded);
  expect(await scenarioCount(third.url, await third.printed(/Bearer (\S+)\n/))).toBe(4);

  const { status, output } = await third.stop('SIGINT');
  expect(status).toBe(0);
  expect(output).not.toMatch(/"level"|Error/);
  expect(existsSync(pidFile)).toBe(false);
}, 240_000);

test('a port in use gets one line', async () => {
  const DATABASE_URL = await createDatabase();
  const PORT = new URL(DATABASE_URL).port;
  expect(await launch('serve', { DATABASE_URL, PORT }).closed).toEqual({
    status: 2,
    output: `bokbuss: Port ${PORT} is in use. Stop what uses it, or set PORT to another.\n`,
  });
});

test.each([{ PORT: 'eighty' }, { DATABASE_URL: 'mysql://user:secret@localhost' }])(
  'the setting %j gets one line',
  async (settings) => {
    const { status, output } = await launch('serve', { ...embedded, ...settings }).closed;
    expect(status).toBe(2);
    expect(output).toMatch(new RegExp(`^bokbuss: ${Object.keys(settings)} must .*\n$`));
    expect(output).not.toContain('secret');
  },
);
