import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADMIN_TOKEN, clientOf, IMPORT } from '../../support/client.js';
import { eventually } from '../../support/database.js';
import { example } from '../../support/problems.js';
import { launch, serve, stopAll } from '../../support/processes.js';

const MEGABYTES = 120;

// A small disk of its own, which only root may mount.
const disk = mkdtempSync(join(tmpdir(), 'bokbuss-disk-'));
const mount = spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${MEGABYTES}m`, 'tmpfs', disk]);
const testIfMounted = mount.status === 0 ? test : test.skip;
if (mount.status !== 0) rmSync(disk, { recursive: true });

afterAll(async () => {
  await stopAll();
  spawnSync('umount', ['--lazy', disk]);
  rmSync(disk, { recursive: true, force: true });
});

const settings = { BOKBUSS_DATA_DIR: join(disk, 'data'), BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
const filler = join(disk, 'filler');
const fill = () =>
  expect(() => writeFileSync(filler, Buffer.alloc(MEGABYTES * 2 ** 20))).toThrow('ENOSPC');

testIfMounted(
  'a full disk is named, fails /readyz, and is got over once there is room',
  async () => {
    const server = await serve(settings, 'serve --no-worker');
    const client = clientOf(server.url);
    const readiness = async () => {
      const response = await fetch(`${server.url}/readyz`);
      return `${response.status} ${await response.text()}`;
    };
    const scenarios = async () =>
      (await client.ask('{ scenarios { totalCount } }')).scenarios.totalCount;
    const before = await scenarios();
    expect(await readiness()).toBe('200 OK');

    fill();
    expect(await readiness()).toMatch(/^503 .*disk is full/);
    const { errors } = await client.send(IMPORT, { input: { problem: example('county') } });
    expect(errors).toMatchObject([
      {
        message: expect.stringContaining('disk is full'),
        extensions: { code: 'UNAVAILABLE', reason: 'DISK_FULL' },
      },
    ]);

    rmSync(filler);
    await eventually(async () => (await readiness()) === '200 OK');
    await client.importProblem(example('county'));
    expect(await scenarios()).toBe(before + 1);
    await server.stop();
  },
);

testIfMounted('a start on a full disk gets one line', async () => {
  fill();
  expect(await launch('serve', settings).closed).toEqual({
    status: 2,
    output: expect.stringMatching(/^bokbuss: .*(disk of .* is full|no space left).*\n$/i),
  });
});
