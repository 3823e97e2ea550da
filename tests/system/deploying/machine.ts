import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stopAll } from '../../support/processes.js';

export const isRoot = process.getuid() === 0;

/** An install and a build, on a busy machine with an empty cache. */
export const INSTALL_MS = 1_800_000;

/**
 * A folder outside the checkout, with an environment that knows nothing of the checkout. What npm
 * installs there belongs to the test's user; root runs it as another, who can change none of it.
 */
export async function useMachine() {
  const root = mkdtempSync(join(tmpdir(), 'bokbuss-machine-'));
  chmodSync(root, 0o755);
  const folder = (...parts: string[]) => {
    mkdirSync(join(root, ...parts), { recursive: true });
    return join(root, ...parts);
  };

  // Root's own Node may lie where no other user can reach it.
  if (isRoot) copyFileSync(process.execPath, join(folder('bin'), 'node'));
  const paths = process.env.PATH.split(delimiter).filter((path) => !path.includes('node_modules'));
  const PATH = [folder('bin'), ...paths].join(delimiter);

  const engineRequests: string[] = [];
  const mirror = createServer((request, response) => {
    engineRequests.push(request.url);
    response.writeHead(404).end();
  });
  await once(mirror.listen(0, '127.0.0.1'), 'listening');

  const OF_THIS_RUN = /^(npm_(package|lifecycle|config_local_prefix)|GIT_|NODE_ENV$)/;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name))),
    PATH,
    npm_config_prefer_offline: 'true',
    // If Prisma looks for its native engine, it finds none in its cache, and asks us.
    XDG_CACHE_HOME: folder('cache'),
    PRISMA_ENGINES_MIRROR: `http://127.0.0.1:${mirror.address().port}`,
  };

  afterAll(async () => {
    await stopAll();
    mirror.close();
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }, 120_000);

  return {
    PATH,
    folder,
    engineRequests,
    /** A folder that the user may write in. */
    homeOf(user: { uid?: number; gid?: number }, name: string) {
      if (isRoot) chownSync(folder(name), user.uid, user.gid);
      return folder(name);
    },
    /** As the test's own user, with its settings for npm. Gives the output. */
    run: (cwd: string, command: string[], settings = {}) =>
      outputOf(command, { cwd, env: { ...env, ...settings } }),
  };
}

/** Fails with all that the command printed, unless it exits with 0. */
export function outputOf([program, ...args]: string[], options: object) {
  return new Promise<string>((resolve, reject) => {
    execFile(program, args, { maxBuffer: 1e8, ...options }, (error, stdout) => {
      if (error) reject(new Error(`Status ${error.code}: ${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
